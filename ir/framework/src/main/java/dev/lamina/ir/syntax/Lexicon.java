package dev.lamina.ir.syntax;

import dev.lamina.ir.Diagnostic;
import dev.lamina.ir.SourceFile;
import io.vavr.Tuple;
import io.vavr.Tuple2;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;

/**
 * What the tokens of a language are. Unless told otherwise, a name is {@code
 * [A-Za-z_][A-Za-z_0-9]*}, a number is like {@code 42} or {@code 1.5}, and a string is as in JSON.
 *
 * <pre>{@code
 * Lexicon.of("let in if + - <= ( ) ;").withComments("//")
 * }</pre>
 */
public final class Lexicon {
  /** Reads one kind of token. */
  @FunctionalInterface
  public interface Rule {
    /**
     * Moves past a token and gives its text, or gives none and stays. For a malformed one, it moves
     * past that and throws a {@link dev.lamina.ir.CompileException}.
     */
    Option<String> scan(Characters input, Problems problems);
  }

  /** An empty closer stands for the end of the line. */
  record Comment(String opener, String closer) {}

  final Set<String> reserved;

  /** The longest first. */
  final List<String> symbols;

  List<Comment> comments = List.empty();
  List<Tuple2<Token.Kind, Rule>> rules = List.empty();
  IntPredicate startsName = c -> c == '_' || (c < 0x80 && Character.isLetter(c));
  IntPredicate continuesName = c -> c == '_' || (c < 0x80 && Character.isLetterOrDigit(c));
  IntPredicate endsLine = c -> c == '\n' || c == '\r';
  Function<Characters, Diagnostic> stray = Characters::skipStray;

  private Lexicon(Set<String> reserved) {
    this.reserved = reserved;
    this.symbols = List.ofAll(reserved).sortBy(symbol -> -symbol.length());
  }

  /** A lexicon with these keywords and symbols, which spaces separate. The longest match wins. */
  public static Lexicon of(String keywordsAndSymbols) {
    return new Lexicon(
        List.of(keywordsAndSymbols.split("\\s+", -1)).filter(each -> !each.isEmpty()).toJavaSet());
  }

  /** Adds comments that run to the end of their line. */
  public Lexicon withComments(String opener) {
    return withComments(opener, "");
  }

  /** Adds comments that run to the next {@code closer}. */
  public Lexicon withComments(String opener, String closer) {
    return changed(
        copy ->
            copy.comments =
                comments
                    .append(new Comment(opener, closer))
                    .sortBy(each -> -each.opener().length()));
  }

  /** Says which code points can start a name or keyword, and which can follow. */
  public Lexicon withNames(IntPredicate starts, IntPredicate continues) {
    return changed(
        copy -> {
          copy.startsName = starts;
          copy.continuesName = continues;
        });
  }

  /** Says which code points end a line, if not only {@code \n} and {@code \r}. */
  public Lexicon withLineEnds(IntPredicate ends) {
    return changed(copy -> copy.endsLine = ends);
  }

  /** Adds tokens that match a regular expression, as {@code with(NUMBER, "0x\\p{XDigit}+")}. */
  public Lexicon with(Token.Kind kind, String regex) {
    Pattern pattern = Pattern.compile(regex);
    return with(
        kind,
        (input, problems) -> {
          int start = input.offset();
          return Option.when(
              input.accept(pattern) && input.offset() > start, () -> input.textFrom(start));
        });
  }

  /** Adds a rule. Rules are tried in the order added, and before the built-in ones. */
  public Lexicon with(Token.Kind kind, Rule rule) {
    return changed(copy -> copy.rules = rules.append(Tuple.of(kind, rule)));
  }

  /** Replaces {@link Characters#skipStray}, for a character that starts no token. */
  public Lexicon withStrays(Function<Characters, Diagnostic> skip) {
    return changed(copy -> copy.stray = skip);
  }

  /** Reports each mistake, and leaves an invalid token for it. The last token is the end. */
  public List<Token> scan(SourceFile file, Problems problems) {
    return new Scanner(this, new Characters(file), problems).tokens();
  }

  private Lexicon changed(Consumer<Lexicon> change) {
    Lexicon copy = new Lexicon(reserved);
    copy.comments = comments;
    copy.rules = rules;
    copy.startsName = startsName;
    copy.continuesName = continuesName;
    copy.endsLine = endsLine;
    copy.stray = stray;
    change.accept(copy);
    return copy;
  }
}
