package dev.lamina.check.internal.wasm;

import dev.lamina.check.Subject;
import dev.lamina.check.internal.DumpedTrees;
import dev.lamina.ir.BackEnd;
import dev.lamina.ir.Behaviour;
import dev.lamina.ir.Execution;
import dev.lamina.ir.FrontEnd;
import dev.lamina.ir.Node;
import dev.lamina.ir.Registry;
import dev.lamina.languages.wasm.ExportedFunction;
import dev.lamina.languages.wasm.Wasm;
import dev.lamina.languages.wasm.internal.Exercise;
import dev.lamina.languages.wasm.internal.Numerics;
import io.vavr.collection.HashMap;
import io.vavr.collection.List;
import java.util.function.BiFunction;

/**
 * The base of subjects whose programs are modules of exported functions. A subclass adds {@link
 * #samples}. The behaviour of a module is that of the {@link Exercise}, in the Wasm-level
 * interpreter and on V8 alike. To match it, the interpreter of an upper language must:
 *
 * <ul>
 *   <li>give what {@link Exercise#run} gives, on the same {@link ExportedFunction}s in the same
 *       order as its chain writes into the section {@value ExportedFunction#SECTION};
 *   <li>carry out an imported function with {@link Exercise#callImport}, start an imported global
 *       at {@link Exercise#global}, and start an imported memory zeroed, at its least size;
 *   <li>trap by throwing {@link Exercise#trap}, with a reason of {@link Numerics}, or {@code
 *       unreachable}, or {@code memory access out of bounds};
 *   <li>call the run inconclusive where it would show a NaN's bits, which WebAssembly leaves open.
 * </ul>
 */
public abstract class ModuleSubject implements Subject {
  private static final long STEPS_TO_A_TRAP = 1L << 30;

  protected final FrontEnd frontEnd;
  private final BackEnd.Options level;
  private final BackEnd backEnd = Registry.load().backEnd(Wasm.GRAMMAR);
  private final ExerciseOnV8 v8 = new ExerciseOnV8();

  /** Provides the subject of a single front end. */
  protected static class OneLanguage implements Subject.Provider {
    private final String name;
    private final BiFunction<FrontEnd, Options, Subject> constructor;

    protected OneLanguage(String name, BiFunction<FrontEnd, Options, Subject> constructor) {
      this.name = name;
      this.constructor = constructor;
    }

    @Override
    public List<String> frontEnds() {
      return List.of(name);
    }

    @Override
    public Subject open(FrontEnd frontEnd, Options options) {
      return constructor.apply(frontEnd, options);
    }
  }

  protected ModuleSubject(FrontEnd frontEnd, Options options) {
    this.frontEnd = frontEnd;
    this.level = options.backEnd();
  }

  @Override
  public Behaviour interpret(Node program, long budget) {
    return DumpedTrees.interpret(
        program, Execution.Options.withBudget(budget).with(new ExerciseHost()));
  }

  /** The modules of what the last pass gave, in the order in which they are exercised. */
  protected List<Wasm.Program> modules(Node program) {
    return program instanceof Wasm.Program module ? List.of(module) : List.empty();
  }

  @Override
  public List<Witness> compiled(Node program) {
    List<Wasm.Program> modules = modules(program);
    return modules.isEmpty()
        ? List.empty()
        : List.of(new Witness(backEnd.name(), () -> runAll(modules)));
  }

  private Behaviour runAll(List<Wasm.Program> modules) {
    List<String> output = List.empty();
    Behaviour.Ending ending = new Behaviour.Value(Exercise.DONE);
    for (Wasm.Program module : modules) {
      Behaviour behaviour = v8.run(module, backEnd.emit(module, "wasm", level));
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
            && level.level() > 0
            && interpret(module, STEPS_TO_A_TRAP).ending() instanceof Behaviour.Failure original
        ? original
        : ending;
  }

  @Override
  public void close() {
    v8.close();
  }
}
