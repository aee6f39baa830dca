package dev.lamina.ir.internal.dump;

import dev.lamina.ir.Name;
import java.util.HexFormat;
import java.util.regex.Pattern;

/** The spelling of terminals in dumps, both ways. */
public final class Terminals {
  static final String NONE = "#none";
  static final String DELIMITERS = "()[]\";'";

  private static final Pattern NUMBER =
      Pattern.compile("-?\\d+(\\.\\d+)?([eE][-+]?\\d+)?|[-+]inf|\\+nan");
  private static final Pattern SUFFIX = Pattern.compile("\\.[1-9]\\d{0,8}");

  private Terminals() {}

  public static String spell(Object terminal) {
    if (terminal instanceof String text) {
      return quote(text, '"');
    } else if (terminal instanceof Name name) {
      boolean isPlain = isPlain(name.text()) && !isBoolean(name.text());
      return (isPlain ? name.text() : quote(name.text(), '\''))
          + (name.number() == 0 ? "" : "." + name.number());
    } else if (terminal instanceof Enum<?> constant) {
      return Keywords.of(constant);
    } else if (terminal instanceof Double || terminal instanceof Float) {
      return terminal
          .toString()
          .replace("-Infinity", "-inf")
          .replace("Infinity", "+inf")
          .replace("NaN", "+nan")
          .concat(" ")
          .replace(".0 ", "")
          .replace(".0E", "E")
          .replace('E', 'e')
          .strip();
    }
    return terminal.toString();
  }

  private static boolean isPlain(String name) {
    for (int i = 0; i < name.length(); i++) {
      char next = name.charAt(i);
      if (!Character.isLetter(next)
          && "_$%".indexOf(next) < 0
          && (i == 0 || (!Character.isDigit(next) && "/<>=!?*+:-".indexOf(next) < 0))) {
        return false;
      }
    }
    return !name.isEmpty();
  }

  static boolean isNumber(String word) {
    return !Character.isLetter(word.charAt(0)) && NUMBER.matcher(word).matches();
  }

  static boolean isBoolean(String word) {
    return word.equals("true") || word.equals("false");
  }

  /** The number as Java's own parsers spell it. */
  static String javaNumber(String word) {
    return word.replace("inf", "Infinity").replace("+nan", "NaN");
  }

  static Name name(String word) {
    int dot = word.lastIndexOf('.');
    boolean isNumbered = dot >= 0 && SUFFIX.matcher(word).region(dot, word.length()).matches();
    String text = isNumbered ? word.substring(0, dot) : word;
    return new Name(
        text.startsWith("'") ? unquote(text) : text,
        isNumbered ? Integer.parseInt(word, dot + 1, word.length(), 10) : 0);
  }

  private static String quote(String text, char mark) {
    StringBuilder quoted = new StringBuilder().append(mark);
    text.codePoints()
        .forEach(
            point -> {
              if (point == mark || point == '\\') {
                quoted.append('\\').append((char) point);
              } else if (point == '\n') {
                quoted.append("\\n");
              } else if (Character.isISOControl(point)
                  || Character.getType(point) == Character.SURROGATE) {
                quoted.append("\\u").append(HexFormat.of().toHexDigits((char) point));
              } else {
                quoted.appendCodePoint(point);
              }
            });
    return quoted.append(mark).toString();
  }

  /** The text between the quotation marks. Throws IllegalArgumentException if it is malformed. */
  static String unquote(String quoted) {
    int end = quoted.length() - 1;
    if (end < 1 || quoted.charAt(end) != quoted.charAt(0)) {
      throw new IllegalArgumentException("text after the closing quotation mark");
    }
    StringBuilder text = new StringBuilder();
    int i = 1;
    while (i < end) {
      char next = quoted.charAt(i++);
      if (next != '\\') {
        text.append(next);
        continue;
      }
      char escape = quoted.charAt(i++);
      if (escape == 'u') {
        if (i + 4 > end || !quoted.substring(i, i + 4).chars().allMatch(HexFormat::isHexDigit)) {
          throw new IllegalArgumentException("\\u needs four hexadecimal digits");
        }
        text.append((char) HexFormat.fromHexDigits(quoted, i, i + 4));
        i += 4;
      } else if ("n\\\"'".indexOf(escape) >= 0) {
        text.append(escape == 'n' ? '\n' : escape);
      } else {
        throw new IllegalArgumentException("unknown escape \\" + escape);
      }
    }
    return text.toString();
  }
}
