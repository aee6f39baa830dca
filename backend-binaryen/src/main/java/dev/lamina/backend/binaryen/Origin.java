package dev.lamina.backend.binaryen;

import dev.lamina.ir.Name;
import dev.lamina.ir.Position;
import dev.lamina.languages.wasm.Wasm;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import java.util.Locale;

/**
 * Where an instruction came from.
 *
 * @param kind the {@link Instruction#kind} of the instruction; empty if the expression makes none
 * @param inUsersCode {@code position}, or if that is in the library, the nearest of the user's
 *     around it
 * @param label the name that a block or a loop had, which the binary format does not keep
 * @param isTraced whether a stack trace can hold the instruction
 */
record Origin(
    String kind, Position position, Position inUsersCode, Option<Name> label, boolean isTraced)
    implements Wasm {
  static final Origin NONE =
      new Origin("", Position.NONE, Position.NONE, Option.none(), /* isTraced= */ false);

  private static final Vector<String> KINDS =
      GRAMMAR.productionNames().toVector().map(Origin::kindOf);

  /** For an instruction that Binaryen made up, near this one. */
  Origin nearby() {
    return new Origin("", position, inUsersCode, Option.none(), /* isTraced= */ false);
  }

  static Origin of(Expr e, Position around) {
    String kind = e instanceof Op op ? op.opcode().toString() : KINDS.get(e.productionIndex());
    Option<Name> label =
        e instanceof Labelled block
            ? Option.some(block.label())
            : e instanceof Loop loop ? Option.some(loop.label()) : Option.none();
    return new Origin(
        kind, e.position(), around.isKnown() ? around : e.position(), label, Traps.isTraced(e));
  }

  private static String kindOf(String production) {
    return switch (production) {
      case "I32", "I64", "F32", "F64" -> production.toLowerCase(Locale.ROOT) + ".const";
      case "TailCall", "CallIndirect", "TailCallIndirect" -> "call";
      case "Labelled" -> "block";
      case "Branch" -> "br";
      case "Switch" -> "br_table";
      case "Block", "Values", "LocalSetAll" -> "";
      default -> production.replaceAll("\\B[A-Z]", ".$0").toLowerCase(Locale.ROOT);
    };
  }
}
