package dev.lamina.frontend.source;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.lamina.ir.SourceFile;
import dev.lamina.languages.source.Typed.SourceModule;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Map;

/** The modules in the jar. Each is parsed and checked when first needed, once for the process. */
final class Library {
  static final String MISC = "std/misc.source";
  static final String LIST = "std/list.source";
  static final String MATH = "std/math.source";

  /** Those that programs can import. */
  static final List<String> PUBLIC = List.of(MISC, LIST, MATH);

  /** No path of a file has two slashes in a row, so none can be mistaken for a bundled module. */
  private static final String PATH_PREFIX = "lamina://";

  private static final Map<String, CheckedModule> LOADED = new HashMap<>();

  private Library() {}

  static synchronized CheckedModule module(String name) {
    CheckedModule module = LOADED.get(name);
    if (module == null) {
      module = load(name);
      LOADED.put(name, module);
    }
    return module;
  }

  static boolean holds(SourceModule module) {
    return module.path().startsWith(PATH_PREFIX);
  }

  private static CheckedModule load(String name) {
    Problems problems = new Problems();
    ParsedModule parsed = parse(name, Dialect.SOURCE_2, problems);
    CheckedModule checked =
        new ModuleChecker(parsed, Dialect.SOURCE_2, new Predeclared(List.empty()), problems)
            .check(parsed.imports().map(directive -> Option.some(module(directive.module()))));
    problems.throwIfAny();
    return checked;
  }

  static ParsedModule parse(String name, Dialect dialect, Problems problems) {
    SourceFile file = SourceFile.library(PATH_PREFIX + name, text(name));
    return new ModuleText(file, dialect, false).parse(new Origins(problems), problems);
  }

  static String text(String name) {
    try (InputStream input = requireNonNull(Library.class.getResourceAsStream(name), name)) {
      return new String(input.readAllBytes(), UTF_8);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
