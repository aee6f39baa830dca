package dev.lamina.frontend.source.internal.parsing;

import dev.lamina.ir.Position;
import dev.lamina.ir.syntax.Problems;
import dev.lamina.languages.source.Type;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.Locale;

/** Types as constraints and Source Imports modules spell them. */
final class ConstraintTypes {
  private ConstraintTypes() {}

  /** The allowed type that {@code word} names. If there is none, reports it and gives any type. */
  static Type read(
      String word, List<Type> allowed, String role, Position position, Problems problems) {
    Option<Type> named = allowed.find(type -> spell(type).equals(word));
    if (named.isEmpty()) {
      problems.report(
          position,
          Problems.quote(word) + " is not a type for " + role,
          "choose from " + allowed.map(ConstraintTypes::spell).mkString(", "));
    }
    return named.getOrElse(Type.ANY);
  }

  private static String spell(Type type) {
    return type.name().toLowerCase(Locale.ROOT);
  }
}
