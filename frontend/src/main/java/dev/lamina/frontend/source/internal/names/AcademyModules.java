package dev.lamina.frontend.source.internal.names;

import dev.lamina.frontend.source.internal.parsing.BundledFiles;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import io.vavr.control.Option;

/** The modules that Source Academy serves to its own pages, and that Lamina therefore lacks. */
public final class AcademyModules {
  /** Each module with its best-known names. */
  private static final Map<String, List<String>> MODULES =
      List.of(BundledFiles.text("std/academy-modules.txt").split("\n(?! )", -1))
          .filter(entry -> !entry.isBlank() && !entry.startsWith("#"))
          .map(entry -> List.of(entry.strip().split("\\s+", -1)))
          .toLinkedMap(List::head, List::tail);

  private AcademyModules() {}

  public static boolean has(String module) {
    return MODULES.containsKey(module);
  }

  /** For a name that is not declared. */
  public static Option<String> hint(String name) {
    return MODULES
        .find(module -> module._2().contains(name))
        .map(
            module ->
                "declare it, unless you mean the one in the Source Academy module '"
                    + module._1()
                    + "', which Lamina lacks");
  }
}
