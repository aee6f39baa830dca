package dev.lamina.check.internal.search;

import dev.lamina.check.Editing;
import dev.lamina.ir.Grammar;
import dev.lamina.ir.Pipeline;
import dev.lamina.ir.Step;
import io.vavr.collection.List;
import io.vavr.control.Option;

/** The way from a language whose programs are mutated to the pass under test, and on from there. */
public record Route(Editing editing, Pipeline<?, ?> pipeline, String pass) {
  /**
   * Of the languages that may be edited: from the first, from the last whose mutants may go through
   * other passes, and from the pass's own.
   */
  static List<Route> all(Pipeline<?, ?> whole, String pass, List<Editing> editings) {
    List<Route> routes =
        editings.flatMap(
            editing ->
                from(editing.language(), whole, pass).map(rest -> new Route(editing, rest, pass)));
    List<Route> through = routes.reject(route -> route.editing.isLocal());
    return through
        .filter(route -> route.editing.language().equals(whole.from()))
        .appendAll(through.minBy(route -> route.pipeline.steps().size()))
        .appendAll(routes.filter(route -> route.pipeline.steps().head().includes(pass)))
        .distinctBy(Route::name);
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
