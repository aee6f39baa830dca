package dev.lamina.cli.internal.compile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import dev.lamina.cli.internal.Cli;
import dev.lamina.cli.internal.explore.ExplorerTest;
import dev.lamina.engine.Bundle;
import dev.lamina.engine.RunOptions;
import dev.lamina.ir.SourceFile;
import io.vavr.collection.List;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Compiled pages and scripts in a real browser, at its limits. */
class PagesTest {
  private static final RunOptions IN_WORKER = RunOptions.DEFAULT;
  private static final RunOptions ON_PAGE =
      RunOptions.DEFAULT.withHosts(
          List.of(
              SourceFile.of(
                  "host.js", "export const page = { width: () => document.title.length };")));

  /** The start of a custom section of 9 MiB, named x. */
  private static final byte[] PADDING = {0, (byte) 0x80, (byte) 0x80, (byte) 0xc0, 4, 1, 'x'};

  @TempDir Path folder;

  @BeforeAll
  static void requireBrowser() {
    assumeTrue(ExplorerTest.chromium().isDefined(), "there is no Chromium");
    assumeTrue(new File("../node_modules/playwright-core").exists(), "run 'npm ci' for Playwright");
  }

  private byte[] module(String files) throws IOException {
    Path out = folder.resolve("out.wasm");
    Cli result = Cli.run("compile", Cli.write(folder, files), "-o", out);
    assertThat(result.status()).as(result.err()).isZero();
    return Files.readAllBytes(out);
  }

  /** Chromium goes by the size alone, and padding is far quicker than compiling so much. */
  private byte[] large(String files) throws IOException {
    byte[] small = module(files);
    byte[] padded = Arrays.copyOf(small, small.length + 5 + (9 << 20));
    System.arraycopy(PADDING, 0, padded, small.length, PADDING.length);
    return padded;
  }

  private List<String> shown(String... pages) throws Exception {
    List<Path> files =
        List.of(pages)
            .zipWithIndex((page, index) -> Cli.write(folder, "--- " + index + ".html\n" + page));
    List<Object> command =
        List.of(
            "env",
            "CHROMIUM=" + ExplorerTest.chromium().get(),
            "node",
            "src/test/js/show-pages.mjs");
    Cli browser = Cli.external("", command.appendAll(files).toJavaArray());
    assertThat(browser.status()).as(browser.err()).isZero();
    return browser.json().map(JsonNode::asText);
  }

  @Test
  void aModuleOverEightMegabytesLoadsOnEitherThread() throws Exception {
    byte[] source = large("display('é'); 6 * 7;");
    byte[] plain =
        large(
            "--- a.wrt\nfrom page import width: fn() -> s32; export fn main() -> s32 { width() }");
    byte[] script =
        large(
            """
            --- a.swat
            (defmodule M (defun+ (f -> i32) 5))
            (js "print(new WebAssembly.Instance(M).exports.f());")
            """);
    assertThat(
            shown(
                Bundle.page("a", source, IN_WORKER),
                Bundle.page("a", large("prompt('?') + '!';"), IN_WORKER),
                Bundle.page("four", plain, ON_PAGE),
                Bundle.page("a", script, ON_PAGE),
                "<meta charset=utf-8><script>" + Bundle.script(source, ON_PAGE) + "</script>"))
        .containsExactly("\"é\"\n42", "\"7!\"", "4", "5\n", "\"é\"\n42");
  }

  @Test
  void deepRecursionBlamesTheBrowsersStack() throws Exception {
    String sum =
        "function sum(n) { return n === 0 ? 0 : n + sum(n - 1); } display(sum(2000)); sum(500000);";
    byte[] plain =
        module("--- a.wrt\nfn f(n: s32) -> s32 { f(n + 1) / n } export fn main() -> s32 { f(1) }");
    List<String> shown =
        shown(
            Bundle.page("a", module(sum), IN_WORKER),
            Bundle.page("a", module(sum), ON_PAGE),
            Bundle.page("a", plain, IN_WORKER));
    assertThat(shown)
        .hasSize(3)
        .allSatisfy(
            text ->
                assertThat(text)
                    .contains("the stack is exhausted", "the browser's stack", "'lamina run'"));
    assertThat(shown.take(2)).allMatch(text -> text.startsWith("2001000\n"));
  }
}
