package dev.lamina.frontend.source.internal.tokens;

import io.vavr.Tuple2;
import io.vavr.collection.LinkedHashMap;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import io.vavr.control.Option;

/** The names that students bring from JavaScript, Scheme, Python and Source's variants. */
public final class ForeignWords {
  static final String IMPORT = "write import { a, b } from \"./module\";";
  static final String EXPORT = "write export { a, b };";

  private static final String PRINT = "print with display(x)";

  /** From the names that a hint is for, separated by spaces, to the hint. */
  private static final Map<String, String> NAMES =
      LinkedHashMap.<String, String>empty()
          .put("require", "Source has no 'require'; " + IMPORT)
          .put("module exports", "Source has no 'module.exports'; " + EXPORT)
          .put("console print println printf alert", PRINT)
          .put("Math", "write math_sqrt(x), math_PI and so on")
          .put("parseInt parseFloat Number", "parse_int(s, 10) reads a whole number")
          .put("String JSON str", "stringify(x) gives the text of a value")
          .put("isNaN", "only NaN has x !== x")
          .put("Date performance", "get_time() gives the time in milliseconds")
          .put("Error TypeError RangeError", "error(x) ends the program with a message")
          .put("input readline", "prompt(s) reads a line")
          .put(
              "Array Object Map Set Symbol RegExp Promise BigInt Boolean",
              "it is JavaScript's; in Source, build data from functions or pairs")
          .put(
              "window document process globalThis setTimeout setInterval fetch",
              "it belongs to a browser or to Node, and not to Source")
          .put("nil None", "the empty list is null")
          .put("cons car cdr", "write pair(x, y), head(p) and tail(p)")
          .put("len", "the length of a list is length(xs)")
          .put("reduce fold foldr", "accumulate(f, initial, xs) combines the elements of a list")
          .put(
              "amb ambR concurrent_execute test_and_set",
              "it belongs to a variant of Source §3, which Lamina does not compile");

  private static final Map<String, String> PROPERTIES =
      LinkedHashMap.<String, String>empty()
          .put("length", "the length of a list is length(xs)")
          .put(
              "map filter forEach reduce",
              "for lists, use map(f, xs), filter(f, xs), for_each(f, xs) or accumulate(f, initial, xs)")
          .put(
              "push pop shift unshift concat",
              "for lists, use pair(x, xs), tail(xs) or append(xs, ys)")
          .put("toString", "stringify(x) gives the text of a value")
          .put("charAt", "write char_at(s, i)");

  private static final Map<String, String> OF_ARRAYS =
      LinkedHashMap.of(
          "length", "write array_length(a) for an array, and length(xs) for a list",
          "push", "an array grows by a[array_length(a)] = x");

  private ForeignWords() {}

  /** What Source has in place of {@code name}. */
  public static Option<String> hint(String name) {
    return lookUp(NAMES, name);
  }

  /** What Source has in place of {@code object.property}. */
  static Option<String> ofProperty(String object, String property, boolean hasArrays) {
    return lookUp(OF_ARRAYS, property)
        .filter(hint -> hasArrays)
        .orElse(() -> lookUp(PROPERTIES, property))
        .orElse(() -> hint(object));
  }

  private static Option<String> lookUp(Map<String, String> table, String name) {
    return table.find(row -> List.of(row._1().split(" ", -1)).contains(name)).map(Tuple2::_2);
  }
}
