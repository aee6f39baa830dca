package dev.lamina.cli.internal.check;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lamina.cli.internal.Cli;
import dev.lamina.cli.internal.files.Installation;
import dev.lamina.cli.internal.plugins.PluginCache;
import dev.lamina.cli.internal.plugins.PluginLoader;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Compilers that were written as a new user would write them get all that ours get. */
class OwnLanguageTest {
  private static final Path OWN = Path.of("src/test/resources/own");

  @TempDir static Path jars;
  private static Path imp;
  private static Path plot;

  @TempDir Path folder;

  /** Generating a language takes seconds, so each is compiled once. */
  @BeforeAll
  static void compile() throws IOException {
    imp = jarOf("imp");
    plot = jarOf("plot");
  }

  private static Path jarOf(String name) throws IOException {
    Path classes =
        PluginCache.classesOf(
            PluginLoader.sourcesIn(List.of(own(name))), List.empty(), Option.some(jars));
    return Files.write(jars.resolve(name + ".jar"), Installation.zip(List.of(classes)));
  }

  private static Path own(String name) {
    return OWN.resolve(name);
  }

  private static List<Object> with(Object... plugins) {
    return List.of(plugins).flatMap(each -> List.of("--plugin", each));
  }

  private static String expect(int status, Object... arguments) {
    Cli result = Cli.run(arguments);
    assertThat(result.status()).as(result.toString()).isEqualTo(status);
    return result.out() + result.err();
  }

  @Test
  void theSmallestLanguageIsCheckedAndFuzzedWithNoFrontEnd() {
    assertThat(expect(0, "check", own("tiny.lir"), with(own("tiny")))).contains(": ok");
    assertThat(expect(0, "fuzz", with(own("tiny")), "--tries", 3, "--seed", 1))
        .contains("3 ended with a value");
  }

  @Test
  void aStudentsPassReplacesATeachers() {
    List<Object> both = with(own("tiny"), own("Students.java"));
    assertThat(expect(0, "run", own("tiny.lir"), both)).isEqualTo("42\n");
    assertThat(expect(0, "passes", both)).contains("students").doesNotContain("teachers");
  }

  @Test
  void anEditedCopyOfATeachersFileStandsInForIt() {
    Path copy =
        Cli.write(
            folder,
            """
            --- handed-in.java
            public class Teachers extends KRewriter {
              protected Program program(Program p) { return Program.of(7); }
            }
            """);
    assertThat(expect(0, "run", own("tiny.lir"), with(own("tiny"), copy))).isEqualTo("7\n");
  }

  @Test
  void aPassOfNoChainCanBeReplacedToo() {
    Path student =
        Cli.write(
            folder,
            """
            --- Mine.java
            @dev.lamina.ir.Register(replacing = "lower-plot") class Mine extends LowerPlot {}
            """);
    assertThat(expect(0, "passes", with(plot, student)))
        .startsWith("mine ")
        .doesNotContain("lower-plot");
  }

  @Test
  void aTeachersPassMayHaveTheNameOfOneOfOurs() {
    Path box = Cli.write(folder, "--- Box.java\nclass Box extends PlotRewriter {}");
    assertThat(expect(0, "passes", with(plot, box))).startsWith("box ").contains("lower-plot");
    assertThat(expect(0, "run", Cli.write(folder, "6 * 7;"), with(plot, box))).isEqualTo("42\n");
  }

  @Test
  void aMisspeltBaseClassIsJavacsToReport() {
    assertThat(expect(3, "passes", with(own("Typo.java")))).contains("cannot find symbol");
  }

  @Test
  void aModuleThatPrintsByAnImportOfItsOwnIsCheckedWithOrWithoutItsHost() {
    assertThat(expect(0, "check", own("sum.imp"), with(imp))).contains(": ok");
    assertThat(expect(0, "check", own("sum.imp"), with(imp), "--host", own("imp-host.js")))
        .contains(": ok");
    Path doubling =
        Cli.write(
            folder, "--- h.js\nexport const imp = { print: n => console.log(String(2n * n)) };");
    assertThat(expect(4, "check", own("sum.imp"), with(imp), "--host", doubling))
        .startsWith(own("sum.imp") + ": lower-cfg changes");
  }

  @Test
  void theConsoleIsTheSameInTheInterpretersAndOnV8() {
    Cli result = Cli.withInput("5\n\n 7e0 ", "run", own("plot.lir"), with(plot));
    assertThat(result.lines()).containsExactly("(2.5, 2e+21)", "true", "(0, NaN)");
    assertThat(result.err()).contains("plot.lir:6:3: error: it is not positive");
    assertThat(expect(0, "check", own("plot.lir"), with(plot))).contains(": ok");
    for (String input : List.of("", "9 1", "9", "nine")) {
      Path file = Cli.write(folder, "--- input.txt\n" + input);
      assertThat(expect(0, "check", own("plot.lir"), with(plot), "--input", file)).contains(": ok");
    }
  }

