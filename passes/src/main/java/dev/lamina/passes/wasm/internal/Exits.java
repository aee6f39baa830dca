package dev.lamina.passes.wasm.internal;

import dev.lamina.languages.wasm.Hints;
import dev.lamina.languages.wasm.Wasm;
import java.util.function.Predicate;

/** The expressions whose evaluation never runs off their end. */
public final class Exits implements Wasm {
  private Exits() {}

  public static boolean leaves(Expr e) {
    return surelyMeets(e, part -> part instanceof Branch || endsFunction(part));
  }

  /** Whether it ends the whole program, if it does not leave in some other way first. */
  public static boolean fails(Expr e) {
    return surelyMeets(e, Unreachable.class::isInstance);
  }

  /** Of {@code e} itself, and not of its parts. */
  public static boolean endsFunction(Expr e) {
    return e instanceof Unreachable
        || e instanceof Return
        || e instanceof TailCall
        || e instanceof TailCallIndirect;
  }

  private static boolean surelyMeets(Expr e, Predicate<Expr> isExit) {
    if (e instanceof If choice) {
      return surelyMeets(choice.otherwise(), isExit) && surelyMeets(choice.then(), isExit);
    }
    boolean runsAllParts =
        e instanceof Block || e instanceof LocalSet || e instanceof Drop || Hints.isRare(e);
    return runsAllParts
        ? e.children().exists(part -> surelyMeets((Expr) part, isExit))
        : isExit.test(e);
  }
}
