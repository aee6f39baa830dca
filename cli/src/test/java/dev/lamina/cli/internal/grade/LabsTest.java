package dev.lamina.cli.internal.grade;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.lamina.cli.internal.Cli;
import io.vavr.collection.List;
import java.io.File;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

public class LabsTest {
  private static final String OURS = "../passes/src/main/java/dev/lamina/passes/source/";

  @TempDir Path folder;

  public static List<String> labs() {
    return List.of(new File("../labs").listFiles(File::isDirectory)).map(File::getName).sorted();
  }

  private static Cli grade(Object lab, Object... options) {
    return Cli.run(
        "grade",
        Path.of("../labs").resolve(lab.toString()),
        "--json",
        "--tries",
        5,
        List.of(options));
  }

  @ParameterizedTest
  @MethodSource("labs")
  void theStarterCompilesAndFailsEveryProgram(String lab) {
    Cli result = grade(lab);
    assertThat(result.status()).as(result.toString()).isEqualTo(4);
    assertThat(
            List.ofAll(result.json().head().get("checks"))
                .filter(check -> check.path("name").asText().matches("\\d-.*")))
        .hasSizeGreaterThan(1)
        .allMatch(check -> check.path("message").asText().startsWith("my-" + lab + " "));
  }

  @ParameterizedTest
  @CsvSource({
    "desugar-logical, sugar/DesugarLogical",
    "lift-direct-functions, direct/LiftDirectFunctions",
    "convert-assignments, assignments/ConvertAssignments",
    "convert-closures, closures/ConvertClosures",
    "box, representation/Box representation/internal/Signatures",
    "dispatch-overloads, direct/DispatchOverloads direct/internal/OverloadSet direct/internal/ArgumentLists",
    "remove-dead-stores, ../blocks/flow/RemoveDeadStores",
    "number-values, ../blocks/ssa/NumberValues ../blocks/internal/ValueNumbers ../blocks/internal/Webs ../blocks/internal/Partition",
    "enter-ssa, ../blocks/ssa/EnterSsa",
    "hoist-invariants, ../blocks/ssa/HoistInvariants ../blocks/internal/Hoisting ../blocks/internal/Assignments ../blocks/internal/Webs ../blocks/internal/Partition",
    "allocate-locals, ../blocks/lowering/AllocateLocals ../blocks/internal/Interference ../blocks/internal/Partition"
  })
  void ourOwnPassPasses(String lab, String files) {
    Cli result =
        grade(
            lab,
            List.of(files.split(" ", -1))
                .map(file -> "--plugin=" + OURS + file + ".java")
                .toJavaArray());
    assertThat(result.status()).as(result.toString()).isZero();
    JsonNode report = result.json().head();
    assertThat(report.get("status").asText()).isEqualTo("passed");
    assertThat(report.get("passed").asInt()).isGreaterThan(2);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      class A extends dev.lamina.passes.source.sugar.DesugarLogical {} | 4 | cannot load the plug-in A
      class A extends dev.lamina.languages.source.CoreRewriter {}      | 4 | expected one pass, which replaces
      class A extends dev.lamina.languages.source.AnonymousToBranching {} | 3 | does not override
      """)
  void aSubmissionThatShirksTheWorkFails(String code, int status, String reason) {
    Cli result = grade("desugar-logical", "--plugin", Cli.write(folder, "--- A.java\n" + code));
    assertThat(result.status()).isEqualTo(status);
    assertThat(result.json().head().at("/checks/0/message").asText()).contains(reason);
  }

  @Test
  void anOptimizationThatDoesNothingFailsATeachersOwnLab() {
    Cli.write(
        folder,
        """
        --- float-lets/programs/one.js
        1;
        --- float-lets/FloatLets.java
        class FloatLets extends dev.lamina.languages.source.CoreRewriter {}
        """);
    Cli result = grade(folder.resolve("float-lets"));
    assertThat(result.status()).isEqualTo(4);
    assertThat(result.out()).contains("\"passed\":2,\"total\":3", "float-lets changed nothing");
  }
}
