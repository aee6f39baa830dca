package dev.lamina.frontend.swat;

import dev.lamina.ir.Diagnostic;
import dev.lamina.ir.syntax.Datum;
import dev.lamina.ir.syntax.Problems;
import io.vavr.Tuple;
import io.vavr.collection.List;

/** Resolves a module's {@code deftype}s, which may come in any order. */
final class TypeDefinitions {
  private TypeDefinitions() {}

  /**
   * Gives {@code scope} with each alias bound. Every one is {@link Denotation.Unchecked} in it so
   * far.
   */
  static Environment declare(List<TopLevelForm> aliases, Environment scope, Problems problems) {
    java.util.Map<String, TopLevelForm> waiting =
        aliases.toJavaMap(each -> Tuple.of(each.name().text(), each));
    Environment declared = scope;
    for (TopLevelForm alias : aliases) {
      for (TopLevelForm next : chain(alias, waiting, problems)) {
        Environment known = declared;
        declared =
            problems
                .attempt(
                    () ->
                        known.with(
                            next.name(), new Denotation.TypeName(known.valueType(target(next)))))
                .getOrElse(known);
      }
    }
    return declared;
  }

  /**
   * Takes out of {@code waiting} the aliases that lead from {@code first} to a type, last first.
   */
  private static List<TopLevelForm> chain(
      TopLevelForm first, java.util.Map<String, TopLevelForm> waiting, Problems problems) {
    List<TopLevelForm> chain = List.empty();
    String name = first.name().text();
    for (TopLevelForm next = waiting.remove(name); next != null; next = waiting.remove(name)) {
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
                problems.report(
                    new Diagnostic(
                        each.name().position(), end + " is defined in terms of itself")));
    return chain;
  }

  private static Datum target(TopLevelForm alias) {
    return alias.form().operands(2, 2, "(deftype NAME TYPE)").last();
  }
}
