package dev.lamina.check.internal.grammar;

import dev.lamina.ir.Node;
import io.vavr.collection.List;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/**
 * A field or an item somewhere in a program.
 *
 * @param owner the shape of the nearest node or record around it
 * @param filled gives the whole program with another value here
 */
record Place(Shape owner, Type type, Object value, Function<Object, Node> filled) {
  /** Every place under the root, parents first. */
  static Vector<Place> allIn(Node program) {
    ArrayList<Place> places = new ArrayList<>();
    addFields(program, Node.class::cast, places);
    return Vector.ofAll(places);
  }

  private static void addFields(
      Object compound, Function<Object, Node> filled, ArrayList<Place> places) {
    Shape shape = Shape.of(compound);
    List<Object> values = Shape.valuesIn(compound);
    values.forEachWithIndex(
        (value, i) ->
            new Place(
                    shape,
                    shape.fields().get(i),
                    value,
                    other -> filled.apply(shape.build(values.update(i, other))))
                .addTo(places));
  }

  private void addTo(ArrayList<Place> places) {
    places.add(this);
    if (value instanceof List<?> list) {
      List<Object> items = List.narrow(list);
      items.forEachWithIndex(
          (item, i) -> inner(item, other -> items.update(i, other)).addTo(places));
    } else if (value instanceof Option<?> option) {
      option.forEach(item -> inner(item, Option::some).addTo(places));
    } else if (Shape.isCompound(value.getClass())) {
      addFields(value, filled, places);
    }
  }

  private Place inner(Object item, UnaryOperator<Object> wrap) {
    return new Place(owner, Shape.elementOf(type), item, other -> filled.apply(wrap.apply(other)));
  }
}
