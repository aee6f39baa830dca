package dev.lamina.check;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lamina.ir.CompileException;
import dev.lamina.ir.DeepStack;
import dev.lamina.ir.Dump;
import dev.lamina.ir.FrontEnd;
import dev.lamina.ir.Grammar;
import dev.lamina.ir.Node;
import dev.lamina.ir.SourceFile;
import dev.lamina.languages.source.Surface;
import io.vavr.Tuple;
import io.vavr.Tuple2;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.io.File;
import java.util.Random;
import java.util.function.Predicate;
import java.util.function.Supplier;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.lifecycle.AfterContainer;
import net.jqwik.api.statistics.Statistics;

/** Damaged text is accepted or gets a diagnostic with a position; it never gives an exception. */
class ParsersTest {
  private static final Subject SUBJECT = Source.SUBJECTS.get();
  private static final List<Grammar<?>> LANGUAGES = Source.REGISTRY.languages();

  /** Replaces a stretch, which starts so many thousandths into the text. */
  record Damage(int place, int length, String insertion) {
    String to(String text) {
      int start = text.length() * place / 1000;
      return text.substring(0, start)
          + insertion
          + text.substring((int) Math.min(text.length(), (long) start + length));
    }
  }

  @AfterContainer
  static void close() {
    SUBJECT.close();
  }

  /** Making a program costs more than reading it, so each is damaged in several ways. */
  private static List<Sample> samples(int count) {
    Random random = new Random(1);
    return List.fill(count, () -> SUBJECT.samples().generator(1).next(random).value());
  }

  @Provide
  Arbitrary<Sample> programs() {
    return Arbitraries.of(samples(250).asJava());
  }

  @Provide
  Arbitrary<Node> stages() {
    return Arbitraries.of(
        samples(20)
            .flatMap(
                sample ->
                    Source.CHAIN.steps().scanLeft(sample.program(), (tree, step) -> step.run(tree)))
            .asJava());
  }

  @Provide
  Arbitrary<java.util.List<Damage>> damage() {
    Arbitrary<String> insertions =
        Arbitraries.oneOf(
            Arbitraries.of(
                "",
                "",
                " ",
                "(",
                ")",
                "[",
                "]",
                "{",
                "}",
                "\"",
                "'",
                "`",
                "\\",
                "\\u",
                "/*",
                "//",
                ";",
                "\n",
                "=>",
                "#1",
                "#none",
                "1e",
                "0x",
                "99999999999",
                "x",
                "return",
                "export ",
                "\ud83d",
                "\0"),
            Arbitraries.strings().ofMaxLength(3));
    return Combinators.combine(
            Arbitraries.integers()
                .between(0, 1000)
                .withDistribution(net.jqwik.api.RandomDistribution.uniform()),
            Arbitraries.of(0, 0, 1, 1, 2, 7, 40, Integer.MAX_VALUE),
            insertions)
        .as(Damage::new)
        .list()
        .ofMinSize(1)
        .ofMaxSize(3);
  }

  private static SourceFile damaged(String name, String text, java.util.List<Damage> damage) {
    return SourceFile.of(
        name, List.ofAll(damage).foldLeft(text, (before, each) -> each.to(before)));
  }

  /** Gives what was read, if anything; and checks that both outcomes come up. */
  private static Option<Node> readOrDiagnose(Supplier<Node> read) {
    Option<Node> program = Option.none();
    try {
      program = Option.some(DeepStack.call(read));
    } catch (CompileException rejected) {
      assertThat(rejected.diagnostics())
          .isNotEmpty()
          .allMatch(each -> each.position().line() >= 1 && each.render().contains("error: "));
    }
    Statistics.collect(program.isDefined());
    Statistics.coverage(
        all ->
            List.of(true, false)
                .forEach(
                    outcome -> all.check(outcome).count((Predicate<Integer>) count -> count > 0)));
    return program;
  }

  @Property(tries = 1500, seed = "3")
  void source(
      @ForAll("programs") Sample sample,
      @ForAll("damage") java.util.List<Damage> damage,
      @ForAll boolean inMain) {
    int index = inMain ? sample.files().size() - 1 : 0;
    List<SourceFile> files =
        sample.files().update(index, file -> damaged(file.name(), file.text(), damage));
    readOrDiagnose(
            () ->
                Source.FRONT_END.read(
                    files.last(), new FrontEnd.Options(List.empty(), true, files)))
        .forEach(
            program -> assertThat(Surface.GRAMMAR.verify(Surface.GRAMMAR.cast(program))).isEmpty());
  }

  @Property(tries = 1000, seed = "4")
  void sourceImports(@ForAll("damage") java.util.List<Damage> damage) {
    List<SourceFile> files =
        List.of(
            damaged(
                "m.ffi",
                "@SourceImports\n\nf math pow number number number\nf misc prompt string string\n",
                damage));
    readOrDiagnose(
        () ->
            Source.FRONT_END.read(
                SourceFile.of("main.js", "import { f } from 'm.ffi';"),
                new FrontEnd.Options(List.empty(), true, files)));
  }

  @Property(tries = 400, seed = "5")
  void dumps(@ForAll("stages") Node program, @ForAll("damage") java.util.List<Damage> damage) {
    readOrDiagnose(() -> Dump.parse(damaged("a.lir", Dump.of(program), damage), LANGUAGES))
        .forEach(read -> verify(read.grammar(), read));
  }

  @Property(tries = 1500, seed = "6")
  void otherLanguages(
      @ForAll("examples") Tuple2<String, String> example,
      @ForAll("damage") java.util.List<Damage> damage) {
    byte[] text = damaged("", example._2(), damage).text().getBytes(UTF_8);
    Statistics.collect(example._1(), ParserFuzzer.accepts(example._1(), text));
    Statistics.coverage(
        all ->
            List.of("typed", "swat", "wrought")
                .forEach(
                    parser ->
                        List.of(true, false)
                            .forEach(
                                outcome ->
                                    all.check(parser, outcome)
                                        .count((Predicate<Integer>) count -> count > 0))));
  }

  /** Each with the name of its parser, which is also that of its folder. */
  @Provide
  Arbitrary<Tuple2<String, String>> examples() {
    return Arbitraries.of(
        List.of("typed", "swat", "wrought")
            .flatMap(
                parser ->
                    List.of(new File("../examples", parser).listFiles())
                        .sorted()
                        .map(file -> Tuple.of(parser, SourceFile.read(file.toPath()).text())))
            .asJava());
  }

  /** Whatever parses, the verifier must be able to judge. */
  private static <T extends Node> void verify(Grammar<T> language, Node program) {
    assertThat(language.verify(language.cast(program)))
        .allMatch(problem -> problem.position().isKnown());
  }
}
