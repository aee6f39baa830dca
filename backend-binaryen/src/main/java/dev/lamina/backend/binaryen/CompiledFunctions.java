package dev.lamina.backend.binaryen;

import dev.lamina.backend.binaryen.Binary.Section;
import dev.lamina.ir.CompiledFunction;
import dev.lamina.ir.Name;
import dev.lamina.ir.Position;
import dev.lamina.languages.wasm.Wasm;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import io.vavr.control.Option;
import java.util.BitSet;
import java.util.HashMap;

/** Lists the functions of a binary that has kept its names and all its origins. */
final class CompiledFunctions {
  private static final int FUNCTION_NAMES = 1;

  private final Build build;
  private final java.util.Map<Integer, Name> names = new HashMap<>();

  private CompiledFunctions(Build build) {
    this.build = build;
    for (Cursor section :
        build.binary.sections(Section.CUSTOM).filter(in -> in.name().equals("name"))) {
      while (section.remaining() > 0) {
        boolean isWanted = section.nextByte() == FUNCTION_NAMES;
        Cursor in = section.sized();
        for (int count = isWanted ? in.index() : 0; count > 0; count--) {
          names.put(in.index(), build.functionNamed(in.name()));
        }
      }
    }
  }

  static List<CompiledFunction> of(Build build, Wasm.Program program) {
    Map<Name, Position> positions =
        program
            .descendants(Wasm.Function.class)
            .toMap(Wasm.Function::name, Wasm.Function::position);
    CompiledFunctions reader = new CompiledFunctions(build);
    java.util.List<Cursor> bodies = build.binary.bodies();
    // The functions that have bodies come last, and each has a name.
    int first = List.ofAll(reader.names.keySet()).max().getOrElse(-1) + 1 - bodies.size();
    reader.names.keySet().removeIf(index -> index < first);
    return List.ofAll(bodies)
        .zipWithIndex(
            (code, i) -> {
              Name name = reader.names.getOrDefault(first + i, new Name("function", i));
              return new CompiledFunction(
                  name,
                  positions.getOrElse(name, Position.NONE),
                  reader.instructions(Body.read(code)));
            });
  }

  private List<CompiledFunction.Instruction> instructions(Body body) {
    java.util.List<Origin> origins = build.origins(body);
    BitSet checks = Checks.in(body);
    return List.ofAll(body.instructions())
        .zipWithIndex(
            (it, i) ->
                new CompiledFunction.Instruction(
                    it.offset(),
                    it.name(),
                    origins.get(i).inUsersCode(),
                    it.name().equals("call") || it.name().equals("return_call")
                        ? Option.of(names.get(it.index()))
                        : Option.none(),
                    checks.get(i)));
  }
}
