package dev.lamina.frontend.source;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lamina.frontend.source.internal.tokens.SourceTokens;
import dev.lamina.ir.Name;
import dev.lamina.languages.source.Limits;
import dev.lamina.languages.source.Operator;
import dev.lamina.languages.source.Origin;
import dev.lamina.languages.source.Origin.Blame;
import dev.lamina.languages.source.Surface.And;
import dev.lamina.languages.source.Surface.Binary;
import dev.lamina.languages.source.Surface.Block;
import dev.lamina.languages.source.Surface.Bool;
import dev.lamina.languages.source.Surface.Call;
import dev.lamina.languages.source.Surface.IfElse;
import dev.lamina.languages.source.Surface.Negate;
import dev.lamina.languages.source.Surface.Not;
import dev.lamina.languages.source.Surface.Null;
import dev.lamina.languages.source.Surface.Num;
import dev.lamina.languages.source.Surface.Or;
import dev.lamina.languages.source.Surface.Text;
import dev.lamina.languages.source.Surface.Variable;
import io.vavr.collection.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ParserTest {
  @ParameterizedTest
  @CsvSource(
      delimiterString = " means ",
      textBlock =
          """
          1 + 2 * 3 - 4 means (1 + (2 * 3)) - 4
          1 / 2 % 3 * 4 means ((1 / 2) % 3) * 4
          1 < 2 === 3 >= 4 + 5 means (1 < 2) === (3 >= (4 + 5))
          1 || 2 && 3 !== 4 || 5 means (1 || (2 && (3 !== 4))) || 5
          !1(2)(3) * - -4 means (!((1(2))(3))) * (-(-4))
          1 || 2 ? 3 ? 4 : 5 : 6 ? 7 : 8 means (1 || 2) ? (3 ? 4 : 5) : (6 ? 7 : 8)
          1 ?.5:1 means 1 ? 0.5 : 1
          1 /* 2 */ + /**/ 3 means 1 + 3
          """)
  void operatorsGroupAsInJavaScript(String bare, String explicit) {
    assertThat(Sources.lastExpression(bare + ";"))
        .isEqualTo(Sources.lastExpression(explicit + ";"));
  }

  @Test
  void buildsTheNodesOfSurface() {
    assertThat(Sources.lastExpression("-5 <= 1 && !true || null;"))
        .isEqualTo(
            Or.of(
                And.of(
                    Binary.of(Operator.LESS_OR_EQUAL, Negate.of(Num.of(5)), Num.of(1)),
                    Not.of(Bool.of(true))),
                Null.of()));
    assertThat(
            Sources.read("#!/bin/lamina\ndebugger; if (1) { debugger; } else if (2) {} else {}")
                .modules()
                .last()
                .body())
        .containsExactly(
            IfElse.of(Num.of(1), Block.of(), IfElse.of(Num.of(2), Block.of(), Block.of())));
  }

  @ParameterizedTest
  @CsvSource({
    ".5, 0.5",
    "5., 5",
    "1.e2, 100",
    "43.21E-45, 4.321e-44",
    "0x1F, 31",
    "0b11, 3",
    "0o17, 15",
    "0x0, 0",
    "1e999, Infinity",
    "0x20000000000001, 9007199254740992"
  })
  void readsNumbers(String text, double value) {
    assertThat(Sources.lastExpression(text + ";")).isEqualTo(Num.of(value));
  }

  @Test
  void readsStrings() {
    assertThat(Sources.lastExpression("'\\t\\v\\0\\b\\f\\n\\r\\'\\\"\\\\';"))
        .isEqualTo(Text.of("\t\013\0\b\f\n\r'\"\\"));
    assertThat(Sources.lastExpression("\"\\x41\\u{1F404}\\uD83D\\q\\\r\n“\";"))
        .isEqualTo(Text.of("A🐄\uD83Dq“"));
    assertThat(Sources.lastExpression("`a\r\nb\rc$\\${`;")).isEqualTo(Text.of("a\nb\nc$${"));
    assertThat(Sources.lastExpression("'(' + ')';"))
        .isEqualTo(Binary.of(Operator.PLUS, Text.of("("), Text.of(")")));
  }

  @Test
  void readsUnicodeNamesAndSpaces() {
    assertThat(
            Sources.lastExpression("const\u00a0π𝐱$_1 = 1; const as = 2; const from = 3; π𝐱$_1;"))
        .isEqualTo(Variable.of(Name.of("π𝐱$_1")));
  }

  @Test
  void anExpressionStartsAtItsLeftmostParenthesis() {
    Call call = (Call) Sources.lastExpression("\n  (\n(1) + 2)(3);");
    assertThat(call.position()).hasToString("main.js:2:3");
    assertThat(call.callee().position()).hasToString("main.js:3:1");
    assertThat(((Binary) call.callee()).left().position()).hasToString("main.js:3:2");
  }

  @Test
  void functionsKeepTheirNameAndText() {
    List<Origin> origins =
        Sources.read("const f = ((a,  b) => c => (a)); function g( ) {/**/}")
            .descendants(Origin.class);
    assertThat(origins.map(origin -> origin.name() + ": " + origin.text()))
        .containsExactly("f: (a,  b) => c => (a)", ": c => (a)", "g: function g( ) {/**/}");
    assertThat(origins.map(Origin::blame)).containsOnly(Blame.SELF);
  }

  @Test
  void takesLongPrograms() {
    assertThat(Sources.errors("1" + " + 1".repeat(5_000) + ";")).isEmpty();
    assertThat(Sources.errors("if (true) {} else ".repeat(2_000) + "{}")).isEmpty();
    assertThat(Sources.errors("list(0" + ", 1".repeat(5_000) + ");")).isEmpty();
    assertThat(Sources.errors("pair(1, ".repeat(5_000) + "null" + ")".repeat(5_000) + ";"))
        .isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"(", "{", "!", "1+", "x=>", "1?1:", "if(1){}else ", "if(1){", "list(", "1()+"})
  void refusesAbsurdNesting(String level) {
    assertThat(Sources.errors(level.repeat(SourceTokens.DEEPEST + 2) + "1;").last())
        .contains("nested more than 20000");
  }

  @Test
  void refusesLongFunctionsNestedDeeply() {
    Sources.assertOneError(
        Sources.errors("x => ".repeat(1_000) + "'" + "a".repeat(250_000) + "';"),
        "cannot be nested this deeply");
  }

  @Test
  void limitsParametersAndArguments() {
    String most = List.range(0, Limits.PARAMETERS).map(i -> "p" + i).mkString(",");
    assertThat(Sources.errors("function f(" + most + ") { f(" + most + "); }")).isEmpty();
    Sources.assertOneError(Sources.errors("(" + most + ", q) => 1;"), "at most 998 parameters");
    Sources.assertOneError(
        Sources.errors("(" + most + ") => { const list = 1; list(1," + most + "); };"),
        "at most 998 arguments");
  }

  @Test
  void damagedTextGivesAProgramOrPositionedErrors() {
    String valid =
        """
        import { map as m } from "std/list";
        export const f = (a, b) => a < 0x1F ? `x` : -b(1.5e3, '\\u{41}\\x41'); // note
        function g(x) { if (!x && true) { return m; } else if (null) { debugger; } else {} /**/ }
        export { g as h };
        """;
    Random random = new Random(1);
    int refused = 0;
    for (int i = 0; i < 1_000; i++) {
      StringBuilder text = new StringBuilder(valid);
      for (int edits = random.nextInt(4); edits >= 0; edits--) {
        int at = random.nextInt(text.length() + 1);
        int from = random.nextInt(valid.length() - 12);
        String replacement =
            random.nextInt(4) == 0
                ? String.valueOf((char) random.nextInt(0x10000))
                : valid.substring(from, from + random.nextInt(12));
        text.replace(
            at, random.nextInt(10) == 0 ? text.length() : at + random.nextInt(12), replacement);
      }
      List<String> errors = Sources.errors(text.toString());
      assertThat(errors).as("%s", text).noneMatch(error -> error.startsWith("0:"));
      refused += errors.isEmpty() ? 0 : 1;
    }
    assertThat(refused).isGreaterThan(500);
  }
}
