package dev.lamina.frontend.source.internal.loading;

import dev.lamina.ir.SourceFile;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.io.IOException;
import java.nio.file.Path;

/** The folders that a program may import from, with all that is below them. */
record Sandbox(List<Path> folders) {
  /** Goes by where a file really is, so neither {@code ..} nor a symbolic link leads out. */
  boolean allows(Path file) {
    return real(file).exists(place -> folders.flatMap(Sandbox::real).exists(place::startsWith));
  }

  private static Option<Path> real(Path path) {
    try {
      return Option.some(SourceFile.locate(path).getOrElse(path).toRealPath());
    } catch (IOException missing) {
      return Option.none();
    }
  }
}
