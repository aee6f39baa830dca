package dev.lamina.backend.binaryen;

import dev.lamina.ir.Name;
import dev.lamina.ir.Position;
import dev.lamina.languages.wasm.Wasm;
import io.vavr.control.Option;

/**
 * Where an instruction came from.
 *
 * @param kind the {@link Instruction#kind} of the instruction
 * @param label the name that a block or a loop had, which the binary format does not keep
 */
record Origin(String kind, Position position, Option<Name> label) implements Wasm {
  /** None for an expression that is no instruction by itself. */
  static Option<Origin> of(Expr e, Position position) {
    Option<Name> label =
        e instanceof Labelled block
            ? Option.some(block.label())
            : e instanceof Loop loop ? Option.some(loop.label()) : Option.none();
    return Option.of(kindOf(e)).filter(kind -> !kind.isEmpty()).map(kind -> new Origin(kind, position, label));
  }

  private static String kindOf(Expr e) {
    if (e instanceof Op op) {
      return op.opcode().toString();
    } else if (Traps.isCall(e)) {
      return "call";
    }
    String production = GRAMMAR.productionNames().get(e.productionIndex());
    return switch (production) {
      case "I32" -> "i32.const";
      case "I64" -> "i64.const";
      case "F32" -> "f32.const";
      case "F64" -> "f64.const";
      case "Labelled" -> "block";
      case "Branch" -> "br";
      case "Switch" -> "br_table";
      case "Block", "Values", "LocalSetAll" -> "";
      default -> production;
    };
  }
}
