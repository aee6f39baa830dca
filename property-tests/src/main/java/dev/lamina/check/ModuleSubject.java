package dev.lamina.check;

import dev.lamina.check.internal.wasm.ExercisedModules;
import dev.lamina.ir.Behaviour;
import dev.lamina.ir.Node;
import dev.lamina.languages.wasm.Exercise;
import dev.lamina.languages.wasm.ExportedFunction;
import dev.lamina.languages.wasm.Numerics;
import dev.lamina.languages.wasm.Wasm;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.function.Predicate;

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
  private final ExercisedModules exercised;

  protected ModuleSubject(Options options) {
    this.exercised = new ExercisedModules(options.backEnd());
  }

  @Override
  public Behaviour interpret(Node program, long budget) {
    return ExercisedModules.interpret(program, budget);
  }

  /** The modules of what the last pass gave, in the order in which they are exercised. */
  protected List<Wasm.Program> modules(Node program) {
    return program instanceof Wasm.Program module ? List.of(module) : List.empty();
  }

  @Override
  public List<Witness> compiled(Node program) {
    List<Wasm.Program> modules = modules(program);
    return modules.isEmpty() ? List.empty() : List.of(exercised.onV8(modules));
  }

  @Override
  public Option<String> culprit(Node program, Predicate<Behaviour> isWrong) {
    return exercised.culprit(modules(program), isWrong);
  }

  @Override
  public void close() {
    exercised.close();
  }
}
