package dev.lamina.languages.source;

import static dev.lamina.ir.Effect.READS_HEAP;
import static dev.lamina.ir.Effect.WRITES_HEAP;

import dev.lamina.ir.Added;
import dev.lamina.ir.Binds;
import dev.lamina.ir.Does;
import dev.lamina.ir.Language;
import dev.lamina.ir.Name;
import dev.lamina.ir.Notation;
import dev.lamina.ir.Pure;
import dev.lamina.ir.Verbatim;
import dev.lamina.languages.source.meaning.Blocks;
import dev.lamina.languages.source.meaning.Completion;
import dev.lamina.languages.source.meaning.Frame;
import dev.lamina.languages.source.meaning.Scope;
import dev.lamina.languages.source.meaning.Values;
import io.vavr.collection.List;

/** Grouped, where no name is used before its declaration. */
@Language(pure = GroupedGrammar.Variable.class)
public interface GuardedGrammar extends GroupedGrammar {
  /** Each declaration is in scope from where it stands. */
  @Pure
  @Notation("{ $body }")
  record Block(@Binds(sequential = true) List<Stmt> body) implements Stmt {
    @Override
    public Completion run(Frame frame) {
      return Blocks.run(Blocks.enter(frame, body), body);
    }

    @Override
    public void check(Scope scope) {
      Scope inner = scope.nested();
      for (List<Stmt> rest = body; !rest.isEmpty(); rest = rest.tail()) {
        Stmt s = rest.head();
        Scope after = s.declare(inner);
        Scope around = s instanceof Functions ? after : inner;
        if (rest.tail().isEmpty()) {
          around.last(s);
        } else {
          around.before(s);
        }
        inner = after;
      }
    }
  }

  /** Leaves a value for {@link TakeResult}. That lets a function give more than one result. */
  @Added
  @Does(WRITES_HEAP)
  @Notation("put-result $register = $value")
  record PutResult(@Verbatim Name register, Expr value) implements Expr {
    @Override
    public Object eval(Frame frame) {
      frame.put(register, frame.value(value));
      return Values.Constant.UNDEFINED;
    }

    @Override
    public Type check(Scope scope) {
      scope.expect(Type.ANY, value);
      return Type.UNDEFINED;
    }

    @Override
    public Type evidentType() {
      return Type.UNDEFINED;
    }
  }

  /** Gives the value that was put in the register, which is then empty again. */
  @Added
  @Does({READS_HEAP, WRITES_HEAP})
  record TakeResult(@Verbatim Name register) implements Expr {
    @Override
    public Object eval(Frame frame) {
      return frame.take(register);
    }

    @Override
    public Type check(Scope scope) {
      return Type.ANY;
    }
  }
}
