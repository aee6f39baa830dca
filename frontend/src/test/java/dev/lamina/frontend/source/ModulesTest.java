package dev.lamina.frontend.source;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lamina.frontend.source.internal.loading.ProgramLoader;
import dev.lamina.ir.FrontEnd;
import dev.lamina.ir.Name;
import dev.lamina.ir.SourceFile;
import dev.lamina.languages.source.Surface.Export;
import dev.lamina.languages.source.Surface.Import;
import dev.lamina.languages.source.Surface.Program;
import dev.lamina.languages.source.Surface.SourceModule;
import io.vavr.collection.List;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ModulesTest {
  private static final String EXPORTS_A = "export const a = 1;";

  @TempDir Path folder;

  private List<String> errors(String... namesAndTexts) {
    return Sources.errors(() -> Sources.readFiles(folder, namesAndTexts));
  }

  private List<String> paths(Program program) {
    return program.modules().map(module -> module.path().replace(folder + "/", ""));
  }

  @Test
  void eachModuleComesOnceBeforeItsImporters() {
    Program program =
        Sources.readFiles(
            folder,
            "main.js",
            "import { b } from 'sub/b'; import {} from './effect.js'; import { a, } from 'a';",
            "sub/b.source",
            "import { a as c } from '../a'; export { c as b };",
            "effect.js",
            "1;",
            "a.source",
            EXPORTS_A);
    assertThat(paths(program)).containsExactly("a.source", "sub/b.source", "effect.js", "main.js");
    SourceModule b = program.modules().get(1);
    assertThat(b.imports())
        .containsExactly(Import.of(Name.of("c"), "a", program.modules().head().path()));
    assertThat(b.exports()).containsExactly(Export.of(Name.of("c"), "b"));
  }

  @Test
  void aFileIsOneModuleWhateverLinkLeadsToIt() throws IOException {
    Files.createSymbolicLink(folder.resolve("link.js"), folder.resolve("a.js"));
    assertThat(
            paths(
                Sources.readFiles(
                    folder, "main.js", "import {} from 'a'; import {} from 'link';", "a.js", "")))
        .containsExactly("a.js", "main.js");
  }

  @Test
  void namesResolveByPlaceAndThenByEnding() throws IOException {
    List<String> order =
        List.of("std/math", "std/math.source", "std/math.js", "one/std/math.js", "two/std/math");
    order.forEach(name -> Sources.write(folder, name, "export const math_E = 1;"));
    SourceFile main =
        SourceFile.of(folder.resolve("main.js").toString(), "import { math_E } from 'std/math';");
    FrontEnd.Options options =
        new FrontEnd.Options(List.of(folder.resolve("one"), folder.resolve("two")), true);
    for (String expected : order) {
      assertThat(paths(Sources.read("source1", main, options)).head()).isEqualTo(expected);
      Files.delete(folder.resolve(expected));
    }
    assertThat(paths(Sources.read("source1", main, options)).head())
        .isEqualTo("lamina://std/math.source");
  }

  @Test
  void predeclaredNamesAreAlwaysTheBundledOnes() {
    assertThat(paths(Sources.readFiles(folder, "main.js", "math_E;", "std/math.source", "broken(")))
        .containsExactly("lamina://std/math.source", "main.js");
  }

  @Test
  void standardInputImportsFromTheWorkingDirectory() {
    Sources.write(folder, "a.js", EXPORTS_A);
    String relative = Path.of("").toAbsolutePath().relativize(folder.resolve("a.js")).toString();
    Program program =
        Sources.read(
            "source2",
            SourceFile.of("<stdin>", "import { a } from '" + relative + "';"),
            FrontEnd.Options.DEFAULT);
    assertThat(program.modules().map(SourceModule::path)).containsExactly(relative, "<stdin>");
  }

  @Test
  void aCycleIsListed() {
    List<String> errors =
        errors(
            "main.js",
            "import { a } from 'a';",
            "a.js",
            "import {} from 'b';" + EXPORTS_A,
            "b.js",
            "import { a } from 'a'; a;");
    Sources.assertOneError(
        errors.map(error -> error.replace(folder + "/", "")), "cycle: a.js -> b.js -> a.js");
    Sources.assertOneError(errors("main.js", "import {} from 'main';"), "cycle");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " @ ",
      quoteCharacter = '¤',
      textBlock =
          """
          import { a } from 'none'; a; @ 1:19 cannot find the module 'none'
          import { a } from ''; @ cannot find the module ''
          import { NaN } from 'std/msic'; @ did you mean 'std/misc'?
          import { numbr } from 'm'; @ 1:10 'm' does not export 'numbr' (did you mean 'number'?)
          import { hidden } from 'm'; @ add export { hidden };
          import { a, number as a } from 'm'; @ 'a' is already imported
          import { a } from 'm'; import { a } from 'n'; @ 'a' is already declared
          import { a } from 'm'; const a = 1; @ 'a' is already declared
          import { a } from 'm'; function a() {} @ 'a' is already declared
          import { a as b } from 'm'; a; @ 'a' is not declared
          { const inner = 1; } export { inner }; @ 'inner' is not declared
          export const a = 1; export { a }; @ 'a' is already exported
          const a = 1; const b = 2; export { a, b as a }; @ 'a' is already exported
          """)
  void reportsWrongDirectives(String main, String error) {
    Sources.assertOneError(
        errors(
            "main.js",
            main,
            "m.js",
            EXPORTS_A + "export function number() {} const hidden = 1;",
            "n.js",
            EXPORTS_A),
        error);
  }

  @Test
  void directivesMayStandAnywhereAtTheTopLevel() {
    assertThat(
            errors("main.js", "export { a, pair }; a; import { a } from 'm';", "m.js", EXPORTS_A))
        .isEmpty();
  }

  @Test
  void anImportedModuleMayUseLetButNotAssign() {
    assertThat(errors("main.js", "import {} from 'm';", "m.js", "let a = 1; const undefined = a;"))
        .isEmpty();
    Sources.assertOneError(
        errors("main.js", "import {} from 'm';", "m.js", "let a = 1; a = 2;"), "assignment");
  }

  @Test
  void errorsOfSeveralModulesAreReportedWithoutEchoes() throws IOException {
    Files.write(
        folder.resolve("binary.js"), new byte[] {(byte) 0xC3, 0x28, 0, 1, 2, 3, 4, 5, 6, 7});
    assertThat(
            errors(
                "main.js",
                "import { a } from 'm'; import { b } from 'binary'; a(b, missing);",
                "m.js",
                "export const a = ;"))
        .satisfiesExactly(
            error -> assertThat(error).contains("expected an expression"),
            error -> assertThat(error).contains("a binary file"),
            error -> assertThat(error).contains("'missing' is not declared"));
  }

  @Test
  void theNumberOfModulesIsLimited() {
    for (int i = 1; i <= ProgramLoader.MOST_MODULES; i++) {
      Sources.write(folder, "m" + i, "import {} from 'm" + (i + 1) + "';");
    }
    Sources.assertOneError(errors("main.js", "import {} from 'm1';"), "at most 2000 modules");
  }
}
