package dev.lamina.ir;

import java.util.function.IntBinaryOperator;
import java.util.function.Supplier;

/**
 * A size at which a pass starts to act, and which small test programs would never reach:
 *
 * <pre>{@code
 * private static final Threshold LONGEST = new Threshold(1500, 20);
 * ... if (size > LONGEST.get()) ...
 * }</pre>
 *
 * The checker runs a pass that reads one a second time, with the small value, so the pass must be
 * right with both.
 */
public record Threshold(int usual, int small) {
  private static final ThreadLocal<IntBinaryOperator> CHOICE =
      ThreadLocal.withInitial(() -> (usual, small) -> usual);

  /** The value for this run of the pass. Do not keep it in a static field. */
  public int get() {
    return CHOICE.get().applyAsInt(usual, small);
  }

  /** Does {@code work} with every threshold small. */
  public static <T> T allSmall(Supplier<T> work) {
    return choosing((usual, small) -> small, work);
  }

  /** Does {@code work} with {@code choice} picking from the usual value and the small one. */
  public static <T> T choosing(IntBinaryOperator choice, Supplier<T> work) {
    IntBinaryOperator outer = CHOICE.get();
    CHOICE.set(choice);
    try {
      return work.get();
    } finally {
      CHOICE.set(outer);
    }
  }
}
