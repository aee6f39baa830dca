package dev.lamina.ir.internal.text;

import io.vavr.collection.List;
import io.vavr.control.Option;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * Finds a file whose name was changed by the system that saved it: the ending is in another case,
 * accents are apart from their letters as macOS writes them, or the name is not UTF-8.
 */
public final class SavedNames {
  private SavedNames() {}

  /** The one existing path that is {@code path} but for such changes. */
  public static Option<Path> respell(Path path) {
    if (Files.exists(path) || path.getFileName() == null) {
      return Option.some(path);
    }
    return respell(path.resolveSibling("")).flatMap(folder -> match(folder, plain(path)));
  }

  /**
   * Java cannot spell a name that is not UTF-8, but a folder's listing holds its bytes. Any other
   * path is given back as it is.
   */
  public static Path restored(Path path) {
    return path.toString().indexOf('\uFFFD') < 0 ? path : respell(path).getOrElse(path);
  }

  private static Option<Path> match(Path folder, String wanted) {
    try (Stream<Path> entries = Files.list(folder)) {
      return List.ofAll(entries.filter(entry -> plain(entry).equals(wanted))).singleOption();
    } catch (IOException | UncheckedIOException noFolder) {
      return Option.none();
    }
  }

  private static String plain(Path path) {
    String name = String.valueOf(path.getFileName());
    int ending = name.indexOf('.') < 0 ? name.length() : name.lastIndexOf('.');
    return Normalizer.normalize(
        name.substring(0, ending) + name.substring(ending).toLowerCase(Locale.ROOT),
        Normalizer.Form.NFC);
  }
}
