package dev.lamina.ir;

import dev.lamina.ir.internal.text.Decoded;
import dev.lamina.ir.internal.text.SavedNames;
import io.vavr.Lazy;
import io.vavr.control.Option;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.charset.Charset;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A text that a program was read from. */
public final class SourceFile {
  private static final int MOST_MEGABYTES = 8;

  /** A dump spells out what its program leaves implicit. */
  private static final int MOST_MEGABYTES_OF_DUMP = 256;

  private static final Pattern LINE_END = Pattern.compile("\r\n|[\n\r]");

  private final String name;
  private final String text;
  private final boolean isLibrary;
  private final Option<Integer> guessed;
  private final Lazy<int[]> lineStarts;

  private SourceFile(String name, String text, boolean isLibrary, Option<Integer> guessed) {
    this.guessed = guessed;
    this.name = name;
    this.text = text;
    this.isLibrary = isLibrary;
    this.lineStarts =
        Lazy.of(
            () ->
                IntStream.concat(
                        IntStream.of(0),
                        LINE_END.matcher(text).results().mapToInt(end -> end.end()))
                    .toArray());
  }

  /** A user's text. {@code name} is what messages call it: a path as the user gave it, or a URL. */
  public static SourceFile of(String name, String text) {
    return new SourceFile(name, text, false, Option.none());
  }

  /** A text that ships with the compiler, which dumps may hide. */
  public static SourceFile library(String name, String text) {
    return new SourceFile(name, text, true, Option.none());
  }

  /**
   * Reads a file as {@link #decode} does, or throws a {@link CompileException} that says why not.
   */
  public static SourceFile read(Path path) {
    String reason;
    try (InputStream content = Files.newInputStream(SavedNames.restored(path))) {
      return read(path.toString(), content);
    } catch (NoSuchFileException failure) {
      reason = "there is no such file";
    } catch (AccessDeniedException failure) {
      reason = "permission denied";
    } catch (IOException failure) {
      reason = Files.isDirectory(path) ? "it is a folder" : String.valueOf(failure.getMessage());
    }
    throw unreadable(path.toString(), reason);
  }

  /**
   * The file or folder at {@code path}, or else the one whose name differs only as systems change
   * names: in the case of its ending, or in how its accents are encoded.
   */
  public static Option<Path> locate(Path path) {
    return SavedNames.respell(path);
  }

  /** Reads at most 8 MiB, or 256 MiB of a dump. More is a {@link CompileException}. */
  public static SourceFile read(String name, InputStream content) throws IOException {
    byte[] bytes = content.readNBytes((MOST_MEGABYTES << 20) + 1);
    if (bytes.length <= MOST_MEGABYTES << 20) {
      return decode(name, bytes);
    } else if (!Dump.isDump(of(name, Decoded.of(bytes, Option.none()).text()))) {
      throw unreadable(name, "it is too large; the limit is " + MOST_MEGABYTES + " MiB");
    }
    byte[] dump =
        new SequenceInputStream(new ByteArrayInputStream(bytes), content)
            .readNBytes((MOST_MEGABYTES_OF_DUMP << 20) + 1);
    if (dump.length > MOST_MEGABYTES_OF_DUMP << 20) {
      throw unreadable(
          name, "it is too large; a dump's limit is " + MOST_MEGABYTES_OF_DUMP + " MiB");
    }
    return decode(name, dump);
  }

  /**
   * Decodes UTF-8, UTF-16 or UTF-32, or else Windows-1252 with a {@link #warning}, and ends each
   * line with {@code \n}. What is not plain text is a {@link CompileException}.
   */
  public static SourceFile decode(String name, byte[] bytes) {
    return decode(name, bytes, Option.none());
  }

  /** Decodes bytes that are said to be in {@code charset}. A byte-order mark overrules that. */
  public static SourceFile decode(String name, byte[] bytes, Charset charset) {
    return decode(name, bytes, Option.some(charset));
  }

  private static SourceFile decode(String name, byte[] bytes, Option<Charset> said) {
    for (String format : Decoded.otherFormat(bytes, said)) {
      throw unreadable(name, "it is " + format + ", and not plain text");
    }
    Decoded decoded = Decoded.of(bytes, said);
    SourceFile file = new SourceFile(name, decoded.text(), false, decoded.guessed());
    for (int offset : decoded.damaged()) {
      throw new CompileException(
          new Diagnostic(file.span(offset, offset + 1), "this is not valid in the file's encoding")
              .withHint("retype it, and save the file as UTF-8"));
    }
    return file;
  }

  private static CompileException unreadable(String name, String reason) {
    return new CompileException(of(name, "").span(0, 0), "cannot read this file: " + reason);
  }

  /** Says so if the encoding had to be guessed. */
  public Option<Diagnostic> warning() {
    return guessed.map(
        offset ->
            new Diagnostic(
                    span(offset, offset + 1), "this is not UTF-8, so it is read as Windows-1252")
                .withHint("save the file as UTF-8"));
  }

  /** The offset at which a parser begins: past the first line, if that starts with {@code #!}. */
  public int start() {
    if (!text.startsWith("#!")) {
      return 0;
    }
    Matcher end = LINE_END.matcher(text);
    return end.find() ? end.end() : text.length();
  }

  public String name() {
    return name;
  }

  public String text() {
    return text;
  }

  public boolean isLibrary() {
    return isLibrary;
  }

  /** The text from offset {@code start} up to {@code end}. */
  public Position span(int start, int end) {
    return new Position(this, start, end);
  }

  /** The place at a line and column, both counted from 1; the nearest place if there is none. */
  public Position at(int line, int column) {
    int[] starts = lineStarts.get();
    int start = starts[Math.max(0, Math.min(line, starts.length) - 1)];
    int steps = Math.min(Math.max(0, column - 1), text.codePointCount(start, lineEnd(start)));
    int offset = text.offsetByCodePoints(start, steps);
    return span(offset, offset);
  }

  int lineOf(int offset) {
    int found = Arrays.binarySearch(lineStarts.get(), offset);
    return found >= 0 ? found + 1 : -found - 1;
  }

  int lineStart(int offset) {
    return lineStarts.get()[lineOf(offset) - 1];
  }

  int lineEnd(int offset) {
    int[] starts = lineStarts.get();
    int line = lineOf(offset);
    if (line == starts.length) {
      return text.length();
    }
    return Math.max(offset, starts[line] - (text.startsWith("\r\n", starts[line] - 2) ? 2 : 1));
  }

  @Override
  public String toString() {
    return name;
  }
}
