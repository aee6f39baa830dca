package dev.lamina.languages.source;

import dev.lamina.ir.Binds;
import dev.lamina.ir.Declares;
import dev.lamina.ir.Defines;
import dev.lamina.ir.Delayed;
import dev.lamina.ir.Execution;
import dev.lamina.ir.Interpretable;
import dev.lamina.ir.Language;
import dev.lamina.ir.Name;
import dev.lamina.ir.Notation;
import dev.lamina.ir.Pure;
import dev.lamina.ir.Verifiable;
import dev.lamina.ir.Verification;
import dev.lamina.languages.source.meaning.Blocks;
import dev.lamina.languages.source.meaning.Definition;
import dev.lamina.languages.source.meaning.Discipline;
import dev.lamina.languages.source.meaning.Frame;
import dev.lamina.languages.source.meaning.Overloaded;
import dev.lamina.languages.source.meaning.Scope;
import io.vavr.collection.List;

/** Branching, with the direct functions in one list. They see the outermost block's constants. */
@Language(removing = BranchingGrammar.DirectFunction.class)
public interface LiftedGrammar extends BranchingGrammar {
  @Notation("$overloads; program { $body }")
  record Program(List<Overload> overloads, List<Stmt> body) implements Interpretable, Verifiable {
    @Override
    public String interpret(Execution execution) {
      return Frame.run(
          execution,
          empty ->
              Blocks.run(Definition.enter(Blocks.enter(empty, body), overloads), body)
                  .orUndefined());
    }

    @Override
    public void verify(Verification verification) {
      Scope scope = Blocks.enter(Scope.of(verification, Discipline.DISTINCT_NAMES, this), body);
      Blocks.check(Definition.enter(scope, overloads), body);
    }
  }

  @Defines
  @Pure
  @Notation("~$variadic ~overload $name($parameters)` $origin` { $body }")
  record Overload(
      @Declares Name name,
      Origin origin,
      @Binds(in = "body") List<Parameter> parameters,
      boolean variadic,
      @Delayed Stmt body)
      implements Definition {
    @Override
    public Object close(Frame frame) {
      return Overloaded.declare(frame, origin, parameters, variadic, body);
    }

    @Override
    public Scope declare(Scope scope) {
      return scope.bind(name, Scope.Kind.DIRECT_FUNCTION, Type.FUNCTION, List.empty());
    }

    @Override
    public Type check(Scope scope) {
      return Rules.directFunction(scope, parameters, variadic, body);
    }
  }
}
