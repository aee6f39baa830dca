package dev.lamina.check.internal.bril;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lamina.frontend.bril.BrilBackEnd;
import dev.lamina.frontend.bril.BrilFrontEnd;
import dev.lamina.ir.BackEnd;
import dev.lamina.ir.FrontEnd;
import dev.lamina.ir.Node;
import dev.lamina.ir.SourceFile;
import dev.lamina.languages.blocks.Blocks;
import dev.lamina.languages.blocks.Type;
import dev.lamina.languages.bril.Bril;
import dev.lamina.passes.bril.FormBlocks;
import dev.lamina.passes.bril.InferTypes;
import io.vavr.Tuple;

/** Generated programs on their way to text and back. */
final class BrilText {
  private BrilText() {}

  static String of(Node program) {
    return new String(new BrilBackEnd().emit(program, "bril", BackEnd.Options.atLevel(0)), UTF_8);
  }

  static Node read(SourceFile file) {
    return new BrilFrontEnd().read(file, FrontEnd.Options.DEFAULT);
  }

  static Blocks.Program typed(Bril.Program program) {
    return new InferTypes().run(new FormBlocks().run(program));
  }

  /**
   * Whether any sound filter must handle it: each variable has one type, which is written, and is
   * assigned before it is read; and each literal survives a tool that holds numbers as doubles.
   */
  static boolean isConventional(Bril.Program program) {
    Blocks.Program typed = typed(program);
    return program
            .descendants(Bril.Assign.class)
            .map(a -> Tuple.of(a.target(), a.type()))
            .equals(typed.descendants(Blocks.Assign.class).map(a -> Tuple.of(a.target(), a.type())))
        && program.descendants(Bril.Variable.class).size()
            == typed.descendants(Blocks.Variable.class).size()
        && typed.descendants(Blocks.Fail.class).isEmpty()
        && program.descendants(Bril.Value.class).forAll(BrilText::isPortable);
  }

  private static boolean isPortable(Bril.Value value) {
    if (value instanceof Bril.Real real) {
      return Double.isFinite(real.value()) && !real.equals(Bril.Real.of(-0.0));
    }
    return !(value instanceof Bril.Undef) && value.bits().forAll(Type.INT::isPortable);
  }
}
