package dev.lamina.check.internal.grammar;

import dev.lamina.ir.Name;
import dev.lamina.ir.Node;
import io.vavr.collection.List;
import io.vavr.collection.Set;

/**
 * Makes a small program out of one part of a large one, with just the definitions that the part
 * needs. That takes one step where cutting would take hundreds.
 */
record Slice(Outline program, Parts parts) {
  Node of(Place part) {
    Node kept = (Node) part.value;
    for (Place place = part; place.parent != null; place = place.around()) {
      kept = within(place, kept);
    }
    if (!program.root().accepts(kept)) {
      throw new DeadEnd();
    }
    return kept;
  }

  /** {@code kept} stands for the value at {@code place}; gives what stands for the node around. */
  private Node within(Place place, Node kept) {
    Place outer = place.around();
    Set<Name> needed = kept.descendants(Name.class).toSet();
    List<Object> fields = Shape.valuesIn(outer.value);
    List<Place> children = program.children(outer);
    boolean bindsNeeded =
        (fields.head() instanceof Name name && needed.contains(name) && place.index > 1)
            || children.exists(
                each ->
                    each.parent != null
                        && each.parent.value instanceof List
                        && each.start != place.start
                        && ((Node) each.value).definedName().exists(needed::contains));
    if (!bindsNeeded && fitsFurtherOut(outer, kept)) {
      return withoutParameters(kept, fields, place);
    }
    Place hole = place.accepts(kept) ? place : children.last();
    if (!hole.accepts(kept)) {
      throw new DeadEnd();
    }
    Node whole = (Node) hole.filledUpTo(outer, kept);
    return (Node)
        Shape.rebuilt(whole, whole.fieldValues().map(field -> pruned(field, kept, needed)));
  }

  private static boolean fitsFurtherOut(Place place, Node kept) {
    return place.accepts(kept) || (place.parent != null && fitsFurtherOut(place.around(), kept));
  }

  /** The body of a function gets literals for its parameters. */
  private Node withoutParameters(Node kept, List<Object> fields, Place place) {
    Object result = kept;
    for (Object field : fields) {
      for (Object item : field instanceof List<?> items ? items : List.of(field)) {
        if (item instanceof Name name && place.index > 0) {
          result = withLiteralFor(name, result);
        }
      }
    }
    return (Node) result;
  }

  private Object withLiteralFor(Name name, Object tree) {
    io.vavr.Lazy<io.vavr.control.Option<Object>> literal =
        io.vavr.Lazy.of(
            () ->
                parts.borrowed(
                    each ->
                        each.size == 1
                            && each.value instanceof Node leaf
                            && leaf.fieldValues().exists(Number.class::isInstance)));
    return Shape.rewritten(
        tree,
        part ->
            part instanceof Node use && use.fieldValues().equals(List.of(name))
                ? literal.get().getOrElse(part)
                : part);
  }

  /** Of a list with definitions, {@code kept} and those that it needs, directly or not. */
  private static Object pruned(Object field, Node kept, Set<Name> needed) {
    if (!(field instanceof List<?> items)
        || !items.exists(item -> item instanceof Node node && node.definedName().isDefined())) {
      return field;
    }
    List<Node> wanted =
        items
            .map(Node.class::cast)
            .filter(item -> item.equals(kept) || item.definedName().exists(needed::contains));
    Set<Name> more = needed.addAll(wanted.flatMap(item -> item.descendants(Name.class)));
    return more.size() == needed.size()
        ? withLeaves(items.map(Node.class::cast), wanted)
        : pruned(field, kept, more);
  }

  /** Code needs imports, a memory and exports to run and be seen, though it may not name them. */
  private static List<Node> withLeaves(List<Node> items, List<Node> wanted) {
    List<Node> defining =
        items.filter(
            item ->
                wanted.contains(item)
                    || (item.children().isEmpty() && item.definedName().isDefined()));
    Set<Name> defined = defining.flatMap(Node::definedName).toSet();
    return items.filter(
        item ->
            defining.contains(item)
                || (item.children().isEmpty()
                    && defined.containsAll(item.descendants(Name.class))));
  }
}
