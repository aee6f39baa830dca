package dev.lamina.check.internal.search;

import dev.lamina.check.Editing;
import dev.lamina.ir.Grammar;
import dev.lamina.ir.Pipeline;
import dev.lamina.ir.Step;
import io.vavr.collection.List;
import io.vavr.control.Option;

/** The way from a language whose programs are mutated to the pass under test, and on from there. */
public record Route(Editing editing, Pipeline<?, ?> pipeline, String pass) {
  /** From the first language, and from the last before the pass, of those that may be edited. */
  static List<Route> all(Pipeline<?, ?> whole, String pass, List<Editing> editings) {
    List<Route> routes =
        editings.flatMap(
            editing ->
                from(editing.language(), whole, pass).map(rest -> new Route(editing, rest, pass)));
    var firstAndLater = routes.partition(route -> route.editing.language().equals(whole.from()));
    return firstAndLater
        ._1()
        .take(1)
        .appendAll(firstAndLater._2().minBy(route -> route.pipeline.steps().size()));
  }

  /**
   * The passes for a program in {@code language}: all for the first language, and else as few as
   * take it through {@code pass}, followed by the rest. None if the language comes after the pass.
   */
  public static Option<Pipeline<?, ?>> from(
      Grammar<?> language, Pipeline<?, ?> whole, String pass) {
    if (language.equals(whole.from())) {
      return Option.some(whole);
    }
    List<Step> steps = whole.steps().flatMap(Step::passes);
    int last = steps.lastIndexWhere(step -> step.name().equals(pass));
    int start = steps.lastIndexWhere(step -> step.from().equals(language), last);
    return Option.when(last >= 0 && start >= 0, () -> Pipeline.of(language, steps.drop(start)));
  }

  String name() {
    return pass + " from " + editing.language();
  }
}
