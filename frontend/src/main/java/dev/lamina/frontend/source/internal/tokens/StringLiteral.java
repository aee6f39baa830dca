package dev.lamina.frontend.source.internal.tokens;

import dev.lamina.ir.CompileException;
import dev.lamina.ir.Diagnostic;
import dev.lamina.ir.syntax.Characters;
import dev.lamina.ir.syntax.Problems;
import io.vavr.control.Option;
import java.util.regex.Pattern;

/** Reads one string in any of the three kinds of quotes. */
final class StringLiteral {
  private static final Pattern TWO_DIGITS = Pattern.compile("\\p{XDigit}{2}");
  private static final Pattern CODE_POINT =
      Pattern.compile("\\p{XDigit}{4}|\\{0*(?:10\\p{XDigit}{4}|\\p{XDigit}{1,5})}");

  private final Characters input;
  private final Problems problems;
  private final StringBuilder value = new StringBuilder();

  private StringLiteral(Characters input, Problems problems) {
    this.input = input;
    this.problems = problems;
  }

  /** The value of the string that comes next, if one does. */
  static Option<String> scan(Characters input, Problems problems) {
    return "\"'`".indexOf(input.peek()) < 0
        ? Option.none()
        : Option.some(new StringLiteral(input, problems).scan());
  }

  private String scan() {
    int start = input.offset();
    int quote = input.next();
    while (input.peek() != quote) {
      int here = input.offset();
      if (input.peek() == Characters.END || (quote != '`' && NameSyntax.endsLine(input.peek()))) {
        throw new CompileException(
            new Diagnostic(input.spanFrom(start), "this string never ends")
                .withHint(howToClose(quote, start)));
      } else if (input.accept("\\")) {
        escape(here);
      } else if (quote == '`' && input.accept("${")) {
        problems.report(
            input.spanFrom(here),
            "Source does not allow ${...} in a string",
            "join the parts with +, as in \"n is \" + stringify(n)");
      } else if (input.accept("\r\n") || input.accept("\r")) {
        value.append('\n');
      } else {
        value.appendCodePoint(input.next());
      }
    }
    input.next();
    return value.toString();
  }

  private String howToClose(int quote, int start) {
    String close = "close it with " + Character.toString(quote);
    return input
        .curlyQuoteFrom(start)
        .map(curly -> close + ", not with " + curly)
        .getOrElse(quote == '`' ? close : close + "; only a string in backquotes may span lines");
  }

  private void escape(int start) {
    int c = input.next();
    switch (c) {
      case 't' -> value.append('\t');
      case 'v' -> value.append((char) 0x0B);
      case 'b' -> value.append('\b');
      case 'f' -> value.append('\f');
      case 'n' -> value.append('\n');
      case 'r' -> value.append('\r');
      case 'x' -> hexadecimal(start, TWO_DIGITS, "\\x takes two hexadecimal digits, as in \\xE9");
      case 'u' -> hexadecimal(start, CODE_POINT, "write \\u00E9, or up to \\u{10FFFF} with braces");
      case '\r' -> input.accept("\n");
      default -> {
        if (c == '0' && !isDigit(input.peek())) {
          value.append('\0');
        } else if (isDigit(c)) {
          malformed(start, "there are no octal escapes; write \\x or \\u and hexadecimal digits");
        } else if (c != Characters.END && !NameSyntax.endsLine(c)) {
          value.appendCodePoint(c);
        }
      }
    }
  }

  private static boolean isDigit(int c) {
    return c >= '0' && c <= '9';
  }

  private void hexadecimal(int start, Pattern digits, String hint) {
    int first = input.offset();
    if (input.accept(digits)) {
      value.appendCodePoint(Integer.parseInt(input.textFrom(first).replaceAll("[{}]", ""), 16));
    } else {
      malformed(start, hint);
    }
  }

  private void malformed(int start, String hint) {
    problems.report(input.spanFrom(start), "this escape sequence is not valid", hint);
  }
}
