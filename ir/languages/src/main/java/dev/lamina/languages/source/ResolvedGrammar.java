package dev.lamina.languages.source;

import dev.lamina.ir.Execution;
import dev.lamina.ir.Interpretable;
import dev.lamina.ir.Language;
import dev.lamina.ir.Name;
import dev.lamina.ir.Notation;
import dev.lamina.ir.Pure;
import dev.lamina.ir.Uses;
import dev.lamina.ir.Verifiable;
import dev.lamina.ir.Verification;
import dev.lamina.languages.source.meaning.Blocks;
import dev.lamina.languages.source.meaning.Discipline;
import dev.lamina.languages.source.meaning.Frame;
import dev.lamina.languages.source.meaning.Overloaded;
import dev.lamina.languages.source.meaning.Scope;
import io.vavr.collection.List;

/** Surface, with each declaration given a name of its own, and so without imports and exports. */
@Language(removing = {SurfaceGrammar.Import.class, SurfaceGrammar.Export.class})
public interface ResolvedGrammar extends SurfaceGrammar {
  @Notation("$modules")
  record Program(List<SourceModule> modules) implements Interpretable, Verifiable {
    @Override
    public String interpret(Execution execution) {
      return Frame.runAsWritten(
          execution,
          empty -> {
            Frame inner = Blocks.enter(empty, modules.flatMap(SourceModule::body));
            return modules.map(module -> Blocks.run(inner, module.body())).last().orUndefined();
          });
    }

    @Override
    public void verify(Verification verification) {
      Scope scope = Scope.of(verification, Discipline.DISTINCT_NAMES, this);
      scope.require(!modules.isEmpty(), () -> "a program has a main module");
      List<Stmt> all = modules.flatMap(SourceModule::body);
      Blocks.check(Blocks.enter(scope, all), all);
    }
  }

  @Notation("module $path { $body }")
  record SourceModule(String path, List<Stmt> body) {}

  /** The direct functions that a name stood for, earliest first. */
  @Pure
  record Overloads(@Uses List<Name> candidates) implements Expr {
    @Override
    public Object callee(Frame frame) {
      return candidates
          .map(name -> frame.read(this, name))
          .reduce((earlier, later) -> ((Overloaded) earlier).then((Overloaded) later));
    }

    @Override
    public Object eval(Frame frame) {
      return Overloaded.bound(callee(frame));
    }

    @Override
    public Type check(Scope scope) {
      scope.require(!candidates.isEmpty(), () -> "this stands for no function");
      candidates.forEach(name -> scope.lookUp(name, Scope.Kind.DIRECT_FUNCTION));
      return Type.FUNCTION;
    }
  }
}
