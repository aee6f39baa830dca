package dev.lamina.passes.source.direct.internal;

import dev.lamina.ir.Name;
import dev.lamina.ir.Threshold;
import dev.lamina.languages.source.Dispatched;
import dev.lamina.languages.source.Origin;
import dev.lamina.languages.source.Primitive;
import io.vavr.collection.List;

/** Code that builds and takes apart the list that a variadic function gets. */
public final class ArgumentLists implements Dispatched {
  private static final Threshold ITEMS_PER_FUNCTION = new Threshold(16, 2);

  private ArgumentLists() {}

  /**
   * Evaluates the items in order, and gives their list. Every item waits as a root while the later
   * ones are evaluated, which is quadratic code; so a long list's rest is built by a function,
   * whose origin is {@code helper}.
   */
  public static Expr of(List<Expr> items, Origin helper) {
    List<Expr> rest = items.drop(ITEMS_PER_FUNCTION.get());
    Expr end =
        rest.isEmpty()
            ? Null.of()
            : Call.of(Lambda.of(helper, List.empty(), Return.of(of(rest, helper))));
    return items
        .take(ITEMS_PER_FUNCTION.get())
        .foldRight(end, (item, tail) -> Apply.of(Primitive.PAIR, item, tail));
  }

  public static Expr hasLength(Name list, int length) {
    return Apply.of(Primitive.EQUAL, Apply.of(Primitive.COUNT, Variable.of(list)), Num.of(length));
  }

  public static List<Expr> items(Name list, int length) {
    return io.vavr.collection.Stream.<Expr>iterate(
            Variable.of(list), rest -> Apply.of(Primitive.TAIL, rest))
        .take(length)
        .<Expr>map(rest -> Apply.of(Primitive.HEAD, rest))
        .toList();
  }
}
