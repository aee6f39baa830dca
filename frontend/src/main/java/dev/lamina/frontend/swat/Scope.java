package dev.lamina.frontend.swat;

import dev.lamina.frontend.internal.Problems;
import dev.lamina.ir.Spelling;
import dev.lamina.languages.swat.Type;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import io.vavr.control.Option;

/** The names in scope at one place. */
record Scope(Map<String, Meaning> names) {
  /** Searching for a likely spelling takes time in the number of names. */
  private static final int MOST_NAMES_TO_SEARCH = 1000;

  static final Scope BUILT_IN =
      new Scope(
          List.of(Type.values())
              .<String, Meaning>toMap(Type::toString, Meaning.TypeName::new)
              .put("bool", new Meaning.TypeName(Type.I32))
              .merge(SpecialForms.RULES.merge(Operators.RULES).mapValues(Meaning.BuiltIn::new)));

  Scope with(Datum.Symbol name, Meaning meaning) {
    return new Scope(names.put(name.text(), meaning));
  }

  /**
   * The meaning of a name, which must be of the class {@code kind}, described as {@code wanted}.
   */
  <T extends Meaning> T find(Datum datum, Class<T> kind, String wanted) {
    if (!(datum instanceof Datum.Symbol symbol)) {
      throw datum.error("expected the name of " + wanted);
    }
    String name = symbol.text();
    Meaning meaning =
        names.get(name).getOrElseThrow(() -> datum.error(name + " is not defined", guess(name)));
    if (kind.isInstance(meaning)) {
      return kind.cast(meaning);
    }
    boolean mayFit =
        meaning instanceof Meaning.Unchecked unchecked
            && unchecked.isType() == kind.equals(Meaning.TypeName.class);
    throw mayFit
        ? Problems.alreadyReported()
        : datum.error("expected " + wanted + ", but " + name + " is " + meaning.kind());
  }

  /** A type that may be void. */
  Type resultType(Datum name) {
    return find(name, Meaning.TypeName.class, "a type").type();
  }

  Type valueType(Datum name) {
    Type type = resultType(name);
    if (type == Type.VOID) {
      throw name.error("only a result can be void");
    }
    return type;
  }

  private Option<String> guess(String name) {
    return names.size() > MOST_NAMES_TO_SEARCH
        ? Option.none()
        : Spelling.nearest(name, names.keySet()).map(near -> "did you mean " + near + "?");
  }
}
