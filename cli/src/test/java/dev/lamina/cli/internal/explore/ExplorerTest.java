package dev.lamina.cli.internal.explore;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.lamina.cli.internal.Cli;
import dev.lamina.cli.internal.LaminaCommand;
import dev.lamina.cli.internal.dump.GraphFacts;
import dev.lamina.cli.internal.dump.PassHistory;
import dev.lamina.cli.internal.options.InputOptions;
import dev.lamina.cli.internal.terminal.Streams;
import dev.lamina.ir.Node;
import dev.lamina.ir.Pass;
import dev.lamina.ir.Pipeline;
import dev.lamina.ir.Registry;
import dev.lamina.ir.SourceFile;
import dev.lamina.ir.Step;
import dev.lamina.languages.source.Resolved;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Scanner;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

public class ExplorerTest {
  private static final String SMALL =
      """
      function both(a, b) {
          return a && b;
      }
      display("</script><!--<img src=x>{{script}}");
      draw_data(list(1, 2));
      both(true, false);
      """;

  private static final String FIVE_LINES =
      """
      function f@(n) {
          return n < 2
              ? n
              : f@(n - 1) + @; }
      display(f@(3));
      """;

  @TempDir Path folder;

  static final class Crash extends Pass<Resolved.Program, Resolved.Program> {
    Crash() {
      super(Resolved.GRAMMAR, Resolved.GRAMMAR);
    }

    @Override
    protected Resolved.Program translate(Resolved.Program program) {
      throw new IllegalStateException("on purpose");
    }
  }

  public static Option<String> chromium() {
    List<String> onPath =
        List.of(System.getenv("PATH").split(File.pathSeparator, -1))
            .flatMap(
                bin ->
                    List.of("chromium", "chromium-browser", "google-chrome")
                        .map(name -> bin + "/" + name));
    return Option.of(System.getenv("CHROMIUM"))
        .orElse(onPath.find(file -> new File(file).canExecute()));
  }

  private void explore(String page, Object... arguments) {
    Cli result = Cli.run("explore", "-o", folder.resolve(page + ".html"), List.of(arguments));
    assertThat(result.status()).as(result.err()).isZero();
  }

  private void exploreCrash() throws IOException {
    Registry registry = Registry.load();
    SourceFile source = SourceFile.of("crash.js", "1;");
    Node program = new InputOptions().read(registry, source);
    List<Step> steps = List.of(registry.pass("resolve-names"), Step.of(Crash::new));
    PassHistory trace = PassHistory.of(program, Pipeline.of(program.grammar(), steps));
    Files.writeString(
        folder.resolve("crash.html"),
        ExplorerPage.of(
            new Exploration(
                new PageSources(source, List.empty()),
                trace,
                List.empty(),
                GraphFacts.all(registry)),
            Option.none(),
            () -> Exploration.noProfile(""),
            80));
  }

  @Test
  void pagesWorkInChromium() throws Exception {
    assumeTrue(chromium().isDefined(), "there is no Chromium: install it, or set CHROMIUM to one");
    assumeTrue(new File("../node_modules/playwright-core").exists(), "run 'npm ci' for Playwright");
    explore("small", Cli.write(folder, SMALL), "-O0");
    explore(
        "endless", Cli.write(folder, "const f = () => f(); display(1); f();"), "--timeout", 0.2);
    explore("swat", "../examples/swat/calendar.swat", "--invoke", "weekday", 2000, 1, 1);
    explore("wrought", "../examples/wrought/primes.wrt", "--invoke", "primes_below", 1000000);
    String thousandLines = List.range(0, 200).map(i -> FIVE_LINES.replace("@", "" + i)).mkString();
    explore("long", Cli.write(folder, thousandLines), "--no-profile");
    explore("bril", "../examples/bril/squares.bril", "-O1");
    explore("queens", "../examples/queens.js", "--timeout", 60);
    exploreCrash();
    Cli browser =
        Cli.external(
            "",
            "env",
            "PAGES=" + folder,
            "CHROMIUM=" + chromium().get(),
            "node",
            "src/test/js/explorer.test.mjs");
    assertThat(browser.status()).as(browser.out() + browser.err()).isZero();
  }

  @Test
  void aMistakeInTheProgramGivesNoPage() {
    Cli result = Cli.run("explore", Cli.write(folder, "nope;"), "-o", folder.resolve("out.html"));
    assertThat(result.status()).isEqualTo(3);
    assertThat(folder.resolve("out.html")).doesNotExist();
  }

  @Test
  @Timeout(120)
  void watchingFollowsModulesAndOutlastsMistakes() throws Exception {
    String module = "--- m.source\nexport const x = %s;\n";
    Path main =
        Cli.write(folder, module.formatted("1") + "--- main.js\nimport { x } from './m'; x;");
    Path page = folder.resolve("out.html");
    Path edits = Files.writeString(folder.resolve("edits.pipeline"), "remove sink-lets");
    PipedOutputStream err = new PipedOutputStream();
    Scanner messages = new Scanner(new PipedInputStream(err), StandardCharsets.UTF_8);
    Streams streams =
        Streams.of(InputStream.nullInputStream(), OutputStream.nullOutputStream(), err);
    Thread command =
        new Thread(
            () ->
                LaminaCommand.execute(
                    streams,
                    "explore",
                    "" + main,
                    "-o",
                    "" + page,
                    "--watch",
                    "--no-profile",
                    "--passes",
                    "" + edits));
    command.setUncaughtExceptionHandler((thread, interrupted) -> {});
    command.start();
    try {
      assertThat(messages.nextLine()).contains("wrote");
      Cli.write(folder, module.formatted("nope"));
      assertThat(messages.nextLine()).contains("m.source:1:18: error");
      Cli.write(folder, module.formatted("424242"));
      assertThat(messages.findWithinHorizon("wrote", 0)).isNotNull();
      assertThat(page).content().contains("x = 424242").doesNotContain("sink-lets");
      Files.writeString(edits, "remove float-lets");
      assertThat(messages.findWithinHorizon("wrote", 0)).isNotNull();
      assertThat(page).content().contains("sink-lets");
    } finally {
      command.interrupt();
      command.join();
    }
  }
}
