package dev.lamina.frontend.source.internal.parsing;

import dev.lamina.ir.Diagnostic;
import dev.lamina.ir.Name;
import dev.lamina.ir.Position;
import dev.lamina.ir.Spelling;
import dev.lamina.ir.syntax.Problems;
import dev.lamina.languages.source.Parameter;
import dev.lamina.languages.source.Type;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.Map;
import java.util.Set;

/**
 * What an {@code __attributes} statement says about a function.
 *
 * @param constraints the type of each parameter that has one
 * @param signature the parameters that a bundled function prints with, if not those it declares
 * @param lambdas what the lambdas inside a bundled function print as, if not their own text
 */
record Attributes(
    Position position,
    boolean isDirect,
    boolean isVariadic,
    Map<String, Type> constraints,
    Option<String> signature,
    Option<String> lambdas) {
  static final Attributes NONE =
      new Attributes(Position.NONE, false, false, Map.of(), Option.none(), Option.none());

  /** Gives each parameter its type, and reports constraints on parameters that do not exist. */
  List<Parameter> constrain(List<Name> parameters, Problems problems) {
    Set<String> names = parameters.map(Name::text).toJavaSet();
    for (String constrained : constraints.keySet()) {
      if (!names.contains(constrained)) {
        problems.report(
            new Diagnostic(
                position,
                "the function has no parameter " + Problems.quote(constrained),
                Spelling.suggestion(constrained, names)));
      }
    }
    return parameters.map(
        name -> new Parameter(name, constraints.getOrDefault(name.text(), Type.ANY)));
  }
}
