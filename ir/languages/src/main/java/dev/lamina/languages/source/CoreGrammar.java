package dev.lamina.languages.source;

import static dev.lamina.ir.Effect.ALLOCATES;
import static dev.lamina.ir.Effect.INPUT_OUTPUT;
import static dev.lamina.ir.Effect.MAY_FAIL;
import static dev.lamina.ir.Effect.MAY_NOT_END;
import static dev.lamina.ir.Effect.READS_HEAP;
import static dev.lamina.ir.Effect.WRITES_HEAP;

import dev.lamina.ir.Added;
import dev.lamina.ir.Binds;
import dev.lamina.ir.Chained;
import dev.lamina.ir.Declares;
import dev.lamina.ir.Defines;
import dev.lamina.ir.Delayed;
import dev.lamina.ir.Does;
import dev.lamina.ir.Language;
import dev.lamina.ir.Name;
import dev.lamina.ir.Notation;
import dev.lamina.ir.Pure;
import dev.lamina.languages.source.meaning.Definition;
import dev.lamina.languages.source.meaning.Frame;
import dev.lamina.languages.source.meaning.HeapOperations;
import dev.lamina.languages.source.meaning.Routine;
import dev.lamina.languages.source.meaning.Scope;
import io.vavr.collection.List;

/**
 * Checked, where whatever can fail is told the site at which to report it. Code can now be moved
 * and copied freely, so this is the language of optimizations. Each name is bound once.
 */
@Language
public interface CoreGrammar extends CheckedGrammar {
  /** The site at this node's own position. */
  @Pure
  @Notation("<here>")
  record Here() implements Expr {
    @Override
    public Object eval(Frame frame) {
      return frame.here(this);
    }

    @Override
    public Type check(Scope scope) {
      return Type.SITE;
    }

    @Override
    public Type evidentType() {
      return Type.SITE;
    }
  }

  /** The same place as {@code site}, seen from inside the library function of that name. */
  @Pure
  @Notation("<site` $site in $function`>")
  record Within(String function, Expr site) implements Expr {
    @Override
    public Object eval(Frame frame) {
      return frame.siteFrom(site).within(function);
    }

    @Override
    public Type check(Scope scope) {
      scope.expect(Type.SITE, site);
      return Type.SITE;
    }

    @Override
    public Type evidentType() {
      return Type.SITE;
    }
  }

  @Does(MAY_FAIL)
  @Notation("check<$type>($value`, $role, at $site`)")
  record Check(Expr site, Type type, Expr value, String role) implements Expr {
    @Override
    public Object eval(Frame frame) {
      return frame.check(frame.siteFrom(site), type, frame.value(value), role);
    }

    @Override
    public Type check(Scope scope) {
      scope.expect(Type.SITE, site);
      return Rules.check(scope, type, value);
    }

    @Override
    public Type evidentType() {
      return type;
    }
  }

  @Does(MAY_FAIL)
  @Notation("fail(`$message, `$culprit`, at $site`)")
  record Fail(Expr site, String message, Expr culprit) implements Expr {
    @Override
    public Object eval(Frame frame) {
      throw frame.fail(frame.siteFrom(site), message, frame.value(culprit));
    }

    @Override
    public Type check(Scope scope) {
      scope.expect(Type.SITE, site);
      scope.expect(Type.ANY, culprit);
      return Type.NOTHING;
    }

    @Override
    public Type evidentType() {
      return Type.NOTHING;
    }
  }

  @Notation("foreign $function($arguments`, at $site`)")
  record Foreign(Expr site, HostFunction function, List<Expr> arguments) implements Expr {
    @Override
    public Object eval(Frame frame) {
      return frame.callHost(frame.siteFrom(site), function, frame.values(arguments));
    }

    @Override
    public Type check(Scope scope) {
      scope.expect(Type.SITE, site);
      scope.expect(function.parameters(), arguments);
      scope.allocate(function.effects().contains(ALLOCATES));
      return function.result();
    }

