package dev.lamina.frontend.source.internal.parsing;

import dev.lamina.ir.Spelling;
import dev.lamina.ir.syntax.Problems;
import dev.lamina.ir.syntax.Token;
import dev.lamina.languages.source.Type;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;

/** Reads a string such as {@code "direct;constraint=x:number,y:string"}. */
final class AttributeParser {
  private static final List<String> KEYS = List.of("direct", "constraint");
  private static final List<String> BUNDLED_KEYS = List.of("variadic", "signature", "lambdas");
  private static final List<String> KEYS_WITH_VALUES =
      List.of("constraint", "signature", "lambdas");
  private static final List<Type> TYPES =
      List.of(Type.ANY, Type.UNDEFINED, Type.NUMBER, Type.BOOLEAN, Type.STRING, Type.FUNCTION);

  private final UnparsedModule module;
  private final Token text;
  private final Problems problems;

  AttributeParser(UnparsedModule module, Token text, Problems problems) {
    this.module = module;
    this.text = text;
    this.problems = problems;
  }

  Attributes attributes() {
    Map<String, String> values = new HashMap<>();
    items(text.text(), ";").forEach(item -> attribute(item, values));
    boolean isConstrained = values.containsKey("constraint");
    if (isConstrained && !values.containsKey("direct")) {
      problems.report(
          text.position(),
          "only a direct function can have a constraint",
          "write \"direct;constraint=...\"");
    }
    Map<String, Type> constraints = new LinkedHashMap<>();
    items(values.getOrDefault("constraint", ""), ",")
        .forEach(item -> constraint(item, constraints));
    return new Attributes(
        text.position(),
        isConstrained || values.containsKey("direct"),
        values.containsKey("variadic"),
        constraints,
        Option.of(values.get("signature")),
        Option.of(values.get("lambdas")));
  }

  /** The trimmed parts between separators, of which one may trail. */
  private static List<String> items(String text, String separator) {
    List<String> items = List.of(text.split(separator, -1)).map(String::strip);
    return items.last().isEmpty() ? items.init() : items;
  }

  private void attribute(String item, Map<String, String> values) {
    String[] parts = item.split("=", 2);
    String key = parts[0].strip();
    boolean hasValue = parts.length == 2;
    if (!KEYS.contains(key) && !(module.isBundled() && BUNDLED_KEYS.contains(key))) {
      problems.report(
          text.position(),
          key.isEmpty()
              ? "an attribute has no name"
              : "there is no attribute " + Problems.quote(key),
          Spelling.suggestion(key, KEYS).getOrElse("the attributes are " + KEYS.mkString(" and ")));
    } else if (values.put(key, hasValue ? parts[1].strip() : "") != null) {
      problems.report(text.position(), "the attribute '" + key + "' is given twice");
    } else if (hasValue != KEYS_WITH_VALUES.contains(key)) {
      problems.report(
          text.position(),
          "the attribute '" + key + (hasValue ? "' takes no value" : "' needs a value"),
          "write \"direct;constraint=x:number,y:string\"");
    }
  }

  private void constraint(String item, Map<String, Type> constraints) {
    String[] parts = item.split(":", -1);
    if (parts.length != 2) {
      problems.report(
          text.position(), Problems.quote(item) + " is not a constraint", "write x:number");
      return;
    }
    String parameter = parts[0].strip();
    List<Type> types =
        module.dialect().hasLists() ? TYPES.append(Type.NULL).append(Type.PAIR) : TYPES;
    Type type =
        ConstraintTypes.read(parts[1].strip(), types, "a constraint", text.position(), problems);
    if (constraints.put(parameter, type) != null) {
      problems.report(text.position(), Problems.quote(parameter) + " is constrained twice");
    }
  }
}
