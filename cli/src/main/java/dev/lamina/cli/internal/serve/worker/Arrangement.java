package dev.lamina.cli.internal.serve.worker;

import dev.lamina.ir.Grammar;
import dev.lamina.ir.Pipeline;
import dev.lamina.ir.Registry;
import dev.lamina.ir.Step;
import io.vavr.collection.LinkedHashMap;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import io.vavr.collection.Set;
import java.util.ArrayList;

/**
 * A level's passes in the user's order. An optimization keeps its language and is not needed at
 * {@code -O0}. It can be switched off, or change places with those next to it.
 */
record Arrangement(Grammar<?> language, List<Slot> slots) {
  /**
   * One run of a pass.
   *
   * @param id its name, and for a later run also a count: {@code float-lets.2}
   * @param stretch how many needed passes come before it
   */
  record Slot(Step step, String id, boolean isOptional, int stretch) {}

  static Arrangement of(Registry registry, Grammar<?> language, int level, List<String> order) {
    Set<String> needed = registry.pipelineAsWritten(language, 0).steps().map(Step::name).toSet();
    List<Step> steps = registry.pipeline(language, level).steps();
    ArrayList<Slot> slots = new ArrayList<>();
    int stretch = 0;
    for (Step step : steps) {
      int run = steps.take(slots.size() + 1).count(each -> each.name().equals(step.name()));
      boolean isOptional = step.from().equals(step.to()) && !needed.contains(step.name());
      stretch += isOptional ? 0 : 1;
      slots.add(new Slot(step, step.name() + (run == 1 ? "" : "." + run), isOptional, stretch));
    }
    return new Arrangement(language, ordered(List.ofAll(slots), order));
  }

  /** A pass that {@code order} does not know, such as a new one of the user's, keeps its place. */
  private static List<Slot> ordered(List<Slot> slots, List<String> order) {
    List<Slot> movable = slots.filter(slot -> slot.isOptional && order.contains(slot.id));
    List<Slot> sorted = movable.sortBy(slot -> order.indexOf(slot.id)).sortBy(Slot::stretch);
    return slots.map(slot -> movable.contains(slot) ? sorted.get(movable.indexOf(slot)) : slot);
  }

  Pipeline<?, ?> without(Set<String> off) {
    return Pipeline.of(
        language,
        slots.filter(slot -> !slot.isOptional || !off.contains(slot.step.name())).map(Slot::step));
  }

  List<Map<String, Object>> optimizations() {
    return slots
        .filter(Slot::isOptional)
        .map(
            slot ->
                LinkedHashMap.of(
                    "id", slot.id,
                    "name", slot.step.name(),
                    "rule", slot.step.rule(),
                    "language", slot.step.from().name(),
                    "stretch", slot.stretch));
  }
}
