package dev.lamina.cli.internal.compare;

import dev.lamina.check.InterpretedSubject;
import dev.lamina.check.ModuleSubject;
import dev.lamina.check.Subject;
import dev.lamina.cli.internal.run.Operations;
import dev.lamina.ir.Behaviour;
import dev.lamina.ir.Execution;
import dev.lamina.ir.Node;
import dev.lamina.ir.UsageException;
import dev.lamina.languages.wasm.Exercise;
import dev.lamina.languages.wasm.Scripted;
import dev.lamina.languages.wasm.Standalone;
import io.vavr.collection.List;
import io.vavr.control.Option;

/** Counts the operations of the very run that the engine makes, where an interpreter can. */
record Interpreter(Subject subject, List<String> invocation, long budget) {
  Option<Long> operations(Node program) {
    return run(program).filter(Behaviour::isConclusive).map(run -> Operations.of(program, run));
  }

  /** A module's subject would call all of its functions, and no interpreter runs its script. */
  private Option<Behaviour> run(Node program) {
    if (program instanceof Scripted.Sequence sequence) {
      return invocation.isEmpty() && !sequence.descendants(Scripted.Line.class).isEmpty()
          ? Option.none()
          : sequence.units().iterator().flatMap(unit -> invoked(Standalone.of(unit))).headOption();
    }
    return subject instanceof ModuleSubject
        ? invoked(program)
        : Option.some(subject.interpret(program, budget));
  }

  private Option<Behaviour> invoked(Node module) {
    Execution.Options options =
        Execution.Options.withBudget(budget)
            .with(Exercise.host())
            .with(new Execution.Invocation(invocation));
    try {
      return Option.some(InterpretedSubject.run(module, options));
    } catch (UsageException noSuchFunction) {
      return Option.none();
    }
  }
}
