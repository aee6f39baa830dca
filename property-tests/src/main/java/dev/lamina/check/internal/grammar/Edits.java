package dev.lamina.check.internal.grammar;

import static dev.lamina.check.Dice.weighing;
import static java.util.Objects.requireNonNull;

import dev.lamina.check.Dice;
import dev.lamina.ir.Name;
import dev.lamina.ir.Node;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** The random edits of one program. Each gives a tree that fits the grammar. */
record Edits(Outline program, Dice dice, Parts parts, Naming naming) {
  private static final int MOST_REPEATED_NODES = 2000;

  Node any() {
    return dice.choose(
        weighing(18, () -> replaced(part())),
        weighing(18, () -> wrapped(part(), false)),
        weighing(6, () -> wrapped(part(), true)),
        weighing(6, this::withOperandsTraced),
        weighing(8, () -> withUse(part())),
        weighing(6, () -> withNeighbourRepeated(part())),
        weighing(4, () -> doubled(part())),
        weighing(5, () -> swapped(part())),
        weighing(3, this::withNestingTurned),
        weighing(5, () -> named(part())),
        weighing(20, this::withTerminalChanged),
        weighing(3, this::withNumberChangedEverywhere),
        weighing(3, this::withLiteralsRedrawn),
        weighing(6, this::withTypeChanged),
        weighing(14, this::withListChanged),
        weighing(4, this::withArityChanged),
        weighing(parts.isInventive() ? 0 : 1, this::withManyCopies));
  }

  /** Something is taken out, and the larger of two parts is the likelier. */
  Node cut() {
    Place one = part();
    Place other = part();
    Place place = one.size > other.size ? one : other;
    if (dice.percent(60)) {
      for (Place item = place; item.parent != null; item = item.parent) {
        if (item.parent.value instanceof List<?> items && dice.percent(50)) {
          return item.parent.filled(items.removeAt(item.index));
        }
      }
    }
    Predicate<Place> fits = each -> each.size < place.size && place.accepts(each.value);
    List<Place> children = program.children(place).filter(fits);
    if (!children.isEmpty() && dice.percent(45)) {
      return place.filled((dice.percent(60) ? children.last() : dice.oneOf(children)).value);
    }
    return place.filled(
        program
            .draw(dice, place, fits.and(unused -> dice.percent(50)))
            .filter(unused -> dice.percent(55))
            .map(each -> each.value)
            .orElse(() -> parts.borrowed(fits.and(each -> each.size == 1)))
            .getOrElseThrow(DeadEnd::new));
  }

  Node sliced() {
    int least = dice.oneOf(3, 6, 12);
    return new Slice(program, parts)
        .of(
            place(
                each ->
                    each.isPart()
                        && each.size >= least
                        && each.size <= 80
                        && program.evens(dice, each)));
  }

  /** A part gets its value in another way, which may be disguised in its turn. */
  Node disguised(Function<Node, Option<Node>> disguise) {
    Place place =
        place(
            each ->
                each.isPart() && (each.size > 1 || dice.percent(30)) && program.evens(dice, each));
    Node part = (Node) place.value;
    for (int layers = dice.oneOf(1, 1, 1, 2, 2, 3); layers > 0; layers--) {
      part = disguise.apply(part).getOrElseThrow(DeadEnd::new);
    }
    return place.filled(naming.copy(part, place));
  }

  /** Passes and runtimes often treat a literal differently from the same value made at run time. */
  Node withLiteralDisguised(Function<Node, Option<Node>> disguise) {
    Place place =
        place(
            each ->
                each.isPart()
                    && isLiteral(Shape.valuesIn(each.value))
                    && each.size == 1
                    && !Shape.of(each.value).isBareName());
    return place.filled(
        naming.copy(disguise.apply((Node) place.value).getOrElseThrow(DeadEnd::new), place));
  }

  /** The program with each constant of an enum in turn, at one place that has one. */
  List<Node> withEachConstant() {
    return program
        .draw(
            dice,
            each -> each.value instanceof Enum && Node.class.isAssignableFrom(each.owner.type()))
        .toList()
        .flatMap(
            place ->
                List.of((Object[]) ((Enum<?>) place.value).getDeclaringClass().getEnumConstants())
                    .remove(place.value)
                    .map(place::filled));
  }

  private Node replaced(Place place) {
    return place.filled(parts.standIn(place));
  }

  private Node wrapped(Place place, boolean mustPrint) {
    return place.filled(parts.context(place, mustPrint).apply(place.value));
  }

  /** Output from each operand shows the order in which they are evaluated. */
  private Node withOperandsTraced() {
    Place outer = place(each -> each.isPart() && each.size > 2);
    Object traced = outer.value;
    List<Place> operands = program.children(outer);
    UnaryOperator<Object> trace = parts.context(parts.oneOf(operands), true);
    for (int i = 0; i < operands.size(); i++) {
      Outline current = Outline.of((Node) traced);
      Place operand = current.children(current.root()).get(i);
      if (dice.percent(85) && operand.type.equals(operands.last().type)) {
        traced = operand.filled(trace.apply(operand.value));
      }
    }
    return outer.filled(traced);
  }

