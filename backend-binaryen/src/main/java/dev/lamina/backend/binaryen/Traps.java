package dev.lamina.backend.binaryen;

import dev.lamina.languages.wasm.ExportedFunction;
import dev.lamina.languages.wasm.Wasm;
import io.vavr.collection.List;

/** Which expressions can stop a program. */
final class Traps implements Wasm {
  private Traps() {}

  private static boolean isCall(Expr e) {
    return e instanceof Call
        || e instanceof TailCall
        || e instanceof CallIndirect
        || e instanceof TailCallIndirect;
  }

  /** Whether it can trap for a reason other than a bad address. */
  private static boolean isCheck(Expr e) {
    return e instanceof Unreachable
        || (e instanceof Op op && isPartial(op) && !isSafeDivisor(op.operands().last()));
  }

  /** Whether a stack trace can hold an instruction of this kind. */
  static boolean isTraced(Expr e) {
    return isCall(e)
        || e instanceof Unreachable
        || (e instanceof Op op && isPartial(op))
        || e instanceof Load
        || e instanceof Store
        || e instanceof MemoryCopy
        || e instanceof MemoryFill;
  }

  private static boolean isPartial(Op op) {
    String name = op.opcode().name();
    return name.startsWith("I")
        && (name.contains("_DIV_") || name.contains("_REM_") || name.contains("_TRUNC_F"));
  }

  private static boolean isSafeDivisor(Expr e) {
    return (e instanceof I32 small && small.value() > 0)
        || (e instanceof I64 large && large.value() > 0);
  }

  /**
   * Whether the user chooses the addresses, as in a module whose functions are invoked directly.
   * Source's runtime makes no bad ones.
   */
  static boolean canLoadsFail(Program program) {
    return program
        .items()
        .exists(
            item -> item instanceof Strings it && it.section().equals(ExportedFunction.SECTION));
  }

  /**
   * Whether two traps could change places. Nothing that traps is moved past a call or a store, so
   * those do not count, and nor does an {@code unreachable} that follows a call.
   */
  static boolean haveAnOrder(Function function, boolean canLoadsFail) {
    List<Expr> all = function.body().descendants(Expr.class);
    int checks = all.count(Traps::isCheck);
    for (Expr e : all) {
      if (e instanceof Block block && block.steps().exists(Unreachable.class::isInstance)) {
        List<Expr> before = block.steps().takeUntil(Unreachable.class::isInstance);
        checks -= before.exists(Traps::isCall) ? 1 : 0;
      }
    }
    return checks + (canLoadsFail ? all.count(Load.class::isInstance) : 0) > 1;
  }
}
