package dev.lamina.passes.source.optimize.internal;

import dev.lamina.ir.FixedPoint;
import dev.lamina.languages.source.Core;
import dev.lamina.languages.source.Type;
import dev.lamina.passes.source.optimize.internal.Kinds.Sort;
import io.vavr.collection.List;
import java.util.EnumMap;
import java.util.IdentityHashMap;

/**
 * What the pairs, arrays and cells of a program can hold, at any time. All the objects that one
 * place makes count as one. An object <i>escapes</i> when it gets to where it is no longer told
 * apart; from then on anyone may have read or written it.
 */
final class HeapFlow implements Core {
  /** The unknown that holds all that has escaped. */
  static final Object ESCAPED = "escaped";

  /** An array's first elements are kept apart, since many arrays serve as records. */
  private static final int FIRST_ELEMENTS = 12;

  /** The field for what is written at an unknown index, and the one for all that is written. */
  private static final int SOMEWHERE = -1;

  private static final int EVERYTHING = -2;
  private static final Kinds UNDEFINED = Kinds.of(Type.UNDEFINED);

  private record Field(Sort sort, int place, int index) {}

  private final FixedPoint<Object, Kinds> facts;
  private final boolean followsObjects;
  private final java.util.Map<Sort, IdentityHashMap<Expr, Integer>> places =
      new EnumMap<>(Sort.class);

  HeapFlow(FixedPoint<Object, Kinds> facts, boolean followsObjects) {
    this.facts = facts;
    this.followsObjects = followsObjects;
  }

  Kinds apply(Apply e, List<Kinds> operands) {
    return switch (e.primitive()) {
      case PAIR -> make(Sort.PAIR, e, operands);
      case OPEN_PAIR -> make(Sort.PAIR, e, operands.append(Kinds.of(Type.NULL)));
      case NEW_CELL -> make(Sort.CELL, e, operands);
      case HEAD -> read(Sort.PAIR, operands.head(), 0);
      case TAIL -> read(Sort.PAIR, operands.head(), 1);
      case CONTENTS -> read(Sort.CELL, operands.head(), 0);
      case SET_TAIL -> write(Sort.PAIR, operands.head(), 1, operands.last());
      case FILL -> write(Sort.CELL, operands.head(), 0, operands.last());
      default -> opaque(e, operands);
    };
  }

  Kinds operate(Operate e, List<Kinds> operands) {
    return switch (e.operation()) {
      case MAKE_CELL -> make(Sort.CELL, e, operands);
      case GET -> read(Sort.CELL, operands.head(), 0);
      case SET -> {
        write(Sort.CELL, operands.last(), 0, operands.head());
        yield operands.head();
      }
      case REPLACE_HEAD -> write(Sort.PAIR, operands.head(), 0, operands.last());
      case REPLACE_TAIL -> write(Sort.PAIR, operands.head(), 1, operands.last());
      case ELEMENT, ELEMENT_WITHIN -> element(operands.head(), e.operands().last());
      case SET_ELEMENT, SET_ELEMENT_WITHIN ->
          setElement(operands.head(), field(e.operands().get(1)), operands.last());
      case APPEND_ALL, ARRAY_OF_LIST -> opaque(e, operands).and(Kinds.ARRAY);
      default -> opaque(e, operands);
    };
  }

  /** An array never gets shorter, so only the elements that it starts without can be missing. */
  Kinds array(ArrayLiteral e, List<Kinds> items) {
    Kinds array = make(Sort.ARRAY, e, items.take(FIRST_ELEMENTS).padTo(FIRST_ELEMENTS, UNDEFINED));
    write(Sort.ARRAY, array, EVERYTHING, items.fold(UNDEFINED, Kinds::or));
    return array;
  }

  Kinds element(Kinds array, Expr index) {
    int field = field(index);
    return field == SOMEWHERE
        ? read(Sort.ARRAY, array, EVERYTHING)
        : read(Sort.ARRAY, array, field).or(read(Sort.ARRAY, array, SOMEWHERE));
  }

  private Kinds setElement(Kinds array, int field, Kinds value) {
    write(Sort.ARRAY, array, EVERYTHING, value);
    return write(Sort.ARRAY, array, field, value);
  }

  private static int field(Expr index) {
    return index instanceof Num n && n.value() >= 0 && n.value() < FIRST_ELEMENTS
        ? (int) n.value()
        : SOMEWHERE;
  }

  /** An operation that can give an object may hand its operands on in it. */
  Kinds opaque(Expr e, List<Kinds> operands) {
    Type type = e.evidentType();
    if (type.includes(Type.PAIR) || type.includes(Type.FUNCTION)) {
      operands.forEach(this::escape);
    }
    return Kinds.of(type).and(Kinds.UNKNOWN);
  }

  /** Giving up on crowds keeps the analysis quick: a set can then grow only a few times. */
  Kinds join(Kinds known, Kinds more) {
    if (known.includes(more)) {
      return known;
    }
    Kinds both = known.or(more);
    escape(both.crowds());
    return both.forgetting(both.crowds());
  }

  void escape(Kinds value) {
    if (!Kinds.UNKNOWN.includes(value)) {
      facts.add(ESCAPED, value);
    }
  }

  /** Lets anything be written into the escaped objects, and gives what they hold. */
  Kinds expose(Kinds escaped) {
    Kinds held =
        read(Sort.PAIR, escaped, 0)
            .or(read(Sort.PAIR, escaped, 1))
            .or(read(Sort.CELL, escaped, 0))
            .or(read(Sort.ARRAY, escaped, EVERYTHING));
    write(Sort.PAIR, escaped, 0, Kinds.UNKNOWN);
    write(Sort.PAIR, escaped, 1, Kinds.UNKNOWN);
    write(Sort.CELL, escaped, 0, Kinds.UNKNOWN);
    setElement(escaped, SOMEWHERE, Kinds.UNKNOWN);
    return held;
  }

  /** Once the numbers for places run out, places share them. */
  private Kinds make(Sort sort, Expr maker, List<Kinds> fields) {
    int place = Kinds.ANYWHERE;
    if (followsObjects) {
      var numbers = places.computeIfAbsent(sort, unused -> new IdentityHashMap<>());
      numbers.putIfAbsent(maker, 1 + numbers.size() % (Kinds.PLACES - 1));
      place = numbers.getOrDefault(maker, place);
    }
    Kinds object = Kinds.madeAt(sort, place);
    fields.forEachWithIndex((value, index) -> write(sort, object, index, value));
    return object;
  }

  private Kinds read(Sort sort, Kinds object, int index) {
    return object
        .places(sort)
        .map(
            place ->
                place == Kinds.ANYWHERE ? Kinds.UNKNOWN : facts.get(new Field(sort, place, index)))
        .fold(Kinds.NONE, Kinds::or);
  }

  private Kinds write(Sort sort, Kinds object, int index, Kinds value) {
    for (int place : object.places(sort)) {
      if (place == Kinds.ANYWHERE) {
        escape(value);
      } else {
        facts.add(new Field(sort, place, index), value);
      }
    }
    return UNDEFINED;
  }
}
