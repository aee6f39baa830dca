package dev.lamina.frontend.bril;

import dev.lamina.frontend.bril.Written.Word;
import dev.lamina.ir.CompileException;
import dev.lamina.ir.Position;
import dev.lamina.ir.SourceFile;
import dev.lamina.ir.syntax.Lexicon;
import dev.lamina.ir.syntax.Problems;
import dev.lamina.ir.syntax.Token;
import dev.lamina.ir.syntax.Tokens;
import dev.lamina.languages.blocks.Type;
import io.vavr.Tuple;
import io.vavr.Tuple2;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import io.vavr.control.Option;

/** Parses Bril's JSON. Keys that it does not know, such as source positions, are ignored. */
final class JsonReader {
  private static final Lexicon LEXICON =
      Lexicon.of("{ } [ ] : , true false null")
          .with(Token.Kind.NUMBER, "-?\\d+(\\.\\d+)?([eE][+-]?\\d+)?|-?Infinity|NaN");

  /** A value: a Map, a List, a String, a number, a Boolean, or nothing for null. */
  private record Json(Option<Object> value, Position position) {
    <T> T as(Class<T> type, String what) {
      return value
          .filter(type::isInstance)
          .map(type::cast)
          .getOrElseThrow(() -> new CompileException(position, "expected " + what + " here"));
    }

    Option<Json> get(String key) {
      return as(Members.class, "an object").byKey().get(key).filter(each -> each.value.isDefined());
    }

    Json need(String key) {
      return get(key)
          .getOrElseThrow(
              () -> new CompileException(position, "this object needs the key \"" + key + "\""));
    }

    List<Json> items() {
      return as(Items.class, "a list").all();
    }

    List<Json> list(String key) {
      return get(key).map(Json::items).getOrElse(List.empty());
    }

    Word word() {
      return new Word(as(String.class, "a string"), position);
    }
  }

  private record Members(Map<String, Json> byKey) {}

  private record Items(List<Json> all) {}

  private JsonReader() {}

  static Written read(SourceFile file, Problems problems) {
    Tokens in = new Tokens(file, LEXICON, problems);
    Json program = value(in);
    in.expect(Token.Kind.END, "the end of the file");
    for (String extension : List.of("import", "struct")) {
      for (Json item : program.list(extension + "s")) {
        throw Written.unsupported(item.position(), "this", extension);
      }
    }
    return new Written(
        program.position(),
        List.empty(),
        problems.all(program.need("functions").items(), each -> function(each, problems)));
  }

  private static Json value(Tokens in) {
    Token first = in.peek();
    Option<Object> value =
        in.accept("null") ? Option.none() : Option.some(in.node(() -> content(in)));
    return new Json(value, in.since(first));
  }

  private static Object content(Tokens in) {
    if (in.at("{")) {
      return new Members(in.list("{", "}", () -> member(in)).toMap(each -> each));
    } else if (in.at("[")) {
      return new Items(in.list("[", "]", () -> value(in)));
    } else if (in.at("true") || in.at("false")) {
      return in.next().is("true");
    }
    return in.at(Token.Kind.NUMBER)
        ? Written.number(in.next().text())
        : in.expect(Token.Kind.STRING, "a JSON value").text();
  }

  private static Tuple2<String, Json> member(Tokens in) {
    String key = in.expect(Token.Kind.STRING, "a key in double quotes").text();
    in.expect(":");
    return Tuple.of(key, value(in));
  }

  private static Written.Function function(Json function, Problems problems) {
    return new Written.Function(
        function.need("name").word(),
        function
            .list("args")
            .map(each -> new Written.Parameter(each.need("name").word(), type(each.need("type")))),
        function.get("type").map(JsonReader::type),
        problems.all(function.list("instrs"), JsonReader::line),
        function.position());
  }

  private static Type type(Json type) {
    return type.value().exists(Members.class::isInstance)
        ? type(type.need("ptr")).pointer()
        : Written.type(type.word(), Option.none());
  }

  private static Written.Line line(Json line) {
    if (line.get("op").isEmpty() && line.get("label").isDefined()) {
      return new Written.Label(line.need("label").word());
    }
    Word op = line.need("op").word();
    return new Written.Instruction(
        line.get("dest").map(Json::word),
        line.get("type").map(JsonReader::type).getOrElse(Type.UNKNOWN),
        op,
        line.list("args").map(Json::word),
        line.list("funcs").map(Json::word),
        line.list("labels").map(Json::word),
        op.text().equals("const") ? line.need("value").value() : Option.none(),
        line.position());
  }
}
