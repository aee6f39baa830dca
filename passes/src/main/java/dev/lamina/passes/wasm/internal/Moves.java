package dev.lamina.passes.wasm.internal;

import dev.lamina.ir.Name;
import dev.lamina.languages.wasm.Slot;
import dev.lamina.languages.wasm.Wasm;
import io.vavr.collection.List;
import java.util.function.UnaryOperator;

/** Gives a function's parameters their new values, where a jump stands for a tail call. */
public final class Moves implements Wasm {
  private Moves() {}

  /**
   * A value waits in a local from {@code spare}, since the others may read the old one. A parameter
   * that is handed on as it is needs nothing.
   */
  public static List<Expr> of(List<Slot> parameters, List<Expr> values, UnaryOperator<Slot> spare) {
    var changed =
        parameters.zip(values).filter(each -> !each._2().equals(LocalGet.of(each._1().name())));
    List<Name> waiting = changed.map(each -> spare.apply(each._1()).name());
    return changed
        .<Name, Expr>zipWith(waiting, (each, x) -> LocalSet.of(x, each._2()))
        .appendAll(
            changed.zipWith(waiting, (each, x) -> LocalSet.of(each._1().name(), LocalGet.of(x))));
  }
}