  @Test
  void anIllFormedProgramIsBlamedWithOrWithoutAVerifier() {
    Path unbound = Cli.write(folder, "--- a.lir\nlamina-ir 1 Plot\n(script (point 1.0 \"y\"))");
    for (String command : List.of("run", "check")) {
      assertThat(expect(3, command, own("bad.imp"), with(imp)))
          .contains("bad.imp:1:12: error: y is not in scope");
      assertThat(expect(3, command, unbound, with(plot))).contains("a.lir:", "y has no value");
    }
  }

  @Test
  void aLibraryOfFunctionsIsCheckedByCallingThem() {
    Path small = Cli.write(folder, "--- a.lir\nlamina-ir 1 Linear (scale 3)");
    assertThat(expect(0, "check", small, with(own("linear")))).contains(": ok");
    assertThat(expect(4, "fuzz", with(own("linear")), "--seed", 1, "--tries", 100))
        .startsWith("lower-linear changes")
        .contains("prints f(5) = ");
  }

  @Test
  void soundPassesAreNotAccused() {
    assertThat(expect(0, "fuzz", with(imp), "--lang", "imp", "--tries", 20, "--seed", 1))
        .contains("20 ended with a value");
    assertThat(
            expect(
                0,
                "fuzz",
                with(imp),
                "--corpus",
                OWN.resolve("sum.imp"),
                "--tries",
                20,
                "--seed",
                1))
        .contains("21 ended with a value");
    assertThat(expect(0, "fuzz", with(plot), "--tries", 20, "--seed", 1))
        .contains("0 inconclusive");
  }

  @ParameterizedTest
  @CsvSource({
    "BadRco, bad-rco",
    "CaptureUniquify, capture-uniquify",
    "BadDeadStores, bad-dead-stores"
  })
  void aSlipIsFoundFromTheGrammarAndOneExample(String file, String pass) {
    Path student = own("wrong/" + file + ".java");
    String report =
        expect(
            4,
            "fuzz",
            with(imp, student),
            "--pass",
            pass,
            "--corpus",
            own("sum.imp"),
            "--seed",
            1,
            "--tries",
            60);
    assertThat(report).startsWith(pass + " ");
  }

  @Test
  void aPassIsBlamedForBreakingWhatALaterOneReliesOnUnsaid() {
    List<Object> options =
        with(imp, own("wrong/BadUniquify.java")).appendAll(List.of("--disable", "uniquify"));
    assertThat(
            expect(
                4,
                "fuzz",
                options,
                "--pass",
                "bad-uniquify",
                "--corpus",
                own("sum.imp"),
                "--tries",
                1))
        .startsWith(
            "bad-uniquify gives a program on which a later pass goes wrong: explicate-control");
  }

  @Test
  void aFailureIsShrunkAndItsCommandFindsItAgain() {
    String report =
        expect(
            4,
            "fuzz",
            with(plot, own("SameIsZero.java")),
            "--pass",
            "same-is-zero",
            "--seed",
            1,
            "--tries",
            100);
    assertThat(report).startsWith("same-is-zero changes");
    assertThat(report.lines().count()).isLessThan(40);
    String again = report.replaceFirst("(?s).*again: \\S+ (.*?)\n.*", "$1");
    assertThat(expect(4, List.of(again.split(" ", -1)))).startsWith("same-is-zero changes");
  }

  @Test
  void aProviderInThePluginGivesThePrograms() {
    Path dropsLoops =
        Cli.write(
            folder,
            """
            --- Eight.java
            class Eight extends ImpRewriter {
              protected Expr begin(Begin e) { return Int.of(8); }
            }
            """);
    assertThat(expect(4, "fuzz", with(imp, own("ImpSubjects.java"), dropsLoops), "--lang", "imp"))
        .contains("Shrunk program:\n  (let ([i 0]) (begin (while");
  }

  @Test
  void aLoopThatBecomesEndlessIsAFaultWithAShortReport() {
    List<Object> options =
        with(imp, own("wrong/NoBackEdge.java"))
            .appendAll(List.of("--disable", "remove-dead-stores"));
    assertThat(expect(4, "check", own("count.imp"), options))
        .contains("no-back-edge makes a program that ended quickly run on without end");
    assertThat(expect(4, "check", own("sum.imp"), options).lines().count()).isLessThan(120);
  }

  @Test
  void aLabOnATeachersOwnPassIsGraded() throws IOException {
    Path lab = folder.resolve("uniquify");
    Files.copy(own("sum.imp"), Files.createDirectories(lab.resolve("programs")).resolve("sum.imp"));
    Files.writeString(
        lab.resolve("Mine.java"),
        Files.readString(own("imp/Uniquify.java")).replace("class Uniquify", "class Mine"));
    assertThat(expect(0, "grade", lab, with(imp), "--tries", 10))
        .contains("uniquify: passed, 3 of 3");
    assertThat(expect(4, "grade", lab, with(own("wrong/BadUniquify.java"), imp), "--tries", 10))
        .contains("FAILED  sum.imp: bad-uniquify");

    Files.writeString(lab.resolve("compiler.txt"), imp + "\n");
    Path lazy = Cli.write(folder, "--- Lazy.java\nclass Lazy extends Uniquify {}");
    assertThat(expect(4, "grade", lab, with(lazy))).contains("may not use Uniquify");
  }
}
