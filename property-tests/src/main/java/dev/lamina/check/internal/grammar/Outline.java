package dev.lamina.check.internal.grammar;

import dev.lamina.check.Dice;
import dev.lamina.ir.Binders;
import dev.lamina.ir.Name;
import dev.lamina.ir.Node;
import dev.lamina.ir.UsageException;
import io.vavr.Lazy;
import io.vavr.collection.Iterator;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Predicate;

/** A program with all its places, parents first. */
public final class Outline {
  private static final int DRAWS = 24;

  private final ArrayList<Place> places = new ArrayList<>();
  private final Lazy<Set<Name>> predeclared = Lazy.of(this::freeNames);
  private final java.util.Map<Integer, Integer> counts = new java.util.HashMap<>();
  private int highestNumber;

  private Outline(Node program) {
    Shape shape = Shape.of(program);
    add(new Place(null, 0, shape, shape.type(), program, 0, 0));
  }

  public static Outline of(Node program) {
    return new Outline(program);
  }

  public Node program() {
    return (Node) root().value;
  }

  /** The number of nodes. */
  public int size() {
    return root().size;
  }

  Place root() {
    return places.get(0);
  }

  Iterator<Place> places() {
    return Iterator.ofAll(places);
  }

  Iterator<Place> within(Place outer) {
    return Iterator.ofAll(places.subList(outer.start, outer.end));
  }

  /** The nearest nodes inside a place. */
  List<Place> children(Place outer) {
    return within(outer)
        .filter(each -> each.isPart() && each.around().start == outer.start)
        .toList();
  }

  /** A random place of the wanted sort, unless those are rare. */
  Option<Place> draw(Dice dice, Predicate<Place> isWanted) {
    return draw(dice, root(), isWanted);
  }

  Option<Place> draw(Dice dice, Place outer, Predicate<Place> isWanted) {
    for (int i = 0; i < DRAWS; i++) {
      Place place = places.get(dice.between(outer.start, outer.end - 1));
      if (isWanted.test(place)) {
        return Option.some(place);
      }
    }
    return Option.none();
  }

  /** Lets each sort of node through about equally often, however many there are of it. */
  boolean evens(Dice dice, Place place) {
    return dice.between(1, counts.getOrDefault(place.label, 1)) <= 2;
  }

  /** The highest number that any name has. */
  int highestNumber() {
    return highestNumber;
  }

  /** The names that it uses without binding them, as it may those of a library. */
  Set<Name> predeclared() {
    return predeclared.get();
  }

  private Set<Name> freeNames() {
    Set<Name> free = new HashSet<>();
    try {
      Binders.rebind(
          program(),
          (name, inScope) -> {
            free.add(name);
            return name;
          });
      return free;
    } catch (UsageException declaresNoBinders) {
      return Set.of();
    }
  }

  private int add(Place place) {
    places.add(place);
    Object value = place.value;
    int size = value instanceof Node ? 1 : 0;
    int index = 0;
    if (value instanceof Name name) {
      highestNumber = Math.max(highestNumber, name.number());
    } else if (value instanceof List || value instanceof Option) {
      Type element = Shape.elementOf(place.type);
      for (Object item : (Iterable<?>) value) {
        int slot = 31 * place.slot + Math.min(index, 2);
        size += add(new Place(place, index++, place.owner, element, item, slot, places.size()));
      }
    } else if (Shape.isCompound(value.getClass()) && !Shape.of(value).isOpaque()) {
      Shape shape = Shape.of(value);
      List<Object> fields = Shape.valuesIn(value);
      int label = shape.label(fields);
      place.label = label;
      counts.merge(label, 1, Integer::sum);
      for (Object field : fields) {
        Type type = shape.fields().get(index);
        size += add(new Place(place, index, shape, type, field, 31 * label + index, places.size()));
        index++;
      }
    }
    place.size = size;
    place.end = places.size();
    return size;
  }
}
