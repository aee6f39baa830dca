package dev.lamina.passes.blocks.ssa;

import dev.lamina.ir.Name;
import dev.lamina.ir.Register;
import dev.lamina.languages.blocks.GraphRewriter;
import dev.lamina.languages.blocks.SsaRewriter;
import dev.lamina.languages.blocks.Type;
import dev.lamina.passes.blocks.internal.Constants;
import io.vavr.control.Option;

/**
 * Sparse conditional constant propagation: replaces a computation whose value is always the same
 * with that constant, and a branch on one with a jump.
 */
@Register
public class FoldConstants extends SsaRewriter {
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
        .filter(a.type()::isPortable)
        .map(bits -> literal(a.type(), bits))
        .filter(value -> value.equals(a.value()) || did(a, "%s is always %s", a.target(), value))
        .map(a::withValue)
        .getOrElse(a);
  }

  @Override
  protected Exit branch(Branch e) {
    return constants
        .apply(e.test().name())
        .peek(
            truth ->
                did(e, "%s is always %s, so the branch is a jump", e.test().name(), truth != 0))
        .<Exit>map(truth -> Jump.of(truth != 0 ? e.then() : e.otherwise()))
        .getOrElse(e);
  }

  private static Value literal(Type type, long bits) {
    return switch (type.kind()) {
      case BOOL -> Bool.of(bits != 0);
      case FLOAT -> Real.of(Double.longBitsToDouble(bits));
      case CHAR -> Char.of((int) bits);
      default -> Int.of(bits);
    };
  }
}
