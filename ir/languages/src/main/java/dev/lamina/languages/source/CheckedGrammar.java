package dev.lamina.languages.source;

import static dev.lamina.ir.Effect.ALLOCATES;
import static dev.lamina.ir.Effect.INPUT_OUTPUT;
import static dev.lamina.ir.Effect.MAY_FAIL;
import static dev.lamina.ir.Effect.MAY_NOT_END;
import static dev.lamina.ir.Effect.READS_HEAP;
import static dev.lamina.ir.Effect.WRITES_HEAP;

import dev.lamina.ir.Does;
import dev.lamina.ir.Language;
import dev.lamina.ir.Notation;
import dev.lamina.ir.Pure;
import dev.lamina.languages.source.meaning.Frame;
import dev.lamina.languages.source.meaning.Scope;
import io.vavr.collection.List;

/** Known, where no type is checked except by {@code check}. */
@Language(
    removing = {
      KnownGrammar.Binary.class,
      KnownGrammar.Negate.class,
      KnownGrammar.Not.class,
      KnownGrammar.ElementOf.class,
      KnownGrammar.AssignElement.class,
      KnownGrammar.SpreadOperand.class
    })
public interface CheckedGrammar extends KnownGrammar {
  /** The test must be a boolean. */
  @Pure
  @Notation("if ($test) { $then } else { $otherwise }")
  record If(Expr test, Expr then, Expr otherwise) implements Expr {
    @Override
    public Object eval(Frame frame) {
      return frame.tail((Boolean) frame.assume(Type.BOOLEAN, frame.value(test)) ? then : otherwise);
    }

    @Override
    public Type check(Scope scope) {
      scope.expect(Type.BOOLEAN, test);
      return scope.either(then, otherwise);
    }

    @Override
    public Type evidentType() {
      Type first = then.evidentType();
      return first == Type.ANY || first.includes(otherwise.evidentType()) ? first : Type.ANY;
    }
  }

  /** The callee must be a function. The call still checks the number of arguments. */
  @Does({READS_HEAP, WRITES_HEAP, ALLOCATES, MAY_FAIL, MAY_NOT_END, INPUT_OUTPUT})
  @Notation("call $callee($arguments)")
  record Call(Expr callee, List<Expr> arguments) implements Expr {
    @Override
    public Object eval(Frame frame) {
      return frame.call(frame.site(this), frame.value(callee), frame.values(arguments));
    }

    @Override
    public Type check(Scope scope) {
      scope.expectAny(arguments.prepend(callee));
      return Type.ANY;
    }
  }
}
