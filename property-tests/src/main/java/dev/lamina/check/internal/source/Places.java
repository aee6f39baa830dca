package dev.lamina.check.internal.source;

import static dev.lamina.check.internal.source.Kind.INDEX;
import static dev.lamina.check.internal.source.Kind.NUMBER;
import static dev.lamina.check.internal.source.Kind.STEP;

import dev.lamina.ir.Name;
import dev.lamina.languages.source.Imperative;
import io.vavr.collection.List;
import io.vavr.control.Option;

/**
 * The names that generated code of §3 may use.
 *
 * @param plain those that the generator of §2 has declared, which takes them from another pool
 */
record Places(List<Place> places, Names plain) {
  static final List<Name> POOL = List.range(0, 12).map(i -> Name.of("m" + i));
  static final Places NONE = new Places(List.empty(), Names.NONE);

  /**
   * A name for a value of that kind, or for a function that gives one.
   *
   * @param parameters if it is a function
   */
  record Place(Name name, Kind kind, boolean isAssignable, Option<Parameters> parameters) {
    Place(Name name, Kind kind, boolean isAssignable) {
      this(name, kind, isAssignable, Option.none());
    }

    Imperative.Expr read() {
      return Imperative.Variable.of(name);
    }
  }

  /**
   * @param fuel for a recursive function, a first argument that is sure to end
   * @param hasRest whether any number of things may follow
   */
  record Parameters(Option<Imperative.Expr> fuel, List<Kind> kinds, boolean hasRest) {}

  Places without(List<Name> names) {
    return new Places(places.filter(each -> !names.contains(each.name())), plain);
  }

  Places with(List<Place> inner) {
    return new Places(without(inner.map(Place::name)).places.prependAll(inner), plain);
  }

  Places withPlain(Names names) {
    return new Places(places, names);
  }

  /** Code that sees only these calls nothing that could call it back. */
  Places dataOnly() {
    return new Places(data().filter(each -> each.kind() != STEP), Names.NONE);
  }

  List<Place> data() {
    return places.filter(each -> each.parameters().isEmpty());
  }

  List<Place> values(Kind kind) {
    return data().filter(each -> each.kind() == kind || (kind == NUMBER && each.kind() == INDEX));
  }

  List<Place> variables() {
    return places.filter(Place::isAssignable);
  }

  List<Place> functions() {
    return places.filter(each -> each.parameters().isDefined());
  }

  /** All that the generator of §2 can use. */
  Names names() {
    return plain.with(
        data()
            .flatMap(
                each -> each.kind().shape().map(shape -> new Names.Entry(each.name(), shape))));
  }
}
