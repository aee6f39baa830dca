package dev.lamina.ir.syntax;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lamina.ir.FrontEnd;
import dev.lamina.ir.SourceFile;
import io.vavr.collection.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DatumReaderTest {
  private static List<Datum> read(String text) {
    return Problems.gather(
        FrontEnd.Options.DEFAULT,
        problems -> new DatumReader(SourceFile.of("a", text), problems).all());
  }

  private static String show(Datum datum) {
    if (datum instanceof Datum.Numeral numeral) {
      return "#" + numeral.longValue();
    } else if (datum instanceof Datum.Text text) {
      return "<" + text.value() + ">";
    }
    return datum instanceof Datum.Symbol symbol
        ? symbol.text()
        : datum.items().map(DatumReaderTest::show).mkString("(", " ", ")");
  }

  @Test
  void readsSchemesNotation() {
    assertThat(
            read("[a -1 1+ #t] ; b\n #| #| c |# |# #;(d) '(e ,@f) \"g\\x41;\\n\"")
                .map(DatumReaderTest::show))
        .containsExactly("(a #-1 1+ #t)", "(quote (e (unquote-splicing f)))", "<gA\n>");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          (let ([x 1]) (f x)) | (let ([NAME VALUE]) BODY)                  | x, #1, (f x)
          (define (f) 1 2)    | (define (NAME PARAMETER...) BODY...)       | f, (), (#1 #2)
          (begin a b c)       | (begin STEP... LAST)                       | (a b), c
          (define [x : T] 1)  | (define [NAME : TYPE] VALUE)               | x, T, #1
          """)
  void aShapeGivesTheParts(String text, String shape, String parts) {
    assertThat(read(text).head().match(shape).map(DatumReaderTest::show).mkString(", "))
        .isEqualTo(parts);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          (let (x 1) x)    | (let ([NAME VALUE]) BODY) | 1:6: error: expected (let ([NAME VALUE]) BODY)
          (begin)          | (begin STEP... LAST)      | 1:1: error: expected (begin STEP... LAST)
          (if a thn b)     | (if TEST then BODY)       | 1:7: error: expected 'then'
          """)
  void anotherShapeIsAnErrorAtThePart(String text, String shape, String message) {
    assertThatThrownBy(() -> read(text).head().match(shape)).hasMessageStartingWith("a:" + message);
  }

  @Test
  void oneRunReportsSeveralMistakes() {
    assertThatThrownBy(() -> read("(a] ) “b” \"\\q\" (c"))
        .hasMessageContainingAll(
            "1:3: error: expected ')'",
            "1:5: error: this ')' closes nothing",
            "1:7: error: unexpected character",
            "1:12: error: a Scheme string",
            "1:16: error: this '(' is never closed");
  }

  @ParameterizedTest
  @ValueSource(strings = {"(", "'", "#;"})
  void deepTextIsAnError(String level) {
    assertThatThrownBy(() -> read(level.repeat(30_000))).hasMessageContaining("nested more than");
  }
}
