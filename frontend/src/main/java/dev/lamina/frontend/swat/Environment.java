package dev.lamina.frontend.swat;

import dev.lamina.ir.Spelling;
import dev.lamina.ir.syntax.Datum;
import dev.lamina.ir.syntax.Problems;
import dev.lamina.languages.swat.Conversion;
import dev.lamina.languages.swat.Type;
import io.vavr.collection.HashSet;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import io.vavr.collection.Set;
import io.vavr.control.Option;

/** The names in scope at one place. */
record Environment(Map<String, Denotation> names) {
  /** Searching for a likely spelling takes time in the number of names. */
  private static final int MOST_NAMES_TO_SEARCH = 1000;

  static final Environment BUILT_IN =
      new Environment(
          List.of(Type.values())
              .<String, Denotation>toMap(Type::toString, Denotation.TypeName::new)
              .put("bool", new Denotation.TypeName(Type.I32))
              .merge(SpecialForms.RULES.merge(Operators.RULES).mapValues(Denotation.BuiltIn::new)));

  /** What the definition only proposes. A program written to it may use these names for its own. */
  private static final Set<String> PROPOSED =
      HashSet.of("let*", "nan?", "finite?", "infinite?")
          .addAll(List.of(Conversion.values()).map(Conversion::spelling));

  static boolean isReserved(String name) {
    return BUILT_IN.names.containsKey(name) && !PROPOSED.contains(name);
  }

  Environment with(Datum.Symbol name, Denotation meaning) {
    return new Environment(names.put(name.text(), meaning));
  }

  /**
   * The meaning of a name, which must be of the class {@code kind}, described as {@code wanted}.
   */
  <T extends Denotation> T find(Datum datum, Class<T> kind, String wanted) {
    if (!(datum instanceof Datum.Symbol symbol)) {
      throw datum.error("expected the name of " + wanted);
    }
    String name = symbol.text();
    Denotation meaning =
        names.get(name).getOrElseThrow(() -> datum.error(name + " is not defined", guess(name)));
    if (kind.isInstance(meaning)) {
      return kind.cast(meaning);
    }
    boolean mayFit =
        meaning instanceof Denotation.Unchecked unchecked
            && unchecked.isType() == kind.equals(Denotation.TypeName.class);
    throw mayFit
        ? Problems.alreadyReported()
        : datum.error(
            "expected " + wanted + ", but " + name + " is " + meaning.kind(),
            misuse(name, meaning, kind));
  }

  private static Option<String> misuse(String name, Denotation meaning, Class<?> wanted) {
    if (wanted.equals(Denotation.Callee.class)) {
      return Option.when(meaning instanceof Denotation.Variable, ExprChecker.CALLS);
    }
    return Option.when(
        wanted.equals(Denotation.Variable.class)
            && (meaning instanceof Denotation.Callee || meaning instanceof Denotation.BuiltIn),
        "it is no value, and can only come first in parentheses: (" + name + " ...)");
  }

  /** A type that may be void. */
  Type resultType(Datum name) {
    return find(name, Denotation.TypeName.class, "a type").type();
  }

  Type valueType(Datum name) {
    Type type = resultType(name);
    if (type == Type.VOID) {
      throw name.error("only a result can be void");
    }
    return type;
  }

  private Option<String> guess(String name) {
    if (names.size() > MOST_NAMES_TO_SEARCH) {
      return Habits.advice(name);
    }
    return names
        .keySet()
        .find(imported -> imported.endsWith(":" + name))
        .map(Environment::suggestion)
        .orElse(() -> Habits.advice(name))
        .orElse(() -> Spelling.nearest(name, names.keySet()).map(Environment::suggestion));
  }

  private static String suggestion(String name) {
    return "did you mean " + name + "?";
  }
}
