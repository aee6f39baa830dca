package dev.lamina.frontend.source.internal.parsing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.lamina.ir.SourceFile;
import dev.lamina.ir.syntax.Problems;
import io.vavr.collection.List;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;

/** The texts of the library, which are in the jar. */
public final class BundledFiles {
  public static final String MISC = "std/misc.source";
  public static final String LIST = "std/list.source";
  public static final String MATH = "std/math.source";
  public static final String MUTABLE = "std/mutable.source";
  public static final String STREAM = "std/stream.source";
  public static final String INTERPRETER = "std/interpreter.source";

  /** The library of §1 and §2, which is itself written in §2. All else is written in §3. */
  public static final List<String> FUNCTIONAL = List.of(MISC, LIST, MATH);

  /** The modules that programs can import. */
  public static final List<String> PUBLIC =
      FUNCTIONAL.appendAll(List.of(MUTABLE, STREAM, INTERPRETER));

  /** No path of a file has two slashes in a row, so none can be mistaken for a bundled module. */
  public static final String PATH_PREFIX = "lamina://";

  private static final String FOLDER = "/dev/lamina/frontend/source/";

  private BundledFiles() {}

  public static ParsedModule parse(String name, Dialect dialect, Problems problems) {
    SourceFile file = SourceFile.library(PATH_PREFIX + name, text(name));
    return new UnparsedModule(file, dialect, false).parse(new FunctionOrigins(problems), problems);
  }

  public static String text(String name) {
    try (InputStream input =
        requireNonNull(BundledFiles.class.getResourceAsStream(FOLDER + name), name)) {
      return new String(input.readAllBytes(), UTF_8);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
