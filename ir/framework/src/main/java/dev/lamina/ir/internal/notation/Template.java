package dev.lamina.ir.internal.notation;

import dev.lamina.ir.Defines;
import dev.lamina.ir.Notation;
import dev.lamina.ir.UsageException;
import dev.lamina.ir.internal.Form;
import dev.lamina.ir.internal.dump.Terminals;
import dev.lamina.ir.internal.notation.Part.Gap;
import dev.lamina.ir.internal.notation.Part.Hole;
import dev.lamina.ir.internal.notation.Part.Nested;
import dev.lamina.ir.internal.notation.Part.Word;
import io.vavr.collection.List;
import io.vavr.collection.Traversable;
import java.lang.reflect.ParameterizedType;
import java.util.ArrayList;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The {@link Notation} of a record, taken apart. The generator has checked it already. */
final class Template {
  static final char OPTIONAL = '~';
  static final char DETAIL = '`';

  private static final String OPENERS = "([{~`";
  private static final String CLOSERS = ")]}~`";

  /** A field, perhaps with a separator; or a word; or one character with a meaning. */
  private static final Pattern TOKEN =
      Pattern.compile(
          "\\$([\\p{L}_][\\p{L}\\p{N}_]*+)(?:( ?[^\\s$()\\[\\]{}~`]*? ?)\\.\\.\\.(?!\\$))?"
              + "|((?:\\$[^\\p{L}_]|[^\\s$()\\[\\]{}~`,;])++)|(?s:.)");

  private static final ClassValue<Template> TEMPLATES =
      new ClassValue<>() {
        @Override
        protected Template computeValue(Class<?> type) {
          return new Template(Form.of(type));
        }
      };

  final Form form;
  final boolean defines;
  final List<Part> parts;

  private Template(Form form) {
    Notation declared = form.declaration.getAnnotation(Notation.class);
    this.form = form;
    this.defines = form.declaration.isAnnotationPresent(Defines.class);
    this.parts = read(TOKEN.matcher(declared == null ? plain(form) : declared.value()), "", form);
  }

  static Template of(Object value) {
    return TEMPLATES.get(value.getClass());
  }

  /** A constant's own notation, or else as in a dump. */
  static String spelling(Enum<?> constant) {
    try {
      Notation declared =
          constant.getDeclaringClass().getField(constant.name()).getAnnotation(Notation.class);
      return declared == null ? Terminals.spell(constant) : declared.value();
    } catch (NoSuchFieldException impossible) {
      throw new IllegalStateException(impossible);
    }
  }

  /** The words that the notation itself supplies. */
  List<String> words() {
    return words(parts);
  }

  private static List<String> words(List<Part> parts) {
    return parts.flatMap(
        part ->
            part instanceof Nested nested
                ? words(nested.parts())
                : part instanceof Word word ? List.of(word.text()) : List.empty());
  }

  /** Without a notation, a record looks like a call of its keyword. */
  private static String plain(Form form) {
    List<String> fields =
        form.fieldNames.zipWith(
            form.fieldTypes,
            (name, type) ->
                type instanceof ParameterizedType generic
                        && Traversable.class.isAssignableFrom((Class<?>) generic.getRawType())
                        && (form.isBare || form.fieldNames.size() > 1)
                    ? "[$" + name + "]"
                    : "$" + name);
    if (form.isBare) {
      return fields.size() == 1 ? fields.head() : fields.mkString("(", ", ", ")");
    }
    boolean isChained = form.isChained && !fields.isEmpty();
    List<String> own = isChained ? fields.init() : fields;
    return form.keyword.replace("$", "")
        + (own.isEmpty() ? "" : own.mkString("(", ", ", ")"))
        + (isChained ? "; $" + form.fieldNames.last() : "");
  }

  private static List<Part> read(Matcher tokens, String closer, Form form) {
    ArrayList<Part> parts = new ArrayList<>();
    while (tokens.find() && !tokens.group().equals(closer)) {
      String token = tokens.group();
      int bracket = OPENERS.indexOf(token.charAt(0));
      if (tokens.group(1) != null) {
        int field = form.fieldNames.indexOf(tokens.group(1));
        if (field < 0) {
          throw new UsageException(
              "the notation of " + form.declaration.getName() + " names no field: " + token);
        }
        parts.add(new Hole(field, tokens.group(2) == null ? "" : tokens.group(2)));
      } else if (bracket >= 0) {
        String end = CLOSERS.substring(bracket, bracket + 1);
        parts.add(new Nested(token.charAt(0), read(tokens, end, form)));
      } else {
        parts.add(
            switch (token) {
              case "," -> Gap.COMMA;
              case ";" -> Gap.SEMICOLON;
              default -> token.isBlank() ? Gap.SPACE : new Word(token.replaceAll("\\$(.)", "$1"));
            });
      }
    }
    return List.ofAll(parts);
  }
}
