package dev.lamina.ir;

import static dev.lamina.ir.Effect.ALLOCATES;
import static dev.lamina.ir.Effect.INPUT_OUTPUT;
import static dev.lamina.ir.Effect.JUMPS;
import static dev.lamina.ir.Effect.MAY_FAIL;
import static dev.lamina.ir.Effect.MAY_NOT_END;
import static dev.lamina.ir.Effect.READS_HEAP;
import static dev.lamina.ir.Effect.WRITES_HEAP;

import dev.lamina.ir.internal.binding.Conduct;
import dev.lamina.ir.internal.binding.Variables;
import io.vavr.collection.Set;

/**
 * What evaluating a tree may do, worked out from what its productions declare with {@link Does},
 * {@link Pure} and {@link Delayed}, and from the variables that it assigns.
 */
public final class Effects {
  private static final int HARMLESS = Conduct.bits(READS_HEAP, ALLOCATES);
  private static final int LEAVES = Conduct.bits(MAY_FAIL, MAY_NOT_END, JUMPS);
  private static final int READS = Conduct.bits(READS_HEAP);
  private static final int WRITES = Conduct.bits(WRITES_HEAP);
  private static final int TALKS = Conduct.bits(INPUT_OUTPUT);

  private Effects() {}

  /** What {@code tree} and its parts may do. Assigning a variable is not among these. */
  public static Set<Effect> of(Node tree) {
    return Conduct.effects(Conduct.ofTree(tree, 0));
  }

  /** What {@code node} itself may do, once its parts have been evaluated. */
  public static Set<Effect> own(Node node) {
    return Conduct.effects(Conduct.ofNode(node));
  }

  /** Whether nobody could tell that {@code tree} was left out, if its value is not used. */
  public static boolean mayDrop(Node tree) {
    int does = Conduct.ofTree(tree, ~(HARMLESS | Conduct.SETS_NAMES)) & ~HARMLESS;
    return does == 0 || (does == Conduct.SETS_NAMES && Variables.of(tree).set().isEmpty());
  }

  /** Whether evaluating the two in either order comes to the same. */
  public static boolean maySwap(Node first, Node second) {
    Part one = new Part(Conduct.ofTree(first, 0), Variables.of(first));
    Part other = new Part(Conduct.ofTree(second, 0), Variables.of(second));
    return !one.disturbs(other) && !other.disturbs(one);
  }

  private record Part(int does, Variables variables) {
    boolean may(int effects) {
      return (does & effects) != 0;
    }

    /** A call can reach variables by way of a closure, so the heap stands for those too. */
    boolean disturbs(Part other) {
      return (may(LEAVES)
              && (other.may(LEAVES | WRITES | TALKS) || other.variables.set().nonEmpty()))
          || (may(TALKS) && other.may(TALKS))
          || (may(WRITES) && (other.may(READS | WRITES) || other.variables.mayChange()))
          || (may(READS) && other.variables.set().nonEmpty())
          || variables.set().exists(other.variables.mentioned()::contains);
    }
  }
}
