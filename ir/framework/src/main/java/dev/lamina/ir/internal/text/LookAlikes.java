package dev.lamina.ir.internal.text;

import dev.lamina.ir.Diagnostic;
import dev.lamina.ir.Position;
import dev.lamina.ir.SourceFile;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The characters that slides, word processors and other keyboards put in place of ASCII. */
public final class LookAlikes {
  private static final String DOUBLE_QUOTES = "“”„‟″«»＂";
  private static final String SINGLE_QUOTES = "‘’‚‛′´＇";
  private static final String FOREIGN_LETTERS = "аеорсухіјѕАВЕКМНОРСТХІοΑΒΕΖΗΙΚΜΝΟΡΤΥΧı";
  private static final String LATIN_LETTERS = "aeopcyxijsABEKMHOPCTXIoABEZHIKMNOPTYXi";

  /** A run of anything but space and ASCII's punctuation. */
  private static final Pattern WORD = Pattern.compile("[[^\\p{ASCII}\\p{Z}]\\w]{1,200}");

  private static final int LONGEST_LINE = 400;

  private LookAlikes() {}

  /** The ASCII that {@code c} may stand for; empty text if it is invisible. */
  private static Option<String> intended(int c) {
    if (c < 0x80) {
      return Option.none();
    } else if (isQuote(c)) {
      return Option.some(DOUBLE_QUOTES.indexOf(c) >= 0 ? "\"" : "'");
    } else if (FOREIGN_LETTERS.indexOf(c) >= 0) {
      return Option.some(String.valueOf(LATIN_LETTERS.charAt(FOREIGN_LETTERS.indexOf(c))));
    } else if (!isVisible(c)) {
      return Option.some("");
    }
    // This undoes ligatures, full-width forms and the letters of formula editors.
    String plain = Normalizer.normalize(Character.toString(c), Normalizer.Form.NFKC);
    return switch (c) {
      case '−', '–', '—', '‐', '‑', '‒' -> Option.some("-");
      case '×', '∗', '·', '⋅' -> Option.some("*");
      case '÷', '∕', '⁄' -> Option.some("/");
      case '≤' -> Option.some("<=");
      case '≥' -> Option.some(">=");
      case '≠' -> Option.some("!=");
      case '⇒' -> Option.some("=>");
      case '→' -> Option.some("->");
      case '²', '³', '¹' -> Option.none();
      default -> Option.when(plain.chars().allMatch(unit -> unit > ' ' && unit <= '~'), plain);
    };
  }

  public static boolean isQuote(int c) {
    return DOUBLE_QUOTES.indexOf(c) >= 0 || SINGLE_QUOTES.indexOf(c) >= 0;
  }

  /**
   * The offset after the character at {@code offset}. If that is a curly quote, it is the offset
   * after the string that it was meant to open, or else of the end of the line.
   */
  public static int endOfStray(String text, int offset) {
    int stray = text.codePointAt(offset);
    int end = offset + Character.charCount(stray);
    if (!isQuote(stray)) {
      return end;
    }
    String closers = DOUBLE_QUOTES.indexOf(stray) >= 0 ? DOUBLE_QUOTES + '"' : SINGLE_QUOTES + '\'';
    while (end < text.length() && "\r\n".indexOf(text.charAt(end)) < 0) {
      if (closers.indexOf(text.charAt(end++)) >= 0) {
        break;
      }
    }
    return end;
  }

  /** Whether {@code c} has no place in a word, even where nearly anything may be in one. */
  public static boolean breaksWord(int c) {
    return c >= 0x80 && (isQuote(c) || !isVisible(c));
  }

  /** The character with its code point and name: {@code − (U+2212 MINUS SIGN)}. */
  public static String describe(int c) {
    String name = Character.getName(c);
    String code = String.format(Locale.ROOT, "U+%04X", c) + (name == null ? "" : " " + name);
    return isVisible(c) ? Character.toString(c) + " (" + code + ")" : code;
  }

  private static boolean isVisible(int c) {
    return switch (Character.getType(c)) {
      case Character.CONTROL, Character.FORMAT, Character.SURROGATE, Character.UNASSIGNED -> false;
      default -> true;
    };
  }

  /** Says that nothing starts with the character at {@code offset}. */
  public static Diagnostic unexpected(SourceFile file, int offset) {
    int c = file.text().codePointAt(offset);
    return new Diagnostic(
        file.span(offset, offset + Character.charCount(c)),
        "unexpected character " + describe(c),
        advice(c));
  }

  private static Option<String> advice(int c) {
    if (!isVisible(c)) {
      return Option.some("it is invisible; delete it, or retype the line");
    }
    return intended(c)
        .map(plain -> "type " + (isQuote(c) ? "the straight quote " : "") + plain + " instead");
  }

  /**
   * Names a look-alike that would explain {@code error}: one in the word that it points at, or else
   * one among the ASCII letters of another word on its line.
   */
  public static Diagnostic named(Diagnostic error) {
    Position at = error.position();
    if (!at.isKnown() || error.message().contains("U+")) {
      return error;
    }
    String text = at.file().text();
    int caret = Math.min(at.start(), text.length());
    Matcher here = WORD.matcher(text).region(caret, text.length());
    String before = text.substring(Math.max(0, caret - LONGEST_LINE), caret);
    return Option.when(here.lookingAt(), here::group)
        .flatMap(LookAlikes::culprit)
        .orElse(() -> culpritAmongLetters(before.substring(before.lastIndexOf('\n') + 1)))
        .map(c -> new Diagnostic(at, error.message() + "; this line has " + describe(c), advice(c)))
        .getOrElse(error);
  }

  private static Option<Integer> culpritAmongLetters(String line) {
    return List.ofAll(WORD.matcher(line).results().map(word -> word.group()))
        .filter(word -> word.codePoints().allMatch(Character::isLetter))
        .filter(word -> word.chars().anyMatch(unit -> unit < 0x80))
        .flatMap(LookAlikes::culprit)
        .headOption();
  }

  /** None for a word that is ASCII, or plainly of another script. */
  private static Option<Integer> culprit(String word) {
    List<Integer> foreign = List.ofAll(word.codePoints().filter(c -> c >= 0x80).boxed());
    return foreign.headOption().filter(any -> foreign.forAll(c -> intended(c).isDefined()));
  }
}
