package dev.lamina.frontend.source.internal.loading;

import dev.lamina.ir.SourceFile;
import java.net.URI;
import java.nio.file.Path;

/** Where a module is. */
sealed interface ModuleLocation {
  /** A file, by the path that messages show. */
  record Local(Path path) implements ModuleLocation {}

  /** A module that was fetched; {@code url} is where any redirects ended. */
  record Remote(URI url, SourceFile file) implements ModuleLocation {}

  record Bundled(String name) implements ModuleLocation {}
}
