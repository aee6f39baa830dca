package dev.lamina.frontend.source.internal.loading;

import dev.lamina.ir.SourceFile;
import java.net.URI;
import java.nio.file.Path;

/** Where a module is. */
sealed interface Location {
  /** A file, by the path that messages show. */
  record Local(Path path) implements Location {}

  /** A module that was fetched; {@code url} is where any redirects ended. */
  record Remote(URI url, SourceFile file) implements Location {}

  record Bundled(String name) implements Location {}
}
