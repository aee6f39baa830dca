package dev.lamina.ir.syntax;

import dev.lamina.ir.Diagnostic;
import dev.lamina.ir.FrontEnd;
import dev.lamina.ir.Node;
import dev.lamina.ir.Position;
import dev.lamina.ir.SourceFile;
import dev.lamina.ir.internal.text.LookAlikes;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.function.BiFunction;
import java.util.regex.Pattern;

/**
 * Reads S-expressions in Scheme's notation: round and square brackets, symbols, numbers, strings,
 * {@code 'x} for {@code (quote x)}, and the comments {@code ;}, {@code #| |#} and {@code #;}. A
 * subclass can change what words, marks and escapes mean.
 */
public class DatumReader {
  private static final String MARKS = "'`,|";
  private static final List<String> ABBREVIATED = List.of("quote", "quasiquote", "unquote");
  private static final Pattern DECIMAL = Pattern.compile("[-+]?\\d+(?:\\.\\d+)?(?:[eE][-+]?\\d+)?");
  private static final String ESCAPES = "\"\\|'abtnvfr";
  private static final String ESCAPED = "\"\\|'\u0007\b\t\n\u000b\f\r";
  private static final Pattern CODE_POINT =
      Pattern.compile("x0*(?:10\\p{XDigit}{4}|\\p{XDigit}{1,5});");
  private static final Pattern CONTINUATION = Pattern.compile("[ \t]*(?:\r\n?|\n)[ \t]*");

  private final Characters input;
  private final Problems problems;
  private final Nesting nesting;

  public DatumReader(SourceFile file, Problems problems) {
    this.input = new Characters(file);
    this.problems = problems;
    this.nesting = new Nesting(problems, Nesting.USUAL);
  }

  /**
   * Gives the tree that {@code parser} builds from a form of all the data in {@code file}, or
   * throws every error. This is all that a simple {@link FrontEnd#read} need do.
   */
  public static <N extends Node> N parse(
      SourceFile file, FrontEnd.Options options, BiFunction<Datum.Form, Problems, N> parser) {
    return Problems.gather(
        options,
        problems -> {
          Datum.Form whole =
              new Datum.Form(
                  new DatumReader(file, problems).all(), file.span(0, file.text().length()));
          return Nesting.tree(file, problems, () -> parser.apply(whole, problems));
        });
  }

  /** Reads to the end. If there are mistakes on the way, it then throws them all. */
  public final List<Datum> all() {
    List<Datum> data = problems.attempt(this::topLevel).getOrElse(List.empty());
    problems.throwIfAny();
    return data;
  }

  /** What a run of characters between spaces and brackets is: a numeral, or else a symbol. */
  protected Datum word(String text, Position position) {
    return DECIMAL.matcher(text).matches()
        ? new Datum.Numeral(text, position)
        : new Datum.Symbol(text, position);
  }

  /** The error for a quote, backquote, comma or bar; none if it abbreviates a form as in Scheme. */
  protected Option<Diagnostic> mark(char mark, Position position) {
    return Option.when(mark == '|', () -> new Diagnostic(position, "a symbol cannot hold '|'"));
  }

  /** The error for a backslash in a string that starts no escape. */
  protected Diagnostic badEscape(Position position) {
    return new Diagnostic(position, "a Scheme string has no such escape");
  }

  private List<Datum> topLevel() {
    List<Datum> data = items();
    while (input.peek() != Characters.END) {
      int at = input.offset();
      String closer = Character.toString(input.next());
      problems.report(input.spanFrom(at), "this '" + closer + "' closes nothing");
      items();
    }
    return data;
  }

  private List<Datum> items() {
    ArrayList<Datum> items = new ArrayList<>();
    while (findDatum()) {
      items.add(datum());
    }
    return List.ofAll(items);
  }

  /** Skips space and comments, and tells whether a datum comes next. */
  private boolean findDatum() {
    while (true) {
      input.skipWhile(DatumReader::isSpace);
      int start = input.offset();
      if (input.accept(";")) {
        input.skipWhile(c -> c != '\n' && c != '\r');
      } else if (input.accept("#|")) {
        skipBlockComment(start);
      } else if (input.accept("#;")) {
        following(input.spanFrom(start), "#; has nothing to comment out");
      } else {
        return input.peek() != Characters.END && !input.at(")") && !input.at("]");
      }
    }
  }

