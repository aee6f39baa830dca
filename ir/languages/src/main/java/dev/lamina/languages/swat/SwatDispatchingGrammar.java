package dev.lamina.languages.swat;

import static dev.lamina.ir.Effect.JUMPS;

import dev.lamina.ir.Binds;
import dev.lamina.ir.Does;
import dev.lamina.ir.Language;
import dev.lamina.ir.Name;
import dev.lamina.ir.Notation;
import dev.lamina.ir.Pure;
import dev.lamina.ir.Uses;
import dev.lamina.languages.swat.meaning.Frame;
import dev.lamina.languages.swat.meaning.Typing;
import io.vavr.collection.List;

/** SwatBranching, with jumps out of blocks in place of {@code case}. */
@Language(removing = {SwatGrammar.Case.class, SwatGrammar.Arm.class})
public interface SwatDispatchingGrammar extends SwatBranchingGrammar {
  /** Gives the value of its body, or of a {@code break} that names it. */
  @Pure
  @Notation("block`<$type>` $label { $body }")
  record Block(@Binds(kind = "label", in = "body") Name label, Type type, Expr body)
      implements Expr {
    @Override
    public Type check(Typing in) {
      return in.inside(label, type, /* isLoop= */ false, () -> in.expect(body, type));
    }

    @Override
    public long eval(Frame in) {
      return in.labelled(label, /* repeats= */ false, body);
    }
  }

  /** Breaks to the label that goes with the value of {@code key}. */
  @Does(JUMPS)
  @Notation("dispatch ($key) to [$targets] else $otherwise")
  record Dispatch(Expr key, @Uses(kind = "label") Name otherwise, List<Target> targets)
      implements Expr {
    @Override
    public Type check(Typing in) {
      in.expect(key, Type.I32);
      in.distinct(this, targets.map(Target::value));
      targets.forEach(target -> in.leaving(this, target.label(), Type.VOID));
      return in.leaving(this, otherwise, Type.VOID);
    }

    @Override
    public long eval(Frame in) {
      long value = in.run(key);
      throw in.leave(
          targets.find(target -> target.value() == value).map(Target::label).getOrElse(otherwise),
          Frame.VOID);
    }
  }
}
