package dev.lamina.passes.blocks.ssa;

import dev.lamina.ir.Name;
import dev.lamina.ir.Register;
import dev.lamina.languages.blocks.GraphRewriter;
import dev.lamina.languages.blocks.SsaRewriter;
import dev.lamina.languages.blocks.Type;
import io.vavr.control.Option;

/**
 * Replaces a computation whose value is always the same with that constant, and a branch on one
 * with a jump. This is sparse conditional constant propagation.
 */
@Register
public class FoldConstants extends SsaRewriter {
  /** Tools that hold JSON's numbers as doubles would misread a larger integer. */
  private static final long LARGEST_EXACT = 1L << 53;

  private java.util.function.Function<Name, Option<Long>> constants = name -> Option.none();

  @Override
  protected Function function(Function f) {
    constants = new Constants(f)::of;
    return f.withBlocks(GraphRewriter.reachable(blocks(f.blocks())).blocks());
  }

  @Override
  protected Instr assign(Assign a) {
    return constants
        .apply(a.target())
        .flatMap(bits -> literal(a.type(), bits))
        .map(a::withValue)
        .getOrElse(a);
  }

  @Override
  protected Exit branch(Branch e) {
    return constants
        .apply(e.test().name())
        .<Exit>map(truth -> Jump.of(truth != 0 ? e.then() : e.otherwise()))
        .getOrElse(e);
  }

  /** Only what all of Bril's tools can read. */
  private static Option<Value> literal(Type type, long bits) {
    double real = Double.longBitsToDouble(bits);
    return switch (type.kind()) {
      case BOOL -> Option.some(Bool.of(bits != 0));
      case FLOAT -> Option.when(Double.isFinite(real), Real.of(real));
      case CHAR -> Option.when(bits >= ' ' && bits <= '~', Char.of((int) bits));
      default -> Option.when(-LARGEST_EXACT <= bits && bits <= LARGEST_EXACT, Int.of(bits));
    };
  }
}
