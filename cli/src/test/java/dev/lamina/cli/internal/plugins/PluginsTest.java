package dev.lamina.cli.internal.plugins;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lamina.cli.internal.Cli;
import dev.lamina.cli.internal.files.Installation;
import dev.lamina.cli.internal.scaffold.NewCommand;
import dev.lamina.ir.Registry;
import dev.lamina.ir.SourceFile;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PluginsTest {
  private static final String IMPORTS =
      "import dev.lamina.ir.*; import dev.lamina.languages.source.*; import io.vavr.collection.List;\n";

  @TempDir Path folder;

  private Path plugin(String code) {
    return Cli.write(folder, "--- Mine.java\n" + IMPORTS + code);
  }

  private Path program() {
    return Cli.write(folder, "6 * 7;\n");
  }

  private static String chain(Object... options) {
    Cli result = Cli.run("passes", List.of(options));
    assertThat(result.err()).isEmpty();
    return result.lines().map(line -> line.split(" ", 2)[0]).mkString(" ");
  }

  @Test
  void placesHoldAtEveryLevelAndCanBeEdited() {
    Path places =
        plugin(
            """
            @Register(after = "first") class Second extends CoreRewriter {}
            @Register class First extends CoreRewriter {}
            @Register(before = "promote-globals") class Last extends CoreRewriter {}
            @Register(after = "sink-lets") class Late extends CoreRewriter {}
            @Register(before = "inline-procedures") class Early extends CoreRewriter {}
            @Register class Boxing extends RepresentedToBoxed {}
            @Register(replacing = "remove-repeated-polls") class Polls extends PolledRewriter {}
            class Helper extends CoreRewriter {}
            """);
    for (int level = 0; level <= 3; level++) {
      assertThat(chain("--plugin", places, "-O" + level))
          .containsSubsequence("blame-callers first second early ", "late ", "last promote-globals")
          .contains("infer-representations boxing mark-tail-calls insert-polls polls root-live")
          .doesNotContain("helper");
    }
    assertThat(chain("--plugin", places)).contains("early inline-procedures", "sink-lets late");
    assertThat(
            chain(
                "--plugin",
                places,
                "--passes",
                "insert first after last",
                "--disable",
                "second,remove-repeated-polls"))
        .contains("blame-callers early", "last first promote-globals", "insert-polls root-live");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      class Mine extends CoreRewriter { int x = y; }                              | 3 | Mine.java:2:43: error: cannot find symbol
      @Language(removing = String.class) interface AGrammar extends CoreGrammar {} class B extends ARewriter {} | 3 | Mine.java:2:
      class Mine {}                                                               | 2 | there is no pass, chain
      @Register(after = "bux") class Mine extends CoreRewriter {}                 | 2 | did you mean 'box'?
      @Register(replacing = "box") class Mine extends CoreRewriter {}             | 2 | would fit: after = "blame-callers"
      @Register(after = "box", before = "box") class Mine extends CoreRewriter {} | 2 | only one of
      class A extends RepresentedToBoxed {} class B extends RepresentedToBoxed {} | 2 | a and b each replace box
      class Mine extends CoreRewriter { int x = 1 / "".length(); }                | 4 | Mine crashed at Mine.java:2
      class Mine extends CoreRewriter { protected Expr apply(Apply e) { return e.operands().get(9); } } | 4 | error: mine crashed at Mine.java:2
      class Mine extends CoreRewriter { protected Expr num(Num e) { return Variable.of(fresh("x")); } } | 4 | mine breaks a rule of Core
      """)
  void aFaultyPluginIsReportedPlainly(String code, int status, String message) {
    Cli result = Cli.run("run", program(), "--plugin", plugin(code));
    assertThat(result.err()).contains(message).doesNotContain("\tat ", "internal error");
    assertThat(result.status()).isEqualTo(status);
  }

  @ParameterizedTest
  @ValueSource(strings = {"Missing.java", "missing.jar", "main.js"})
  void aFileThatIsNoPluginIsAUsageError(String name) {
    Cli result = Cli.run("run", program(), "--plugin", folder.resolve(name));
    assertThat(result.err()).contains(name);
    assertThat(result.status()).isEqualTo(2);
  }

  @Test
  void aFrontEndADetourAndABackEndJoinOurChain() {
    Path all =
        plugin(
            """
            @Language(lowersToParent = true) interface AsideGrammar extends CoreGrammar {}
            class Back extends AsideToCore {}
            class There extends CoreToAside {}
            class Count implements BackEnd {
              public String name() { return "count"; }
              public Grammar<?> language() { return Aside.GRAMMAR; }
              public List<String> formats() { return List.of("count"); }
              public byte[] emit(Node p, String format, BackEnd.Options options) {
                return ("" + p.descendants(Aside.Num.class).size()).getBytes();
              }
            }
            class Length implements FrontEnd {
              public String name() { return "length"; }
              public List<String> endings() { return List.of(".length"); }
              public Grammar<?> language() { return Aside.GRAMMAR; }
              public Node read(SourceFile file, FrontEnd.Options options) {
                return Aside.Program.of(Aside.Num.of(file.text().length())).at(file.span(0, 1));
              }
            }
            """);
    Path text = Cli.write(folder, "--- a.length\nfour");
    assertThat(chain("--plugin", all)).contains("blame-callers there back inline-procedures");
    assertThat(Cli.run("run", program(), text, "--plugin", all).lines()).containsExactly("42", "4");
    assertThat(Cli.run("check", text, "--plugin", all).out()).contains(": ok");
    assertThat(Cli.run("compile", program(), "--emit", "count", "-o", "-", "--plugin", all).out())
        .isEqualTo("2");
  }

  @Test
  void classesAreCachedByContentAndWorkFromAJar() throws IOException {
    Option<Path> cache = Option.some(Files.createDirectory(folder.resolve("cache")));
    String code =
        IMPORTS
            + "class Mine extends CoreRewriter { protected Expr num(Num e) { return Num.of(%d); } }";
    List<SourceFile> three = List.of(SourceFile.of("Mine.java", code.formatted(3)));
    Path classes = PluginCache.classesOf(three, List.empty(), cache);
    Path witness = Files.createFile(classes.resolve("witness"));
    assertThat(PluginCache.classesOf(three, List.empty(), cache).resolve("witness"))
        .isEqualTo(witness)
        .exists();
    assertThat(
            PluginCache.classesOf(
                List.of(SourceFile.of("Mine.java", code.formatted(4))), List.empty(), cache))
        .isNotEqualTo(classes);
    Path jar = Files.write(folder.resolve("mine.jar"), Installation.zip(List.of(classes)));
    assertThat(Cli.run("run", program(), "--plugin", jar).out()).isEqualTo("9\n");
  }

  @Test
  void fuzzCatchesTheUnsoundExampleAndSaysHowToSeeItAgain() {
    Cli found =
        Cli.run("fuzz", "--plugin", "../examples/passes", "--pass", "unsound-fold", "--seed", 1);
    assertThat(found.status()).isEqualTo(4);
    assertThat(found.out()).startsWith("unsound-fold changes the program's behaviour");
    String again = found.lines().last().replaceFirst(".*\\./lamina ", "");
    assertThat(Cli.run(List.of(again.split(" ", -1))).lines().head())
        .isEqualTo(found.lines().head());
  }

  @Test
  void theSoundExamplesChangeAProgramButNotItsBehaviour() {
    Path program =
        Cli.write(
            folder,
            """
        const f = x => !(x < 1) ? x * 1 - 0 : 1 / (x / 4 + 0) + x / 3;
        display(f(5)); display(f(-0)); display(f(0.1)); f("x");
        """);
    List<String> options = List.of("--plugin", "../examples/passes", "-O0");
    assertThat(Cli.run("check", program, options).out()).contains(": ok");
    assertThat(Cli.run("dump", program, options, "--changed").out())
        .contains("drop-identities", "swap-negated-branches", "multiply-by-reciprocal");
  }

  @Test
  void aDumpIsCheckedAsItsOwnLanguage() {
    Path dumps = folder.resolve("dumps");
    for (String example : List.of("swat/calendar.swat", "wrought/checksums.wrt")) {
      Cli.run("dump", "../examples/" + example, "--out-dir", dumps.resolve(example));
      var files =
          List.of(
                  dumps
                      .resolve(example)
                      .toFile()
                      .listFiles((unused, name) -> name.endsWith(".lir")))
              .sorted();
      assertThat(Cli.run("check", files.get(files.size() - 2), files.last()).lines())
          .hasSize(2)
          .allMatch(line -> line.contains(": ok"));
    }
  }

  @Test
  void newOverwritesNothingAndRefusesBadNames() throws IOException {
    Path mine = plugin("// my work");
    assertThatThrownBy(() -> NewCommand.writePass(folder, "Mine", Registry.load()))
        .isInstanceOf(FileAlreadyExistsException.class);
    assertThat(Cli.run("new", "compiler", folder).status()).isEqualTo(2);
    assertThat(Installation.filesIn(folder)).containsExactly(mine);
    assertThat(mine).content().endsWith("// my work");
    for (String name : List.of("my-pass", "class", "../Up", "1st", "Register", "Box", "")) {
      assertThat(Cli.run("new", "pass", name).status()).as(name).isEqualTo(2);
    }
  }

  /** Maven would need the network, so this compiles the project and calls its tests directly. */
  @Test
  void aNewCompilerPassesItsTestsWithTheLibrariesThatItsPomNames() throws Exception {
    assertThat(Cli.run("new", "compiler", folder).status()).isZero();
    List<String> jars =
        Installation.classPath()
            .appendAll(Installation.filesIn(folder))
            .map(jar -> jar.getFileName().toString());
    String pom = Files.readString(folder.resolve("pom.xml"));
    String version = pom.replaceFirst("(?s).*<lamina.version>(.*?)<.*", "$1");
    assertThat(
            Pattern.compile(
                    "<artifactId>(?!logic|maven|junit-bom)(.*)</artifactId>\\s*<version>(.*)</version>")
                .matcher(pom.replace("${lamina.version}", version))
                .results()
                .map(found -> found.group(1) + "-" + found.group(2) + ".jar"))
        .isNotEmpty()
        .isSubsetOf(jars);
    ClassLoader loader =
        PluginLoader.load(
                List.of(folder.resolve("src")), name -> name.startsWith("dev.lamina.languages"))
            .head()
            .getClassLoader();
    var constructor = loader.loadClass("logic.LogicTest").getDeclaredConstructor();
    constructor.setAccessible(true);
    var tests =
        List.of(constructor.getDeclaringClass().getDeclaredMethods())
            .filter(method -> method.isAnnotationPresent(Test.class));
    assertThat(tests).hasSize(2);
    for (var test : tests) {
      test.setAccessible(true);
      test.invoke(constructor.newInstance());
    }
  }
}