  private void skipBlockComment(int start) {
    int open = 1;
    while (open > 0) {
      if (input.accept("#|")) {
        open++;
      } else if (input.accept("|#")) {
        open--;
      } else if (input.next() == Characters.END) {
        throw input.error(start, "this comment is never closed with |#");
      }
    }
  }

  private Option<Datum> following(Position prefix, String ifMissing) {
    Option<Datum> next = nesting.deeper(prefix, () -> Option.when(findDatum(), this::datum));
    return next.onEmpty(() -> problems.report(prefix, ifMissing));
  }

  private Datum datum() {
    int start = input.offset();
    input.skipWhile(DatumReader::isConstituent);
    if (input.offset() > start) {
      return word(input.textFrom(start), input.spanFrom(start));
    } else if (input.at("(") || input.at("[")) {
      return form(start, input.next());
    } else if (input.accept("\"")) {
      return string(start);
    } else if (MARKS.indexOf(input.peek()) >= 0) {
      return marked(start, (char) input.next());
    }
    problems.report(input.skipStray());
    return new Datum.Symbol("", input.spanFrom(start));
  }

  private Datum marked(int start, char mark) {
    Position position = input.spanFrom(start);
    Option<Diagnostic> refusal = mark(mark, position).peek(problems::report);
    if (refusal.isDefined() || mark == '|') {
      return new Datum.Symbol(String.valueOf(mark), position);
    }
    String keyword =
        mark == ',' && input.accept("@")
            ? "unquote-splicing"
            : ABBREVIATED.get(MARKS.indexOf(mark));
    List<Datum> operand = following(position, "nothing follows this " + mark).toList();
    return new Datum.Form(
        operand.prepend(new Datum.Symbol(keyword, position)), input.spanFrom(start));
  }

  private Datum form(int start, int opener) {
    Position first = input.spanFrom(start);
    String opened = "'" + Character.toString(opener) + "'";
    List<Datum> items = nesting.deeper(first, this::items);
    int end = input.offset();
    char closer = opener == '(' ? ')' : ']';
    int found = input.next();
    if (found == Characters.END) {
      throw input.error(start, "this " + opened + " is never closed");
    } else if (found != closer) {
      problems.report(
          input.spanFrom(end),
          "expected '" + closer + "', to close the " + opened + " on line " + first.line());
    }
    return new Datum.Form(items, input.spanFrom(start));
  }

  private Datum string(int start) {
    ArrayList<Datum.Text.Line> lines = new ArrayList<>();
    StringBuilder line = new StringBuilder();
    int lineStart = input.offset();
    for (int c = input.next(); c != '"'; c = input.next()) {
      if (c == Characters.END) {
        throw input.error(start, "this string is never closed");
      }
      String meant =
          c == '\\' ? escape() : c == '\r' ? (input.at("\n") ? "" : "\n") : Character.toString(c);
      if (meant.equals("\n")) {
        lines.add(new Datum.Text.Line(line.toString(), input.spanFrom(lineStart)));
        line.setLength(0);
        lineStart = input.offset();
      } else {
        line.append(meant);
      }
    }
    lines.add(new Datum.Text.Line(line.toString(), input.spanFrom(lineStart)));
    return new Datum.Text(List.ofAll(lines), input.spanFrom(start));
  }

  private String escape() {
    int start = input.offset();
    if (input.accept(CODE_POINT)) {
      return Character.toString(Integer.parseInt(input.textFrom(start + 1).replace(";", ""), 16));
    } else if (input.accept(CONTINUATION) || input.peek() == Characters.END) {
      return "";
    }
    int index = ESCAPES.indexOf(input.next());
    if (index < 0) {
      problems.report(badEscape(input.spanFrom(start - 1)));
    }
    return index < 0 ? "" : ESCAPED.substring(index, index + 1);
  }

  private static boolean isSpace(int c) {
    return Character.isWhitespace(c) || Character.isSpaceChar(c);
  }

  private static boolean isConstituent(int c) {
    return !isSpace(c)
        && !Character.isISOControl(c)
        && !LookAlikes.breaksWord(c)
        && ("()[]\";" + MARKS).indexOf(c) < 0;
  }
}
