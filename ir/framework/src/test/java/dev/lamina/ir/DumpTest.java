package dev.lamina.ir;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lamina.ir.toy.Flat;
import dev.lamina.ir.toy.Plain;
import dev.lamina.ir.toy.Remark;
import dev.lamina.ir.toy.Sugared;
import dev.lamina.ir.toy.Toy;
import io.vavr.collection.List;
import io.vavr.control.Option;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DumpTest {
  private static Node reread(Node program) {
    return Dump.parse(
        SourceFile.of("again.lir", Dump.of(program)), List.of(Plain.GRAMMAR, Sugared.GRAMMAR));
  }

  @ParameterizedTest
  @ValueSource(
      doubles = {
        0,
        -0.0,
        1.5,
        1e21,
        1e-7,
        100,
        4.9e-324,
        Double.NaN,
        Double.NEGATIVE_INFINITY,
        Double.POSITIVE_INFINITY
      })
  void numbersParseBack(double number) {
    Node program = Sugared.Program.of(Option.none(), Sugared.Num.of(number));
    assertThat(reread(program)).isEqualTo(program);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "x",
        "true",
        "1",
        "x.1",
        "",
        "a b",
        "#none",
        "+inf",
        "(",
        "'",
        "\"\\",
        "π",
        "\uD83D",
        "\uD83D\uDC04",
        "a\r\n;b"
      })
  void namesAndStringsParseBack(String text) {
    Node program =
        Sugared.Program.of(
            Option.some(new Remark(text, List.of(Long.MIN_VALUE), true)),
            Sugared.Use.of(Name.of(text)),
            Sugared.Use.of(new Name(text, 3)));
    assertThat(reread(program)).isEqualTo(program);
    assertThat(new String(Dump.of(program).getBytes(UTF_8), UTF_8)).isEqualTo(Dump.of(program));
  }

  @Test
  void aWideTreeIsIndentedAndBulkGoesToTheFoot() {
    String name = "a_rather_long_name_for_a_variable";
    Sugared.Program program =
        Toy.parse("(let x 1 (apply add @ (twice @) (twice @)))".replace("@", name))
            .withRemark(Option.some(new Remark("hi", List.of(1L, 2L), false)));
    assertThat(Dump.of(program))
        .isEqualTo(
            """
        lamina-ir 1 Sugared
        (program #1
          (let x 1
            (apply add @
              (twice @)
              (twice @))))
        #1 = (remark "hi" [1 2] false)
        """
                .replace("@", name));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      (thrice 1)     | 3:1: error: expected Expr (num, use, apply, twice, let), but found (thrice ...)
      (twice 1 2)    | 3:1: error: wrong number of fields; expected (twice operand:Expr)
      (apply mul 1)  | 3:8: error: expected one of add, divide-by, but found mul
      (let 1 1 1)    | 3:6: error: expected a Name, but found 1
      (twice (       | 3:1: error: this bracket is never closed
      (twice 1]      | 3:9: error: this ']' closes nothing
      'open          | 3:1: error: this quotation mark is never closed
      'a\\q'         | 3:1: error: this is not a valid Name: unknown escape
      'a\\u00zz'     | 3:1: error: this is not a valid Name: \\u needs four hexadecimal digits
      1) (2          | 3:4: error: expected the end of the dump
      """)
  void aDamagedDumpGetsADiagnostic(String lines, String expected) {
    assertThatThrownBy(() -> Toy.parse(lines))
        .isInstanceOf(CompileException.class)
        .hasMessageContaining("toy.lir:" + expected);
  }

  @Test
  void aListingKnowsWhereItsNodesAreAtAnyWidth() {
    Node program = Toy.parse("(apply add (twice long_name) (twice (twice 2)))");
    for (int width = 1; width < 60; width++) {
      Listing listing = Listing.of(program, width, true);
      assertThat(listing.spans().map(Listing.Span::node))
          .isEqualTo(program.descendants(Node.class));
      for (Listing.Span span : listing.spans()) {
        assertThat(listing.text().substring(span.start(), span.end()))
            .isEqualToIgnoringWhitespace(span.node().toString());
      }
    }
  }

  @Test
  void aLaterFormatIsRefused() {
    assertThatThrownBy(
            () -> Sugared.GRAMMAR.parse(SourceFile.of("a.lir", "lamina-ir 2 Sugared ()")))
        .hasMessageContaining("expected format version 1");
  }

  @Test
  void aGrammarIsShownWholeOrAsItsDifference() {
    assertThat(Plain.GRAMMAR.describeDifference())
        .isEqualTo("Plain extends Sugared\n  - Expr ::= (twice operand:Expr)\n");
    assertThat(Flat.GRAMMAR.describe())
        .isEqualTo(
            """
        Flat
          Program ::= (program remark:Remark? lines:Expr...)
          Atom ::= number:double
                 | name:Name
          Expr ::= (apply operator:Operator operands:Atom...)
                 | (let name:Name init:Expr body:Expr)
                 | Atom
        """);
  }

  @Test
  void definitionsKnowTheirName() {
    assertThat(Toy.parse("(let x 1 y)").descendants(Node.class).flatMap(Node::definedName))
        .containsExactly(Name.of("x"));
  }
}
