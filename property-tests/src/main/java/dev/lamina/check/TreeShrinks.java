package dev.lamina.check;

import dev.lamina.check.internal.grammar.Shape;
import dev.lamina.ir.Node;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The trees that are one cut smaller than a tree of any language, the largest cuts first. */
public final class TreeShrinks {
  private final Function<Node, List<Node>> simplerThan;

  /**
   * {@code simplerThan} offers stand-ins for a node, besides its parts and the grammar's literals.
   */
  public TreeShrinks(Function<Node, List<Node>> simplerThan) {
    this.simplerThan = simplerThan;
  }

  /** Some may break the language's rules. */
  public Stream<Node> of(Node tree) {
    return Stream.concat(inside(tree, this::shortened), inside(tree, this::replaced));
  }

  /** {@code node} with one of its fields, at any depth, changed by {@code edit}. */
  private Stream<Node> inside(Node node, Function<Object, Stream<Object>> edit) {
    return oneChanged(node.fieldValues(), field -> edited(field, edit))
        .filter(Shape.of(node)::takes)
        .map(fields -> (Node) Shape.of(node).build(fields));
  }

  private Stream<Object> edited(Object field, Function<Object, Stream<Object>> edit) {
    Supplier<Stream<?>> deeper =
        () ->
            field instanceof Node node
                ? inside(node, edit)
                : field instanceof List<?> items
                    ? oneChanged(List.narrow(items), item -> edited(item, edit))
                    : field instanceof Option<?> option
                        ? option
                            .toJavaStream()
                            .flatMap(item -> edited(item, edit))
                            .map(Option::some)
                        : Stream.empty();
    return Stream.concat(edit.apply(field), Stream.of(deeper).flatMap(Supplier::get));
  }

  private static Stream<List<Object>> oneChanged(
      List<Object> items, Function<Object, Stream<Object>> change) {
    return IntStream.range(0, items.size())
        .boxed()
        .flatMap(i -> change.apply(items.get(i)).map(changed -> items.update(i, changed)));
  }

  /** Later items go first, since they are the less likely to be needed by the others. */
  private Stream<Object> shortened(Object field) {
    if (!(field instanceof List<?> items) || items.isEmpty()) {
      return Stream.empty();
    }
    List<Object> halves =
        items.size() > 3
            ? List.of(items.take(items.size() / 2), items.drop(items.size() / 2))
            : List.empty();
    return halves
        .appendAll(List.range(0, items.size()).reverse().map(items::removeAt))
        .toJavaStream();
  }

  private Stream<Object> replaced(Object field) {
    if (!(field instanceof Node node)) {
      return Stream.empty();
    }
    // The generated class under an implementation names its nonterminal as its one interface.
    List<Class<?>> nonterminals = List.of(node.getClass().getSuperclass().getInterfaces());
    List<Node> parts = nonterminals.flatMap(type -> nearest(node, type));
    return List.<Object>narrow(
            simplerThan
                .apply(node)
                .appendAll(nonterminals.flatMap(Shape::simplest))
                .appendAll(parts)
                .appendAll(
                    nonterminals.flatMap(type -> parts.flatMap(part -> nearest(part, type)))))
        .toJavaStream();
  }

  private static List<Node> nearest(Node node, Class<?> type) {
    return node.children()
        .flatMap(child -> type.isInstance(child) ? List.of(child) : nearest(child, type));
  }
}
