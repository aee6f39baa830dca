package dev.lamina.check.swat;

import static dev.lamina.check.swat.SwatRunner.compile;
import static dev.lamina.check.swat.SwatRunner.run;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lamina.engine.JavaScript;
import dev.lamina.engine.Outcome;
import dev.lamina.engine.RunOptions;
import dev.lamina.frontend.swat.SwatFrontEnd;
import dev.lamina.ir.Execution;
import dev.lamina.ir.FrontEnd;
import dev.lamina.ir.Node;
import dev.lamina.ir.SourceFile;
import dev.lamina.ir.UsageException;
import dev.lamina.languages.swat.Swat;
import io.vavr.collection.List;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class SwatRunTest {
  private static final String LOGGING =
      "(defmodule M (defun- (log (n i32) -> i32)) (defun+ (main -> i32) %s))";
  private static final String TWO_MODULES =
      """
      (js "var order = ['first'];")
      (defmodule A (defun+ (f -> i32) 1))
      (js "order.push(typeof A, typeof B)")
      (defmodule B (defun+ (f -> i32) 2) (defun+ (half (x f32) (n i64) -> f32) (div x (i64->f32 n))))
      (defmodule no-name)
      (js "print(order, new WebAssembly.Instance(B).exports.f(), typeof globalThis['no-name'])")
      """;

  /** What {@code body} logs, and then its value. */
  private static String trace(String body) {
    SourceFile host = SourceFile.of("h.js", "export const log = (n) => (console.log(n), n);");
    return run(LOGGING.formatted(body), 2, RunOptions.DEFAULT.withHosts(List.of(host)))
        .lines()
        .mkString(" ");
  }

  @Test
  void operandsRunLeftToRight() {
    assertThat(trace("(select (log 1) (log 2) (log 3))")).isEqualTo("1 2 3 2");
    assertThat(trace("(let ((a (log 1)) (b (log 2))) (let ((a b) (b a)) (- a b)))"))
        .isEqualTo("1 2 1");
    assertThat(trace("(+ (or (log 5) (log 6)) (and (log 0) (log 7)))")).isEqualTo("5 0 5");
    assertThat(trace("(case (log 2) ((1) (log 7)) ((2) (log 8)) (else (log 9)))"))
        .isEqualTo("2 8 8");
  }

  @Test
  void loopsRepeatAndLabelsAreLexical() {
    assertThat(
            trace(
                "(let ((n 0)) (loop a (inc! n) (loop b (if (= n 1) (continue a)) (loop a (break a)) (if (< n 3) (break b) (break a (* n 10)))) (log n)))"))
        .isEqualTo("2 30");
    assertThat(trace("(let ((if 4) (+ 2) (i32 1)) (- (* if +) i32))")).isEqualTo("7");
  }

  @Test
  void aCaseMayBeHugeAndSparse() {
    String arms =
        List.range(0, 500)
            .map(i -> "((%d %d) %d)".formatted(i * 4_000_000, -i - 1, i))
            .mkString(" ");
    String program =
        """
        (defmodule M (defun+ (f (n i32) -> i32) (case n %s ((LEAST I.#x7fffffff) -2) (else -1)))
          (defconst LEAST i32 -2147483648))
        (js "const { f } = new WebAssembly.Instance(M).exports;
        for (let i = 0; i < 500; i++) {
          assertEq(f(i * 4e6), i); assertEq(f(-i - 1), i); assertEq(f(i * 4e6 + 1), -1);
        }
        print(f(-(2 ** 31)), f(2 ** 31 - 1), f(2 ** 31 - 2), f(-501));")
        """;
    assertThat(run(program.formatted(arms)).lines()).containsExactly("-2 -2 -1 -1");
    assertThat(compile(program.formatted(arms), "wasm", 2).length).isLessThan(30_000);
  }

  @Test
  void globalsAreSharedWithJavaScript() {
    String program =
        """
        (defmodule M (defvar- n count) (defconst- k f64) (defvar+ x f32 F.1) (deftype count big)
          (deftype big i64) (defun+ (step -> f64) (inc! n) (dec! x) k))
        (js "const n = new WebAssembly.Global({ value: 'i64', mutable: true }, 5n);
        const { step, x } = new WebAssembly.Instance(M, { '': { n, k: 2.5 } }).exports;
        print(step(), n.value, x.value);")
        """;
    assertThat(run(program).lines()).containsExactly("2.5 6 0");
    assertThat(run(program, "step").failure()).startsWith("t.swat:2:21: the host has no global n");
    SourceFile host = SourceFile.of("h.js", "export default { '': { n: 1, k: 3n } };");
    assertThat(
            run(
                    program,
                    2,
                    RunOptions.DEFAULT.withHosts(List.of(host)).withInvocation(List.of("step")))
                .lines())
        .containsExactly("3");
  }

  @Test
  void aGlobalCanBeMadeAsIn2018() {
    String program =
        """
        (js "const g = new WebAssembly.Global({ type: 'f64', mutable: true, value: 5 });
        g.value++; print(g.value, g instanceof WebAssembly.Global);")
        """;
    assertThat(run(program).lines()).containsExactly("6 true");
    assertThat(runStandalone(program)).isEqualTo("6 true");
  }

  /** What the {@code .wast.js} script prints last. */
  private static String runStandalone(String program) {
    try (JavaScript engine = new JavaScript()) {
      String script = new String(compile(program, "wast.js", 2), UTF_8);
      return engine.evaluate(
          "var said; print = (...all) => said = all.join(' ');" + script + "said");
    }
  }

  @Test
  void modulesAndClausesKeepTheirOrderInEachFormat() {
    String expected = "first,object,undefined 2 object";
    assertThat(run(TWO_MODULES).lines()).containsExactly(expected);
    assertThat(runStandalone(TWO_MODULES)).isEqualTo(expected);
    assertThatThrownBy(() -> runStandalone("(js \"assertEq(0, -0);\")"))
        .hasMessageContaining("assertion failed");
    assertThat(new String(compile(TWO_MODULES, "wat", 2), UTF_8))
        .startsWith(";; A\n(module")
        .contains("(export \"f\"")
        .doesNotContain("half");
  }

  @Test
  void anExportOfAnyModuleCanBeInvoked() {
    assertThat(run(TWO_MODULES, "f").lines()).containsExactly("1");
    assertThat(run(TWO_MODULES, "B.f").lines()).containsExactly("2");
    assertThat(run(TWO_MODULES, "half", "-1", "0xa").lines()).containsExactly("-0.1");
    assertThat(run(TWO_MODULES, "half", "0", "18446744073709551615").lines()).containsExactly("-0");
    assertThatThrownBy(() -> run(TWO_MODULES, "g"))
        .isInstanceOf(UsageException.class)
        .hasMessageContaining("half(f32, i64) -> f32");
    assertThatThrownBy(() -> run(TWO_MODULES, "half", "1"))
        .hasMessageContaining("takes 2 arguments");
    assertThatThrownBy(() -> run(TWO_MODULES, "half", "1", "1.5"))
        .hasMessageContaining("must be an integer");
    assertThat(run("(defmodule M (defun+ (f)))").lines().single())
        .startsWith("note: nothing was run")
        .endsWith("f()");
    assertThat(run("").lines().single()).endsWith("none is exported");
  }

  @Test
  void failuresArePlacedInTheSwatFile() {
    String module =
        "(defmodule M (defun+ (f (n i32) -> i32) (div 1 n)) (defun+ (deep) (deep) (f 0)))\n";
    assertThat(run(module + "(js \"1;\\n2;\n\n  assertEq(0, -0);\")").failure())
        .isEqualTo("t.swat:4:3: assertion failed: got 0, expected -0");
    assertThat(run(module + "(js \"\nnew WebAssembly.Instance(M).exports.f(0);\")").failure())
        .matches("t.swat:3:\\d+: trap: divide by zero");
    assertThat(run(module + "(js \"{\n1;\n2 +* 3;\n}\n\")").failure())
        .startsWith("t.swat:4:1: SyntaxError");
    assertThat(run(module, "f", "0").failure()).isEqualTo("t.swat:1:14: trap: divide by zero");
    assertThat(run(module, "deep").failure()).contains("the stack is exhausted");
    assertThat(run(LOGGING.formatted("(log 1)")).failure())
        .contains("the host has no function log");
  }

  @Test
  void theInterpreterPrintsNumbersAsInvokeDoes() {
    for (String number :
        List.of("1e21", "1e20", "-1.5e-7", "5e-324", "F.0.1", "F.3e38", "+nan.0")) {
      String type = number.startsWith("F.") ? "f32" : "f64";
      String text = "(defmodule M (defun+ (main -> %s) %s))".formatted(type, number);
      Node program =
          new SwatFrontEnd().read(SourceFile.of("t.swat", text), FrontEnd.Options.DEFAULT);
      assertThat(
              Swat.GRAMMAR
                  .interpret(Swat.GRAMMAR.cast(program), Execution.Options.withBudget(9))
                  .output())
          .containsExactly("main() = " + run(text).lines().single());
    }
  }

  @Test
  void anEndlessLoopTimesOut() {
    RunOptions brief = RunOptions.DEFAULT.withTimeout(java.time.Duration.ofMillis(100));
    assertThat(run("(defmodule M (defun+ (main) (loop l 1)))", 2, brief).outcome())
        .isInstanceOf(Outcome.TimedOut.class);
  }

  @Test
  void examplesPrintWhatTheySay() throws IOException {
    try (var files = Files.list(Path.of("../examples/swat"))) {
      List<Path> examples = List.ofAll(files);
      assertThat(examples).hasSizeGreaterThan(3);
      for (Path example : examples) {
        String text = Files.readString(example);
        String[] invocation =
            marked(text, "; run: --invoke ")
                .flatMap(line -> List.of(line.split(" ", -1)))
                .toJavaArray(String[]::new);
        assertThat(run(text, invocation).lines())
            .as(example.toString())
            .isEqualTo(marked(text, "; expect: "));
      }
    }
  }

  private static List<String> marked(String text, String mark) {
    return List.ofAll(text.lines())
        .filter(line -> line.startsWith(mark))
        .map(line -> line.substring(mark.length()));
  }
}
