package dev.lamina.frontend.source.internal.parsing;

import dev.lamina.frontend.source.internal.parsing.Parsed.Export;
import dev.lamina.frontend.source.internal.parsing.Parsed.Stmt;
import dev.lamina.ir.Position;
import dev.lamina.ir.SourceFile;
import io.vavr.collection.List;

/**
 * A module whose imports are not yet resolved.
 *
 * @param isWhole false if a syntax error kept some of the text out of the tree
 */
public record ParsedModule(
    SourceFile file,
    List<Directive> imports,
    List<Export> exports,
    List<Stmt> body,
    boolean isWhole) {
  /** An import directive, positioned at the name of its module. */
  public record Directive(String module, Position position, List<Renaming> names) {}

  /** {@code original as alias}; the two are equal where there is no {@code as}. */
  public record Renaming(String original, String alias, Position position) {}
}
