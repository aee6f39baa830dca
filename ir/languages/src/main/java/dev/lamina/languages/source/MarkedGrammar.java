package dev.lamina.languages.source;

import static dev.lamina.ir.Effect.MAY_FAIL;

import dev.lamina.ir.Declares;
import dev.lamina.ir.Defines;
import dev.lamina.ir.Does;
import dev.lamina.ir.Language;
import dev.lamina.ir.Name;
import dev.lamina.ir.Notation;
import dev.lamina.ir.Pure;
import dev.lamina.ir.Uses;
import dev.lamina.languages.source.meaning.Completion;
import dev.lamina.languages.source.meaning.Frame;
import dev.lamina.languages.source.meaning.Scope;
import io.vavr.collection.List;

/**
 * Looping, where the declaration of each assigned variable says whether a function captures it.
 * Such a variable has a name that nothing else has, and is no parameter.
 */
@Language
public interface MarkedGrammar extends LoopingGrammar {
  /** A variable that only its own function mentions. */
  @Defines
  @Pure
  @Notation("let $name = $value")
  record Let(@Declares Name name, Expr value) implements Stmt {
    @Override
    public List<Name> declared() {
      return List.of(name);
    }

    @Override
    public Scope declare(Scope scope) {
      return scope.bindOnce(name, /* mayBeCaptured= */ false);
    }

    @Override
    public Completion run(Frame frame) {
      return new Const(name, value).run(frame);
    }

    @Override
    public void check(Scope scope) {
      scope.expect(Type.ANY, value);
    }
  }

  /** A variable that inner functions may mention too. */
  @Defines
  @Pure
  @Notation("shared $name = $value")
  record Shared(@Declares Name name, Expr value) implements Stmt {
    @Override
    public List<Name> declared() {
      return List.of(name);
    }

    @Override
    public Scope declare(Scope scope) {
      return scope.bindOnce(name, /* mayBeCaptured= */ true);
    }

    @Override
    public Completion run(Frame frame) {
      return new Const(name, value).run(frame);
    }

    @Override
    public void check(Scope scope) {
      scope.expect(Type.ANY, value);
    }
  }

  @Does(MAY_FAIL)
  @Notation("$name = $value")
  record Assign(@Uses(assigns = true) Name name, Expr value) implements Expr {
    @Override
    public Object eval(Frame frame) {
      return frame.assign(this, name, frame.value(value));
    }

    @Override
    public Type check(Scope scope) {
      scope.require(scope.isBoundOnce(name), () -> name + " is assigned, but is not marked so");
      scope.assign(name, value);
      return Type.ANY;
    }
  }
}