  private Node withUse(Place place) {
    return place.filled(parts.use(place, naming.usableAt(place)));
  }

  private Node withNeighbourRepeated(Place place) {
    Place other = neighbour(place, each -> place.accepts(each.value) && each.start != place.start);
    return place.filled(naming.copy(other.value, place));
  }

  /** From {@code e} to something like {@code e + e}. */
  private Node doubled(Place place) {
    Outline outer = Outline.of((Node) parts.context(place, false).apply(place.value));
    Place other =
        outer
            .draw(
                dice,
                each ->
                    each.isPart()
                        && each.accepts(place.value)
                        && each.around().parent == null
                        && !each.value.equals(place.value))
            .getOrElseThrow(DeadEnd::new);
    return place.filled(other.filled(naming.copy(place.value, place)));
  }

  private Node swapped(Place one) {
    Place outer = one.around();
    List<Place> siblings = program.children(outer);
    Place other =
        parts.oneOf(
            siblings.filter(
                each ->
                    each.start != one.start && each.accepts(one.value) && one.accepts(each.value)));
    Outline half = Outline.of((Node) one.filledUpTo(outer, other.value));
    return outer.filled(half.children(half.root()).get(siblings.indexOf(other)).filled(one.value));
  }

  /** From {@code f(g(x))} to {@code g(f(x))}, which also reorders two nested bindings. */
  private Node withNestingTurned() {
    Place inner =
        place(each -> each.isPart() && each.around().isPart() && each.around().around().isPart());
    Place middle = inner.around();
    Place outer = middle.around();
    if (!middle.accepts(inner.value)
        || !inner.accepts(outer.value)
        || !outer.accepts(middle.value)) {
      throw new DeadEnd();
    }
    return outer.filled(inner.filledUpTo(middle, middle.filledUpTo(outer, inner.value)));
  }

  /** The value is bound to a name further out, by a node like {@code let} or {@code const}. */
  private Node named(Place place) {
    Place outer = place;
    while (outer.around().isPart() && dice.percent(60)) {
      outer = outer.around();
    }
    Place scope = outer;
    Name name = naming.unused();
    Object rest = place.filledUpTo(scope, parts.use(place, name));
    Outline binder =
        Outline.of(
            (Node)
                parts
                    .borrowed(
                        each -> each.isPart() && scope.accepts(each.value) && isBinding(each.value))
                    .getOrElseThrow(DeadEnd::new));
    List<Place> holes = binder.children(binder.root());
    if (holes.isEmpty() || !holes.head().accepts(place.value)) {
      throw new DeadEnd();
    }
    List<Object> fields =
        binder.program().fieldValues().update(0, name).update(holes.head().index, place.value);
    if (holes.size() == 2 && holes.last().accepts(rest)) {
      return scope.filled(Shape.rebuilt(binder.program(), fields.update(holes.last().index, rest)));
    } else if (holes.size() == 1 && requireNonNull(scope.parent).value instanceof List<?> items) {
      List<Object> longer = List.<Object>narrow(items).update(scope.index, rest);
      return scope.parent.filled(
          longer.insert(scope.index, Shape.rebuilt(binder.program(), fields)));
    }
    throw new DeadEnd();
  }

  private static boolean isBinding(Object node) {
    List<Object> fields = Shape.valuesIn(node);
    return fields.size() > 1
        && fields.head() instanceof Name
        && !fields.exists(List.class::isInstance);
  }

  private Node withTerminalChanged() {
    Place place = place(each -> each.size == 0 && !(each.value instanceof List));
    if (place.value instanceof Number old) {
      return place.filled(parts.terminals().near(old));
    } else if (place.value instanceof Name) {
      return place.filled(dice.percent(70) ? naming.usableAt(place) : naming.any());
    } else if (place.value instanceof Enum<?> old && dice.percent(50)) {
      // Neighbours in an enum are mostly alike, as the comparisons are.
      List<Object> all = List.of((Object[]) old.getDeclaringClass().getEnumConstants());
      int index = all.indexOf(old) + dice.oneOf(-3, -2, -1, 1, 2, 3);
      return place.filled(all.get(Math.floorMod(index, all.size())));
    }
    return place.filled(parts.built(place.type, place.owner, 1));
  }

  /** A literal or a variable becomes a literal of any type. */
  private Node withTypeChanged() {
    Place place = place(each -> each.isPart() && each.size == 1);
    return place.filled(parts.oneOf(Shape.simplest(Shape.classOf(place.type))));
  }

