package dev.lamina.check.internal.wasm;

import dev.lamina.check.InterpretedSubject;
import dev.lamina.check.Subject;
import dev.lamina.check.internal.verdict.GuiltyPass;
import dev.lamina.ir.BackEnd;
import dev.lamina.ir.Behaviour;
import dev.lamina.ir.Execution;
import dev.lamina.ir.Node;
import dev.lamina.ir.Registry;
import dev.lamina.languages.wasm.Exercise;
import dev.lamina.languages.wasm.Wasm;
import io.vavr.collection.HashMap;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.function.Predicate;

/** Puts modules through the {@link Exercise}, in an interpreter or on V8. */
public final class ExercisedModules implements AutoCloseable {
  private static final long STEPS_TO_A_TRAP = 1L << 30;

  private final BackEnd.Options level;
  private final BackEnd backEnd = Registry.load().backEnd(Wasm.GRAMMAR);
  private final ExerciseOnV8 v8 = new ExerciseOnV8();

  public ExercisedModules(BackEnd.Options level) {
    this.level = level;
  }

  public static Behaviour interpret(Node program, long budget) {
    return InterpretedSubject.run(
        program, Execution.Options.withBudget(budget).with(Exercise.host()));
  }

  public Subject.Witness onV8(List<Wasm.Program> modules) {
    return new Subject.Witness(backEnd.name(), () -> runAll(modules, level));
  }

  public Option<String> culprit(List<Wasm.Program> modules, Predicate<Behaviour> isWrong) {
    return GuiltyPass.of(backEnd, level, options -> isWrong.test(runAll(modules, options)));
  }

  private Behaviour runAll(List<Wasm.Program> modules, BackEnd.Options options) {
    List<String> output = List.empty();
    Behaviour.Ending ending = new Behaviour.Value(Exercise.DONE);
    for (Wasm.Program module : modules) {
      Behaviour behaviour = v8.run(module, backEnd.emit(module, "wasm", options));
      output = output.appendAll(behaviour.output());
      if (!(behaviour.ending() instanceof Behaviour.Value)) {
        ending = normalized(behaviour.ending(), module);
        break;
      }
    }
    return new Behaviour(output, ending, HashMap.empty());
  }

  /**
   * An optimizer must keep a trap where it is among the effects, but may swap two that have no
   * effect between them. So the reason for a trap is taken from the module as it was given.
   */
  private Behaviour.Ending normalized(Behaviour.Ending ending, Wasm.Program module) {
    return ending instanceof Behaviour.Failure
            && (level.level() > 0 || level.passes().isDefined())
            && interpret(module, STEPS_TO_A_TRAP).ending() instanceof Behaviour.Failure original
        ? original
        : ending;
  }

  @Override
  public void close() {
    v8.close();
  }
}
