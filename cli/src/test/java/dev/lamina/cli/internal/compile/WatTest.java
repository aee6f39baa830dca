package dev.lamina.cli.internal.compile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.lamina.cli.internal.Cli;
import dev.lamina.cli.internal.docs.ExamplesTest;
import io.vavr.collection.List;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Has wabt, which shares no code with Binaryen or with us, read the text of each program. */
class WatTest {
  private static final String ODDITIES =
      """
      --- odd.lir
      lamina-ir 1 Wasm
      (program (memory m ("é\\"" "\\\\") 1 #none) (data 3 (bytes "00225c7fff0a"))
        (table t #none 2 #none) (table u ("a" "b") 1 5) (elements t 1 f) (elements u 0 f)
        (global-import g ("a" "g") f32 false) (global h f32 true (global-get g))
        (export "😀\\n;)" function f) (export "h" global h) (export "t" table t) (strings "s;)" "\\n")
        (function f [] [f64 f64 f32 f64 f64 f32] []
          (labelled l (block
            (drop (call-indirect t ([] f64 f64 f32 f64 f64 f32) [] (load i32-s16 4294 0)))
            (if (memory-size) (loop l (branch l #none)) (block))
            (values (op f64.reinterpret_i64 (i64 -4503599627370495)) (op f64.neg (f64 0.0))
              (op f32.reinterpret_i32 2139095041) (op f64.div (f64 -1.0) (f64 0.0))
              (op f64.reinterpret_i64 (i64 1)) (op f32.reinterpret_i32 2139095039))))))
      """;

  @TempDir Path folder;

  @Test
  void wabtAssemblesTheTextToTheSameModule() throws Exception {
    assumeTrue(Files.isDirectory(Path.of("../node_modules/wabt")), "npm ci gets wabt");
    List<Path> programs =
        ExamplesTest.examples()
            .append(Cli.write(folder, ODDITIES))
            .append(
                Path.of(
                    "../backend-binaryen/src/test/resources/dev/lamina/backend/binaryen/productions.lir"));
    List<String> stems = List.empty();
    for (Path program : programs) {
      for (int level = 0; level <= 3; level++) {
        String stem = folder.resolve(stems.size() + "-" + program.getFileName()).toString();
        for (String ending : List.of(".wasm", ".wat")) {
          List<String> positions = level == 1 ? List.of("--source-map") : List.empty();
          Cli compile = Cli.run("compile", program, "-O" + level, positions, "-o", stem + ending);
          assertThat(compile.status()).as(compile.err()).isZero();
        }
        stems = stems.append(stem);
      }
    }
    Cli node = Cli.external(stems.mkString("\n"), "node", "src/test/js/assemble.mjs");
    assertThat(node.lines())
        .as(node.err())
        .hasSameSizeAs(stems)
        .allMatch(line -> line.endsWith(": the same"));
  }

  @Test
  void anAssembledSourceProgramRuns() throws Exception {
    assumeTrue(Files.isDirectory(Path.of("../node_modules/wabt")), "npm ci gets wabt");
    Path example = Path.of("../examples/queens.js");
    String stem = folder.resolve("queens").toString();
    for (String ending : List.of(".wasm", ".wat", ".js")) {
      Cli.run("compile", example, "-o", stem + ending);
    }
    assertThat(Cli.external(stem, "node", "src/test/js/assemble.mjs").err()).isEmpty();
    Path script = Path.of(stem + ".js");
    String text = Files.readString(script);
    assertThat(text).contains(base64(stem + ".wasm"));
    Files.writeString(script, text.replace(base64(stem + ".wasm"), base64(stem + ".assembled")));
    assertThat(Cli.external("", "node", script).lines())
        .isNotEmpty()
        .isEqualTo(Cli.run("run", example).lines());
  }

  private static String base64(String file) throws IOException {
    return Base64.getEncoder().encodeToString(Files.readAllBytes(Path.of(file)));
  }
}
