package dev.lamina.check.internal.jqwik;

import dev.lamina.check.ProgramSubject;
import dev.lamina.check.Subject;
import dev.lamina.ir.FrontEnd;
import dev.lamina.ir.Grammar;
import dev.lamina.ir.Node;
import dev.lamina.ir.Pipeline;
import dev.lamina.ir.Registry;
import dev.lamina.ir.Step;
import dev.lamina.languages.wasm.Wasm;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.concurrent.ConcurrentHashMap;

/** Where the programs of a language come from. Properties are many, so they share the subjects. */
public final class Origins {
  static final Registry REGISTRY = Registry.load();
  static final String SOURCE = "source2";

  private static final java.util.Map<Object, Subject> SUBJECTS = new ConcurrentHashMap<>();
  private static final java.util.Map<Grammar<?>, Option<FrontEnd>> FRONT_ENDS =
      new ConcurrentHashMap<>();

  private Origins() {}

  public static Subject subjectFor(Node program) {
    if (program instanceof Wasm.Program module) {
      boolean isFromSource =
          module
              .items()
              .exists(
                  item ->
                      item instanceof Wasm.Strings list && list.section().equals("lamina.sites"));
      return isFromSource ? subjectOf(REGISTRY.frontEnd(SOURCE)) : subjectOf(Wasm.GRAMMAR);
    }
    return frontEndOf(program.grammar())
        .map(Origins::subjectOf)
        .getOrElse(() -> subjectOf(program.grammar()));
  }

  static Subject subjectOf(FrontEnd frontEnd) {
    return SUBJECTS.computeIfAbsent(
        frontEnd.name(), unused -> Subject.of(REGISTRY, frontEnd, Subject.Options.DEFAULT).get());
  }

  /** For a language that no front end leads to. */
  static Subject subjectOf(Grammar<?> language) {
    return SUBJECTS.computeIfAbsent(
        language,
        unused -> new ProgramSubject(REGISTRY.pipeline(language, 0), Subject.Options.DEFAULT));
  }

  /** One that reads the language itself, or else one whose chain leads there. */
  static Option<FrontEnd> frontEndOf(Grammar<?> language) {
    return FRONT_ENDS.computeIfAbsent(
        language,
        unused -> {
          List<FrontEnd> all = REGISTRY.frontEnds().prepend(REGISTRY.frontEnd(SOURCE));
          return all.find(each -> each.language().equals(language))
              .orElse(() -> all.find(each -> !ways(each, language).isEmpty()));
        });
  }

  /**
   * The passes up to each place where a program is in the language, at the least and most level.
   */
  static List<Pipeline<?, ?>> ways(FrontEnd frontEnd, Grammar<?> language) {
    return List.of(0, 3)
        .<List<Step>>flatMap(
            level ->
                REGISTRY
                    .pipeline(frontEnd.language(), level)
                    .steps()
                    .scanLeft(List.empty(), List::append))
        .distinctBy(steps -> steps.map(Step::name))
        .<Pipeline<?, ?>>map(steps -> Pipeline.of(frontEnd.language(), steps))
        .filter(way -> way.to().equals(language));
  }
}
