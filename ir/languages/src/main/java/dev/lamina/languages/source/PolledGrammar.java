package dev.lamina.languages.source;

import dev.lamina.ir.Chained;
import dev.lamina.ir.Language;
import dev.lamina.ir.Notation;
import dev.lamina.languages.source.meaning.ClosedProgram;
import dev.lamina.languages.source.meaning.Discipline;
import dev.lamina.languages.source.meaning.Frame;
import dev.lamina.languages.source.meaning.Scope;
import io.vavr.collection.List;

/** Tailed, with the points at which garbage is collected. */
@Language
public interface PolledGrammar extends TailedGrammar {
  @Notation("$procedures; $codes; program { $body }")
  record Program(List<Procedure> procedures, List<Code> codes, Expr body) implements ClosedProgram {

    @Override
    public Discipline discipline() {
      return Discipline.POLLED_ALLOCATION;
    }
  }

  /** Collects garbage if the nursery is full. */
  @Chained
  @Notation("poll; $body")
  record Poll(Expr body) implements Expr {
    @Override
    public Object eval(Frame frame) {
      return frame.tail(body);
    }

    @Override
    public Type check(Scope scope) {
      scope.poll();
      return scope.tail(body);
    }
  }
}
