package dev.lamina.frontend.source;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lamina.ir.syntax.Problems;
import io.vavr.collection.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DiagnosticsTest {
  /** Each row is a program, where ¶ ends a line, then the start and a part of its only error. */
  @ParameterizedTest
  @CsvSource(
      delimiterString = " @ ",
      quoteCharacter = '¤',
      textBlock =
          """
          let x = 1; x; @ 1:1 'let' needs Source §3 (--lang source3) @ use 'const'
          var x = 1; @ 1:1 Source does not allow 'var' @ use 'const'
          1 == 1; @ 1:3 Source does not allow '==' @ use '==='
          1 != 1; @ 1:3 Source does not allow '!=' @ use '!=='
          1 =< 2; @ 1:3 Source does not allow '=<' @ write <=
          if (true) {¶1;¶} @ 1:1 an 'if' without 'else' needs Source §3 @ else {}
          if (true) 1; else {} @ 1:1 the first branch @ needs braces
          if (true) {} else 1; @ 1:1 the 'else' branch @ needs braces
          if (true) {}; else {} @ 1:13 a ';' cannot come before 'else' @ remove
          if (true) {} elif (false) {} else {} @ 1:14 Source does not have 'elif' @ else if
          else {} @ 1:1 this 'else' has no 'if' @ right after
          const a = 1 // c¶const b = 2; @ 1:12 missing semicolon @ add ';'
          function f() { return 1 } @ 1:24 missing semicolon @ add ';'
          const f = x => { return x; } @ 1:29 missing semicolon @ add ';'
          const x = 1;¶x = 2; @ 2:3 assignment needs Source §3 @ const
          const x = 1; x += 2; @ 1:16 Source does not allow '+=' @ --lang source3
          if (1 = 2) { 1; }¶else { 2; } @ 1:7 assignment needs Source §3 @ ===
          while (true) { 1; } @ 1:1 a loop needs Source §3 @ recursive
          for (let i = 0; i < 9; i++) {¶1;¶} @ 1:1 a loop needs Source §3 @ recursive
          const a = [1, 2]; a; @ 1:11 an array needs Source §3 @ list(
          const a = {b: 1}; @ 1:11 Source does not allow objects @ pairs
          Math.sqrt(2); @ 1:5 Source does not allow '.' @ write math_sqrt
          console.log(2); @ 1:8 Source does not allow '.' @ display(x)
          const f = function (x) { return x; }; @ 1:11 Source does not allow function expressions @ =>
          `a${1}`; @ 1:3 Source does not allow ${...} @ stringify
          2 ** 3; @ 1:3 Source does not allow '**' @ math_pow
          NaN++; @ 1:4 Source does not allow '++' @ x + 1
          true & false; @ 1:6 Source does not allow '&' @ '&&'
          +1; @ 1:1 Source does not allow '+' @ leave it out
          typeof 1; @ 1:1 Source does not allow 'typeof' @ is_number
          function f() {}; @ 1:16 Source does not allow an empty statement @ remove
          function f() { return; } @ 1:16 'return' needs a value @ return undefined;
          function f() {¶return¶1; } @ 2:1 a line cannot break after 'return' @ parenthesis
          function f() { return /*¶*/ 1; } @ 1:16 a line cannot break after 'return' @ this line
          { return 1; } @ 1:3 'return' is allowed only @ inside a function
          (x)¶=> x; @ 2:1 a line cannot break before '=>' @ move
          true && x => x; @ 1:11 expected ';', but found '=>' @ parentheses
          x => {}(1); @ 1:8 expected ';' @ found '('
          display(1,); @ 1:10 Source does not allow a trailing comma @ remove
          display(1 2); @ 1:11 expected ',' or ')' @ found '2'
          (a = 1) => a; @ 1:4 Source does not allow default values @ every argument
          (...a) => a; @ 1:2 '...' needs Source §3 @ fixed number
          const a = 1, b = 2; @ 1:12 a declaration declares one name @ its own
          const a; @ 1:8 a constant needs a value @ const a =
          const yield = 1; @ 1:7 'yield' is a restricted word @ another name
          function f() {¶{ 1;¶ @ 3:1 expected '}' @ line 2 is still open
          1; } @ 1:4 this '}' closes nothing @ remove
          1; /* open @ 1:4 this comment never ends @ */
          display('open);¶1; @ 1:9 this string never ends @ close it with '
          "open”; @ 1:1 this string never ends @ RIGHT DOUBLE QUOTATION MARK
          display(“it’s”); @ 1:9 unexpected character “ (U+201C LEFT DOUBLE QUOTATION MARK) @ straight quote "
          2 − 1; @ 1:3 unexpected character − (U+2212 MINUS SIGN) @ type - instead
          1； @ 1:2 unexpected character ； @ type ; instead
          1\u200b; @ 1:2 unexpected character U+200B ZERO WIDTH SPACE @ invisible
          1; # a "note @ 1:4 unexpected character # @ //
          010; @ 1:1 '010' is not a number @ leading zero
          1_000; @ 1:1 '1_000' is not a number @ underscores
          2x; @ 1:1 '2x' is not a number @ '*'
          "\\1"; @ 1:2 this escape sequence @ octal
          "\\xG"; @ 1:2 this escape sequence @ two hexadecimal digits
          "\\u{110000}"; @ 1:2 this escape sequence @ 10FFFF
          lenght(null); lenght; @ 1:1 'lenght' is not declared @ did you mean 'length'?
          total => totl; @ 1:10 'totl' is not declared @ did you mean 'total'?
          True; @ 1:1 'True' is not declared @ did you mean 'true'?
          sqrt(2); @ 1:1 'sqrt' is not declared @ math_sqrt
          set_head; @ 1:1 'set_head' is not declared @ Source §3
          { const inner = 1; } inner; @ 1:22 'inner' is not declared @ declared
          const a = 1;¶const a = 2; @ 2:1 'a' is already declared @ line 1
          { function f() {}¶function f() {} } @ 2:1 'f' is already declared @ line 1
          function f(a, a) {} @ 1:15 there are two parameters @ 'a'
          a => { const a = 1; }; @ 1:8 'a' is already declared @ line 1
          { import { a } from "m"; } @ 1:3 'import' is allowed only @ top level
          function f() { export { f }; } @ 1:16 'export' is allowed only @ top level
          import * as m from "m"; @ 1:8 an import lists its names @ import {
          import { a b } from "m"; @ 1:12 expected ',' or '}' @ found 'b'
          export default 1; @ 1:8 expected '{', 'function' or 'const' @ export {
          export { a } from "m"; @ 1:14 Source does not allow 'export ... from' @ import the names
          """)
  void explains(String program, String start, String part) {
    List<String> errors = Sources.errors(program.replace('¶', '\n'));
    Sources.assertOneError(errors, part);
    assertThat(errors.head()).startsWith(start);
  }

  @Test
  void innerScopesMayReuseNamesAndLookAhead() {
    assertThat(Sources.errors("function f(f) { { const f = g; } } const g = g => h; const h = h;"))
        .isEmpty();
  }

  @Test
  void oneRunReportsSeveralErrors() {
    assertThat(positions("function f() {\n 1 +;\n 2 ** 2;\n}\nlet y = “a”;\nif (1) {}\n"))
        .containsExactly("2:5", "3:4", "5:1", "5:9", "6:1");
  }

  @Test
  void namesAreCheckedAfterSlipsThatLeaveTheTreeWhole() {
    assertThat(positions("first;\nlet x = 1\nsecond;"))
        .containsExactly("2:1", "2:10", "1:1", "3:1");
  }

  @Test
  void theNumberOfErrorsIsCapped() {
    assertThat(Sources.errors(";".repeat(1_000))).hasSize(Problems.MOST);
  }

  @Test
  void messagesHoldNoControlCharacters() {
    Sources.assertOneError(Sources.errors("import {} from '\\x1B[2J\\0';"), "'?[2J?'");
  }

  private static List<String> positions(String program) {
    return Sources.errors(program).map(error -> error.substring(0, error.indexOf(' ')));
  }
}
