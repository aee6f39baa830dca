package dev.lamina.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lamina.engine.Outcome;
import dev.lamina.ir.CompileException;
import dev.lamina.ir.UsageException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LaminaTest {
  @TempDir Path folder;

  @Test
  void compilesOnceAndRunsOften() {
    try (Lamina lamina = Lamina.builder().build()) {
      Program program = lamina.compile("hello.js", "display('hello'); 6 * 7;");
      assertThat(program.wasm()).startsWith(0, 'a', 's', 'm');
      for (int i = 0; i < 2; i++) {
        Result result = lamina.run(program);
        assertThat(result.output()).containsExactly("\"hello\"");
        assertThat(((Outcome.Finished) result.outcome()).value()).isEqualTo("42");
      }
    }
  }

  @Test
  void aCompileErrorIsAnExceptionAndARunTimeErrorAnOutcome() {
    try (Lamina lamina = Lamina.builder().language("source1").optimizationLevel(0).build()) {
      assertThatThrownBy(() -> lamina.compile("a.js", "list(1);\nnope;"))
          .isInstanceOfSatisfying(
              CompileException.class, errors -> assertThat(errors.diagnostics()).hasSize(2));
      Result result = lamina.run(lamina.compile("a.js", "display(1);\n1 + true;"));
      assertThat(result.output()).containsExactly("1");
      assertThat(((Outcome.Failed) result.outcome()).line()).isEqualTo(2);
    }
  }

  @Test
  void theLimitsApply() {
    Lamina.Builder limits = Lamina.builder().maxHeapMegabytes(8).maxOutputMegabytes(1);
    try (Lamina lamina = limits.build();
        Lamina hasty = limits.timeout(Duration.ofMillis(100)).build()) {
      Program loop = lamina.compile("a.js", "const f = x => f(x); f(1);");
      assertThat(hasty.run(loop).outcome()).isInstanceOf(Outcome.TimedOut.class);
      assertThat(failure(lamina, "const f = x => f(pair(x, x)); f(1);")).contains("heap");
      assertThat(failure(lamina, "const f = x => f(display(x)); f(1e20);")).contains("output");
    }
  }

  private static String failure(Lamina lamina, String text) {
    return ((Outcome.Failed) lamina.run(lamina.compile("a.js", text)).outcome()).message();
  }

  @Test
  void filesHaveImportsAndWarnings() throws IOException {
    Path library = Files.createDirectory(folder.resolve("library"));
    Path work = Files.createDirectory(folder.resolve("work"));
    Files.writeString(
        library.resolve("m.js"), "export const x = 'é';", StandardCharsets.ISO_8859_1);
    Path main =
        Files.writeString(work.resolve("a.js"), "import { x } from '../library/m'; display(x);");
    try (Lamina confined = Lamina.builder().sandbox().build();
        Lamina wider = Lamina.builder().sandbox().include(library).build()) {
      assertThatThrownBy(() -> confined.compile(main))
          .hasMessageContaining("cannot find the module");
      Program program = wider.compile(main);
      assertThat(program.warnings()).hasSize(1);
      assertThat(wider.run(program).output()).containsExactly("\"é\"");
    }
  }

  @Test
  void invokesAnExportWithAHostsFunction() throws IOException {
    Path host = Files.writeString(folder.resolve("host.js"), "function base() { return 40; }");
    try (Lamina lamina = Lamina.builder().host(host).build()) {
      Program program =
          lamina.compile(
              "a.swat",
              "(defmodule M (defun- (base -> i32)) (defun+ (f (x i32) -> i32) (+ x (base))))");
      assertThat(((Outcome.Finished) lamina.run(program, "f", "2").outcome()).value())
          .isEqualTo("42");
      assertThatThrownBy(() -> lamina.run(program, "g")).isInstanceOf(UsageException.class);
    }
  }

  @Test
  void wrongSettingsAreRefusedAtOnce() {
    assertThatThrownBy(() -> Lamina.builder().language("sourse2").build())
        .hasMessageContaining("did you mean 'source2'?");
    assertThatThrownBy(() -> Lamina.builder().optimizationLevel(4))
        .isInstanceOf(UsageException.class);
  }
}
