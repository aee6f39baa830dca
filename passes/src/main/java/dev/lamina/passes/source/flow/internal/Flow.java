package dev.lamina.passes.source.flow.internal;

import io.vavr.Tuple;
import io.vavr.Tuple2;
import io.vavr.collection.List;
import java.util.ArrayDeque;
import java.util.EnumMap;
import org.jspecify.annotations.Nullable;

/**
 * A class of values that may meet in one variable, found by unification as in Steensgaard's alias
 * analysis. When two classes are merged, so are their parts.
 */
public final class Flow {
  /** The arguments of a function are taken as one list, which suits variadic functions too. */
  public enum Part {
    HEAD,
    TAIL,
    ARGUMENTS,
    RESULT
  }

  private final java.util.Map<Part, Flow> parts = new EnumMap<>(Part.class);
  private @Nullable Flow mergedInto;

  /** The flow that stands for the whole class. */
  public Flow root() {
    Flow root = this;
    while (root.mergedInto != null) {
      Flow parent = root.mergedInto;
      root.mergedInto = parent.mergedInto == null ? parent : parent.mergedInto;
      root = parent;
    }
    return root;
  }

  public Flow part(Part part) {
    return root().parts.computeIfAbsent(part, unused -> new Flow());
  }

  /**
   * What this holds, if it is an array or a cell. An array's first two elements are a pair's parts.
   */
  public Flow element() {
    return part(Part.HEAD).merge(part(Part.TAIL));
  }

  /** What this holds, if it is a list of any length. */
  public Flow item() {
    return merge(part(Part.TAIL)).part(Part.HEAD);
  }

  /** Makes {@code items} the first items of this list. */
  public Flow startWith(List<Flow> items) {
    items.foldLeft(
        this,
        (rest, item) -> {
          rest.part(Part.HEAD).merge(item);
          return rest.part(Part.TAIL);
        });
    return this;
  }

  /** Puts this in one class with all that it holds, takes and gives. */
  public Flow collapse() {
    List.of(Part.values()).forEach(each -> merge(part(each)));
    return this;
  }

  public Flow merge(Flow other) {
    ArrayDeque<Tuple2<Flow, Flow>> pending = new ArrayDeque<>();
    pending.add(Tuple.of(this, other));
    while (!pending.isEmpty()) {
      Tuple2<Flow, Flow> both = pending.pop();
      Flow kept = both._1().root();
      Flow merged = both._2().root();
      if (!kept.equals(merged)) {
        merged.mergedInto = kept;
        merged.parts.forEach(
            (part, flow) ->
                pending.add(Tuple.of(kept.parts.computeIfAbsent(part, unused -> flow), flow)));
      }
    }
    return this;
  }
}
