package dev.lamina.languages.source;

import dev.lamina.ir.Language;
import dev.lamina.ir.Notation;
import dev.lamina.ir.Only;
import dev.lamina.ir.Pure;
import dev.lamina.languages.source.meaning.ClosedProgram;
import dev.lamina.languages.source.meaning.Discipline;
import dev.lamina.languages.source.meaning.Frame;
import dev.lamina.languages.source.meaning.Scope;
import io.vavr.collection.List;

/** Represented, where a value changes its representation only by {@code box} and {@code unbox}. */
@Language
public interface BoxedGrammar extends RepresentedGrammar {
  @Notation("$procedures; $codes; program { $body }")
  record Program(List<Procedure> procedures, List<Code> codes, Expr body) implements ClosedProgram {

    @Override
    public Discipline discipline() {
      return Discipline.EXACT_REPRESENTATIONS;
    }
  }

  @Pure
  @Notation("box<$from>($value)")
  record Box(Representation from, @Only(Atom.class) Expr value) implements Atom {
    @Override
    public Object eval(Frame frame) {
      return frame.assume(from.type(), frame.value(value));
    }

    @Override
    public Type check(Scope scope) {
      scope.expect(from.type(), value);
      return Type.ANY;
    }
  }

  /** The value must fit. */
  @Pure
  @Notation("unbox<$to>($value)")
  record Unbox(Representation to, @Only(Atom.class) Expr value) implements Atom {
    @Override
    public Object eval(Frame frame) {
      return frame.assume(to.type(), frame.value(value));
    }

    @Override
    public Type check(Scope scope) {
      scope.expect(Type.ANY, value);
      return to.type();
    }
  }
}
