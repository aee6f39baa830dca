package dev.lamina.engine;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashSet;
import java.util.Set;

/**
 * The files of a page or of the host, from the class path. The scripts are ES modules that keep to
 * three rules, so that joining them takes no bundler: an import fills one line and renames nothing,
 * {@code export} stands before a declaration, and no two files declare the same top-level name.
 */
public final class ScriptFiles {
  private static final String EXPORT = "export ";

  private ScriptFiles() {}

  /**
   * Statements that declare all that {@code entry} and the files it imports do.
   *
   * @param folder a place on the class path, with a slash at each end
   */
  public static String joined(String folder, String entry) {
    StringBuilder script = new StringBuilder("\"use strict\";\n");
    append(folder, entry, new HashSet<>(), script);
    return script.toString();
  }

  private static void append(String folder, String file, Set<String> seen, StringBuilder script) {
    if (!seen.add(file)) {
      return;
    }
    StringBuilder body = new StringBuilder("\n");
    for (String line : read(folder, file).lines().toList()) {
      if (line.startsWith("import ")) {
        append(folder, line.substring(line.indexOf("./") + 2, line.lastIndexOf('"')), seen, script);
      } else {
        body.append(line, line.startsWith(EXPORT) ? EXPORT.length() : 0, line.length())
            .append('\n');
      }
    }
    script.append(body);
  }

  /** One file as it is, such as a page or a style sheet. */
  public static String read(String folder, String file) {
    try (InputStream input = ScriptFiles.class.getResourceAsStream(folder + file)) {
      return new String(requireNonNull(input, file).readAllBytes(), UTF_8);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
