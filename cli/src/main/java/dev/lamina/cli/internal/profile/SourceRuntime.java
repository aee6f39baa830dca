package dev.lamina.cli.internal.profile;

import dev.lamina.ir.CompiledFunction;
import dev.lamina.ir.FixedPoint;
import dev.lamina.ir.Name;
import dev.lamina.ir.Node;
import dev.lamina.languages.wasm.Wasm;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import io.vavr.collection.Set;
import io.vavr.control.Option;

/** Tells Source's runtime from a program's own code. No name of a program's has a slash. */
final class SourceRuntime implements Wasm {
  private static final String PREFIX = "runtime/";
  private static final String COLLECT = PREFIX + "collect";

  /** The glue that the compiler writes, of which one function is the program's top level. */
  private static final String GLUE = "source/";

  private static final String TOP_LEVEL = GLUE + "program";

  private final Map<Name, Function> functions;
  private final Set<Name> collector;
  private final Set<Name> callingBack;

  SourceRuntime(Node program) {
    functions =
        program
            .descendants(Function.class)
            .filter(f -> isLinked(f.name()))
            .toMap(Function::name, f -> f);
    collector = reachedFrom(functions.keySet().filter(name -> name.text().startsWith(COLLECT)));
    callingBack =
        functions.keySet().filter(name -> reachedFrom(List.of(name)).exists(this::callsIndirectly));
  }

  private Set<Name> reachedFrom(Iterable<Name> roots) {
    return FixedPoint.reachable(
        roots,
        name ->
            functions
                .get(name)
                .toList()
                .flatMap(f -> f.body().descendants(Name.class))
                .filter(functions::containsKey));
  }

  private boolean callsIndirectly(Name function) {
    return functions
        .get(function)
        .get()
        .descendants(Expr.class)
        .exists(e -> e instanceof CallIndirect || e instanceof TailCallIndirect);
  }

  private static boolean isLinked(Name function) {
    return function.text().startsWith(PREFIX);
  }

  /** None for code that was compiled from the program or its library. */
  Option<Profile.Part> partOf(Name function) {
    boolean isGlue = function.text().startsWith(GLUE) && !function.text().equals(TOP_LEVEL);
    return collector.contains(function)
        ? Option.some(Profile.Part.COLLECTOR)
        : Option.when(isLinked(function) || isGlue, Profile.Part.RUNTIME);
  }

  static String titleOf(Name function) {
    return function.text().equals(TOP_LEVEL) ? "(top level)" : function.text();
  }

  /**
   * The offsets at which {@code f} may allocate: where it moves a global, or calls the runtime or
   * the host. What the runtime allocates is thus put down to the code that asked for it.
   */
  List<Integer> mayAllocate(CompiledFunction f) {
    return (isLinked(f.name()) ? List.<CompiledFunction.Instruction>empty() : f.instructions())
        .filter(
            it ->
                it.name().equals("global.set")
                    || (it.name().equals("call")
                        && it.callee()
                            .forAll(name -> isLinked(name) && !callingBack.contains(name))))
        .map(CompiledFunction.Instruction::offset);
  }
}