  /** A pass may act only where two numbers are equal. */
  private Node withNumberChangedEverywhere() {
    Number old = (Number) place(each -> each.value instanceof Number).value;
    Number other = parts.terminals().near(old);
    return (Node) Shape.rewritten(program.program(), part -> old.equals(part) ? other : part);
  }

  /** Most literals change at once, and equal ones mostly stay equal. Others may become so. */
  Node withLiteralsRedrawn() {
    java.util.Map<Object, Object> others = new java.util.HashMap<>();
    java.util.Map<Class<?>, Object> latest = new java.util.HashMap<>();
    int chance = dice.oneOf(40, 70, 100);
    int chanceOfEqual = dice.oneOf(0, 0, 25, 70);
    return (Node)
        Shape.rewritten(
            program.program(),
            part -> {
              if (!(part instanceof Node node) || !isLiteral(node.fieldValues())) {
                return part;
              }
              Object old = node.fieldValues().last();
              if (!others.containsKey(old) || dice.percent(25)) {
                Object other = dice.percent(chance) ? parts.terminals().like(old) : old;
                boolean mayRepeat = old instanceof Number || old instanceof String;
                others.put(
                    old,
                    mayRepeat && dice.percent(chanceOfEqual)
                        ? latest.getOrDefault(old.getClass(), other)
                        : other);
                latest.put(old.getClass(), requireNonNull(others.get(old)));
              }
              return Shape.rebuilt(
                  node, node.fieldValues().init().append(requireNonNull(others.get(old))));
            });
  }

  /** A value, perhaps after its type. */
  private static boolean isLiteral(List<Object> fields) {
    return !fields.isEmpty() && fields.init().forAll(Enum.class::isInstance);
  }

  private Node withListChanged() {
    Place list = place(each -> each.value instanceof List);
    List<Object> items = List.narrow((List<?>) list.value);
    int index = dice.between(0, items.size());
    if (index == items.size() || dice.percent(55)) {
      return list.filled(items.insert(index, parts.item(list, index)));
    } else if (dice.percent(40)) {
      return list.filled(
          items.insert(dice.between(0, items.size()), naming.copyItem(items.get(index), list)));
    }
    List<Object> rest = items.removeAt(index);
    return list.filled(
        dice.percent(25) ? rest : rest.insert(dice.between(0, rest.size()), items.get(index)));
  }

  /** A function gains or loses a parameter, and each of its calls an argument. */
  private Node withArityChanged() {
    Place list =
        place(each -> each.value instanceof List && !namesAt(each.around().value).isEmpty());
    Name function = namesAt(list.around().value).head();
    int arity = ((List<?>) list.value).size();
    int index = dice.between(0, arity);
    boolean grows = index == arity || dice.percent(60);
    return (Node)
        Shape.rewritten(
            program.program(),
            part -> {
              if (!(part instanceof Node node) || !namesAt(node).contains(function)) {
                return part;
              }
              return Outline.of(node)
                  .places()
                  .find(
                      each ->
                          each.around().parent == null
                              && each.value instanceof List<?> items
                              && items.size() == arity)
                  .map(
                      own -> {
                        List<Object> items = List.narrow((List<?>) own.value);
                        return own.filled(
                            grows
                                ? items.insert(index, parts.item(own, index))
                                : items.removeAt(index));
                      })
                  .getOrElse(node);
            });
  }

  /** The names that a node defines or calls: its own, or those of its variables. */
  private static List<Name> namesAt(Object node) {
    return Shape.valuesIn(node)
        .map(
            field ->
                field instanceof Node part && Shape.of(part).isBareName()
                    ? part.fieldValues().head()
                    : field)
        .flatMap(field -> field instanceof Name name ? List.of(name) : List.empty());
  }

  private Node withManyCopies() {
    Place place = part();
    int count = Math.min(parts.terminals().count(), MOST_REPEATED_NODES / (place.size + 5));
    if (requireNonNull(place.parent).value instanceof List<?> items && dice.percent(60)) {
      return place.parent.filled(
          List.<Object>narrow(items)
              .insertAll(place.index, List.fill(count, () -> naming.copyItem(place.value, place))));
    }
    UnaryOperator<Object> context = parts.context(place, false);
    return place.filled(
        List.range(0, count).foldLeft(place.value, (inner, unused) -> context.apply(inner)));
  }

  private Place neighbour(Place place, Predicate<Place> isWanted) {
    Place outer = place.around();
    while (outer.parent != null && dice.percent(55)) {
      outer = outer.around();
    }
    return program.draw(dice, outer, isWanted).getOrElseThrow(DeadEnd::new);
  }

  private Place part() {
    boolean isEven = dice.percent(35);
    return place(each -> each.isPart() && (!isEven || program.evens(dice, each)));
  }

  private Place place(Predicate<Place> isWanted) {
    return program.draw(dice, isWanted).getOrElseThrow(DeadEnd::new);
  }
}
