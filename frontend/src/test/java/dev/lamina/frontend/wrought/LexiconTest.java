package dev.lamina.frontend.wrought;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lamina.ir.FrontEnd;
import dev.lamina.ir.SourceFile;
import dev.lamina.ir.syntax.Problems;
import dev.lamina.ir.syntax.Token;
import io.vavr.collection.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LexiconTest {
  private static List<String> texts(String text) {
    SourceFile file = SourceFile.of("test.wrt", text);
    return Problems.gather(
            FrontEnd.Options.DEFAULT, problems -> WroughtLexicon.LEXICON.scan(file, problems))
        .init()
        .map(Token::text);
  }

  @Test
  void takesTheLongestToken() {
    assertThat(texts("n-1>>>=0..2.5::x\r\n// gone\n0xFf<<0b10->r"))
        .containsExactly(
            "n", "-", "1", ">>>", "=", "0", "..", "2.5", "::", "x", "0xFf", "<<", "0b10", "->",
            "r");
  }

  @Test
  void decodesStrings() {
    assertThat(texts("\"a\\n\\u0041\\/\\\"\" r\"\\n\" r##\"a\"#b\n\"##"))
        .containsExactly("a\nA/\"", "\\n", "a\"#b\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          x "abc     | 1:3: error: this string is not closed
          r#"abc"    | 1:1: error: this string is not closed
          r#x        | 1:1: error: expected '"'
          "a\\q"     | 1:3: error: this is not one of JSON's escapes
          "\\u12"    | 1:2: error: this is not one of JSON's escapes
          0x         | 1:1: error: this is not a number
          1e5        | 1:1: error: this is not a number
          0b12       | 1:1: error: this is not a number
          a $        | 1:3: error: unexpected character $ (U+0024 DOLLAR SIGN)
          é          | 1:1: error: unexpected character é (U+00E9
          """)
  void rejectsMalformedTokens(String text, String message) {
    assertThatThrownBy(() -> texts(text)).hasMessageStartingWith("test.wrt:" + message);
  }
}
