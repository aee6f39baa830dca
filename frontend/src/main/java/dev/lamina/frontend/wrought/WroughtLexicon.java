package dev.lamina.frontend.wrought;

import dev.lamina.ir.CompileException;
import dev.lamina.ir.Diagnostic;
import dev.lamina.ir.syntax.Characters;
import dev.lamina.ir.syntax.Lexicon;
import dev.lamina.ir.syntax.Token;
import dev.lamina.languages.wrought.Scalar;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.regex.Pattern;

/** What Wrought's tokens are. Its names and its ordinary strings are the usual ones. */
final class WroughtLexicon {
  static final Lexicon LEXICON =
      Lexicon.of(
              "export import from fn table mem struct let mut const if else for in loop break continue"
                  + " return as and or true false Ptr Slice"
                  + " >>> :: .. -> << >> |= &= ^= += -= *= /= <= >= == != ( ) ; , { } = . : [ ] + - * / % ! | & ^ < > @ "
                  + List.of(Scalar.values()).mkString(" "))
          .withComments("//")
          .with(Token.Kind.STRING, (input, problems) -> rawString(input))
          .with(Token.Kind.NUMBER, (input, problems) -> number(input))
          .with(Token.Kind.INVALID, (input, problems) -> blockComment(input))
          .withStrays(WroughtLexicon::stray);

  private static final Pattern NUMBER_LIKE = Pattern.compile("\\d\\w*(?:\\.\\d\\w*)?");
  private static final Pattern NUMBER =
      Pattern.compile("0x[0-9a-fA-F]+|0b[01]+|[0-9]+(\\.[0-9]+)?");
  private static final Pattern LONE_POINT = Pattern.compile("\\.(?!\\.)");
  private static final Pattern CHARACTER = Pattern.compile("'\\\\?.'");

  /** Up to an end that no string, line comment or further opener could hide or mimic. */
  private static final Pattern BLOCK_COMMENT =
      Pattern.compile("/\\*(?:[^*/\"]++|\\*(?!/)|//.*+|/(?!\\*))*+\\*/");

  /** Enough to write any f64 exactly. Longer numbers would take quadratic time to read. */
  private static final int MOST_DIGITS = 1100;

  private WroughtLexicon() {}

  private static Option<String> number(Characters input) {
    int start = input.offset();
    if (!Character.isDigit(input.peek()) || !input.accept(NUMBER_LIKE)) {
      return Option.none();
    }
    String digits = input.textFrom(start);
    if (digits.length() > MOST_DIGITS) {
      throw input.error(start, "this number has too many digits");
    } else if (!NUMBER.matcher(digits).matches()) {
      throw CommonErrors.withHint(
          input.spanFrom(start), "this is not a number", numberHint(digits));
    } else if (input.at(".") && digits.matches("[0-9]+") && input.accept(LONE_POINT)) {
      throw CommonErrors.withHint(
          input.spanFrom(start),
          "a number needs a digit after its point",
          "write " + digits + ".0");
    }
    return Option.some(digits);
  }

  private static String numberHint(String digits) {
    String forms = "numbers look like 42, 1.5, 0xFF or 0b101";
    if (digits.matches("[0-9.]+[eE][0-9]*")) {
      return forms + ", without an exponent";
    } else if (digits.matches("[0-9.]+(_?[iusf][0-9]+|[uUlLfFn]+)")) {
      return forms + ", without a suffix; '1 as u32' chooses a type";
    }
    return digits.contains("_") ? forms + ", without '_'" : forms;
  }

  private static Option<String> rawString(Characters input) {
    int start = input.offset();
    if (!input.at("r\"") && !input.at("r#")) {
      return Option.none();
    }
    input.next();
    input.skipWhile(c -> c == '#');
    String closer = '"' + input.textFrom(start + 1);
    if (!input.accept("\"")) {
      throw input.error(start, "expected '\"' after the '#' of a raw string");
    }
    int contentStart = input.offset();
    if (!input.skipPast(closer)) {
      throw input.error(start, "this string is not closed");
    }
    String rest = input.textFrom(contentStart);
    return Option.some(rest.substring(0, rest.length() - closer.length()));
  }

  /** {@code a /*p} divides by what {@code p} points at, but no program has a comment's end. */
  private static Option<String> blockComment(Characters input) {
    int start = input.offset();
    if (input.at("/*") && input.accept(BLOCK_COMMENT)) {
      throw new CompileException(ForeignSyntax.around(input.spanFrom(start), "").get());
    }
    return Option.none();
  }

  private static Diagnostic stray(Characters input) {
    int start = input.offset();
    Diagnostic plain =
        input.accept(CHARACTER)
            ? new Diagnostic(input.spanFrom(start), "Wrought has no characters")
            : input.skipStray();
    return ForeignSyntax.around(input.spanFrom(start), "").getOrElse(plain);
  }
}
