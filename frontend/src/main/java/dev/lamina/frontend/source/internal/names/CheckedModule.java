package dev.lamina.frontend.source.internal.names;

import dev.lamina.frontend.source.internal.parsing.Parsed.SourceModule;
import io.vavr.collection.List;
import java.util.Map;

/**
 * A module with its imports resolved and explicit.
 *
 * @param dependencies the modules that are evaluated before it, in order
 * @param isWhole false if a syntax error may have hidden some of its exports
 */
public record CheckedModule(
    SourceModule tree,
    Map<String, NameKind> exports,
    List<CheckedModule> dependencies,
    boolean isWhole) {
  public String path() {
    return tree.path();
  }
}
