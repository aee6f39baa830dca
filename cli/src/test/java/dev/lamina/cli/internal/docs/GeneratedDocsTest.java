package dev.lamina.cli.internal.docs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lamina.cli.internal.Cli;
import dev.lamina.ir.DeepStack;
import dev.lamina.ir.FrontEnd;
import dev.lamina.ir.Grammar;
import dev.lamina.ir.Registry;
import dev.lamina.ir.Step;
import dev.lamina.languages.wasm.Wasm;
import io.vavr.collection.List;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Writes the parts of the docs that come from the compiler, and fails if the files differ. */
class GeneratedDocsTest {
  private static final String REGENERATE = PassExample.REGENERATE;
  private static final int LONGEST_EXAMPLE = 30;
  private static final String NOTICE =
      "This page is generated from the code. To bring it up to date:\n\n```text\n"
          + REGENERATE
          + "\n```\n";

  private static final Pattern PROGRAM = Pattern.compile("(?s)```js\n(.*?)```");
  private static final Pattern EXCERPT =
      Pattern.compile("(?s)(```console\n\\$ \\./lamina ([^\n]*)\n).*?```");

  private final Registry registry = Registry.load();

  private static void expect(String page, String text) throws IOException {
    Path file = Path.of("../docs", page);
    if (System.getProperty("regenerate") != null) {
      Files.writeString(file, text);
    }
    assertThat(file).as("docs/%s is out of date. Run: %s", page, REGENERATE).hasContent(text);
  }

  private List<Grammar<?>> firstLanguages() {
    return registry
        .frontEnds()
        .sortBy(FrontEnd::name)
        .<Grammar<?>>map(FrontEnd::language)
        .distinct()
        .remove(Wasm.GRAMMAR);
  }

  private List<Step> passes(Grammar<?> first, int level) {
    return registry.pipeline(first, level).steps().flatMap(Step::passes);
  }

  @Test
  void passes() throws IOException {
    StringBuilder page =
        new StringBuilder("# Passes\n\n" + NOTICE)
            .append(
                "\nEach pass is listed once, where it first runs. `lamina passes` prints a chain in full.")
            .append("\n\"From\" is the lowest level that runs the pass.\n")
            .append(
                """

                Each name leads to an [example](#examples). Beside a pass `X.java` stand `X.before.lir`, a small
                program, and `X.after.lir`, what the pass makes of it. A test checks that the two differ, verify
                and behave the same. For a new pass, write the first file; the command above writes the second.
                """);
    List<String> listed = List.empty();
    for (Grammar<?> first : firstLanguages()) {
      List<String> earlier = listed;
      List<Step> all = passes(first, 3).distinctBy(Step::name);
      List<Step> own = all.filter(step -> !earlier.contains(step.name()));
      List<String> names =
          registry.frontEnds().filter(each -> each.language().equals(first)).map(FrontEnd::name);
      page.append(names.sorted().mkString("\n## `--lang` ", ", ", "\n\n"))
          .append(table(own, first));
      all.find(step -> earlier.contains(step.name()))
          .forEach(step -> page.append("\nThe chain goes on from `" + step + "`, as above.\n"));
      listed = listed.appendAll(own.map(Step::name));
    }
    List<String> chained = listed;
    List<Step> others = registry.passes().filter(step -> !chained.contains(step.name()));
    if (others.nonEmpty()) {
      page.append("\n## In no chain\n\n")
          .append(table(others.sortBy(Step::name), firstLanguages().head()));
    }
    List<PassExample> examples = PassExample.all();
    page.append("\n## Examples\n");
    for (String name : chained.appendAll(others.map(Step::name).sorted())) {
      page.append(example(examples.find(each -> each.step().name().equals(name)).get()));
    }
    expect("passes.md", page.toString());
  }

