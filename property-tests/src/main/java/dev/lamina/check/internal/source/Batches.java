package dev.lamina.check.internal.source;

import dev.lamina.ir.Binders;
import dev.lamina.ir.Name;
import dev.lamina.ir.Node;
import dev.lamina.languages.source.Core;
import dev.lamina.languages.source.Primitive;
import dev.lamina.languages.source.Surface;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.concurrent.atomic.AtomicInteger;

/** Joins several programs into one that shows the value of each. */
final class Batches {
  private Batches() {}

  static Option<Node> ofText(List<Node> trees) {
    List<Surface.SourceModule> modules =
        trees.flatMap(tree -> Surface.GRAMMAR.cast(tree).modules());
    return Option.when(
        modules.size() == trees.size(),
        () ->
            Surface.Program.of(
                modules
                    .head()
                    .withBody(
                        modules.map(
                            module -> Surface.Block.of(module.body().map(Batches::displayed))))));
  }

  private static Surface.Stmt displayed(Surface.Stmt s) {
    return s instanceof Surface.Evaluate e
        ? Surface.Evaluate.of(LibraryCalls.call("display", e.value()))
        : s;
  }

  /** A number comes with its reciprocal, which alone shows the sign of a zero. */
  static Option<Node> inCore(List<Node> trees) {
    AtomicInteger count = new AtomicInteger();
    Name name = Name.of("shown");
    Core.Expr value = Core.Variable.of(name);
    Core.Expr shown =
        Core.If.of(
            Core.Apply.of(Primitive.IS_NUMBER, value),
            Core.Apply.of(
                Primitive.PAIR, value, Core.Apply.of(Primitive.DIVIDE, Core.Num.of(1), value)),
            value);
    Core.Expr all =
        trees
            .<Core.Expr>map(tree -> Core.Let.of(name, Core.GRAMMAR.cast(tree).body(), shown))
            .reduceRight((first, rest) -> Core.Apply.of(Primitive.PAIR, first, rest));
    return Option.some(
        Binders.freshCopy(
            Core.Program.of(all).at(trees.head().position()),
            old -> new Name(old.text(), count.incrementAndGet())));
  }
}
