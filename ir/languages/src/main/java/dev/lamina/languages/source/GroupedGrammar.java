package dev.lamina.languages.source;

import static dev.lamina.ir.Effect.ALLOCATES;

import dev.lamina.ir.Binds;
import dev.lamina.ir.Declares;
import dev.lamina.ir.Defines;
import dev.lamina.ir.Delayed;
import dev.lamina.ir.Does;
import dev.lamina.ir.Language;
import dev.lamina.ir.Name;
import dev.lamina.ir.Notation;
import dev.lamina.ir.Pure;
import dev.lamina.languages.source.meaning.Completion;
import dev.lamina.languages.source.meaning.Definition;
import dev.lamina.languages.source.meaning.Frame;
import dev.lamina.languages.source.meaning.Scope;
import io.vavr.collection.List;

/** Dispatched, with functions that may call each other declared together. */
@Language
public interface GroupedGrammar extends DispatchedGrammar {
  @Pure
  @Notation("letrec { $functions }")
  record Functions(@Declares @Binds(in = "functions") List<Function> functions) implements Stmt {
    @Override
    public List<Name> declared() {
      return functions.map(Function::name);
    }

    @Override
    public Completion run(Frame frame) {
      functions.forEach(each -> frame.initialize(each.name(), each.close(frame)));
      return Completion.EMPTY;
    }

    @Override
    public void check(Scope scope) {
      Definition.checkAll(scope, functions);
    }
  }

  @Defines
  @Does(ALLOCATES)
  @Notation("function $name($parameters)` $origin` { $body }")
  record Function(
      @Declares Name name,
      Origin origin,
      @Binds(in = "body") List<Name> parameters,
      @Delayed Stmt body)
      implements Definition {
    @Override
    public Object close(Frame frame) {
      return frame.function(origin, parameters, (inner, site) -> inner.run(body).returned());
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
}
