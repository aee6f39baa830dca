package dev.lamina.cli.internal.grade;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lamina.cli.internal.Cli;
import dev.lamina.cli.internal.grade.Grader.Mark;
import dev.lamina.cli.internal.grade.MarkSheet.Row;
import io.vavr.collection.LinkedHashMap;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ClassGradingTest {
  @TempDir Path folder;

  private static String solution(String initializer) {
    return """
    import dev.lamina.languages.source.*;
    public class Mine extends AnonymousToBranching {
      static { %s }
      protected Expr and(Anonymous.And e) { return If.of(expr(e.left()), expr(e.right()), Bool.of(false)); }
      protected Expr or(Anonymous.Or e) { return If.of(expr(e.left()), Bool.of(true), expr(e.right())); }
    }
    """
        .formatted(initializer);
  }

  private Cli grade(Object... options) {
    return Cli.run(
        "grade",
        "../labs/desugar-logical",
        "--tries",
        1,
        "--submissions",
        folder,
        List.of(options));
  }

  @Test
  void everyoneGetsARowOutOfTheSameTotal() throws IOException {
    Files.writeString(folder.resolve("a.java"), solution("System.exit(0);"));
    Files.writeString(
        folder.resolve("b.java"),
        solution("System.out.println(new long[Integer.MAX_VALUE].length);"));
    Files.writeString(folder.resolve("-c.java.txt"), "class Mine {");
    Files.writeString(folder.resolve("d.pdf"), "%PDF-");
    Files.writeString(folder.resolve(".DS_Store"), "");
    Files.writeString(
        Files.createDirectory(folder.resolve("e, f")).resolve("Mine (1).JAVA"),
        solution("System.out.println(\"a,passed,4,4\");"),
        UTF_16);
    Path csv = Files.writeString(folder.resolve("marks.csv"), "of an earlier run");
    Cli result = grade("--csv", csv, "--feedback", folder.resolve("reports"), "--jobs", 2);
    assertThat(result.status()).as(result.toString()).isZero();
    assertThat(result.out()).isEmpty();
    assertThat(Files.readAllLines(csv))
        .containsExactly(
            "student,status,passed,total,1-truth-tables.js,2-short-circuit.js,3-not-a-boolean.js,\"1 generated programs\",submission,message",
            "\"'-c\",does-not-compile,0,4,0,0,0,0,\"'-c.java.txt\",\"'-c.java.txt:1:13: error: reached end of file while parsing\"",
            "a,crashed,0,4,0,0,0,0,a.java,\"it calls System.exit\"",
            "b,out-of-memory,0,4,0,0,0,0,b.java,\"it uses up Java's memory\"",
            "d,unreadable,0,4,0,0,0,0,d.pdf,\"d.pdf: there is no Java file in it\"",
            "\"e, f\",passed,4,4,1,1,1,1,\"e, f\",");
    assertThat(folder.resolve("reports/e, f.txt")).content().endsWith("4 of 4 checks hold\n");
  }

  @Test
  void aSubmissionIsStoppedAtTheLimit() throws IOException {
    Files.writeString(
        folder.resolve("a.java"), solution("while (Math.PI > Math.E * Math.random()) {}"));
    assertThat(grade("--timeout", 0.5, "--json").out())
        .startsWith("{\"student\":\"a\",\"submission\":\"a.java\",\"status\":\"timeout\",")
        .contains("\"passed\":0,\"total\":4", "it was stopped after 0.5 seconds");
  }

  @ParameterizedTest
  @CsvSource({
    "--timeout=0, takes a positive number",
    "--csv=pom.xml/marks.csv, is not a folder",
    "--csv=src, takes the name of a file",
    "--plugin=../labs/box/MyBox.java, names only the lab's compiler",
    "--json, there are no submissions"
  })
  void aTeachersMistakeIsReportedBeforeAnyoneIsGraded(String option, String message) {
    Cli result = grade(option);
    assertThat(result.status()).isEqualTo(2);
    assertThat(result.err()).contains(message);
  }

  @Test
  void onlyTheLabsOwnJavaFilesAreTakenFromAnArchive() throws IOException {
    Path zip = folder.resolve("a.ZIP");
    try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(zip))) {
      for (String name :
          List.of(
              "labs/box/My.java",
              "labs\\box\\util\\My.java",
              "labs/box/../../Out.java",
              "labs/enter-ssa/My.java",
              "__MACOSX/labs/box/._My.java")) {
        out.putNextEntry(new ZipEntry(name));
        out.write(name.getBytes(UTF_8));
      }
    }
    Files.createDirectory(folder.resolve("a"));
    List<Submission> both = Submission.allIn(folder, entry -> false);
    assertThat(both.map(Submission::student)).containsExactly("a", "a.ZIP");
    assertThat(both.last().copyTo(folder.resolve("copies"), "box").values())
        .containsExactly("a.ZIP/labs/box/My.java", "a.ZIP/labs/box/util/My.java");
  }

  @Test
  void studentsTextStaysText() {
    Mark mark = new Mark("saves", Option.some("\t@x;=1\nmore"), LinkedHashMap.of("percent", -5L));
    Row row =
        new Row(
            new Submission(" =A1,\"b\"\r\n\033[2J", Path.of("+1")),
            Report.of("box", List.of(mark)));
    assertThat(new MarkSheet(List.of("saves"), true).csv(List.of(row)))
        .endsWith("\r\n\"' =A1,\"\"b\"\"   [2J\",failed,0,1,0,-5,\"'+1\",\"'@x;'=1\"\r\n");
  }
}
