package dev.lamina.check.internal.search;

import dev.lamina.check.internal.grammar.Shape;
import dev.lamina.ir.Behaviour;
import dev.lamina.ir.Node;
import dev.lamina.ir.Pipeline.Stage;
import io.vavr.collection.List;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** What one program makes a pass do, as a set of <em>features</em>. */
final class Reach implements Consumer<Stage> {
  enum Kind {
    /** A step from one branch to another in the pass's code. */
    EDGE,
    /** A parent and child that the pass adds to the program, or takes from it. */
    REWRITE,
    /**
     * An operation that the program carries out in some sort of loop, or on its way to an error.
     */
    RUN
  }

  private static final int KIND_SHIFT = 29;

  private final Target target;
  private final IntStream.Builder features = IntStream.builder();
  private boolean isChanged;
  private int stages;
  private int nodes;

  Reach(Target target) {
    this.target = target;
  }

  @SuppressWarnings("EnumOrdinal")
  static Kind kindOf(int feature) {
    return Kind.values()[feature >>> KIND_SHIFT];
  }

  @SuppressWarnings("EnumOrdinal") // Features last no longer than the run.
  private void add(Kind kind, int hash) {
    features.add((kind.ordinal() << KIND_SHIFT) | (hash & ((1 << KIND_SHIFT) - 1)));
  }

  @Override
  public void accept(Stage stage) {
    stages++;
    if (!stage.step().name().equals(target.name())) {
      return;
    }
    target.probed().run(stage.before(), edge -> add(Kind.EDGE, edge));
    if (!stage.before().equals(stage.after())) {
      isChanged = true;
      Map<Integer, Integer> gains = new HashMap<>();
      count(stage.before(), 0, -1, gains);
      count(stage.after(), 0, 1, gains);
      gains.forEach(
          (pair, gain) -> {
            if (gain != 0) {
              add(Kind.REWRITE, 2 * pair + (gain > 0 ? 1 : 0));
            }
          });
    }
  }

  /** Loops and failures, with what they carry out, are features too. */
  void note(Behaviour run, int size) {
    boolean fails = run.ending() instanceof Behaviour.Failure;
    int manner =
        (run.steps() > 2L * size ? 1 : 0)
            + (run.space().tailCalls() > 3 ? 2 : 0)
            + (run.space().deepestRecursion() > 1 ? 4 : 0)
            + (fails ? 8 : 0);
    if (manner > 0) {
      run.operations()
          .forEach(
              (name, count) ->
                  add(Kind.RUN, 31 * (2 * manner + (count > 2 ? 1 : 0)) + name.hashCode()));
    }
  }

  /** In order. This ends the observation. */
  int[] features() {
    return features.build().sorted().distinct().toArray();
  }

  boolean isChanged() {
    return isChanged;
  }

  /** A rough measure of the work on a program of this size, which is the same in every run. */
  int work(int size) {
    return size * (4 + stages) + 6 * nodes;
  }

  private void count(Object value, int slot, int sign, Map<Integer, Integer> gains) {
    int index = 0;
    if (value instanceof Node node) {
      nodes++;
      List<Object> fields = node.fieldValues();
      int label = Shape.of(node).label(fields);
      gains.merge(
          (31 * slot + label) * 31 + fields.map(Reach::sort).hashCode(), sign, Integer::sum);
      for (Object field : fields) {
        count(field, 31 * label + index++, sign, gains);
      }
    } else if (value instanceof List<?> items) {
      for (Object item : items) {
        count(item, 31 * slot + Math.min(index++, 1), sign, gains);
      }
    }
  }

  /** Tells apart the literals and lengths that a pass is likely to treat differently. */
  private static int sort(Object field) {
    if (field instanceof Number number) {
      double value = number.doubleValue();
      return value == 0
          ? (1 / value > 0 ? 1 : 2)
          : value != Math.rint(value) ? 3 : value < 0 ? 4 : value < 1 << 30 ? 5 : 6;
    } else if (field instanceof String text) {
      int highest = text.chars().max().orElse(0);
      return highest == 0 ? 0 : highest < 128 ? 1 : Character.isSurrogate((char) highest) ? 2 : 3;
    }
    return field instanceof List<?> items ? Math.min(items.size(), 3) : 0;
  }
}
