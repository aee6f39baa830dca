package dev.lamina.cli.internal.compile;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lamina.cli.internal.Cli;
import io.vavr.collection.List;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SourceMapTest {
  /** Follows a module to its map, and prints the source that Node finds for each f64.const. */
  private static final String DECODER =
      """
      const fs = require("fs"), [file, ...numbers] = process.argv.slice(1);
      const bytes = fs.readFileSync(file);
      const [section] = WebAssembly.Module.customSections(new WebAssembly.Module(bytes), "sourceMappingURL");
      const url = new URL(Buffer.from(section, 1).toString(), require("url").pathToFileURL(file));
      const json = JSON.parse(fs.readFileSync(url, "utf8"));
      const local = json.sources.map((source) => new URL(source, url)).filter((it) => it.protocol === "file:");
      console.log(local.map((it) => require("path").basename(require("url").fileURLToPath(it)) + fs.existsSync(it)).join());
      const map = new (require("module").SourceMap)(json);
      for (const number of numbers) {
        const instruction = Buffer.from([0x44, ...new Uint8Array(Float64Array.of(number).buffer)]);
        const entry = map.findEntry(0, bytes.indexOf(instruction));
        const text = json.sourcesContent[json.sources.indexOf(entry.originalSource)];
        console.log(text.split("\\n")[entry.originalLine].substr(entry.originalColumn, 3));
      }
      """;

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      -O0 | a"b.js | const f = x =>~  3.5 +~ x / 7.5;~f(math_random());
      -O2 | a #1%é?.js | const f = x => /* 😀😀 */ 3.5 + /* 😀 */ x / 7.5;~f(math_random());
      -O2 | a.js   | const f = x =>~  3.5 +~ x / 7.5;~f(math_random());
      -O2 | a.swat | (defmodule M~ (defun+ (f (x f64) -> f64)~  (+ 3.5~ (* x 7.5))))
      -O2 | a.wrt  | export fn f(x: f64) -> f64 {~  3.5 +~ x / 7.5~}
      """)
  void anInstructionLeadsBackToItsSource(String level, String name, String text) throws Exception {
    Path source = Cli.write(folder, "--- " + name + "\n" + text.replace('~', '\n'));
    Path module = folder.resolve("deep #/out 1.wasm");
    assertThat(Cli.run("compile", source, level, "--source-map", "-o", module).err()).isEmpty();
    Cli decoded = Cli.external("", "node", "-e", DECODER, module, 3.5, 7.5);
    assertThat(decoded.lines()).as(decoded.err()).containsExactly(name + true, "3.5", "7.5");
  }

  @Test
  void aScriptHasNoMap() {
    List<String> options = List.of("-", "--source-map", "--emit", "js", "-o", "-");
    assertThat(Cli.withInput("1;", "compile", options).err()).contains("--source-map goes with");
  }
}
