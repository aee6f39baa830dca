package dev.lamina.check.internal.source;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import dev.lamina.engine.JavaScript;
import dev.lamina.languages.source.meaning.FunctionValue;
import dev.lamina.languages.source.meaning.Values;
import io.vavr.collection.List;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.IdentityHashMap;
import java.util.Locale;

/** Carries interpreters' values to JavaScript as source text, and strings back as JSON. */
final class JavaScriptText {
  private static final JsonFactory JSON = new JsonFactory();

  private final IdentityHashMap<Values.Pair, String> pairs = new IdentityHashMap<>();
  private final StringBuilder definitions = new StringBuilder();

  private JavaScriptText() {}

  /** An expression for an array of the values. Shared pairs stay shared, and nothing is nested. */
  static String array(List<Object> values) {
    JavaScriptText text = new JavaScriptText();
    String items = values.map(text::value).mkString("[", ",", "]");
    return text.pairs.isEmpty()
        ? items
        : "(p => {" + text.definitions + "return " + items + ";})([])";
  }

  /** Whether the values share so many pairs that they would be vastly longer when printed. */
  static boolean unfoldVastly(List<Object> values) {
    IdentityHashMap<Values.Pair, Double> sizes = new IdentityHashMap<>();
    return values.exists(value -> unfoldedSize(value, sizes) > 1_000_000 + 100.0 * sizes.size());
  }

  private static double unfoldedSize(Object value, IdentityHashMap<Values.Pair, Double> sizes) {
    if (!(value instanceof Values.Pair pair)) {
      return 0;
    } else if (!sizes.containsKey(pair)) {
      sizes.put(pair, 1 + unfoldedSize(pair.head(), sizes) + unfoldedSize(pair.tail(), sizes));
    }
    return requireNonNull(sizes.get(pair));
  }

  private String value(Object value) {
    if (value instanceof Values.Pair pair) {
      if (!pairs.containsKey(pair)) {
        String parts = value(pair.head()) + "," + value(pair.tail());
        pairs.put(pair, "p[" + pairs.size() + "]");
        definitions.append(pairs.get(pair)).append("=[").append(parts).append("];");
      }
      return requireNonNull(pairs.get(pair));
    } else if (value instanceof FunctionValue function) {
      return "{text:" + JavaScript.quote(function.origin().text()) + "}";
    } else if (value instanceof Values.Constant constant) {
      return constant.name().toLowerCase(Locale.ROOT);
    }
    return value instanceof Double || value instanceof Boolean
        ? value.toString()
        : JavaScript.quote(value instanceof String text ? text : Values.typeOf(value).phrase());
  }

  static List<String> strings(String jsonArray) {
    try (JsonParser parser = JSON.createParser(jsonArray)) {
      List<String> reversed = List.empty();
      parser.nextToken();
      while (parser.nextToken() == JsonToken.VALUE_STRING) {
        reversed = reversed.prepend(parser.getText());
      }
      return reversed.reverse();
    } catch (IOException malformed) {
      throw new UncheckedIOException(malformed);
    }
  }
}
