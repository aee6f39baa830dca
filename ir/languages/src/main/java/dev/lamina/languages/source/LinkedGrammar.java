package dev.lamina.languages.source;

import dev.lamina.ir.Language;
import dev.lamina.ir.Notation;
import dev.lamina.languages.source.meaning.StatementProgram;

/** Resolved, as one block, where functions with one origin are identical unless stamped. */
@Language(removing = ResolvedGrammar.SourceModule.class)
public interface LinkedGrammar extends ResolvedGrammar {
  @Notation("program { $body }")
  record Program(Stmt body) implements StatementProgram {}
}
