package dev.lamina.cli.internal.bril;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.lamina.cli.internal.Cli;
import io.vavr.collection.List;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Reading, interpreting, compiling and writing Bril, from the command line. */
class BrilTest {
  @TempDir Path folder;

  private Path program(String text) {
    return Cli.write(folder, "--- a.bril\n" + text.replace("\\r\\n", "\r\n"));
  }

  private static List<String> output(JsonNode run) {
    return List.ofAll(run.get("output")).map(JsonNode::asText);
  }

  private JsonNode optimized(Path file, String format, List<String> options) {
    Cli emitted = Cli.run("compile", file, "--emit", format, "-o", "-");
    return Cli.withInput(
            emitted.out(), "run", "--lang", "bril", "--interpret", "--json", "-", options)
        .json()
        .head();
  }

  @Test
  void aFailureMayHaveAnyMessage() {
    String dump =
        """
        --- a.lir
        lamina-ir 1 Blocks
        (program [] (function main [] #none (block done [] (fail "%0041 \\ud83d\\u0000"))))
        """;
    Path file = Cli.write(folder, dump);
    assertThat(Cli.run("check", file).out()).contains(": ok,");
    assertThat(Cli.run("run", file).err()).contains("%0041 ");
  }

  @Test
  void theBenchmarksGiveTheirRecordsAndGetNoSlower() throws IOException {
    List<Path> files;
    try (var all = Files.list(Path.of("../benchmarks/bril"))) {
      files = List.ofAll(all).filter(file -> file.toString().endsWith(".bril"));
    }
    double logs = 0;
    for (Path file : files) {
      List<String> expected =
          List.ofAll(Files.readAllLines(Path.of(file.toString().replace(".bril", ".out"))));
      long count =
          Long.parseLong(
              Files.readString(Path.of(file.toString().replace(".bril", ".prof")))
                  .replaceAll("\\D", ""));
      JsonNode before = Cli.run("run", "--interpret", "--json", file).json().head();
      JsonNode after = optimized(file, "bril", List.empty());
      assertThat(List.of(before, after).map(BrilTest::output))
          .as("%s", file)
          .containsOnly(expected);
      assertThat(before.get("operations").asLong())
          .as("%s", file)
          .isEqualTo(count)
          .isGreaterThanOrEqualTo(after.get("operations").asLong());
      logs += Math.log(after.get("operations").asDouble() / count);
    }
    assertThat(files).hasSizeGreaterThanOrEqualTo(25);
    assertThat(Math.exp(logs / files.size())).isLessThan(0.70);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      @main(a: int, b: bool, f: float, c: char) { print a b f c; } | main -7 true -0.5 é | -7 true -0.50000000000000000 é | 1
      @main{const:int=const+5;%x.1=id const;print=add const %x.1;print print;} | main | 10 | 4
      @main {\\r\\n x: int = const 1; # one\\r\\n print x;\\r\\n} | main | 1 | 2
      @main { a: float = const 1; b: float = const .5e11; c: float = const 1e-10; d: float = const -0.0; print a b c d; } | main | 1.00000000000000000 5.00000000000000000e+10 1.00000000000000004e-10 -0.00000000000000000 | 5
      @main(m: int) { x: int = const -9223372036854775808; y: int = div x m; z: int = add x m; print y z; } | main -1 | -9223372036854775808 9223372036854775807 | 4
      @main(c: bool) { br .a .b c; .a: x: int = const 1; .b: br c .c .d; .c: print x; .d: print c; } | main false | false | 3
      @main(n: int) { x: int = id n; x: bool = lt x n; y: int = id x; print y; } | main 1 | false | 4
      @f(n: int): int { ret n; jmp .nowhere; } @main(n: int): int { x: int = call n @f; print x; nop; } | main 4 | 4 | 4
      @main(n: int) { p: ptr<ptr<int>> = alloc n; store p p; q: ptr<ptr<int>> = load p; print n; free q; } | main 1 | 1 | 5
      @main(n: int) { p: ptr<int> = alloc n; far: int = const 8589934593; q: ptr<int> = ptradd p far; far: int = const -8589934593; q: ptr<int> = ptradd q far; store q n; x: int = load p; print x; free p; } | main 2 | 2 | 9
      @main(n: int) { i: int = const 0; .t: c: bool = lt i n; br c .b .e; .b: k: int = const 3; m: int = mul k n; i: int = add i m; jmp .t; .e: print i; } | main 0 | 0 | 4
      @f(a: int, b: int, c: bool) { br c .x .y; .y: print a b; ret; .x: c: bool = not c; call @f b a c; } @main(a: int, b: int, c: bool) { call @f a b c; } | main 1 2 true | 2 1 | 7
      @main { i: int = const 4591870180066957722; f: float = bits2float i; c: char = const '#'; t: char = const '\\t'; n: int = char2int t; print f c n; } | main | 0.10000000000000001 # 9 | 6
      """)
  void everyWayOfRunningAgrees(String text, String invocation, String expected, long count) {
    Path file = program(text);
    List<String> call = List.of(invocation.split(" ", -1)).prepend("--invoke");
    JsonNode interpreted = Cli.run("run", file, "--interpret", "--json", call).json().head();
    List<JsonNode> emitted =
        List.of("bril", "bril-json").map(format -> optimized(file, format, call));
    assertThat(emitted.prepend(interpreted).map(BrilTest::output)).containsOnly(List.of(expected));
    assertThat(Cli.run("run", file, call).lines()).containsExactly(expected);
    assertThat(interpreted.get("operations").asLong()).isEqualTo(count);
    assertThat(emitted).allMatch(run -> run.get("operations").asLong() <= count);
  }

  @Test
  void aVariableMayHoldEitherOfTwoTypes() {
    Path file =
        program(
            "@main(c: bool) { x: int = const 1; br c .a .b; .a: x: float = const 2; .b: print x; }");
    assertThat(Cli.run("run", file, "--invoke", "main", "true").lines())
        .containsExactly("2.00000000000000000");
    assertThat(Cli.run("run", file, "--invoke", "main", "false").lines()).containsExactly("1");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      print x;                                                | 1 | 1:27: error: undefined variable 'x'
      b: bool = not n;                                        | 1 | expected a bool, but 'n' is an int
      z: int = sub n n; q: int = div n z;                     | 1 | 1:45: error: division by zero
      p: ptr<int> = alloc n;                                  | 1 | 1:27: error: this memory is never freed
      p: ptr<int> = alloc n; x: int = load p;                 | 1 | is uninitialized
      p: ptr<int> = alloc n; p: ptr<int> = ptradd p n; store p n; | 1 | cell 2 is out of bounds
      p: ptr<int> = alloc n; free p; free p;                  | 1 | has been freed
      u: int = undef; v: int = id u; print v;                 | 1 | 'v' is undef
      x: int = get;                                           | 1 | undefined variable 'x'
      jmp .lop; .loop:                                        | 3 | did you mean 'loop'?
      x: int = add n;                                         | 3 | add takes 2 arguments, but has 1
      x: int = add n 1;                                       | 3 | must first be put in a variable
      x: int = phi n .a; .a:                                  | 3 | older SSA extension, which is not supported
      speculate;                                              | 3 | speculation extension
      x: any = id n;                                          | 3 | dynamic extension
      """)
  void mistakesAreReportedInPlace(String body, int status, String message) {
    Cli result = Cli.run("run", "--interpret", program("@main { n: int = const 2; " + body + " }"));
    assertThat(result.err()).contains("a.bril:1:", message);
    assertThat(result.status()).isEqualTo(status);
  }

  @Test
  void anUnusedDivisionStillTrapsInItsTurn() {
    Path file = program("@main(n: int) { print n; q: int = div n n; print n; }");
    Cli result = Cli.run("run", file, "--invoke", "main", 0);
    assertThat(result.lines()).containsExactly("0");
    assertThat(result.status()).isEqualTo(1);
    assertThat(Cli.run("run", file).status()).isEqualTo(2);
  }

  @Test
  void jsonKeepsEveryInstructionAtTheLowestLevel() {
    String file = "../benchmarks/bril/pell-ssa.bril";
    String json = Cli.run("compile", file, "-O0", "--emit", "bril-json", "-o", "-").out();
    assertThat(Cli.parse(json).head().at("/functions/0/instrs/4/op").asText()).isEqualTo("set");
    String placed = json.replace("\"op\"", "\"pos\": {\"row\": 1, \"col\": 2}, \"op\"");
    assertThat(
            Cli.withInput(
                    placed,
                    "run",
                    "--lang",
                    "bril",
                    "--interpret",
                    "--json",
                    "-",
                    "--invoke",
                    "main",
                    40)
                .out())
        .contains("\"operations\":530");
  }

  @Test
  void theInterpreterGoesDeepAndStopsInTime() {
    assertThat(
            Cli.run(
                    "run",
                    "../benchmarks/bril/deep-sum.bril",
                    "--interpret",
                    "--invoke",
                    "main",
                    1_000_000)
                .lines())
        .containsExactly("500000500000 true");
    Path endless = program("@main { x: int = const 1; print x; .l: jmp .l; }");
    assertThat(Cli.run("run", endless, "--interpret", "--json", "--timeout", 0.5).out())
        .contains("\"status\":\"timeout\",\"output\":[\"1\"]");
    assertThat(
            Cli.run(
                    "run",
                    program("@main { x: int = const 1; .l: print x x x x x x x x; jmp .l; }"),
                    "--interpret",
                    "--max-output",
                    1)
                .err())
        .contains("too much output");
  }

  @Test
  void otherLanguagesCanBeInterpretedToo() {
    assertThat(Cli.run("run", "--interpret", Cli.write(folder, "display(1); 2 + 3;")).lines())
        .containsExactly("1", "5");
    assertThat(
            Cli.run(
                    "run",
                    "--interpret",
                    "../examples/wrought/sort.wrt",
                    "--invoke",
                    "sort_five",
                    3,
                    -7,
                    2,
                    0,
                    1)
                .lines())
        .containsExactly("-7, 0, 1, 2, 3");
  }

  @Test
  void aDumpWithFactsStillRuns() {
    String dump =
        Cli.run(
                "dump",
                "../examples/bril/squares.bril",
                "--after",
                "infer-types",
                "--facts",
                "liveness,dominators,available-values")
            .out();
    assertThat(dump)
        .contains(
            "; liveness: {sum} at the start, {} at the end",
            "in the loop of test",
            "more = (op lt i n)");
    assertThat(Cli.withInput(dump, "run", "-").lines()).containsExactly("285");
  }
}
