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
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Locale;
import java.util.Set;

/** Carries interpreters' values to JavaScript as source text, and strings back as JSON. */
final class JavaScriptText {
  private static final JsonFactory JSON = new JsonFactory();

  private final IdentityHashMap<Values.Array, String> names = new IdentityHashMap<>();
  private final ArrayList<Values.Array> arrays = new ArrayList<>();

  private JavaScriptText() {}

  /** An expression for an array of the values. It keeps sharing and cycles, and nests nothing. */
  static String array(List<Object> values) {
    JavaScriptText text = new JavaScriptText();
    String items = text.literal(values);
    StringBuilder contents = new StringBuilder();
    for (int i = 0; i < text.arrays.size(); i++) {
      contents.append("Object.assign(p[").append(i).append("],");
      contents.append(text.literal(text.arrays.get(i).elements())).append(");");
    }
    return text.arrays.isEmpty()
        ? items
        : "(p => {"
            + contents
            + "return "
            + items
            + ";})(Array.from({length:"
            + text.arrays.size()
            + "}, () => []))";
  }

  /** Whether the values share so many parts that they would be vastly longer when printed. */
  static boolean unfoldVastly(List<Object> values) {
    Unfolding unfolding = new Unfolding();
    return values.exists(
        value -> unfolding.size(value) > 1_000_000 + 100.0 * unfolding.sizes.size());
  }

  /** Follows the printer, which goes through a cycle anew from each place that leads to it. */
  private static final class Unfolding {
    private static final int MOST_CYCLES = 10_000;

    final IdentityHashMap<Values.Array, Double> sizes = new IdentityHashMap<>();
    private final Set<Values.Array> ancestors = Collections.newSetFromMap(new IdentityHashMap<>());
    private int cycles;

    double size(Object value) {
      if (!(value instanceof Values.Array array)) {
        return 0;
      } else if (sizes.containsKey(array)) {
        return requireNonNull(sizes.get(array));
      } else if (cycles > MOST_CYCLES || !ancestors.add(array)) {
        return ++cycles > MOST_CYCLES ? Double.POSITIVE_INFINITY : 0;
      }
      int cyclesBefore = cycles;
      double size = array.length() / 2.0;
      for (Object element : array.elements()) {
        size += size(element);
      }
      ancestors.remove(array);
      if (cycles == cyclesBefore) {
        sizes.put(array, size);
      }
      return size;
    }
  }

  private String literal(List<Object> values) {
    return values.map(this::value).mkString("[", ",", "]");
  }

  private String value(Object value) {
    if (value instanceof Values.Array array) {
      if (!names.containsKey(array)) {
        names.put(array, "p[" + arrays.size() + "]");
        arrays.add(array);
      }
      return requireNonNull(names.get(array));
    } else if (value instanceof FunctionValue function) {
      return "{text:"
          + JavaScript.quote(function.origin().text())
          + (function.isVariadic() ? ",isVariadic:true}" : "}");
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
