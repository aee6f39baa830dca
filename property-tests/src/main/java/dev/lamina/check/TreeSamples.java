package dev.lamina.check;

import dev.lamina.ir.CompileException;
import dev.lamina.ir.Diagnostic;
import dev.lamina.ir.Dump;
import dev.lamina.ir.Grammar;
import dev.lamina.ir.Node;
import dev.lamina.ir.SourceFile;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.EdgeCases;
import net.jqwik.api.RandomGenerator;
import net.jqwik.api.Shrinkable;
import net.jqwik.api.ShrinkingDistance;

/**
 * Samples that are generated and shrunk as trees, and then written out and read as a user's text
 * would be. A shrunk tree counts only if its text is shorter and is still accepted.
 *
 * @param read throws a {@link CompileException} for an invalid program
 */
public record TreeSamples(
    Function<Random, Node> generate,
    Function<Node, Stream<Node>> shrink,
    Function<Node, List<SourceFile>> write,
    Function<List<SourceFile>, Node> read)
    implements Arbitrary<Sample> {
  private static final int GENERATOR_SIZE = 1000;

  /** The samples that {@code generate} makes in any language. Their text is their dump. */
  public static TreeSamples of(Grammar<?> language, Function<Random, ? extends Node> generate) {
    return new TreeSamples(
        generate::apply,
        new TreeShrinks(node -> List.empty())::of,
        tree -> List.of(SourceFile.of("sample.lir", Dump.of(tree))),
        files -> verified(language, files.last()));
  }

  /** Likewise from one of jqwik's arbitraries. */
  public static <T extends Node> TreeSamples of(Grammar<T> language, Arbitrary<T> programs) {
    return of(language, (Random random) -> programs.generator(GENERATOR_SIZE).next(random).value());
  }

  private static <T extends Node> T verified(Grammar<T> language, SourceFile dump) {
    T program = language.parse(dump);
    List<Diagnostic> problems = language.verify(program);
    if (!problems.isEmpty()) {
      throw new CompileException(problems);
    }
    return program;
  }

  /** The sample for a tree, ready to be shrunk. */
  public Shrinkable<Sample> shrinkable(Node tree) {
    List<SourceFile> files = write.apply(tree);
    return new Candidate(this, tree, new Sample(files, read.apply(files)));
  }

  @Override
  public RandomGenerator<Sample> generator(int size) {
    return random -> {
      Node tree = generate.apply(random);
      try {
        return shrinkable(tree);
      } catch (CompileException invalid) {
        throw new IllegalStateException(
            "a generated program is invalid:\n"
                + new Sample(write.apply(tree), tree)
                + invalid.getMessage(),
            invalid);
      }
    };
  }

  @Override
  public EdgeCases<Sample> edgeCases(int most) {
    return EdgeCases.none();
  }

  private record Candidate(TreeSamples samples, Node tree, Sample value)
      implements Shrinkable<Sample> {
    @Override
    public Stream<Shrinkable<Sample>> shrink() {
      return samples.shrink.apply(tree).flatMap(smaller -> smaller(smaller).toJavaStream());
    }

    private Option<Shrinkable<Sample>> smaller(Node smaller) {
      List<SourceFile> files = samples.write.apply(smaller);
      try {
        return Option.when(
            !files.isEmpty() && length(files) < length(value.files()),
            () -> new Candidate(samples, smaller, new Sample(files, samples.read.apply(files))));
      } catch (CompileException invalid) {
        return Option.none();
      }
    }

    @Override
    public ShrinkingDistance distance() {
      return ShrinkingDistance.of(length(value.files()));
    }

    private static int length(List<SourceFile> files) {
      return files.map(file -> file.text().length()).sum().intValue();
    }
  }
}
