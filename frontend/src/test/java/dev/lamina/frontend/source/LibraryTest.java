package dev.lamina.frontend.source;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lamina.frontend.source.internal.names.BundledModules;
import dev.lamina.frontend.source.internal.parsing.BundledFiles;
import dev.lamina.ir.Name;
import dev.lamina.ir.Node;
import dev.lamina.ir.SourceFile;
import dev.lamina.languages.source.Origin;
import dev.lamina.languages.source.Origin.Blame;
import dev.lamina.languages.source.Surface;
import dev.lamina.languages.source.Surface.Apply;
import dev.lamina.languages.source.Surface.DirectFunction;
import dev.lamina.languages.source.Surface.Export;
import dev.lamina.languages.source.Surface.Import;
import dev.lamina.languages.source.Surface.Program;
import dev.lamina.languages.source.Surface.SourceModule;
import dev.lamina.languages.source.Surface.Stmt;
import io.vavr.collection.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LibraryTest {
  private static List<String> exports(String module) {
    return List.ofAll(BundledModules.module(module).exports().keySet()).sorted();
  }

  private static Program wholeLibrary() {
    return Sources.read(
        BundledFiles.FUNCTIONAL.flatMap(LibraryTest::exports).mkString("x => x;", ";", ";"));
  }

  private static List<String> declared(Program program) {
    return program.modules().flatMap(SourceModule::body).flatMap(Stmt::definedName).map(Name::text);
  }

  @Test
  void hasEveryNameOfTheDefinitions() {
    assertThat(exports(BundledFiles.MISC).mkString(" "))
        .isEqualTo(
            "Infinity NaN arity char_at display error get_time is_boolean is_function is_number"
                + " is_string is_undefined parse_int prompt stringify undefined");
    assertThat(exports(BundledFiles.LIST).mkString(" "))
        .isEqualTo(
            "accumulate append build_list display_list draw_data enum_list equal filter for_each"
                + " head is_list is_null is_pair length list list_ref list_to_string map member"
                + " pair remove remove_all reverse tail");
    assertThat(exports(BundledFiles.MATH).mkString(" ").replace("math_", ""))
        .isEqualTo(
            "E LN10 LN2 LOG10E LOG2E PI SQRT1_2 SQRT2 abs acos acosh asin asinh atan atan2 atanh"
                + " cbrt ceil clz32 cos cosh exp expm1 floor fround hypot imul log log10 log1p log2"
                + " max min pow random round sign sin sinh sqrt tan tanh trunc");
  }

  @Test
  void holdsOnlyTopLevelDirectFunctionsAndWellFormedPrimitives() {
    List<SourceModule> library = wholeLibrary().modules().init();
    assertThat(library.flatMap(module -> module.descendants(Origin.class)))
        .hasSameSizeAs(
            library.flatMap(SourceModule::body).filter(DirectFunction.class::isInstance));
    assertThat(library.flatMap(module -> module.descendants(Apply.class)))
        .isNotEmpty()
        .allMatch(apply -> apply.operands().size() == apply.primitive().operands().size());
    for (SourceModule module : library) {
      Blame blame = module.path().endsWith(".ffi") ? Blame.CALLER : Blame.LIBRARY;
      assertThat(module.descendants(Origin.class).map(Origin::blame)).containsOnly(blame);
      assertThat(module.position().file().isLibrary()).isTrue();
    }
  }

  @Test
  void programsAreDeterministicPositionedAndParseBack() {
    Program program = wholeLibrary();
    assertThat(program.descendants(Origin.class).map(Origin::id)).doesNotHaveDuplicates();
    assertThat(program.descendants(Node.class)).allMatch(node -> node.position().isKnown());
    assertThat(wholeLibrary()).isEqualTo(program);
    assertThat(Surface.GRAMMAR.parse(SourceFile.of("dump", Surface.GRAMMAR.print(program))))
        .isEqualTo(program);
  }

  @Test
  void onlyWhatIsNeededIsKept() {
    assertThat(Sources.read("1;").modules().map(SourceModule::path)).containsExactly("main.js");
    Program program = Sources.read("length(null);");
    assertThat(program.modules().map(SourceModule::path))
        .containsExactly("lamina://std/list.source", "main.js");
    assertThat(declared(program)).containsExactly("tail", "length", "count_from");
    assertThat(program.modules().head().exports().map(Export::exported)).containsExactly("length");
    assertThat(program.modules().last().imports())
        .containsExactly(Import.of(Name.of("length"), "length", "lamina://std/list.source"));
    assertThat(declared(Sources.read("math_sin;"))).containsExactly("math_sin");
  }

  @Test
  void aDeclarationShadowsAPredeclaredName() {
    assertThat(Sources.read("const map = 1; map; pair => pair;").modules()).hasSize(1);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "head(xs)",
        "list(...values)",
        "math_max(...values)",
        "math_pow(a, b)",
        "get_time()",
        "display(val, prepend = undefined)"
      })
  void functionsPrintWithTheirImplementationHidden(String signature) {
    String name = signature.substring(0, signature.indexOf('('));
    assertThat(
            Sources.read(name + ";")
                .descendants(Origin.class)
                .findLast(origin -> origin.name().equals(name))
                .get()
                .text())
        .isEqualTo("function " + signature + " {\n\t[implementation hidden]\n}");
  }

  @Test
  void eachDialectPredeclaresItsOwnNames() {
    assertThat(Sources.errors(() -> Sources.read("source1", "display(math_PI);"))).isEmpty();
    Sources.assertOneError(
        Sources.errors(() -> Sources.read("source1", "pair(1, 2);")),
        "1:1 'pair' is not declared",
        "--lang source2");
    Sources.assertOneError(
        Sources.errors(() -> Sources.read("source1", "null;")), "source1 has no 'null'");
    Sources.assertOneError(
        Sources.errors(() -> Sources.read("source1-wasm", "math_PI;")),
        "import { math_PI } from \"std/math\";");
    assertThat(
            Sources.errors(
                () -> Sources.read("source1-wasm", "import { NaN } from 'std/misc'; NaN;")))
        .isEmpty();
  }

  @Test
  void theLibrarysPrivilegesAreItsOwn() {
    Sources.assertOneError(Sources.errors("__head(1);"), "'__head' is not declared");
    Sources.assertOneError(Sources.errors("import { reject } from 'std/host.ffi';"), "cannot find");
    Sources.assertOneError(Sources.errors("import { fold } from 'std/list';"), "does not export");
  }
}
