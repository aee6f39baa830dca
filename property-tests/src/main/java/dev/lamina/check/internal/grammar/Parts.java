package dev.lamina.check.internal.grammar;

import dev.lamina.check.Dice;
import dev.lamina.ir.Effect;
import dev.lamina.ir.Effects;
import dev.lamina.ir.Name;
import dev.lamina.ir.Node;
import io.vavr.collection.LinkedHashMap;
import io.vavr.collection.LinkedHashSet;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.lang.reflect.Type;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/**
 * Finds what an edit puts into a program: a part of some program, or one that is built from the
 * grammar. It knows no types, but a part mostly fits a place like the one that it came from.
 *
 * @param isInventive for where there are few programs to borrow from
 */
record Parts(
    Dice dice,
    Supplier<Option<Outline>> donors,
    Naming naming,
    Terminals terminals,
    boolean isInventive) {
  private static final int DEEPEST = -4;
  private static final int DONORS = 10;
  private static final int LARGEST_CONTEXT = 14;
  private static final List<String> WORDS = List.of("a", "b", "+", "-", "*", "<");

  /** Another value for a place that holds a node. */
  Object standIn(Place place) {
    return standIn(place, place.type, place.slot);
  }

  /** A new item for a place that holds a list. */
  Object item(Place list, int index) {
    Object item = standIn(list, Shape.elementOf(list.type), 31 * list.slot + Math.min(index, 2));
    return item instanceof Node && dice.percent(50) ? item : naming.copyItem(item, list);
  }

  private Object standIn(Place place, Type type, int slot) {
    Class<?> kind = Shape.classOf(type);
    int most = dice.oneOf(1, 3, 6, 6, 12, 12, 25, 60);
    Predicate<Place> fits = each -> kind.isInstance(each.value) && each.size <= most;
    Option<Object> found =
        dice.percent(isInventive ? 55 : 8)
            ? Option.none()
            : (dice.percent(70) ? borrowed(fits.and(each -> each.slot == slot)) : Option.none())
                .orElse(() -> borrowed(fits));
    return naming.copy(found.getOrElse(() -> built(type, place.owner, dice.between(0, 2))), place);
  }

  /** A way to put a new node around the value of {@code place}, or around one like it. */
  UnaryOperator<Object> context(Place place, boolean mustPrint) {
    boolean sameSlot = dice.percent(50);
    Option<UnaryOperator<Object>> found =
        dice.percent(isInventive ? 55 : 8)
            ? Option.none()
            : search(
                hole -> hole.isPart() && hole.accepts(place.value),
                (donor, hole) ->
                    outer(hole, place)
                        .filter(
                            outer ->
                                mustPrint
                                    ? printsBeside(donor, outer, hole)
                                    : !sameSlot
                                        || outer.slot == place.slot
                                        || hole.slot == place.slot)
                        .filter(outer -> mustPrint || donor.evens(dice, outer))
                        .map(outer -> around(outer, hole, place)),
                mustPrint || sameSlot ? 8 * DONORS : 4 * DONORS);
    return found.getOrElse(
        () -> {
          Outline outer = Outline.of((Node) built(Shape.choicesFor(Shape.classOf(place.type)), 1));
          Place hole =
              outer
                  .draw(dice, each -> each.isPart() && each.accepts(place.value))
                  .getOrElseThrow(DeadEnd::new);
          return around(outer.root(), hole, place);
        });
  }

  private UnaryOperator<Object> around(Place outer, Place hole, Place place) {
    return inner -> {
      if (!hole.accepts(inner)) {
        throw new DeadEnd();
      }
      return naming.copy(hole.filledUpTo(outer, inner), place);
    };
  }

  /**
   * A node a little above {@code hole}, with little else in it, that may stand at {@code place}.
   */
  private Option<Place> outer(Place hole, Place place) {
    Place outer = hole.around();
    while (outer.parent != null && (!place.accepts(outer.value) || dice.percent(35))) {
      outer = outer.around();
    }
    return Option.when(
        place.accepts(outer.value) && outer.size - hole.size <= LARGEST_CONTEXT, outer);
  }

  private static boolean printsBeside(Outline donor, Place outer, Place hole) {
    return outer.size - hole.size <= LARGEST_CONTEXT / 2
        && donor
            .within(outer)
            .exists(
                each ->
                    !hole.contains(each)
                        && each.value instanceof Node node
                        && Effects.own(node).contains(Effect.INPUT_OUTPUT));
  }

  /** A node that is just {@code name}, and may stand at {@code place}. */
  Object use(Place place, Name name) {
    List<Shape> uses = Shape.choicesFor(Shape.classOf(place.type)).filter(Shape::isBareName);
    return oneOf(dice.percent(80) ? uses.take(1) : uses).build(List.of(name));
  }

  /** The value at some place of some program. */
  Option<Object> borrowed(Predicate<Place> isWanted) {
    boolean isEven = dice.percent(60);
    return search(
        isWanted,
        (donor, place) -> Option.when(!isEven || donor.evens(dice, place), place.value),
        isEven ? 3 * DONORS : DONORS);
  }

  private <T> Option<T> search(
      Predicate<Place> isWanted, BiFunction<Outline, Place, Option<T>> take, int draws) {
    for (int i = 0; i < draws; i++) {
      for (Outline donor : donors.get()) {
        for (T found : donor.draw(dice, isWanted).flatMap(place -> take.apply(donor, place))) {
          naming.borrowFrom(donor);
          return Option.some(found);
        }
      }
    }
    return Option.none();
  }

  Object built(Type type, Shape owner, int depth) {
    Class<?> kind = Shape.classOf(type);
    if (kind.equals(List.class)) {
      int size = depth < 0 ? 0 : dice.oneOf(0, 1, 1, 2, 2, 2, 3);
      return List.fill(size, () -> inner(Shape.elementOf(type), owner, depth));
    } else if (kind.equals(Option.class)) {
      return Option.when(
          depth >= 0 && dice.percent(60), () -> inner(Shape.elementOf(type), owner, depth));
    } else if (!Shape.isCompound(kind) || (kind.isRecord() && !isInventive)) {
      return terminal(kind, owner);
    }
    return built(Shape.choicesFor(kind), depth);
  }

  Object built(List<Shape> choices, int depth) {
    if (depth < DEEPEST) {
      throw new DeadEnd();
    }
    List<Shape> leaves = choices.filter(Shape::isLeaf);
    Shape shape = oneOf(depth <= 0 && !leaves.isEmpty() ? leaves : choices);
    return shape.build(shape.fields().map(field -> inner(field, shape, depth - 1)));
  }

  private Object inner(Type type, Shape owner, int depth) {
    Class<?> kind = Shape.classOf(type);
    Option<Object> found =
        Shape.isCompound(kind) && dice.percent(isInventive ? 25 : 60)
            ? borrowed(each -> kind.isInstance(each.value) && each.size <= LARGEST_CONTEXT)
            : Option.none();
    return found.getOrElse(() -> built(type, owner, depth));
  }

  private Object terminal(Class<?> type, Shape owner) {
    if (type.isEnum()) {
      return oneOf(List.<Object>of(type.getEnumConstants()));
    } else if (type.equals(Name.class)) {
      return naming.any();
    }
    return switch (type.getSimpleName()) {
      case "boolean", "Boolean" -> dice.percent(50);
      case "int", "Integer" -> terminals.near(0);
      case "long", "Long" -> terminals.near(0L);
      case "float", "Float" -> terminals.near(0f);
      case "double", "Double" -> terminals.near(0.0);
      case "String" -> string(owner);
      default ->
          borrowed(each -> type.isInstance(each.value))
              .orElse(
                  List.<Object>of(LinkedHashSet.empty(), LinkedHashMap.empty())
                      .find(type::isInstance))
              .getOrElseThrow(DeadEnd::new);
    };
  }

  /** Unless it is a literal, a string may be an operator or a keyword, so programs know best. */
  private Object string(Shape owner) {
    if (owner.fields().size() == 1 && dice.percent(isInventive ? 30 : 80)) {
      return terminals.text();
    }
    return borrowed(each -> each.value instanceof String && each.owner.equals(owner))
        .orElse(() -> Option.when(isInventive, () -> dice.oneOf(WORDS)))
        .getOrElseThrow(DeadEnd::new);
  }

  <T> T oneOf(List<T> items) {
    if (items.isEmpty()) {
      throw new DeadEnd();
    }
    return dice.oneOf(items);
  }
}
