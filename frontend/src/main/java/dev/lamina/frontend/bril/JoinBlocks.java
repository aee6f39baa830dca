package dev.lamina.frontend.bril;

import dev.lamina.ir.Name;
import dev.lamina.languages.blocks.Blocks;
import dev.lamina.languages.blocks.BlocksToBril;
import dev.lamina.languages.blocks.Operator;
import dev.lamina.languages.blocks.Type;
import io.vavr.collection.List;
import io.vavr.control.Option;

/** Puts the blocks end to end, and leaves out the exits and the labels that say nothing. */
final class JoinBlocks extends BlocksToBril {
  @Override
  protected Function function(Blocks.Function f) {
    List<Option<Name>> next =
        f.blocks().tail().map(b -> Option.some(b.label())).append(Option.none());
    List<Instr> instrs = f.blocks().zipWith(next, this::lines).flatMap(lines -> lines);
    java.util.Set<Name> wanted =
        instrs
            .flatMap(i -> i instanceof Go go ? go.exit().targets() : List.<Name>empty())
            .toJavaSet();
    return Function.of(
        f.name(),
        parameters(f.parameters()),
        f.result(),
        instrs.reject(i -> i instanceof Label label && !wanted.contains(label.name())));
  }

  private List<Instr> lines(Blocks.Block b, Option<Name> next) {
    List<Instr> lines =
        instrs(
                b.instrs()
                    .reject(i -> i instanceof Blocks.Assign a && a.value() instanceof Blocks.Unset))
            .prepend(Label.of(b.label()));
    if (b.exit() instanceof Blocks.Fail) {
      // Dividing by zero is the one way in which a Bril program can fail.
      Variable zero = Variable.of(fresh("zero"));
      Value failure = Op.of(Operator.DIV, List.of(zero, zero));
      return lines.appendAll(
          List.of(Int.of(0), failure).map(v -> Assign.of(zero.name(), Type.INT, v)));
    }
    Blocks.Exit implied =
        next.<Blocks.Exit>map(Blocks.Jump::of).getOrElse(Blocks.Return.of(Option.none()));
    return b.exit().equals(implied) ? lines : lines.append(Go.of(exit(b.exit())));
  }

  @Override
  protected Value unset(Blocks.Unset e) {
    throw new IllegalStateException("it is left out with its assignment");
  }

  @Override
  protected Exit fail(Blocks.Fail e) {
    throw new IllegalStateException("it is written with its block");
  }
}
