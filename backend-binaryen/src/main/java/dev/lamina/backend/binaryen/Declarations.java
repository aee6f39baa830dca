package dev.lamina.backend.binaryen;

import static java.util.Objects.requireNonNull;

import dev.lamina.ir.Name;
import dev.lamina.languages.wasm.Wasm;
import io.vavr.collection.List;
import java.util.HashMap;
import java.util.Map;

/** The identifiers and types of a module's functions, globals and tables, in Binaryen's terms. */
final class Declarations {
  private final Arena arena;
  final Identifiers functions;
  final Identifiers globals;
  final Identifiers tables;
  private final Map<Name, Long> results = new HashMap<>();
  private final Map<Name, Long> globalTypes = new HashMap<>();

  Declarations(Arena arena, Codes codes, List<Wasm.Item> items) {
    this.arena = arena;
    functions = new Identifiers(arena);
    globals = new Identifiers(arena);
    tables = new Identifiers(arena);
    for (Wasm.Item item : items) {
      if (item instanceof Wasm.Function function) {
        results.put(function.name(), codes.type(function.results()));
      } else if (item instanceof Wasm.FunctionImport function) {
        results.put(function.name(), codes.type(function.signature().results()));
      } else if (item instanceof Wasm.Global global) {
        globalTypes.put(global.name(), codes.type(global.type()));
      } else if (item instanceof Wasm.GlobalImport global) {
        globalTypes.put(global.name(), codes.type(global.type()));
      }
    }
  }

  /** Binaryen's function, or {@code NULL} if a pass has removed it. */
  long function(Name name) {
    return Binaryen.function(arena.module, functions.of(name));
  }

  /** The functions of {@code program} that no pass has removed. */
  List<Wasm.Function> remaining(Wasm.Program program) {
    return program
        .items()
        .filter(Wasm.Function.class::isInstance)
        .map(Wasm.Function.class::cast)
        .filter(each -> function(each.name()) != Binaryen.NULL);
  }

  /** Of those that the module still has, imported or not. */
  int countFunctions(Wasm.Program program) {
    return remaining(program).size()
        + program
            .items()
            .count(
                it -> it instanceof Wasm.FunctionImport f && function(f.name()) != Binaryen.NULL);
  }

  long resultsOf(Name function) {
    return requireNonNull(results.get(function));
  }

  long typeOf(Name global) {
    return requireNonNull(globalTypes.get(global));
  }
}
