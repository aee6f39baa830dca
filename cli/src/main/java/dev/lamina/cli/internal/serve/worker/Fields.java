package dev.lamina.cli.internal.serve.worker;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import dev.lamina.ir.UsageException;
import io.vavr.collection.LinkedHashMap;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import java.io.IOException;

/** The fields of a JSON object that are texts, numbers or lists of those. Any may be missing. */
record Fields(Map<String, List<String>> values) {
  private static final JsonFactory FACTORY = new JsonFactory();

  static Fields of(String json) {
    try (JsonParser parser = FACTORY.createParser(json)) {
      if (parser.nextToken() != JsonToken.START_OBJECT) {
        throw new UsageException("a request is a JSON object");
      }
      Map<String, List<String>> values = LinkedHashMap.empty();
      while (parser.nextToken() == JsonToken.FIELD_NAME) {
        values = values.put(parser.currentName(), scalars(parser));
      }
      return new Fields(values);
    } catch (IOException malformed) {
      throw new UsageException("this request is not valid JSON");
    }
  }

  private static List<String> scalars(JsonParser parser) throws IOException {
    List<String> reversed = List.empty();
    boolean isList = parser.nextToken() == JsonToken.START_ARRAY;
    while (!isList || parser.nextToken() != JsonToken.END_ARRAY) {
      if (parser.currentToken().isScalarValue()) {
        reversed = reversed.prepend(parser.getText());
      }
      parser.skipChildren();
      if (!isList) {
        break;
      }
    }
    return reversed.reverse();
  }

  List<String> texts(String name) {
    return values.getOrElse(name, List.empty());
  }

  String text(String name) {
    return texts(name).getOrElse("");
  }

  int number(String name) {
    if (!text(name).matches("\\d{1,9}")) {
      throw new UsageException("this request needs a whole number for '" + name + "'");
    }
    return Integer.parseInt(text(name));
  }

  boolean isTrue(String name) {
    return text(name).equals("true");
  }
}
