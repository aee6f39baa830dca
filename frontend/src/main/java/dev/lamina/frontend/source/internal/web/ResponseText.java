package dev.lamina.frontend.source.internal.web;

import dev.lamina.ir.SourceFile;
import dev.lamina.ir.syntax.Problems;
import io.vavr.collection.List;
import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.http.HttpHeaders;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.IllegalCharsetNameException;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import java.util.zip.Inflater;
import java.util.zip.InflaterInputStream;
import java.util.zip.ZipException;

/** Turns the body of a response into text, as its headers say. */
final class ResponseText {
  static final String ENCODINGS = "gzip, deflate";

  private static final Pattern CHARSET =
      Pattern.compile("(?i);\\s*charset\\s*=\\s*[\"']?([^\\s;\"']+)");

  private ResponseText() {}

  /** An exception's message is meant for the user. */
  static SourceFile read(URI url, HttpHeaders headers, byte[] body, int mostBytes)
      throws IOException {
    byte[] bytes = body;
    String encodings =
        String.join(",", headers.allValues("Content-Encoding")).toLowerCase(Locale.ROOT);
    for (String encoding : List.of(encodings.split(",", -1)).map(String::strip).reverse()) {
      try (InputStream decoded = decoding(encoding, bytes)) {
        bytes = decoded.readNBytes(mostBytes + 1);
      } catch (ZipException | EOFException damaged) {
        throw new IOException("its " + encoding + " compression is damaged", damaged);
      }
      if (bytes.length > mostBytes) {
        throw tooLarge(mostBytes);
      }
    }
    Matcher charset = CHARSET.matcher(headers.firstValue("Content-Type").orElse(""));
    return charset.find() && isKnown(charset.group(1))
        ? SourceFile.decode(url.toString(), bytes, Charset.forName(charset.group(1)))
        : SourceFile.decode(url.toString(), bytes);
  }

  static IOException tooLarge(int mostBytes) {
    return new IOException("it has more than " + mostBytes + " bytes");
  }

  private static InputStream decoding(String encoding, byte[] bytes) throws IOException {
    InputStream input = new ByteArrayInputStream(bytes);
    return switch (encoding) {
      case "", "identity" -> input;
      case "gzip", "x-gzip" -> new GZIPInputStream(input);
      case "deflate" -> new InflaterInputStream(input, new Inflater(!hasZlibHeader(bytes)));
      default ->
          throw new IOException(
              "Lamina cannot decode its Content-Encoding, " + Problems.quote(encoding));
    };
  }

  /** Some servers leave it out. */
  private static boolean hasZlibHeader(byte[] bytes) {
    return bytes.length >= 2
        && (bytes[0] & 0x0F) == 8
        && (ByteBuffer.wrap(bytes).getChar() % 31) == 0;
  }

  /** As in a browser, a name that means nothing is passed over. */
  private static boolean isKnown(String charset) {
    try {
      return Charset.isSupported(charset);
    } catch (IllegalCharsetNameException malformed) {
      return false;
    }
  }
}
