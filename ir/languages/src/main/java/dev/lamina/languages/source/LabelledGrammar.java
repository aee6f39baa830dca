package dev.lamina.languages.source;

import static dev.lamina.ir.Effect.JUMPS;

import dev.lamina.ir.Binds;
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

/** Positional, where a jump names the statement that it leaves. */
@Language(removing = {PositionalGrammar.Break.class, PositionalGrammar.Continue.class})
public interface LabelledGrammar extends PositionalGrammar {
  @Pure
  @Notation("label $label { $body }")
  record Label(@Binds(kind = "label", in = "body") Name label, Stmt body) implements Stmt {
    @Override
    public Completion run(Frame frame) {
      return frame.run(body).landedAt(label);
    }

    @Override
    public void check(Scope scope) {
      scope.nested().label(label, 0).before(body);
    }
  }

  /** Goes on after the statement with this label. */
  @Does(JUMPS)
  @Notation("leave $label")
  record Leave(@Uses(kind = "label") Name label) implements Stmt {
    @Override
    public Completion run(Frame frame) {
      return Completion.jumping(label, List.empty());
    }

    @Override
    public void check(Scope scope) {
      scope.jump(label, List.empty());
    }
  }
}
