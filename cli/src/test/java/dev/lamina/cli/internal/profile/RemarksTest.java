package dev.lamina.cli.internal.profile;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.lamina.cli.internal.Cli;
import dev.lamina.ir.FrontEnd;
import dev.lamina.ir.Node;
import dev.lamina.ir.Pipeline;
import dev.lamina.ir.Registry;
import dev.lamina.ir.Remark;
import dev.lamina.ir.Remarks;
import dev.lamina.ir.SourceFile;
import io.vavr.collection.List;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RemarksTest {
  private static final String PROGRAM =
      """
      const square = x => x * x;
      function sum(f, n) { return n === 0 ? 0 : square(n) + sum(f, n - 1); }
      function first(xs) { return head(xs)(1 * sum(0, 30)); }
      !is_null(list()) ? 0 : first(list(math_abs));
      """;

  @TempDir Path folder;

  @Test
  void sayWhatWasDoneAndDeclinedByLine() {
    Path file = Cli.write(folder, PROGRAM);
    Cli run = Cli.run("run", "--remarks", file);
    assertThat(run.out()).isEqualTo("9455\n");
    assertThat(run.err().lines())
        .contains(
            file + ":2:43: did: inlined square [inline-procedures]",
            file + ":2:55: declined: did not inline sum: it is recursive [inline-procedures]")
        .doesNotHaveDuplicates()
        .allMatch(line -> line.startsWith(file + ":"));
    assertThat(Cli.run("run", "--all-remarks", file).err())
        .startsWith(run.err())
        .isNotEqualTo(run.err());
    assertThat(Cli.run("compile", "--remarks", file, "-o", folder.resolve("a.wasm")).err())
        .isEqualTo(run.err());
    assertThat(Cli.run("run", "--remarks", "-O0", file).err()).contains("no optimization");
  }

  @Test
  void areInTheJsonOnlyIfAskedFor() {
    Path file = Cli.write(folder, PROGRAM);
    assertThat(Cli.run("run", "--json", file).json().head().has("remarks")).isFalse();
    JsonNode inlined =
        List.ofAll(Cli.run("run", "--json", "--remarks", file).json().head().get("remarks"))
            .find(each -> each.get("message").asText().equals("inlined square"))
            .get();
    assertThat(inlined.get("line").asInt()).isEqualTo(2);
    assertThat(inlined.get("kind").asText()).isEqualTo("did");
    assertThat(inlined.get("pass").asText()).isEqualTo("inline-procedures");
  }

  @Test
  void comeFromAPluginWhetherOrNotItMakesAny() {
    Path file = Cli.write(folder, "const f = (b, x) => !b ? 0 : x * 1;\nf(true, 2);");
    Cli run =
        Cli.run(
            "run",
            "--remarks",
            "-O0",
            "--plugin=../examples/passes/SwapNegatedBranches.java",
            "--plugin=../examples/passes/DropIdentities.java",
            file);
    assertThat(run.err().lines()).hasSize(2);
    assertThat(run.err())
        .contains("1:21: did: swapped the branches, and dropped the negation in `!b`")
        .containsPattern("1:30: did: rewrote \\(apply multiply .*\\[drop-identities]");
  }

  @Test
  void changeNothingAndStayApartOnSeveralThreads() {
    Registry registry = Registry.load();
    IntStream.range(0, 4)
        .parallel()
        .forEach(
            i -> {
              SourceFile file = SourceFile.of(i + ".js", PROGRAM);
              Node program = registry.frontEnd("source2").read(file, FrontEnd.Options.DEFAULT);
              Pipeline<?, ?> pipeline = registry.pipeline(program.grammar(), 2);
              Remarks remarks = new Remarks();
              assertThat(pipeline.reportingTo(remarks).run(program))
                  .isEqualTo(pipeline.run(program));
              assertThat(remarks.onUsersCode().map(Remark::toString))
                  .isNotEmpty()
                  .allMatch(line -> line.startsWith(i + ".js:"));
            });
  }
}
