package dev.lamina.frontend.source;

import io.vavr.collection.List;
import io.vavr.control.Option;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Locale;

/**
 * Finds a file whose name was changed by the system that saved it: the ending is in another case,
 * or accents are apart from their letters, as macOS writes them.
 */
final class SavedNames {
  private SavedNames() {}

  /** The existing path that is {@code path} but for such changes. */
  static Option<Path> respell(Path path) {
    if (Files.exists(path) || path.getFileName() == null) {
      return Option.some(path);
    }
    String wanted = plain(path.getFileName().toString());
    return respell(path.resolveSibling(""))
        .flatMap(
            folder ->
                Option.of(folder.toAbsolutePath().toFile().list())
                    .flatMap(
                        names -> List.of(names).filter(name -> plain(name).equals(wanted)).min())
                    .map(folder::resolve));
  }

  private static String plain(String name) {
    int ending = name.indexOf('.') < 0 ? name.length() : name.lastIndexOf('.');
    return Normalizer.normalize(
        name.substring(0, ending) + name.substring(ending).toLowerCase(Locale.ROOT),
        Normalizer.Form.NFC);
  }
}
