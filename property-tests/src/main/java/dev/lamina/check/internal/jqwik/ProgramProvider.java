package dev.lamina.check.internal.jqwik;

import dev.lamina.check.Lang;
import dev.lamina.check.Sample;
import dev.lamina.ir.DeepStack;
import dev.lamina.ir.FrontEnd;
import dev.lamina.ir.Grammar;
import dev.lamina.ir.Node;
import dev.lamina.ir.Pipeline;
import dev.lamina.ir.UsageException;
import io.vavr.collection.List;
import io.vavr.control.Option;
import io.vavr.control.Try;
import java.lang.reflect.Field;
import java.util.Set;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.providers.ArbitraryProvider;
import net.jqwik.api.providers.TypeUsage;

/**
 * Gives jqwik the programs for a {@code @ForAll} parameter. One in the middle of a chain is
 * compiled from a generated source program, and shrinks as that does.
 */
public final class ProgramProvider implements ArbitraryProvider {
  @Override
  public boolean canProvideFor(TypeUsage type) {
    return type.isOfType(Sample.class) || languageOf(type).isDefined();
  }

  @Override
  public Set<Arbitrary<?>> provideFor(TypeUsage type, SubtypeProvider subtypes) {
    Option<FrontEnd> named =
        Option.ofOptional(type.findAnnotation(Lang.class))
            .map(lang -> Origins.REGISTRY.frontEnd(lang.value()));
    if (type.isOfType(Sample.class)) {
      FrontEnd frontEnd = named.getOrElse(() -> Origins.REGISTRY.frontEnd(Origins.SOURCE));
      return Set.of(Origins.subjectOf(frontEnd).samples());
    }
    Grammar<?> language = languageOf(type).get();
    Arbitrary<Node> programs =
        named
            .orElse(() -> Origins.frontEndOf(language))
            .map(frontEnd -> compiled(frontEnd, language))
            .getOrElse(() -> Origins.subjectOf(language).samples().map(Sample::program));
    return Set.of(programs.map(program -> asWhole(program, type.getRawType())));
  }

  private static Arbitrary<Node> compiled(FrontEnd frontEnd, Grammar<?> language) {
    List<Pipeline<?, ?>> ways = Origins.ways(frontEnd, language);
    if (ways.isEmpty()) {
      throw new UsageException("no pass leads from " + frontEnd.name() + " to " + language);
    }
    return Combinators.combine(
            Origins.subjectOf(frontEnd).samples(), Arbitraries.of(ways.toJavaList()))
        .as((sample, way) -> DeepStack.call(() -> way.run(sample.program())));
  }

  private static Node asWhole(Node program, Class<?> type) {
    if (!type.isInstance(program)) {
      throw new UsageException(
          "only whole programs are generated, and a " + type.getCanonicalName() + " is none");
    }
    return program;
  }

  /** The classes of a language's nodes are nested in one that has its grammar. */
  private static Option<Grammar<?>> languageOf(TypeUsage type) {
    return Option.of(type.getRawType().getEnclosingClass())
        .filter(unused -> Node.class.isAssignableFrom(type.getRawType()))
        .flatMap(nodes -> Try.<Grammar<?>>ofCallable(() -> grammarIn(nodes)).toOption());
  }

  private static Grammar<?> grammarIn(Class<?> nodes) throws ReflectiveOperationException {
    Field grammar = nodes.getField("GRAMMAR");
    grammar.setAccessible(true);
    return (Grammar<?>) grammar.get(null);
  }
}
