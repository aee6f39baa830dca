package dev.lamina.languages.source;

import dev.lamina.ir.Binds;
import dev.lamina.ir.Language;
import dev.lamina.ir.Pure;
import dev.lamina.languages.source.meaning.Blocks;
import dev.lamina.languages.source.meaning.Completion;
import dev.lamina.languages.source.meaning.Frame;
import dev.lamina.languages.source.meaning.Scope;
import io.vavr.collection.List;

/** Grouped, where no name is used before its declaration. */
@Language(pure = GroupedGrammar.Variable.class)
public interface GuardedGrammar extends GroupedGrammar {
  /** Each declaration is in scope from where it stands. */
  @Pure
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
}
