package dev.lamina.languages.source;

import dev.lamina.ir.Binds;
import dev.lamina.ir.Chained;
import dev.lamina.ir.Declares;
import dev.lamina.ir.Defines;
import dev.lamina.ir.Delayed;
import dev.lamina.ir.Language;
import dev.lamina.ir.Name;
import dev.lamina.ir.Notation;
import dev.lamina.ir.Pure;
import dev.lamina.languages.source.meaning.ClosedProgram;
import dev.lamina.languages.source.meaning.Definition;
import dev.lamina.languages.source.meaning.Discipline;
import dev.lamina.languages.source.meaning.Frame;
import dev.lamina.languages.source.meaning.Routine;
import dev.lamina.languages.source.meaning.Scope;
import io.vavr.collection.List;

/**
 * Flat, where each variable and each procedure's result has a representation that its values fit.
 */
@Language
public interface RepresentedGrammar extends FlatGrammar {
  @Notation("$procedures; $codes; program { $body }")
  record Program(List<Procedure> procedures, List<Code> codes, Expr body) implements ClosedProgram {

    @Override
    public Discipline discipline() {
      return Discipline.CLOSED_FUNCTIONS;
    }
  }

  @Defines
  @Pure
  @Notation("procedure $name($parameters): $result { $body }")
  record Procedure(
      @Declares(kind = "procedure") Name name,
      @Binds(in = "body") List<Local> parameters,
      Representation result,
      @Delayed Expr body)
      implements Definition {
    @Override
    public Object close(Frame frame) {
      return (Routine)
          (caller, invocation, arguments) ->
              Frame.later(() -> frame.bindLocals(parameters, arguments).tail(body));
    }

    @Override
    public Scope declare(Scope scope) {
      return scope.bind(
          name,
          Scope.Kind.PROCEDURE,
          result.type(),
          parameters.map(each -> each.representation().type()));
    }

    @Override
    public Type check(Scope scope) {
      return scope.function(parameters, result.type(), inside -> inside.tail(body));
    }
  }

  /** Since any call may reach it, its parameters and result are boxed. */
  @Defines
  @Pure
  @Notation("code $name[$captured]($parameters`, at $caller`)` $origin` { $body }")
  record Code(
      @Declares(kind = "code") Name name,
      Origin origin,
      @Binds(in = "body") List<Local> captured,
      @Binds(in = "body") Name caller,
      @Binds(in = "body") List<Name> parameters,
      @Delayed Expr body)
      implements Definition {
    @Override
    public Object close(Frame frame) {
      return (Routine)
          (maker, closure, values) ->
              frame.function(
                  origin,
                  parameters,
                  (inner, site) ->
                      inner.bindLocals(captured, values).bind(caller, site).tail(body));
    }

    @Override
    public Scope declare(Scope scope) {
      return scope.bind(name, Scope.Kind.CODE, Type.FUNCTION, captured.map(unused -> Type.ANY));
    }

    @Override
    public Type check(Scope scope) {
      return scope.function(
          captured.appendAll(Scope.boxed(parameters)),
          Type.ANY,
          inside -> inside.bind(caller, Type.SITE).tail(body));
    }
  }

  @Chained
  @Defines
  @Pure
  @Notation("let $name: $representation = $value; $body")
  record Let(@Binds(in = "body") Name name, Representation representation, Expr value, Expr body)
      implements Expr {
    @Override
    public Object eval(Frame frame) {
      return frame.bind(name, frame.assume(representation.type(), frame.value(value))).tail(body);
    }

    @Override
    public Type check(Scope scope) {
      scope.expect(representation.type(), value);
      return scope.bind(name, representation.type()).tail(body);
    }
  }

  @Chained
  @Defines
  @Pure
  @Notation("define $name: $representation = $value; $body")
  record Define(
      @Declares(kind = "global") Name name, Representation representation, Expr value, Expr body)
      implements Expr {
    @Override
    public Object eval(Frame frame) {
      frame.define(name, frame.assume(representation.type(), frame.value(value)));
      return frame.tail(body);
    }

    @Override
    public Type check(Scope scope) {
      scope.expect(representation.type(), value);
      return scope.bind(name, Scope.Kind.GLOBAL, representation.type(), List.empty()).tail(body);
    }
  }
}
