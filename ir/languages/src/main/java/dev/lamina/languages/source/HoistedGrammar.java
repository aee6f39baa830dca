package dev.lamina.languages.source;

import dev.lamina.ir.Language;
import dev.lamina.ir.Notation;
import dev.lamina.languages.source.meaning.Definition;
import dev.lamina.languages.source.meaning.Discipline;
import dev.lamina.languages.source.meaning.ExpressionProgram;
import io.vavr.collection.List;

/** Promoted, with all procedures at the top. Each name is bound once in a procedure. */
@Language(removing = PromotedGrammar.Procedures.class)
public interface HoistedGrammar extends PromotedGrammar {
  @Notation("$procedures; program { $body }")
  record Program(List<Procedure> procedures, Expr body) implements ExpressionProgram {
    @Override
    public List<? extends Definition> definitions() {
      return procedures;
    }

    @Override
    public Discipline discipline() {
      return Discipline.CLOSED_FUNCTIONS;
    }
  }
}
