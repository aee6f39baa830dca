package dev.lamina.passes.source.identity.internal;

import dev.lamina.ir.Name;
import dev.lamina.ir.Node;
import dev.lamina.languages.source.HostFunction;
import dev.lamina.languages.source.Resolved;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import io.vavr.control.Option;

/** The constants that hold stamped functions, by what the program called those before. */
public record Stamps(Map<Expr, Name> constants) implements Resolved {
  public static Expr stamp(Expr function) {
    return Foreign.of(HostFunction.STAMP, function);
  }

  /**
   * The nodes of one type that stand inside a function or a loop, and so may be evaluated many
   * times.
   */
  public static <T> List<T> repeatable(Node tree, Class<T> type) {
    boolean repeats =
        tree instanceof Lambda
            || tree instanceof FunctionDeclaration
            || tree instanceof DirectFunction
            || tree instanceof LoopHeader;
    return tree.children()
        .flatMap(part -> repeats ? part.descendants(type) : repeatable(part, type));
  }

  /** What stands for {@code function} where it is wanted as a value. */
  public Expr value(Expr function) {
    return constants.get(function).<Expr>map(Variable::of).getOrElse(function);
  }

  public Option<Stmt> declaration(Expr function) {
    return constants.get(function).map(name -> Const.of(name, stamp(function)));
  }
}
