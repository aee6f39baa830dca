package dev.lamina.frontend.source.internal.parsing;

import dev.lamina.ir.SourceFile;
import dev.lamina.ir.syntax.Problems;

/** A module to be parsed, and what decides the syntax that it may use. */
public record UnparsedModule(SourceFile file, Dialect dialect, boolean isMain) {
  /** Only bundled modules may use primitives, variadic functions and the host type {@code any}. */
  boolean isBundled() {
    return file.isLibrary() && !isMain;
  }

  public ParsedModule parse(FunctionOrigins origins, Problems problems) {
    ParsedModule parsed =
        SourceImportsParser.recognizes(file)
            ? new SourceImportsParser(this, origins, problems).module()
            : new ModuleParser(this, origins, problems).module();
    problems.endPhase();
    return parsed;
  }
}
