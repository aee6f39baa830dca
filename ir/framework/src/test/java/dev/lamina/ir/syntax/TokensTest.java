package dev.lamina.ir.syntax;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.lamina.ir.CompileException;
import dev.lamina.ir.Diagnostic;
import dev.lamina.ir.FrontEnd;
import dev.lamina.ir.Node;
import dev.lamina.ir.SourceFile;
import dev.lamina.ir.toy.Operator;
import dev.lamina.ir.toy.Sugared;
import io.vavr.collection.List;
import io.vavr.control.Option;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A parser as a student would write it, with no thought of errors. */
class TokensTest implements Sugared {
  private static final Lexicon LEXICON =
      Lexicon.of("show begin end else + / ! ( ) { } , ;")
          .withComments("#")
          .withComments("(*", "*)");

  private static Program read(String text, Lexicon lexicon) {
    return Tokens.parse(
        SourceFile.of("a", text),
        FrontEnd.Options.DEFAULT,
        lexicon,
        in -> Program.of(Option.none(), in.statements(() -> statement(in))));
  }

  private static Expr statement(Tokens in) {
    if (in.at("{") || in.at("begin")) {
      String closer = in.next().is("{") ? "}" : "end";
      List<Expr> body = in.statements(() -> statement(in), closer);
      in.expect(closer);
      return Apply.of(Operator.ADD, body);
    }
    in.expect("show");
    Expr value = expr(in);
    in.expect(";");
    return value;
  }

  private static Expr expr(Tokens in) {
    return in.infix(
        () -> operand(in),
        (op, a, b) -> Apply.of(op.is("+") ? Operator.ADD : Operator.DIVIDE_BY, a, b),
        "+",
        "/");
  }

  private static Expr operand(Tokens in) {
    if (in.accept("!")) {
      return Twice.of(operand(in));
    }
    return in.at("(")
        ? Apply.of(Operator.ADD, in.list("(", ")", () -> expr(in)))
        : Num.of(in.expect(Token.Kind.NUMBER, "a number").intValue());
  }

  private static List<Diagnostic> errors(String text) {
    return catchThrowableOfType(CompileException.class, () -> read(text, LEXICON)).diagnostics();
  }

  @Test
  void operatorsBindByLevelAndToTheLeft() {
    Apply sum = (Apply) read("# a\nshow 1 + 2 / 3 (* b *) + 4;", LEXICON).lines().head();
    assertThat(
            sum.descendants(Expr.class)
                .map(Node::position)
                .map(at -> at.file().text().substring(at.start(), at.end())))
        .containsExactly("1 + 2 / 3 (* b *) + 4", "1 + 2 / 3", "1", "2 / 3", "2", "3", "4");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          show +; show 1; show 1 2;          | 1:6 1:24
          show 1¶show +;                     | 2:1 2:6
          { show +; show / } show +;         | 1:8 1:16 1:25
          begin show + end show +;           | 1:12 1:23
          show (1 + ; show +;                | 1:11 1:18
          show + { show 1; show 2; }¶show +; | 1:6 2:6
          show + 1¶else 2; show +;           | 1:6 2:14
          ) show 1; show +;                  | 1:1 1:16
          show “a”; show 2x; show 1 $ 2;     | 1:6 1:16 1:27
          show 99999999999; show 1.5;        | 1:6 1:24
          { { show 1;                        | 1:12
          show 1; (* open                    | 1:9
          """)
  void eachMistakeIsReportedOnce(String text, String positions) {
    assertThat(
            errors(text.replace('¶', '\n'))
                .map(error -> error.position().toString().substring(2))
                .mkString(" "))
        .isEqualTo(positions);
  }

  @Test
  void aMisspeltKeywordIsSuggested() {
    assertThat(errors("shwo 1; other 1; shows + 1;").map(Diagnostic::hint))
        .containsExactly(
            Option.some("did you mean 'show' for 'shwo'?"), Option.none(), Option.none());
  }

  @ParameterizedTest
  @ValueSource(strings = {"(", "!", "1 + "})
  void deepTextIsAnError(String level) {
    assertThat(errors("show " + level.repeat(30_000) + "1;").map(Diagnostic::message))
        .containsExactly("this is nested more than 10000 levels deep");
  }

  @Test
  void errorsAreCapped() {
    assertThat(errors("show +;".repeat(1_000))).hasSize(Problems.MOST);
  }

  @Test
  void aLexiconCanBeExtendedWithoutChangingIt() {
    Lexicon plain = Lexicon.of("< <= if");
    Lexicon wide =
        plain
            .withNames(Character::isLetter, c -> Character.isLetter(c) || c == '?')
            .with(Token.Kind.NUMBER, "0x\\p{XDigit}+");
    SourceFile file = SourceFile.of("a", "if é?<=<0xF \"a\\n\"");
    assertThat(wide.scan(file, new Problems()).map(token -> token.kind() + " " + token.text()))
        .containsExactly(
            "KEYWORD if", "NAME é?", "SYMBOL <=", "SYMBOL <", "NUMBER 0xF", "STRING a\n", "END ");
    assertThat(plain.scan(file, new Problems()).count(token -> token.kind() == Token.Kind.INVALID))
        .isEqualTo(3);
  }

  @Test
  void aStatementThatTakesNothingCannotLoop() {
    assertThatThrownBy(
            () ->
                Tokens.parse(
                    SourceFile.of("a", "1"),
                    FrontEnd.Options.DEFAULT,
                    LEXICON,
                    in -> Program.of(Option.none(), in.<Expr>statements(() -> Num.of(0)))))
        .hasMessageContaining("expected a statement");
  }
}