    @Override
    public Type evidentType() {
      return function.alwaysFails() ? Type.NOTHING : function.result();
    }
  }

  @Does({READS_HEAP, WRITES_HEAP, ALLOCATES, MAY_FAIL, MAY_NOT_END, INPUT_OUTPUT})
  @Notation("call $callee($arguments`, at $site`)")
  record Call(Expr site, Expr callee, List<Expr> arguments) implements Expr {
    @Override
    public Object eval(Frame frame) {
      return frame.call(frame.siteFrom(site), frame.value(callee), frame.values(arguments));
    }

    @Override
    public Type check(Scope scope) {
      scope.expect(Type.SITE, site);
      scope.expectAny(arguments.prepend(callee));
      scope.call(false);
      return Type.ANY;
    }
  }

  /** {@code caller} is bound to the site of the call. */
  @Does(ALLOCATES)
  @Notation("($parameters`, at $caller`)` $origin` => { $body }")
  record Lambda(
      Origin origin,
      @Binds(in = "body") Name caller,
      @Binds(in = "body") List<Name> parameters,
      @Delayed Expr body)
      implements Expr {
    @Override
    public Object eval(Frame frame) {
      return frame.function(
          origin, parameters, (inner, site) -> inner.bind(caller, site).tail(body));
    }

    @Override
    public Type check(Scope scope) {
      return scope.function(
          Scope.boxed(parameters), Type.ANY, inside -> inside.bind(caller, Type.SITE).tail(body));
    }

    @Override
    public Type evidentType() {
      return Type.FUNCTION;
    }
  }

  @Chained
  @Pure
  @Notation("`letrec`; $procedures; `in`; $body")
  record Procedures(
      @Binds(
              kind = "procedure",
              in = {"procedures", "body"})
          @Delayed
          List<Procedure> procedures,
      Expr body)
      implements Expr {
    @Override
    public Object eval(Frame frame) {
      return Definition.enter(frame, procedures).tail(body);
    }

    @Override
    public Type check(Scope scope) {
      return Definition.enter(scope, procedures).tail(body);
    }
  }

  @Defines
  @Pure
  @Notation("procedure $name($parameters) { $body }")
  record Procedure(
      @Declares(kind = "procedure") Name name,
      @Binds(in = "body") List<Name> parameters,
      @Delayed Expr body)
      implements Definition {
    @Override
    public Object close(Frame frame) {
      return (Routine)
          (caller, invocation, arguments) ->
              Frame.later(() -> frame.bind(parameters, arguments).tail(body));
    }

    @Override
    public Scope declare(Scope scope) {
      return scope.bind(name, Scope.Kind.PROCEDURE, Type.ANY, parameters.map(unused -> Type.ANY));
    }

    @Override
    public Type check(Scope scope) {
      return scope.function(parameters, body);
    }
  }

  /** From here on an array is never a pair, so no value changes its type. */
  @Added
  @Does(ALLOCATES)
  @Notation("[$items]")
  record ArrayLiteral(List<Expr> items) implements Expr {
    @Override
    public Object eval(Frame frame) {
      return HeapOperations.PAIRS_APART.array(frame.values(items));
    }

    @Override
    public Type check(Scope scope) {
      scope.expectAny(items);
      scope.allocate(true);
      return Type.ANY;
    }
  }

  /** From here on a pair is never an array. */
  @Added
  @Notation("`%`$operation($operands)")
  record Operate(Operation operation, List<Expr> operands) implements Expr {
    @Override
    public Object eval(Frame frame) {
      return HeapOperations.PAIRS_APART.apply(frame, operation, frame.values(operands));
    }

    @Override
    public Type check(Scope scope) {
      return Rules.operate(scope, operation, operands);
    }

    @Override
    public Type evidentType() {
      return operation.result();
    }
  }
}
