package dev.lamina.cli.internal.dump;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lamina.cli.internal.Cli;
import dev.lamina.cli.internal.LaminaCommand;
import dev.lamina.cli.internal.docs.ExamplesTest;
import dev.lamina.cli.internal.options.InputOptions;
import dev.lamina.cli.internal.terminal.Streams;
import dev.lamina.ir.DeepStack;
import dev.lamina.ir.Dump;
import dev.lamina.ir.Listing;
import dev.lamina.ir.Node;
import dev.lamina.ir.Registry;
import dev.lamina.ir.SourceFile;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class DumpsTest {
  /** Of each example's different dumps, one in so many is run. {@code -DdumpStride=1} runs all. */
  private static final int STRIDE = Integer.getInteger("dumpStride", 12);

  private static final Registry REGISTRY = Registry.load();
  private static final String QUEENS = "../examples/queens.js";

  @TempDir Path folder;

  @ParameterizedTest
  @MethodSource("dev.lamina.cli.internal.docs.ExamplesTest#examples")
  void dumpsParseBackAndGiveTheResult(Path example) throws IOException {
    List<String> dumps = DeepStack.call(() -> dumpsThatParseBack(example));
    int first = ExamplesTest.examples().indexOf(example) % Math.min(STRIDE, dumps.size());
    for (int index = first; index < dumps.size(); index += STRIDE) {
      Path dump = Files.writeString(folder.resolve(index + ".lir"), dumps.get(index));
      ExamplesTest.assertPrints(example, dump, List.of("-O0"));
    }
  }

  private static List<String> dumpsThatParseBack(Path example) {
    Node program = new InputOptions().read(REGISTRY, SourceFile.read(example));
    PassHistory trace = PassHistory.of(program, REGISTRY.pipeline(program.grammar(), 2));
    trace.throwIfFailed();
    return trace
        .snapshots()
        .map(snapshot -> ((Snapshot.Tree) snapshot).program())
        .distinct()
        .zipWithIndex(
            (tree, index) -> {
              String dump = Listing.of(tree, index % 2 == 0 ? 100 : 30, true).text();
              SourceFile file = SourceFile.of(example + ".lir", dump);
              assertThat(Dump.parse(file, List.of(tree.grammar()))).isEqualTo(tree);
              return dump;
            });
  }

  private static String onTerminal(int width, String... arguments) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Streams streams = Streams.of(InputStream.nullInputStream(), out, out);
    LaminaCommand.execute(streams.onTerminal(() -> Option.some(width)), arguments);
    return out.toString(UTF_8);
  }

  @Test
  void aTerminalGetsItsWidthAndNoLibraryButAPipeGetsEverything() {
    String shown = onTerminal(60, "dump", QUEENS, "--after", "desugar-logical", "--color=never");
    assertThat(shown.lines().filter(line -> !line.contains("\"")))
        .isNotEmpty()
        .allMatch(line -> line.length() <= 60);
    assertThat(shown).doesNotContain("(direct-function", "\033");
    assertThat(Cli.run("dump", QUEENS, "--after", "desugar-logical").out())
        .contains("(direct-function")
        .doesNotContain("\033");
  }

  @Test
  void colourChangesNothingElse() {
    String coloured = Cli.run("dump", QUEENS, "--after", "read", "--color", "always").out();
    assertThat(coloured).contains("\033[34mprogram\033[0m");
    assertThat(coloured.replaceAll("\033\\[\\d+m", ""))
        .isEqualTo(Cli.run("dump", QUEENS, "--after", "read").out());
  }

  @Test
  void inlinedLibraryCodeIsNotHidden() {
    List<String> dump = List.of("dump", QUEENS, "--after", "box", "--color=never", "--width=9999");
    String whole = Cli.run(dump, "--function", "is_safe").out().strip();
    assertThat(whole).contains("(apply is-null others");
    assertThat(onTerminal(80, dump.toJavaArray(String[]::new))).contains(whole);
  }

  @Test
  void theWasmComesLast() {
    assertThat(Cli.run("dump", QUEENS, "--after", "binaryen-output").out())
        .isEqualTo(Cli.run("compile", QUEENS, "--emit", "wat", "-o", "-").out());
    assertThat(onTerminal(80, "dump", QUEENS, "--after", "binaryen-input", "--color=never"))
        .contains("\n (func $is_safe")
        .doesNotContain("\n (func $runtime/");
  }
}
