package dev.lamina.ir;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SourceFileTest {
  private static final String TEXT = "// café – 5 €\n\"déjà\";\n";

  private static SourceFile decode(String text, String charset) {
    return SourceFile.decode("a", text.getBytes(Charset.forName(charset)));
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8, 0",
    "UTF-8, 1",
    "UTF-8, 2",
    "UTF-16LE, 0",
    "UTF-16LE, 1",
    "UTF-16BE, 0",
    "UTF-16BE, 1",
    "UTF-32LE, 1",
    "UTF-32BE, 1"
  })
  void unicodeNeedsNoWarning(String charset, int marks) {
    SourceFile file = decode("\uFEFF".repeat(marks) + TEXT, charset);
    assertThat(file.text()).isEqualTo(TEXT);
    assertThat(file.warning()).isEmpty();
  }

  @Test
  void windows1252IsGuessedWithAWarningAtItsFirstCharacter() {
    SourceFile file = decode("1;\r\n" + TEXT, "windows-1252");
    assertThat(file.text()).isEqualTo("1;\n" + TEXT);
    assertThat(file.warning().get().render("warning"))
        .startsWith("a:2:7: warning: this is not UTF-8");
  }

  @Test
  void eachLineOfAMixedFileKeepsItsOwnEncoding() {
    assertThat(decode("Â§1\né\n", "windows-1252").text()).isEqualTo("§1\né\n");
  }

  @Test
  void everyLineEndingBecomesALineFeed() {
    assertThat(decode("a\r\nb\rc\n\r\u001a", "UTF-8").text()).isEqualTo("a\nb\nc\n\n");
  }

  @Test
  void aMarkedFileIsNeverGuessedAt() {
    assertThatThrownBy(() -> decode("ï»¿1;\n'é'", "ISO-8859-1"))
        .hasMessageStartingWith("a:2:2: error: this is not valid in the file's encoding");
  }

  @ParameterizedTest
  @CsvSource({
    "'{\\rtf1\\ansi 1;}', RTF",
    "PK\003\004..., zip",
    "%PDF-1.7, PDF",
    "ÿØÿà\000\020JFIF and so on, binary"
  })
  void otherFormatsAreNamed(String start, String format) {
    assertThatThrownBy(() -> decode(start, "ISO-8859-1")).hasMessageContaining(format);
  }

  @Test
  void readingStopsAtTheLimit() {
    InputStream endless =
        new InputStream() {
          @Override
          public int read() {
            return ' ';
          }

          @Override
          public int read(byte[] buffer, int offset, int length) {
            Arrays.fill(buffer, offset, offset + length, (byte) ' ');
            return length;
          }
        };
    assertThatThrownBy(() -> SourceFile.read("a", endless)).hasMessageContaining("limit is 8 MiB");
  }

  @Test
  void aDumpMayBeLarger() throws IOException {
    byte[] dump = ("lamina-ir 1 Plain\n" + " ".repeat(9 << 20) + "1").getBytes(UTF_8);
    assertThat(SourceFile.read("a", new ByteArrayInputStream(dump)).text().length())
        .isEqualTo(dump.length);
  }
}
