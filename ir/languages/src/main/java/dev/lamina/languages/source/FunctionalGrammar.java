package dev.lamina.languages.source;

import static dev.lamina.ir.Effect.ALLOCATES;

import dev.lamina.ir.Binds;
import dev.lamina.ir.Chained;
import dev.lamina.ir.Declares;
import dev.lamina.ir.Defines;
import dev.lamina.ir.Delayed;
import dev.lamina.ir.Does;
import dev.lamina.ir.Language;
import dev.lamina.ir.Name;
import dev.lamina.ir.Notation;
import dev.lamina.ir.Pure;
import dev.lamina.languages.source.meaning.Definition;
import dev.lamina.languages.source.meaning.Discipline;
import dev.lamina.languages.source.meaning.ExpressionProgram;
import dev.lamina.languages.source.meaning.Frame;
import dev.lamina.languages.source.meaning.Scope;
import io.vavr.collection.List;

/** Structured, with expressions only. */
@Language(removing = StructuredGrammar.Stmt.class)
public interface FunctionalGrammar extends StructuredGrammar {
  @Notation("program { $body }")
  record Program(Expr body) implements ExpressionProgram {
    @Override
    public List<? extends Definition> definitions() {
      return List.empty();
    }

    @Override
    public Discipline discipline() {
      return Discipline.DISTINCT_NAMES;
    }
  }

  @Does(ALLOCATES)
  @Notation("($parameters)` $origin` => { $body }")
  record Lambda(Origin origin, @Binds(in = "body") List<Name> parameters, @Delayed Expr body)
      implements Expr {
    @Override
    public Object eval(Frame frame) {
      return frame.function(origin, parameters, (inner, site) -> inner.tail(body));
    }

    @Override
    public Type check(Scope scope) {
      return scope.function(parameters, body);
    }
  }

  @Defines
  @Does(ALLOCATES)
  @Notation("function $name($parameters)` $origin` { $body }")
  record Function(
      @Declares Name name,
      Origin origin,
      @Binds(in = "body") List<Name> parameters,
      @Delayed Expr body)
      implements Definition {
    @Override
    public Object close(Frame frame) {
      return frame.function(origin, parameters, (inner, site) -> inner.tail(body));
    }

    @Override
    public Scope declare(Scope scope) {
      return scope.bind(name, Type.FUNCTION);
    }

    @Override
    public Type check(Scope scope) {
      return scope.function(parameters, body);
    }
  }

  @Chained
  @Does(ALLOCATES)
  @Notation("letrec { $functions }; $body")
  record LetRec(@Binds(in = {"functions", "body"}) @Delayed List<Function> functions, Expr body)
      implements Expr {
    @Override
    public Object eval(Frame frame) {
      return Definition.enter(frame, functions).tail(body);
    }

    @Override
    public Type check(Scope scope) {
      return Definition.enter(scope, functions).tail(body);
    }
  }

  @Chained
  @Pure
  @Notation("$first; $rest")
  record Sequence(Expr first, Expr rest) implements Expr {
    @Override
    public Object eval(Frame frame) {
      frame.value(first);
      return frame.tail(rest);
    }

    @Override
    public Type check(Scope scope) {
      scope.value(first);
      return scope.tail(rest);
    }
  }
}
