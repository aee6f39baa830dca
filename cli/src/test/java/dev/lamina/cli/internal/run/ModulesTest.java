package dev.lamina.cli.internal.run;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import dev.lamina.cli.internal.Cli;
import io.vavr.collection.HashMap;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import io.vavr.control.Option;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What modules, direct functions, overloading and Source Imports do when they run. */
class ModulesTest {
  private static final String KINDS =
      """
      --- kinds.source
      __attributes = "direct";
      function kind(x) { return "any"; }
      __attributes = "direct;constraint=x:number";
      function kind(x) { return "number"; }
      __attributes = "direct";
      function kind(x, y) { return "two"; }
      export { kind };
      """;

  @TempDir Path folder;

  /** The same at every level, and in every interpreter; an error follows the output. */
  private String run(String files, Object... options) {
    Path main = Cli.write(folder, files);
    Cli plain = Cli.run("run", "-O0", "--stress-gc", List.of(options), main);
    assertThat(Cli.run("run", "-O3", List.of(options), main)).isEqualTo(plain);
    assertThat(Cli.run("check", List.of(options), main).out()).contains(": ok");
    return (plain.out() + plain.err().lines().findFirst().orElse(""))
        .replace(folder + "/", "")
        .strip()
        .replace('\n', '|');
  }

  @Test
  void aModuleRunsOnceBeforeItsImporters() {
    assertThat(
            run(
                """
        --- base.js
        export const one = display(1);
        --- left.js
        import { one } from "./base"; export const two = display(one + 1);
        --- right.js
        import { one as a } from "base"; const three = display(a + 2); export { three as c };
        --- main.js
        import { two } from "left"; import { c } from "right.js";
        two + c;
        """))
        .isEqualTo("1|2|3|5");
  }

  @Test
  void modulesKeepTheirNamesAndTheirValuesToThemselves() {
    assertThat(
            run(
                """
        --- a.js
        const x = 1; export function get() { return x; } 99;
        --- main.js
        import { get } from "a";
        const x = 2;
        const y = display(get() + x);
        """))
        .isEqualTo("3|undefined");
  }

  @Test
  void anErrorInAModuleNamesThatModule() {
    assertThat(
            run(
                "--- a.js\nexport function f(x) {\n  return -x; }\n--- main.js\nimport { f } from 'a'; f(null);"))
        .isEqualTo("a.js:2:10: error: expected a number after '-', but got null");
  }

  @Test
  void theLibraryIsImportedInTheWebAssemblyDialect() {
    assertThat(
            run(
                "import { display as show } from 'std/misc'; import { math_PI } from 'std/math.source'; show(math_PI) > 3;",
                "--lang",
                "source1-wasm"))
        .isEqualTo("3.141592653589793|true");
  }

  @Test
  void aModuleComesFromAUrlAndItsImportsFromBesideIt() throws IOException {
    Map<String, String> served =
        HashMap.of(
            "/lib/a.source",
            "import { b } from 'b'; export const a = b + 1;",
            "/lib/b.source",
            "export const b = 41;");
    HttpServer server =
        HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.createContext(
        "/",
        exchange -> {
          Option<String> text = served.get(exchange.getRequestURI().getPath());
          exchange.sendResponseHeaders(text.isDefined() ? 200 : 404, 0);
          exchange.getResponseBody().write(text.getOrElse("").getBytes(UTF_8));
          exchange.close();
        });
    server.start();
    try {
      assertThat(
              run(
                  "import { a } from 'http://127.0.0.1:"
                      + server.getAddress().getPort()
                      + "/lib/a'; a;"))
          .isEqualTo("42");
    } finally {
      server.stop(0);
    }
  }

  @Test
  void aDirectFunctionIsHoistedInItsScope() {
    assertThat(
            run(
                """
        --- a.js
        export const early = top();
        __attributes = "direct";
        function top() { return inner(); __attributes = "direct"; function inner() { return 7; } }
        --- main.js
        import { early } from "a"; early;
        """))
        .isEqualTo("7");
  }

  @Test
  void aDirectFunctionReadsTopLevelConstantsOnceTheyAreDeclared() {
    String module =
        "--- a.js\n__attributes = 'direct'; export function get() { return k; }\n%s const k = 5;\n--- main.js\nimport { get } from 'a'; get();";
    assertThat(run(module.replace("%s", ""))).isEqualTo("5");
    assertThat(run(module.replace("%s", "get();")))
        .isEqualTo("a.js:1:57: error: cannot read 'k' before its declaration");
  }

  @ParameterizedTest
  @CsvSource({
    "undefined, undefined",
    "number, NaN",
    "boolean, false",
    "string, \"\"",
    "function, head",
    "null, null",
    "pair, list(1)"
  })
  void aConstraintAdmitsItsTypeAlone(String type, String value) {
    assertThat(
            run(
                """
        --- a.js
        __attributes = "direct;constraint=y:TYPE";
        export function f(x, y) { return x; }
        --- main.js
        import { f } from "a";
        display(f(1, VALUE));
        f(2, is_number(VALUE) ? "s" : 0);
        """
                    .replace("TYPE", type)
                    .replace("VALUE", value)))
        .matches(
            "1\\|main.js:3:1: error: expected (a )?"
                + type
                + " as argument 2 of f, but got the .*");
  }

