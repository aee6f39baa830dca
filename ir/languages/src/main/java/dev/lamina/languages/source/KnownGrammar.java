package dev.lamina.languages.source;

import static dev.lamina.ir.Effect.ALLOCATES;
import static dev.lamina.ir.Effect.INPUT_OUTPUT;
import static dev.lamina.ir.Effect.MAY_FAIL;
import static dev.lamina.ir.Effect.MAY_NOT_END;
import static dev.lamina.ir.Effect.READS_HEAP;
import static dev.lamina.ir.Effect.WRITES_HEAP;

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
import dev.lamina.ir.Uses;
import dev.lamina.languages.source.meaning.Definition;
import dev.lamina.languages.source.meaning.Frame;
import dev.lamina.languages.source.meaning.Routine;
import dev.lamina.languages.source.meaning.Scope;
import io.vavr.collection.List;

/** Functional, where named functions are procedures: invoked by name, and never values. */
@Language(removing = {FunctionalGrammar.LetRec.class, FunctionalGrammar.Function.class})
public interface KnownGrammar extends FunctionalGrammar {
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
  @Notation("procedure $name($parameters)` $origin` { $body }")
  record Procedure(
      @Declares(kind = "procedure") Name name,
      Origin origin,
      @Binds(in = "body") List<Name> parameters,
      @Delayed Expr body)
      implements Definition {
    @Override
    public Object close(Frame frame) {
      return Routine.of(frame.function(origin, parameters, (inner, site) -> inner.tail(body)));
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

  @Does({READS_HEAP, WRITES_HEAP, ALLOCATES, MAY_FAIL, MAY_NOT_END, INPUT_OUTPUT})
  @Notation("invoke $procedure($arguments)")
  record Invoke(@Uses(kind = "procedure") Name procedure, List<Expr> arguments) implements Expr {
    @Override
    public Object eval(Frame frame) {
      return Routine.enter(frame, this, procedure, frame.values(arguments));
    }

    @Override
    public Type check(Scope scope) {
      Type result = scope.enter(procedure, Scope.Kind.PROCEDURE, arguments);
      scope.call(false);
      return result;
    }
  }
}
