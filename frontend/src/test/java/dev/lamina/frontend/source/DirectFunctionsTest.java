package dev.lamina.frontend.source;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lamina.ir.FrontEnd;
import dev.lamina.ir.SourceFile;
import dev.lamina.languages.source.Parameter;
import dev.lamina.languages.source.Surface.DirectFunction;
import dev.lamina.languages.source.Surface.FunctionDeclaration;
import dev.lamina.languages.source.Surface.Import;
import dev.lamina.languages.source.Surface.Program;
import dev.lamina.languages.source.Surface.Stmt;
import dev.lamina.languages.source.Type;
import io.vavr.collection.List;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DirectFunctionsTest {
  @TempDir Path folder;

  /** Reads an imported module, in which {@code [text]} abbreviates an attribute statement. */
  private Program read(String module) {
    return Sources.readFiles(
        folder,
        "main.js",
        "import {} from 'm';",
        "m.js",
        module.replaceAll("\\[(.*?)]", "__attributes = \"$1\";"),
        "one.js",
        "__attributes = 'direct'; export function f(x) {} export const v = 1;",
        "two.ffi",
        "@SourceImports\nf math abs number number");
  }

  @Test
  void attributesMakeADirectFunctionWithTypedParameters() {
    List<Stmt> body =
        read("[ constraint = x : number , z:pair ; direct; ] function f(x, y, z) {} function g() {}")
            .modules()
            .head()
            .body();
    assertThat(((DirectFunction) body.head()).parameters().map(Parameter::type))
        .containsExactly(Type.NUMBER, Type.ANY, Type.PAIR);
    assertThat(body.last()).isInstanceOf(FunctionDeclaration.class);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "[direct] function f(x) {} [direct] function f(x, y) {}",
        "[direct] function f(x) {} [direct;constraint=x:number] function f(x) {}",
        "[direct;constraint=x:null] function f(x, y) {} [direct;constraint=y:null] function f(x, y) {}",
        "[direct;constraint=x:number] function f(x) {} { [direct] function f(x) {} }",
        "[direct] export function f() {} [direct] export function f(x) {}",
        "import { f } from 'one'; import { f } from 'two.ffi'; [direct] function f(x) {} export { f };",
        "import { v } from 'one'; const top = 1; a => { [direct] function f(b) { return () => top + v + b; } };",
        "() => { [direct] function f() { return g(); } [direct] function g() { return f; } };",
        "f => { { [direct] function f() { return f; } } };",
        "[direct] function f() {} { const f = 1; }",
        "a => { [direct] function f() {} return a; };"
      })
  void accepts(String module) {
    assertThat(Sources.errors(() -> read(module))).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " @ ",
      quoteCharacter = '¤',
      textBlock =
          """
          [direct;direct] function f() {} @ 'direct' is given twice
          [dirct] function f() {} @ no attribute 'dirct' (did you mean 'direct'?)
          [direct;variadic] function f(x) {} @ no attribute 'variadic'
          [direct;;] function f() {} @ an attribute has no name
          [direct=yes] function f() {} @ takes no value
          [direct;constraint] function f() {} @ needs a value
          [constraint=x:number] function f(x) {} @ only a direct function
          [direct;constraint=y:number] function f(x) {} @ no parameter 'y'
          [direct;constraint=x:list] function f(x) {} @ 'list' is not a type for a constraint
          [direct;constraint=x] function f(x) {} @ 'x' is not a constraint
          [direct;constraint=x:number,x:string] function f(x) {} @ constrained twice
          [direct] const f = () => 1; @ right before a function declaration
          [direct] export const f = 1; @ right before a function declaration
          { [direct] } @ right before a function declaration
          [direct] [direct] function f() {} @ right before a function declaration
          __attributes = 1; @ expected a string
          a => { [direct] function f() { return a; } }; @ cannot capture 'a'
          { const a = 1; [direct] function f() { return () => a; } } @ cannot capture 'a'
          [direct] function f(a) { [direct] function g() { return a; } } @ cannot capture 'a'
          () => { function g() {} [direct] function f() { return g(); } }; @ cannot capture 'g'
          [direct] function f(x) {} [direct] function f(y) {} @ shadows the one on line 1
          [direct;constraint=x:string] function f(x) {} [direct] function f() {} [direct] function f(x) {} @ shadows
          [direct] function f() {} function f(x) {} @ only direct functions can share a name
          const f = 1; [direct] function f() {} @ only direct functions can share a name
          f => { [direct] function f() {} }; @ already declared
          import { f } from 'one'; const f = 1; @ already declared
          import { v } from 'one'; [direct] function v() {} @ already declared
          import { v as f } from 'one'; import { f } from 'two.ffi'; @ already declared
          import { f } from 'one'; import { f } from './one.js'; @ already imported
          """)
  void refuses(String module, String error) {
    Sources.assertOneError(Sources.errors(() -> read(module)), error);
  }

  @Test
  void theMainModuleHasNoAttributes() {
    Sources.assertOneError(
        Sources.errors("__attributes = 'direct'; function f() {}"),
        "1:1",
        "not allowed in the main module");
  }

  @Test
  void pairsAndNullAreTypesOnlyInChapterTwo() {
    read("[direct;constraint=x:pair] function f(x) {}");
    SourceFile main = SourceFile.read(folder.resolve("main.js"));
    Sources.assertOneError(
        Sources.errors(() -> Sources.read("source1", main, FrontEnd.Options.DEFAULT)),
        "'pair' is not a type");
  }

  @Test
  void onlyAnInnerDirectFunctionExtendsAPredeclaredOne() {
    assertThat(importsOf("{ [direct] function head() {} head; }")).containsExactly("head");
    assertThat(importsOf("[direct] function head() {} { [direct] function head(x) {} head; }"))
        .isEmpty();
    assertThat(importsOf("head => { { [direct] function head() {} head; } };")).isEmpty();
  }

  private List<String> importsOf(String module) {
    return read(module).modules().init().last().imports().map(Import::exported);
  }
}
