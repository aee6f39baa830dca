package dev.lamina.frontend.swat;

import dev.lamina.frontend.internal.Problems;
import dev.lamina.ir.Spelling;
import dev.lamina.languages.swat.Conversion;
import dev.lamina.languages.swat.Type;
import io.vavr.collection.HashSet;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import io.vavr.collection.Set;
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

  /** What the definition only proposes. A program written to it may use these names for its own. */
  private static final Set<String> PROPOSED =
      HashSet.of("let*", "nan?", "finite?", "infinite?")
          .addAll(List.of(Conversion.values()).map(Conversion::spelling));

  static boolean isReserved(String name) {
    return BUILT_IN.names.containsKey(name) && !PROPOSED.contains(name);
  }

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
        : datum.error(
            "expected " + wanted + ", but " + name + " is " + meaning.kind(),
            misuse(name, meaning, kind));
  }

  private static Option<String> misuse(String name, Meaning meaning, Class<?> wanted) {
    if (wanted.equals(Meaning.Callee.class)) {
      return Option.when(meaning instanceof Meaning.Variable, ExprChecker.CALLS);
    }
    return Option.when(
        wanted.equals(Meaning.Variable.class)
            && (meaning instanceof Meaning.Callee || meaning instanceof Meaning.BuiltIn),
        "it is no value, and can only come first in parentheses: (" + name + " ...)");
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
    if (names.size() > MOST_NAMES_TO_SEARCH) {
      return Habits.advice(name);
    }
    return names
        .keySet()
        .find(imported -> imported.endsWith(":" + name))
        .map(Scope::suggestion)
        .orElse(() -> Habits.advice(name))
        .orElse(() -> Spelling.nearest(name, names.keySet()).map(Scope::suggestion));
  }

  private static String suggestion(String name) {
    return "did you mean " + name + "?";
  }
}
