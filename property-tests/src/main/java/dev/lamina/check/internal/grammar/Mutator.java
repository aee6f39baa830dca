package dev.lamina.check.internal.grammar;

import static dev.lamina.check.Dice.weighing;

import dev.lamina.check.Dice;
import dev.lamina.ir.Name;
import dev.lamina.ir.Node;
import io.vavr.collection.LinkedHashMap;
import io.vavr.collection.LinkedHashSet;
import io.vavr.collection.List;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import java.lang.reflect.Type;
import java.util.function.Supplier;

/**
 * Makes random trees, and random edits of a tree, that fit its grammar. It knows nothing of scope
 * or types, so most are no valid programs; reusing the names and parts at hand makes enough of them
 * so.
 */
final class Mutator {
  private static final int DEEPEST = -4;
  private static final List<Name> NAMES = List.of("a", "b", "c", "f").map(Name::of);
  private static final List<String> STRINGS = List.of("a", "b", "+", "-", "*", "<");
  private static final List<Long> EDGES =
      List.of(
          -1L, 255L, 65536L, (1L << 31) - 1, -1L << 31, 1L << 32, Long.MAX_VALUE, Long.MIN_VALUE);
  private static final List<Double> FLOATS =
      List.of(0.0, 1.0, 2.0, 0.5, 0.1, -1.5, 3.0, 1e21, 1e-7);

  private final Dice dice;
  private final Vector<Place> examples;
  private Vector<Place> places = Vector.empty();
  private Vector<Name> names = Vector.empty();

  /** A new binder is of use only if the same edit uses its name. */
  private Name favourite = NAMES.head();

  Mutator(Dice dice, Vector<Place> examples) {
    this.dice = dice;
    this.examples = examples;
  }

  /** A small program from nothing; none if the draw came to a dead end. */
  Option<Node> fresh(Class<?> root) {
    return attempt(() -> (Node) built(Shape.choicesFor(root), dice.between(0, 2)));
  }

  /** Makes {@code program} the one that is edited, and gives the number of its places. */
  int focusOn(Node program) {
    places = Place.allIn(program);
    names = places.map(Place::value).filter(Name.class::isInstance).map(Name.class::cast);
    return places.size();
  }

  /** The program in focus with one edit. */
  Option<Node> edited() {
    return attempt(
        () -> {
          Place place = oneOf(places);
          return place.filled().apply(editOf(place));
        });
  }

  private Option<Node> attempt(Supplier<Node> make) {
    favourite = names.isEmpty() || dice.percent(50) ? dice.oneOf(NAMES) : oneOf(names);
    try {
      return Option.some(make.get());
    } catch (IllegalArgumentException deadEnd) {
      return Option.none();
    }
  }

  private Object editOf(Place place) {
    if (place.value() instanceof List<?> items) {
      return editOf(List.narrow(items), place);
    } else if (place.value() instanceof Node old && dice.percent(60)) {
      return around(old, Shape.classOf(place.type()));
    }
    return value(place.type(), place.owner(), dice.between(0, 2));
  }

  private List<Object> editOf(List<Object> items, Place place) {
    int index = dice.between(0, items.size());
    if (index == items.size() || dice.percent(60)) {
      return items.insert(index, value(Shape.elementOf(place.type()), place.owner(), 2));
    }
    List<Object> rest = items.removeAt(index);
    return dice.percent(30) ? rest : rest.insert(dice.between(0, rest.size()), items.get(index));
  }

  /** A new node that has {@code old} as one of its parts. */
  private Object around(Node old, Class<?> type) {
    Object outer = dice.percent(30) ? reused(type) : built(Shape.choicesFor(type), 1);
    Place hole =
        oneOf(Place.allIn((Node) outer).filter(each -> Shape.classOf(each.type()).isInstance(old)));
    return hole.filled().apply(old);
  }

  private Object value(Type type, Shape owner, int depth) {
    Class<?> kind = Shape.classOf(type);
    if (kind.equals(List.class)) {
      int size = depth < 0 ? 0 : dice.oneOf(0, 1, 1, 2, 2, 2, 3);
      return List.fill(size, () -> value(Shape.elementOf(type), owner, depth));
    } else if (kind.equals(Option.class)) {
      return Option.when(
          depth >= 0 && dice.percent(60), () -> value(Shape.elementOf(type), owner, depth));
    } else if (!Shape.isCompound(kind)) {
      return terminal(kind, owner);
    }
    return dice.percent(25) ? reused(kind) : built(Shape.choicesFor(kind), depth);
  }

  private Object built(List<Shape> choices, int depth) {
    if (depth < DEEPEST || choices.isEmpty()) {
      throw new IllegalArgumentException("no finite tree");
    }
    List<Shape> leaves = choices.filter(Shape::isLeaf);
    Shape shape = dice.oneOf(depth <= 0 && !leaves.isEmpty() ? leaves : choices);
    return shape.build(shape.fields().map(field -> value(field, shape, depth - 1)));
  }

  /** A part of the program or of an example. */
  private Object reused(Class<?> type) {
    Vector<Place> pool = examples.isEmpty() || dice.percent(70) ? places : examples;
    for (int draw = 0; draw < 8 && !pool.isEmpty(); draw++) {
      Object part = oneOf(pool).value();
      if (type.isInstance(part)) {
        return part;
      }
    }
    return built(Shape.choicesFor(type), 0);
  }

  private Object terminal(Class<?> type, Shape owner) {
    if (type.isEnum()) {
      return oneOf(Vector.<Object>of(type.getEnumConstants()));
    } else if (type.equals(Name.class)) {
      return names.isEmpty() || dice.percent(50) ? favourite : oneOf(names);
    }
    return switch (type.getSimpleName()) {
      case "boolean", "Boolean" -> dice.percent(50);
      case "int", "Integer" -> (Object) (int) integer();
      case "long", "Long" -> (Object) integer();
      case "float", "Float" -> (Object) dice.oneOf(FLOATS).floatValue();
      case "double", "Double" -> dice.oneOf(FLOATS);
      case "String" -> string(owner);
      default -> emptyCollection(type);
    };
  }

  private long integer() {
    return dice.choose(
        weighing(8, () -> (long) dice.between(0, 3)),
        weighing(3, () -> (long) dice.between(-10, 100)),
        weighing(1, () -> dice.oneOf(EDGES)));
  }

  /** A string may be an operator or a keyword, so the examples know best. */
  private Object string(Shape owner) {
    Vector<Place> seen =
        examples.filter(each -> each.value() instanceof String && each.owner().equals(owner));
    return seen.isEmpty() ? dice.oneOf(STRINGS) : oneOf(seen).value();
  }

  private static Object emptyCollection(Class<?> type) {
    return List.<Object>of(LinkedHashSet.empty(), LinkedHashMap.empty())
        .find(type::isInstance)
        .getOrElseThrow(() -> new IllegalArgumentException("no values of " + type));
  }

  private <T> T oneOf(Vector<T> items) {
    if (items.isEmpty()) {
      throw new IllegalArgumentException("nothing to choose from");
    }
    return items.get(dice.between(0, items.size() - 1));
  }
}
