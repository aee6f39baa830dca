package dev.lamina.frontend.source;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lamina.ir.CompileException;
import dev.lamina.ir.Diagnostic;
import dev.lamina.ir.Dump;
import dev.lamina.ir.FrontEnd;
import dev.lamina.ir.Node;
import dev.lamina.ir.SourceFile;
import dev.lamina.languages.source.Typed;
import io.vavr.collection.List;
import java.io.IOException;
import java.io.InputStream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TypedTest {
  private static Node read(String text, SourceFile... modules) {
    return new SourceFrontEnd.Source2Typed()
        .read(
            SourceFile.of("main.ts", text),
            new FrontEnd.Options(List.empty(), true, List.of(modules)));
  }

  private static List<Diagnostic> errors(String text, SourceFile... modules) {
    try {
      read(text, modules);
      return List.empty();
    } catch (CompileException failure) {
      return failure.diagnostics();
    }
  }

  private static List<Integer> errorLines(String text, SourceFile... modules) {
    return errors(text, modules).map(error -> error.position().line()).distinct().sorted();
  }

  /** Each program follows a line with its name. */
  @TestFactory
  List<DynamicTest> exactlyTheMarkedLinesAreReported() throws IOException {
    try (InputStream programs = getClass().getResourceAsStream("typed-programs.txt")) {
      return List.of(new String(programs.readAllBytes(), UTF_8).split("(?m)^# ", -1))
          .tail()
          .map(entry -> entry.split("\n", 2))
          .map(
              entry ->
                  DynamicTest.dynamicTest(
                      entry[0],
                      () -> {
                        assertThat(errorLines(entry[1]))
                            .as(entry[0])
                            .isEqualTo(marked(entry[1], "error"));
                        assertThat(warnings(entry[1]).map(each -> each.position().line()))
                            .as(entry[0])
                            .isEqualTo(marked(entry[1], "warning"));
                      }));
    }
  }

  private static List<Integer> marked(String program, String mark) {
    return List.ofAll(program.lines())
        .zipWithIndex()
        .filter(line -> line._1().endsWith("// " + mark))
        .map(line -> line._2() + 1);
  }

  private static List<Diagnostic> warnings(String text) {
    java.util.List<Diagnostic> warnings = new java.util.ArrayList<>();
    try {
      new SourceFrontEnd.Source2Typed()
          .read(
              SourceFile.of("main.ts", text),
              FrontEnd.Options.DEFAULT.withOnWarning(warnings::add));
    } catch (CompileException refused) {
      assertThat(refused.diagnostics()).isNotEmpty();
    }
    return List.ofAll(warnings);
  }

  @Test
  void aWarningSaysWhoseRuleItIs() {
    assertThat(warnings("length(1);\nhead(null);").map(Diagnostic::message))
        .containsExactly(
            "js-slang (Source Academy) refuses this: argument 1 of 'length' must have type 'List<any>', but has type '1'",
            "the argument of 'head' must have type 'Pair<any, any>', but has type 'null'");
  }

  @Test
  void typesThatGrowExponentiallyAreStillChecked() {
    String nested = "list(".repeat(200) + "1" + ")".repeat(200);
    assertThat(errorLines("map(x => x, append(" + nested + ", " + nested + "));\n1 + 'a';"))
        .containsExactly(2);
  }

  @Test
  void aTypeScriptFileIsTriedLast() {
    SourceFile typed = SourceFile.of("m.ts", "export const n: number = 1;");
    String main = "import { n } from './m';";
    assertThat(errors(main, typed)).isEmpty();
    assertThat(errors(main, typed, SourceFile.of("m.js", "")).map(Diagnostic::message))
        .containsExactly("'./m' does not export 'n'");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '`',
      textBlock =
          """
          const a: string = 2;# 19# the value of 'a' must have type 'string', but has type 'number'
          const a: 1 | "b" = 3;# 20# the value of 'a' must have type '1 | "b"', but has type '3'
          const a: 0.0001 = 25000000;# 19# the value of 'a' must have type '0.0001', but has type '25000000'
          const a: 1e999 | -1.5e-7 = 1e21;# 28# the value of 'a' must have type 'Infinity | -1.5e-7', but has type '1e+21'
          math_pow(1, "a");# 13# argument 2 of 'math_pow' must have type 'number', but has type 'string'
          math_abs();# 1# 'math_abs' takes 1 argument, but is given 0
          NaN(1);# 1# 'NaN' cannot be called: it has type 'number'
          1 + true;# 5# the right operand of '+' must have type 'number', but has type 'boolean'
          math_abs as List<1>;# 1# cannot cast '(number) => number' to 'List<1>': no value has both types
          const a: Nmber = 1;# 10# the type 'Nmber' is not declared
          const a: Pair<1> = 1;# 10# the type 'Pair' takes 2 type arguments, but is given 1
          const a: = 1;# 10# expected a type, but found '='
          """)
  void anErrorSaysWhatIsWrongAndWhere(String program, int column, String message) {
    assertThat(errors(program).map(error -> error.position().column() + " " + error.message()))
        .containsExactly(column + " " + message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          c ? (c) : x => x;# 0
          c ? (c) : c ? (c) : x => x;# 0
          c ? c ? (c) : x => x : c;# 0
          c ? y => (c) : x => c ? 1 : 2;# 0
          c ? (c) : x => (y: number): number => y;# 1
          c ? (x): number => 1 : c;# 1
          c ? (x: number): number => 1 : (x): Pair<1, 1> => c;# 2
          c ? c((x): number => 1, 2) : c;# 1
          """)
  void aColonAfterBracketsGoesToTheConditionalThatNeedsIt(String statement, int typedLambdas) {
    assertThat(read("const c = true; " + statement).descendants(Typed.TypedLambda.class))
        .hasSize(typedLambdas);
  }

  @Test
  void importsAreAnyAndEachModuleIsChecked() {
    String main =
        "import { n } from './m.ts'; import { math_abs } from 'std/math';\nn(math_abs());";
    assertThat(errors(main, SourceFile.of("m.ts", "export const n: number = 1;"))).isEmpty();
    assertThat(errors(main, SourceFile.of("m.ts", "export const n: string = 1;")))
        .singleElement()
        .satisfies(error -> assertThat(error.position().file().name()).isEqualTo("m.ts"));
  }

  @Test
  void everyTypeErrorIsReported() {
    assertThat(errorLines("1 + 'a';\n".repeat(300))).isEqualTo(List.rangeClosed(1, 300));
  }

  @Test
  void aLongListKeepsItsElementType() {
    String items = List.range(0, 20_000).mkString("list(", ", ", ");\n");
    assertThat(errorLines("const a: List<number> = " + items + "const b: List<string> = " + items))
        .containsExactly(2);
  }

  @Test
  void aDumpParsesBack() {
    Node program =
        read(
            "type T<A> = -1 | 'a' | true | ((x: A) => void); const f: any = (x: T<1>) => typeof x as string;");
    assertThat(Dump.parse(SourceFile.of("a.lir", Dump.of(program)), List.of(Typed.GRAMMAR)))
        .isEqualTo(program);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "const a: number = 1;",
        "type A = 1;",
        "1 as any;",
        "(x: any): any => x;",
        "function f(): void {}"
      })
  void otherDialectsPointToThisOne(String program) {
    Sources.assertOneError(
        Sources.errors(program), "source2 has no type syntax", "--lang source2-typed");
  }
}
