package dev.lamina.ir.syntax;

import dev.lamina.ir.CompileException;
import dev.lamina.ir.Diagnostic;
import dev.lamina.ir.syntax.Token.Kind;
import io.vavr.Tuple2;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/** Splits one file into the tokens of a {@link Lexicon}. */
final class Scanner {
  private static final Pattern DECIMAL = Pattern.compile("\\d+(?:\\.\\d+)?");
  private static final Pattern CODE_UNIT = Pattern.compile("u\\p{XDigit}{4}");

  private record Word(Kind kind, String text) {}

  private final Lexicon lexicon;
  private final Characters input;
  private final Problems problems;

  // Copies of the lexicon's collections, since these are gone through for every token.
  private final java.util.List<Tuple2<Kind, Lexicon.Rule>> rules;
  private final Lexicon.Comment[] comments;
  private final String[] symbols;

  /** All uses of a name share one string, which makes them quick to compare in every pass. */
  private final java.util.Map<String, Word> words = new java.util.HashMap<>();

  private final Function<String, Word> classify;

  private int start;
  private boolean startsLine;

  Scanner(Lexicon lexicon, Characters input, Problems problems) {
    this.lexicon = lexicon;
    this.input = input;
    this.problems = problems;
    this.classify =
        text -> new Word(lexicon.reserved.contains(text) ? Kind.KEYWORD : Kind.NAME, text);
    this.rules = new ArrayList<>();
    lexicon.rules.forEach(rules::add);
    this.comments = lexicon.comments.toJavaArray(Lexicon.Comment[]::new);
    this.symbols = lexicon.symbols.toJavaArray(String[]::new);
  }

  List<Token> tokens() {
    ArrayList<Token> tokens = new ArrayList<>();
    Supplier<Token> next = this::next;
    Supplier<Token> invalid = this::invalid;
    Token token;
    do {
      token = problems.attempt(next).getOrElse(invalid);
      tokens.add(token);
      startsLine = false;
    } while (token.kind() != Kind.END);
    return List.ofAll(tokens);
  }

  private Token next() {
    do {
      start = input.offset();
    } while (skipSpace() || skipComment());
    int first = input.peek();
    if (first == Characters.END) {
      return token(Kind.END, "");
    }
    for (Tuple2<Kind, Lexicon.Rule> rule : rules) {
      Option<String> text = rule._2().scan(input, problems);
      if (text.isDefined()) {
        return token(rule._1(), text.get());
      }
    }
    if (lexicon.startsName.test(first)) {
      input.next();
      input.skipWhile(lexicon.continuesName);
      Word word = words.computeIfAbsent(input.textFrom(start), classify);
      return token(word.kind(), word.text());
    }
    for (String symbol : symbols) {
      if (symbol.charAt(0) == first && input.accept(symbol)) {
        return token(Kind.SYMBOL, symbol);
      }
    }
    if (first == '"') {
      return string();
    } else if (input.accept(DECIMAL)) {
      return number();
    }
    throw new CompileException(lexicon.stray.apply(input));
  }

  private boolean skipSpace() {
    int c = input.peek();
    boolean isSpace =
        (c >= '\t' && c <= '\r') || c == 0xFEFF || (c >= ' ' && Character.isSpaceChar(c));
    if (isSpace) {
      startsLine |= lexicon.endsLine.test(input.next());
    }
    return isSpace;
  }

  private boolean skipComment() {
    for (Lexicon.Comment comment : comments) {
      if (!input.accept(comment.opener())) {
        continue;
      }
      if (comment.closer().isEmpty()) {
        input.skipWhile(lexicon.endsLine.negate());
      } else if (input.skipPast(comment.closer())) {
        startsLine |= input.textFrom(start).chars().anyMatch(lexicon.endsLine);
      } else {
        throw new CompileException(
            new Diagnostic(input.spanFrom(start), "this comment never ends")
                .withHint("close it with " + comment.closer()));
      }
      return true;
    }
    return false;
  }

  private Token number() {
    int end = input.offset();
    input.skipWhile(lexicon.continuesName);
    if (input.offset() > end) {
      throw new CompileException(
          input.spanFrom(start), Problems.quote(input.textFrom(start)) + " is not a number");
    }
    return token(Kind.NUMBER, input.textFrom(start));
  }

  /** Of several mistakes in one string, the first is reported. */
  private Token string() {
    StringBuilder value = new StringBuilder();
    Option<CompileException> mistake = Option.none();
    input.next();
    while (!input.accept("\"")) {
      int at = input.offset();
      if (input.peek() == Characters.END || lexicon.endsLine.test(input.peek())) {
        throw input.error(start, "this string is not closed");
      }
      int c = input.next();
      int meant = c == '\\' ? escape() : c;
      if (c < ' ' || meant < 0) {
        String message =
            c < ' '
                ? "a control character in a string must be escaped"
                : "this is not one of JSON's escapes";
        mistake = mistake.orElse(() -> Option.some(input.error(at, message)));
      } else {
        value.appendCodePoint(meant);
      }
    }
    if (mistake.isDefined()) {
      throw mistake.get();
    }
    return token(Kind.STRING, value.toString());
  }

  /** The character that is spelt after a backslash; negative if there is none. */
  private int escape() {
    int at = input.offset();
    int simple = "\"\\/bfnrt".indexOf(input.peek());
    if (simple >= 0) {
      input.next();
      return "\"\\/\b\f\n\r\t".charAt(simple);
    }
    return input.accept(CODE_UNIT) ? Integer.parseInt(input.textFrom(at + 1), 16) : -1;
  }

  /** It moves on, even if a rule that failed has not. */
  private Token invalid() {
    if (input.offset() == start) {
      input.next();
    }
    return token(Kind.INVALID, "");
  }

  private Token token(Kind kind, String text) {
    return new Token(kind, text, input.spanFrom(start), startsLine);
  }
}
