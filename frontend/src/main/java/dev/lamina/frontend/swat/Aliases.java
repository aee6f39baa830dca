package dev.lamina.frontend.swat;

import dev.lamina.frontend.internal.Problems;
import dev.lamina.ir.Diagnostic;
import io.vavr.Tuple;
import io.vavr.collection.List;

/** Resolves a module's {@code deftype}s, which may come in any order. */
final class Aliases {
  private Aliases() {}

  /**
   * Gives {@code scope} with each alias bound. Every one is {@link Meaning.Unchecked} in it so far.
   */
  static Scope declare(List<Definition> aliases, Scope scope, Problems problems) {
    java.util.Map<String, Definition> waiting =
        aliases.toJavaMap(each -> Tuple.of(each.name().text(), each));
    Scope declared = scope;
    for (Definition alias : aliases) {
      for (Definition next : chain(alias, waiting, problems)) {
        Scope known = declared;
        declared =
            problems
                .attempt(
                    () ->
                        known.with(
                            next.name(), new Meaning.TypeName(known.valueType(target(next)))))
                .getOrElse(known);
      }
    }
    return declared;
  }

  /**
   * Takes out of {@code waiting} the aliases that lead from {@code first} to a type, last first.
   */
  private static List<Definition> chain(
      Definition first, java.util.Map<String, Definition> waiting, Problems problems) {
    List<Definition> chain = List.empty();
    String name = first.name().text();
    for (Definition next = waiting.remove(name); next != null; next = waiting.remove(name)) {
      chain = chain.prepend(next);
      name =
          next.form()
              .items()
              .drop(2)
              .headOption()
              .filter(Datum.Symbol.class::isInstance)
              .map(each -> each.asName().text())
              .getOrElse("");
    }
    String end = name;
    chain
        .find(each -> each.name().is(end))
        .forEach(
            each ->
                problems.add(
                    new Diagnostic(
                        each.name().position(), end + " is defined in terms of itself")));
    return chain;
  }

  private static Datum target(Definition alias) {
    return alias.form().operands(2, 2, "(deftype NAME TYPE)").last();
  }
}
