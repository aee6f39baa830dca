package dev.lamina.ir.internal.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.vavr.Tuple2;
import io.vavr.collection.LinkedHashMap;
import io.vavr.collection.Map;
import io.vavr.control.Option;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CoderResult;
import java.util.HexFormat;

/**
 * The text of a file as some editor saved it, with every line ending as {@code \n}.
 *
 * @param guessed the first character that was read as Windows-1252, since it is not UTF-8
 * @param damaged the first character that the file's own byte-order mark rules out
 */
public record Decoded(String text, Option<Integer> guessed, Option<Integer> damaged) {
  private static final Charset WINDOWS = Charset.forName("windows-1252");
  private static final int SAMPLE_BYTES = 4096;
  private static final char MARK = '\uFEFF';

  /** The longer marks come first, since UTF-32's begins as UTF-16's does. */
  private static final Map<String, String> MARKS =
      LinkedHashMap.of(
          "fffe0000", "UTF-32LE",
          "0000feff", "UTF-32BE",
          "efbbbf", "UTF-8",
          "fffe", "UTF-16LE",
          "feff", "UTF-16BE");

  /** What people hand in by mistake, by how it starts. */
  private static final Map<String, String> OTHER_FORMATS =
      LinkedHashMap.of(
          "504b0304", "a zip archive or a word processor's document",
          "d0cf11e0", "a word processor's document",
          "7b5c727466", "a rich-text (RTF) document",
          "255044462d", "a PDF document",
          "0061736d", "a compiled WebAssembly module",
          "00051607", "macOS's record of another file's attributes");

  /** What {@code bytes} are, if they are not plain text. */
  public static Option<String> otherFormat(byte[] bytes, Option<Charset> said) {
    return byStart(bytes, OTHER_FORMATS)
        .orElse(() -> Option.when(said.isEmpty() && isBinary(bytes), "a binary file"));
  }

  private static boolean isBinary(byte[] bytes) {
    return zeros(bytes, 0) + zeros(bytes, 1) > 0
        && statedCharset(bytes).isEmpty()
        && firstInvalid(ByteBuffer.wrap(bytes), UTF_8).isDefined();
  }

  /** {@code said} is the charset that came with the bytes, as from a server. */
  public static Decoded of(byte[] bytes, Option<Charset> said) {
    // Servers say UTF-8 or ASCII of whatever they hold, and Latin-1 when they mean Windows-1252.
    Option<Charset> stated =
        said.filter(
                each ->
                    byStart(bytes, MARKS).isEmpty()
                        && !each.equals(UTF_8)
                        && !each.equals(US_ASCII)
                        && !each.equals(UTF_16))
            .map(each -> each.equals(ISO_8859_1) ? WINDOWS : each)
            .orElse(() -> statedCharset(bytes));
    Charset charset = stated.getOrElse(UTF_8);
    Option<Integer> invalid = firstInvalid(ByteBuffer.wrap(bytes), charset);
    Option<Integer> place =
        invalid.map(offset -> tidy(new String(bytes, 0, offset, charset)).length());
    if (invalid.isDefined() && stated.isEmpty()) {
      return new Decoded(tidy(lineByLine(bytes)), place, Option.none());
    }
    return new Decoded(tidy(new String(bytes, charset)), Option.none(), place);
  }

  /** With no mark, UTF-16 shows by the zero half of each ASCII character. */
  private static Option<Charset> statedCharset(byte[] bytes) {
    int many = Math.min(bytes.length, SAMPLE_BYTES) / 4;
    int even = zeros(bytes, 0);
    int odd = zeros(bytes, 1);
    return byStart(bytes, MARKS)
        .orElse(() -> Option.when(odd > many && even <= odd / 4, "UTF-16LE"))
        .orElse(() -> Option.when(even > many && odd <= even / 4, "UTF-16BE"))
        .map(Charset::forName);
  }

  private static int zeros(byte[] bytes, int parity) {
    int count = 0;
    for (int i = parity; i < Math.min(bytes.length, SAMPLE_BYTES); i += 2) {
      count += bytes[i] == 0 ? 1 : 0;
    }
    return count;
  }

  private static Option<String> byStart(byte[] bytes, Map<String, String> table) {
    String start = HexFormat.of().formatHex(bytes, 0, Math.min(bytes.length, Long.BYTES));
    return table.find(entry -> start.startsWith(entry._1())).map(Tuple2::_2);
  }

  private static Option<Integer> firstInvalid(ByteBuffer bytes, Charset charset) {
    CharBuffer text = CharBuffer.allocate(bytes.remaining());
    CoderResult result = charset.newDecoder().decode(bytes, text, true);
    return Option.when(result.isError(), bytes.position());
  }

  /** A UTF-8 template that was edited as Windows-1252 has lines of both. */
  private static String lineByLine(byte[] bytes) {
    StringBuilder text = new StringBuilder();
    int start = 0;
    for (int end = 1; end <= bytes.length; end++) {
      if (end == bytes.length || bytes[end] == '\n' || bytes[end] == '\r') {
        boolean isUtf8 = firstInvalid(ByteBuffer.wrap(bytes, start, end - start), UTF_8).isEmpty();
        text.append(new String(bytes, start, end - start, isUtf8 ? UTF_8 : WINDOWS));
        start = end;
      }
    }
    return text.toString();
  }

  /** Drops byte-order marks, and the Ctrl-Z with which DOS ends a file. */
  private static String tidy(String text) {
    int start = 0;
    while (start < text.length() && text.charAt(start) == MARK) {
      start++;
    }
    int end = text.length() - (text.endsWith("\u001a") ? 1 : 0);
    return text.substring(start, end).replace("\r\n", "\n").replace('\r', '\n');
  }
}
