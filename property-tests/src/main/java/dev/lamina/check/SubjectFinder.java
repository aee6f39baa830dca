package dev.lamina.check;

import dev.lamina.check.internal.grammar.GrammarSamples;
import dev.lamina.ir.FrontEnd;
import dev.lamina.ir.Grammar;
import dev.lamina.ir.Pipeline;
import dev.lamina.ir.Registry;
import dev.lamina.ir.Step;
import dev.lamina.languages.wasm.Wasm;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.function.Function;
import java.util.function.Supplier;

/** Chooses the subject for a language. */
final class SubjectFinder {
  private SubjectFinder() {}

  static Supplier<Subject> find(Registry registry, FrontEnd frontEnd, Subject.Options options) {
    List<Subject.Provider> providers = registry.services(Subject.Provider.class);
    Function<FrontEnd, Option<Supplier<Subject>>> provided =
        wanted ->
            providers
                .find(each -> each.frontEnds().exists(wanted.name()::equalsIgnoreCase))
                .map(provider -> () -> provider.open(wanted, options));
    for (Supplier<Subject> own : provided.apply(frontEnd)) {
      return own;
    }
    Pipeline<?, ?> chain = registry.pipelineAsWritten(frontEnd.language(), 0);
    // Several chains end in Wasm, so sharing just that language says nothing.
    for (Grammar<?> language : languages(chain).filter(each -> !each.equals(Wasm.GRAMMAR))) {
      for (Supplier<Subject> joined :
          registry
              .frontEnds()
              .filter(each -> languages(registry.pipeline(each.language(), 0)).contains(language))
              .flatMap(provided)) {
        return () -> {
          Subject meaning = joined.get();
          return new Resampled(meaning, examples -> new GrammarSamples(chain, meaning, examples));
        };
      }
    }
    return () -> new ProgramSubject(chain, options);
  }

  private static List<Grammar<?>> languages(Pipeline<?, ?> pipeline) {
    return pipeline.steps().<Grammar<?>>map(Step::to).prepend(pipeline.from());
  }
}
