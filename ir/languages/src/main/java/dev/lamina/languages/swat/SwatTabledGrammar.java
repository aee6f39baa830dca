package dev.lamina.languages.swat;

import static dev.lamina.ir.Effect.JUMPS;

import dev.lamina.ir.Does;
import dev.lamina.ir.Language;
import dev.lamina.ir.Name;
import dev.lamina.ir.Notation;
import dev.lamina.ir.Uses;
import dev.lamina.languages.swat.meaning.Frame;
import dev.lamina.languages.swat.meaning.Typing;
import dev.lamina.languages.wasm.ScriptedGrammar;
import io.vavr.collection.List;

/** SwatDispatching, where a dispatch is a table that is indexed from 0. */
@Language(removing = SwatDispatchingGrammar.Dispatch.class, lowersTo = ScriptedGrammar.class)
public interface SwatTabledGrammar extends SwatDispatchingGrammar {
  /** Breaks to the label at {@code index}, or to {@code otherwise} if there is none. */
  @Does(JUMPS)
  @Notation("jump-table ($index) to [$labels] else $otherwise")
  record JumpTable(
      Expr index, @Uses(kind = "label") Name otherwise, @Uses(kind = "label") List<Name> labels)
      implements Expr {
    @Override
    public Type check(Typing in) {
      in.expect(index, Type.I32);
      labels.forEach(label -> in.leaving(this, label, Type.VOID));
      return in.leaving(this, otherwise, Type.VOID);
    }

    @Override
    public long eval(Frame in) {
      int at = (int) in.run(index);
      throw in.leave(at >= 0 && at < labels.size() ? labels.get(at) : otherwise, Frame.VOID);
    }
  }
}
