package dev.lamina.languages.source;

import static dev.lamina.ir.Effect.ALLOCATES;

import dev.lamina.ir.Binds;
import dev.lamina.ir.Declares;
import dev.lamina.ir.Defines;
import dev.lamina.ir.Delayed;
import dev.lamina.ir.Does;
import dev.lamina.ir.Language;
import dev.lamina.ir.Name;
import dev.lamina.ir.Notation;
import dev.lamina.ir.Pure;
import dev.lamina.ir.Uses;
import dev.lamina.languages.source.meaning.ClosedProgram;
import dev.lamina.languages.source.meaning.Definition;
import dev.lamina.languages.source.meaning.Discipline;
import dev.lamina.languages.source.meaning.Frame;
import dev.lamina.languages.source.meaning.Routine;
import dev.lamina.languages.source.meaning.Scope;
import io.vavr.collection.List;

/** Hoisted, with each lambda split into closed code and the values it captures. */
@Language(removing = HoistedGrammar.Lambda.class)
public interface ClosedGrammar extends HoistedGrammar {
  @Notation("$procedures; $codes; program { $body }")
  record Program(List<Procedure> procedures, List<Code> codes, Expr body) implements ClosedProgram {

    @Override
    public Discipline discipline() {
      return Discipline.CLOSED_FUNCTIONS;
    }
  }

  /** {@code captured} is bound to the values in the closure that was called. */
  @Defines
  @Pure
  @Notation("code $name[$captured]($parameters`, at $caller`)` $origin` { $body }")
  record Code(
      @Declares(kind = "code") Name name,
      Origin origin,
      @Binds(in = "body") List<Name> captured,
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
                  (inner, site) -> inner.bind(captured, values).bind(caller, site).tail(body));
    }

    @Override
    public Scope declare(Scope scope) {
      return scope.bind(name, Scope.Kind.CODE, Type.FUNCTION, captured.map(unused -> Type.ANY));
    }

    @Override
    public Type check(Scope scope) {
      return scope.function(
          Scope.boxed(captured.appendAll(parameters)),
          Type.ANY,
          inside -> inside.bind(caller, Type.SITE).tail(body));
    }
  }

  @Does(ALLOCATES)
  @Notation("closure $code[$captured]")
  record Closure(@Uses(kind = "code") Name code, List<Expr> captured) implements Expr {
    @Override
    public Object eval(Frame frame) {
      return Routine.enter(frame, this, code, frame.values(captured));
    }

    @Override
    public Type check(Scope scope) {
      Type type = scope.enter(code, Scope.Kind.CODE, captured);
      scope.allocate(!captured.isEmpty());
      return type;
    }
  }
}
