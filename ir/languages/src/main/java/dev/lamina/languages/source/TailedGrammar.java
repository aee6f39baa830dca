package dev.lamina.languages.source;

import dev.lamina.ir.Language;
import dev.lamina.ir.Name;
import dev.lamina.ir.Notation;
import dev.lamina.ir.Only;
import dev.lamina.ir.Uses;
import dev.lamina.languages.source.meaning.ClosedProgram;
import dev.lamina.languages.source.meaning.Discipline;
import dev.lamina.languages.source.meaning.Frame;
import dev.lamina.languages.source.meaning.Routine;
import dev.lamina.languages.source.meaning.Scope;
import io.vavr.collection.List;

/** Boxed, with calls that give up their caller's frame. */
@Language
public interface TailedGrammar extends BoxedGrammar {
  @Notation("$procedures; $codes; program { $body }")
  record Program(List<Procedure> procedures, List<Code> codes, Expr body) implements ClosedProgram {

    @Override
    public Discipline discipline() {
      return Discipline.MARKED_TAIL_CALLS;
    }
  }

  @Notation("tail-call $callee($arguments`, at $site`)")
  record TailCall(
      @Only(Atom.class) Expr site,
      @Only(Atom.class) Expr callee,
      @Only(Atom.class) List<Expr> arguments)
      implements Expr {
    @Override
    public Object eval(Frame frame) {
      return frame.call(frame.siteFrom(site), frame.value(callee), frame.values(arguments));
    }

    @Override
    public Type check(Scope scope) {
      scope.expect(Type.SITE, site);
      scope.expectAny(arguments.prepend(callee));
      scope.call(true);
      return Type.ANY;
    }
  }

  @Notation("tail-invoke $procedure($arguments)")
  record TailInvoke(
      @Uses(kind = "procedure") Name procedure, @Only(Atom.class) List<Expr> arguments)
      implements Expr {
    @Override
    public Object eval(Frame frame) {
      return Routine.enter(frame, this, procedure, frame.values(arguments));
    }

    @Override
    public Type check(Scope scope) {
      Type result = scope.enter(procedure, Scope.Kind.PROCEDURE, arguments);
      scope.call(true);
      return result;
    }
  }
}