  @Test
  void theLatestMatchByCountAndTypeIsCalled() {
    assertThat(
            run(
                KINDS
                    + "--- main.js\nimport { kind } from 'kinds'; kind(1) + kind('') + kind(1, 2);"))
        .isEqualTo("\"numberanytwo\"");
  }

  @Test
  void noMatchIsAnErrorAfterAllTheArguments() {
    assertThat(
            run(
                KINDS
                    + "--- main.js\nimport { kind } from 'kinds';\nkind(display(1), 'a', display(2));"))
        .isEqualTo(
            "1|2|main.js:2:1: error: no declaration of kind accepts the arguments (the number 1, the string \"a\", the number 2)");
  }

  @Test
  void aVariableComesBeforeAnyDirectFunction() {
    assertThat(
            run(
                KINDS
                    + "--- main.js\nimport { kind } from 'kinds'; (kind => kind(1))(x => 'variable');"))
        .isEqualTo("\"variable\"");
  }

  @Test
  void anImportersOverloadsComeAfterImportedOnesAlongAChain() {
    assertThat(
            run(
                KINDS
                    + """
        --- middle.js
        import { kind } from "kinds";
        __attributes = "direct;constraint=x:number"; function kind(x) { return "middle"; }
        __attributes = "direct;constraint=x:string"; function kind(x) { return "middle"; }
        export { kind };
        --- last.js
        import { kind } from "middle";
        __attributes = "direct;constraint=x:string"; function kind(x) { return "last"; }
        export { kind };
        --- main.js
        import { kind } from "last"; import { kind as first } from "kinds";
        display_list(list(kind(true), kind(1), kind(""), first(1))); 0;
        """))
        .isEqualTo("list(\"any\", \"middle\", \"last\", \"number\")|0");
  }

  @Test
  void aBoundNameKeepsTheDeclarationsVisibleAtItsBindSite() {
    assertThat(
            run(
                KINDS
                    + """
        --- a.js
        import { kind } from "kinds";
        export const outer = kind;
        export function inner() {
          __attributes = "direct"; function kind(x) { return "nearer"; }
          return pair(kind, outer(1));
        }
        --- main.js
        import { outer, inner } from "a";
        const bound = head(inner());
        display(bound(1) + bound(1, 2) + tail(inner()) + outer(null));
        display(is_function(bound) && equal(outer, outer));
        bound();
        """))
        .isEqualTo(
            "\"nearertwonumberany\"|true|main.js:5:1: error: no declaration of kind accepts the arguments ()");
  }

  @Test
  void importedHostFunctionsOverloadAndAreValues() {
    assertThat(
            run(
                """
        --- m.ffi
        @SourceImports

        size math abs number number
        size math hypot number number number
        size misc parse_float number string
        say misc display undefined string
        --- main.js
        import { size, say } from "m.ffi";
        display(say("as it is"));
        display(size(3, 4));
        display(map(size, list(-1, "2.5")));
        size(true);
        """))
        .isEqualTo(
            "as it is|undefined|5|[1, [2.5, null]]|main.js:5:1: error: no declaration of size accepts the arguments (the boolean true)");
  }

  @Test
  void aHostFileAddsNamespaces() {
    assertThat(
            run(
                """
        --- host.js
        let count = 0;
        module.exports = { text: { repeat: (s, n) => s.repeat(n), next: () => ++count } };
        --- m.ffi
        @SourceImports
        repeat text repeat string string number
        next text next number
        --- main.js
        import { repeat, next } from "m.ffi";
        display(repeat("é" + "b", next() + next()));
        repeat("", -1);
        """,
                "--host",
                folder.resolve("host.js")))
        .startsWith(
            "\"ébébéb\"|main.js:3:1: error: the host function text.repeat threw RangeError");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
      length(1);                          # 1:1: error: in length: expected a pair as the argument of tail, but got the number 1
      1; map(x => x, pair(length(null), 2)); # 1:4: error: in map: expected a pair as the argument of tail, but got the number 2
      1; map(1, list(1));                 # 1:4: error: in map: expected a function to call, but got the number 1
      1; map((a, b) => a, list(1));       # 1:4: error: in map: the function expects 2 arguments, but got 1
      map(x => -x, list(null));           # 1:10: error: expected a number after '-', but got null
      const h = head; h(null);            # 1:17: error: expected a pair as the argument of head, but got null
      map(length, list(1));               # 1:1: error: in length: expected a pair as the argument of tail, but got the number 1
      head(1, 2);                         # 1:1: error: head expects 1 argument, but got 2
      1 + "a";                            # 1:1: error: expected two numbers or two strings for '+', but got the number 1, the string "a"
      """)
  void anErrorInTheLibraryIsReportedInTheUsersCode(String program, String error) {
    assertThat(run(program)).isEqualTo("main.js:" + error);
  }
}