  private static String example(PassExample example) {
    return "\n### %s\n\n[%s](%s) turns\n\n%s\ninto\n\n%s"
        .formatted(
            example.step(),
            example.pass().getSimpleName(),
            example.file(".java"),
            excerpt(example.text(), example.file(".before.lir")),
            excerpt(DeepStack.call(example::result), example.file(".after.lir")));
  }

  /** A dump without its heading. A long one shows its start and its end. */
  private static String excerpt(String dump, Path file) {
    List<String> lines = List.ofAll(dump.lines()).reject(line -> line.startsWith("lamina-ir "));
    if (lines.size() <= LONGEST_EXAMPLE) {
      return lines.mkString("```text\n", "\n", "\n```\n");
    }
    int shown = LONGEST_EXAMPLE / 4;
    String gap = "; ... " + (lines.size() - 2 * shown) + " more lines ...";
    return lines
        .take(shown)
        .append(gap)
        .appendAll(lines.takeRight(shown))
        .mkString("```text\n", "\n", "\n```\n\n([The whole file](" + file + "))\n");
  }

  private String table(List<Step> steps, Grammar<?> first) {
    List<List<String>> levels = List.range(0, 4).map(level -> passes(first, level).map(Step::name));
    return steps
        .map(
            step -> {
              int level = levels.indexWhere(names -> names.contains(step.name()));
              String languages =
                  List.of(step.from(), step.to())
                      .distinct()
                      .map(GeneratedDocsTest::link)
                      .mkString(" → ");
              return List.of(
                      "[`" + step + "`](#" + step + ")",
                      languages,
                      level < 0 ? "" : "`-O" + level + "`",
                      step.rule().replace("|", "\\|"))
                  .mkString("| ", " | ", " |\n");
            })
        .mkString("| Pass | Languages | From | Rule |\n|---|---|---|---|\n", "", "");
  }

  private static String link(Grammar<?> language) {
    return "[" + language + "](languages.md#" + language.name().toLowerCase(Locale.ROOT) + ")";
  }

  @Test
  void languages() throws IOException {
    List<Step> steps = firstLanguages().flatMap(first -> passes(first, 3)).distinctBy(Step::name);
    StringBuilder page =
        new StringBuilder("# Languages\n\n" + NOTICE)
            .append(
                "\nA language is shown as its difference from the one it extends: `-` removes a production and")
            .append(
                "\n`+` adds one. `lamina languages NAME` prints one whole. Productions are spelt as in dumps:")
            .append("\n`T...` is any number of `T`, and `T?` is a `T` or `#none`.\n");
    for (Grammar<?> language :
        steps.<Grammar<?>>flatMap(step -> List.of(step.from(), step.to())).distinct()) {
      List<Step> makers =
          steps.filter(step -> step.to().equals(language) && !step.from().equals(language));
      page.append("\n## " + language + "\n\n")
          .append(
              (firstLanguages().contains(language) ? List.of("a front end") : List.<String>empty())
                  .appendAll(makers.map(step -> "`" + step + "`"))
                  .mkString("Made by ", " or ", ".\n"))
          .append("\n```text\n" + language.describeDifference() + "```\n");
    }
    expect("languages.md", page.toString());
  }

  /** The tour's program is its first block of JavaScript, and its excerpts are whole outputs. */
  @Test
  void tour(@TempDir Path folder) throws IOException {
    String tour = Files.readString(Path.of("../docs/tour.md"));
    Path program =
        Cli.write(folder, PROGRAM.matcher(tour).results().findFirst().orElseThrow().group(1));
    assertThat(EXCERPT.matcher(tour).results()).hasSizeGreaterThan(8);
    expect(
        "tour.md",
        EXCERPT
            .matcher(tour)
            .replaceAll(
                excerpt -> {
                  Cli result =
                      Cli.run(
                          List.of(excerpt.group(2).split(" ", -1))
                              .replace("tour.js", program.toString()));
                  assertThat(result.out()).as(excerpt.group(2) + ": " + result.err()).isNotEmpty();
                  return Matcher.quoteReplacement(excerpt.group(1) + result.out() + "```");
                }));
  }
}
