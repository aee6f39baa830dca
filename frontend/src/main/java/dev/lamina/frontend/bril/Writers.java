package dev.lamina.frontend.bril;

import dev.lamina.frontend.bril.Written.Instruction;
import dev.lamina.frontend.bril.Written.Word;
import dev.lamina.languages.blocks.Type;
import io.vavr.collection.List;

/** Bril's text and its JSON, each with a line for an instruction. */
final class Writers {
  private Writers() {}

  static String text(Written program) {
    boolean hasArguments =
        !program.arguments().isEmpty() && program.arguments().forAll(word -> word.matches("\\S+"));
    return (hasArguments ? program.arguments().mkString("# ARGS: ", " ", "\n") : "")
        + program.functions().map(Writers::text).mkString("\n");
  }

  private static String text(Written.Function f) {
    List<String> parameters = f.parameters().map(each -> each.name().text() + ": " + each.type());
    return "@"
        + f.name().text()
        + (parameters.isEmpty() ? "" : parameters.mkString("(", ", ", ")"))
        + f.result().map(type -> ": " + type).getOrElse("")
        + f.lines().map(line -> text(line) + "\n").mkString(" {\n", "", "}\n");
  }

  private static String text(Written.Line line) {
    if (!(line instanceof Instruction i)) {
      return "." + ((Written.Label) line).name().text() + ":";
    }
    return "  "
        + i.dest()
            .map(dest -> dest.text() + (i.type().isKnown() ? ": " + i.type() : "") + " = ")
            .getOrElse("")
        + i.op().text()
        + i.literal()
            .map(value -> " " + (value instanceof String text ? character(text) : number(value)))
            .getOrElse("")
        + marked(" @", i.funcs())
        + marked(" ", i.args())
        + marked(" .", i.labels())
        + ";";
  }

  private static String marked(String mark, List<Word> words) {
    return words.map(word -> mark + word.text()).mkString();
  }

  private static String character(String text) {
    int escape = Written.ESCAPED.indexOf(text);
    return "'" + (escape < 0 ? text : "\\" + Written.ESCAPES.charAt(escape)) + "'";
  }

  /** Neither format has a word for infinity, but both read a huge number as that. */
  private static String number(Object value) {
    return value.toString().replace("Infinity", "1e999").replace('E', 'e');
  }

  static String json(Written program) {
    return program.functions().map(Writers::json).mkString("{\"functions\": [\n", ",\n", "\n]}\n");
  }

  private static String json(Written.Function f) {
    List<String> parameters =
        f.parameters()
            .map(
                each ->
                    "{\"name\": "
                        + quoted(each.name().text())
                        + ", \"type\": "
                        + json(each.type())
                        + "}");
    return "  {\"name\": "
        + quoted(f.name().text())
        + list("args", parameters)
        + f.result().map(type -> ", \"type\": " + json(type)).getOrElse("")
        + f.lines().map(line -> "\n    " + json(line)).mkString(", \"instrs\": [", ",", "\n  ]}");
  }

  private static String json(Written.Line line) {
    if (!(line instanceof Instruction i)) {
      return "{\"label\": " + quoted(((Written.Label) line).name().text()) + "}";
    }
    return "{\"op\": "
        + quoted(i.op().text())
        + i.dest().map(dest -> ", \"dest\": " + quoted(dest.text())).getOrElse("")
        + (i.type().isKnown() ? ", \"type\": " + json(i.type()) : "")
        + i.literal()
            .map(
                value ->
                    ", \"value\": " + (value instanceof String text ? quoted(text) : number(value)))
            .getOrElse("")
        + words("funcs", i.funcs())
        + words("args", i.args())
        + words("labels", i.labels())
        + "}";
  }

  private static String json(Type type) {
    return type.kind() == Type.Kind.POINTER
        ? "{\"ptr\": " + json(type.element()) + "}"
        : quoted(type.toString());
  }

  private static String words(String key, List<Word> words) {
    return list(key, words.map(word -> quoted(word.text())));
  }

  private static String list(String key, List<String> items) {
    return items.isEmpty() ? "" : items.mkString(", \"" + key + "\": [", ", ", "]");
  }

  /** In ASCII, since a filter may run under any locale. */
  private static String quoted(String text) {
    StringBuilder quoted = new StringBuilder("\"");
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      boolean isPlain = c >= ' ' && c <= '~' && c != '"' && c != '\\';
      quoted.append(isPlain ? String.valueOf(c) : "\\u" + java.util.HexFormat.of().toHexDigits(c));
    }
    return quoted.append('"').toString();
  }
}
