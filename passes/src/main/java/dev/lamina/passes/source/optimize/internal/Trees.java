package dev.lamina.passes.source.optimize.internal;

import dev.lamina.ir.Effects;
import dev.lamina.ir.Name;
import dev.lamina.ir.Node;
import dev.lamina.languages.source.Core;
import dev.lamina.languages.source.Primitive;
import io.vavr.Tuple2;
import io.vavr.collection.List;

/** Facts about Core expressions that need no analysis. */
public final class Trees implements Core {
  private Trees() {}

  /** Whether {@code e} has no effect, and is as cheap to copy as to name. */
  public static boolean isAtom(Node e) {
    return e instanceof Variable
        || isConstant(e)
        || e instanceof Here
        || (e instanceof Within within && isAtom(within.site()));
  }

  public static boolean isConstant(Node e) {
    return e instanceof Num
        || e instanceof Bool
        || e instanceof Text
        || e instanceof Null
        || e instanceof Undefined;
  }

  /** Whether {@code e} makes a pair of constants, or of more such pairs. */
  public static boolean isConstantData(Expr e) {
    return e instanceof Apply pair
        && pair.primitive() == Primitive.PAIR
        && pair.operands().forAll(part -> isConstant(part) || isConstantData(part));
  }

  /**
   * The number of operations in {@code tree}, or any number over {@code limit}. Failing costs
   * nothing.
   */
  public static int size(Node tree, int limit) {
    if (tree instanceof Fail || isAtom(tree)) {
      return 0;
    }
    if (tree instanceof Foreign e && Records.operation(e).isDefined()) {
      return 1;
    }
    int size = 1;
    for (List<Node> rest = tree.children(); size <= limit && !rest.isEmpty(); rest = rest.tail()) {
      size += size(rest.head(), limit - size);
    }
    return size;
  }

  /** The invocations of {@code procedure} anywhere in {@code tree}. */
  public static List<Invoke> invocations(Name procedure, Node tree) {
    return tree.descendants(Invoke.class).filter(e -> e.procedure().equals(procedure));
  }

  /** The value that {@code e} checks, if it is a check, and otherwise {@code e}. */
  public static Expr unchecked(Expr e) {
    return e instanceof Check check ? check.value() : e;
  }

  /** Evaluates the values in order, binds each to its name, and then gives {@code body}. */
  public static Expr letAll(List<Name> names, List<Expr> values, Expr body) {
    return letAll(names.zip(values), body);
  }

  public static Expr letAll(List<Tuple2<Name, Expr>> bindings, Expr body) {
    return bindings.foldRight(body, (each, rest) -> Let.of(each._1(), each._2(), rest));
  }

  /** Evaluates {@code first} for its effects, if it may have any, and then gives {@code rest}. */
  public static Expr after(Expr first, Expr rest) {
    return Effects.mayDrop(first) ? rest : Sequence.of(first, rest);
  }
}
