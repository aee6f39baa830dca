package dev.lamina.check.internal.bril;

import dev.lamina.ir.Name;
import dev.lamina.ir.Node;
import dev.lamina.languages.blocks.Type;
import dev.lamina.languages.blocks.meaning.Arguments;
import dev.lamina.languages.wasm.Console;
import dev.lamina.languages.wasm.ExportedFunction;
import dev.lamina.languages.wasm.Wasm;
import io.vavr.collection.List;
import io.vavr.collection.Map;

/**
 * Lets a module whose {@code main} has parameters be checked as one whose {@code main} has none.
 */
final class Entry implements Wasm {
  private static final Name CALLER = Name.of("check/main");
  private static final Map<String, Type> TYPES =
      io.vavr.collection.HashMap.of("s64", Type.INT, "f64", Type.FLOAT);

  private Entry() {}

  static Node withArguments(Node program) {
    Map<String, List<String>> sections =
        program instanceof Program module
            ? module
                .items()
                .filter(Strings.class::isInstance)
                .map(Strings.class::cast)
                .toMap(Strings::section, Strings::entries)
            : io.vavr.collection.HashMap.empty();
    if (!sections.containsKey(ExportedFunction.ARGUMENTS)) {
      return program;
    }
    Program module = (Program) program;
    List<Type> types =
        List.of(
                sections
                    .get(ExportedFunction.SECTION)
                    .get()
                    .head()
                    .split("\t", -1)[1]
                    .split(",", -1))
            .map(word -> TYPES.getOrElse(word, Type.of(word)));
    List<Long> bits =
        Arguments.bits(
            Arguments.orSamples(sections.get(ExportedFunction.ARGUMENTS).get(), types), types);
    Name main =
        module.items().filter(Export.class::isInstance).map(item -> ((Export) item).name()).head();
    Function callee =
        (Function)
            module.items().find(item -> item instanceof Function f && f.name().equals(main)).get();
    Item caller =
        Function.of(
            CALLER,
            List.empty(),
            callee.results(),
            List.empty(),
            Call.of(main, types.zipWith(bits, Entry::literal)));
    return module.withItems(
        module
            .items()
            .reject(item -> item instanceof Export || item instanceof Strings)
            .appendAll(Console.program(CALLER, List.empty(), List.of(caller)).items()));
  }

  private static Expr literal(Type type, long bits) {
    return type.equals(Type.INT)
        ? I64.of(bits)
        : type.equals(Type.FLOAT) ? F64.of(Double.longBitsToDouble(bits)) : I32.of((int) bits);
  }
}
