package dev.lamina.frontend.bril;

import dev.lamina.frontend.bril.Written.Word;
import dev.lamina.ir.SourceFile;
import dev.lamina.ir.syntax.Lexicon;
import dev.lamina.ir.syntax.Problems;
import dev.lamina.ir.syntax.Token;
import dev.lamina.ir.syntax.Tokens;
import dev.lamina.languages.blocks.Type;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.math.BigInteger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Parses Bril's text. No word is reserved, so a variable may be called {@code const}. */
final class TextReader {
  private static final Lexicon LEXICON =
      Lexicon.of("{ } ( ) : ; = , < >")
          .withComments("#")
          .with(Token.Kind.NAME, "[@.]?[A-Za-z_%][A-Za-z0-9_%.]*")
          .with(Token.Kind.NUMBER, "[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?")
          .with(Token.Kind.STRING, "'(\\\\[0abtnvfr]|[^\\n])'");
  private static final Pattern ARGUMENTS = Pattern.compile("#[ \\t#]*ARGS:(.*)");

  private final Tokens in;

  private TextReader(Tokens in) {
    this.in = in;
  }

  static Written read(SourceFile file, Problems problems) {
    TextReader reader = new TextReader(new Tokens(file, LEXICON, problems));
    List<Written.Function> reversed = List.empty();
    while (!reader.in.atEnd()) {
      reversed =
          reversed.prependAll(
              reader.in.recovering(
                  reader::function, taken -> reader.at('@') && reader.in.peek().startsLine()));
    }
    Matcher comment = ARGUMENTS.matcher(file.text());
    List<String> arguments =
        comment.find()
            ? List.of(comment.group(1).split("\\s+", -1)).reject(String::isEmpty)
            : List.empty();
    return new Written(file.span(0, file.text().length()), arguments, reversed.reverse());
  }

  private Written.Function function() {
    Token first = in.peek();
    if (in.at("struct") || in.at("from")) {
      throw Written.unsupported(
          first.position(), first.describe(), in.at("from") ? "import" : "struct");
    } else if (!at('@')) {
      throw in.expected("a function, such as @main");
    }
    Word name = marked();
    List<Written.Parameter> parameters =
        in.at("(") ? in.list("(", ")", this::parameter) : List.empty();
    Option<Type> result = Option.when(in.accept(":"), this::type);
    in.expect("{");
    List<Written.Line> lines = in.statements(this::line, "}");
    in.expect("}");
    return new Written.Function(name, parameters, result, lines, in.since(first));
  }

  private Written.Parameter parameter() {
    Word name = plain("a parameter");
    in.expect(":");
    return new Written.Parameter(name, type());
  }

  private Type type() {
    Word name = plain("a type");
    Option<Type> element = Option.when(in.accept("<"), () -> in.node(this::type));
    element.forEach(unused -> in.expect(">"));
    return Written.type(name, element);
  }

  private Written.Line line() {
    Token first = in.peek();
    if (at('.')) {
      Word label = marked();
      in.expect(":");
      return new Written.Label(label);
    }
    Option<Word> dest =
        Option.when(in.peek(1).is(":") || in.peek(1).is("="), () -> plain("a variable"));
    Type type = dest.isDefined() && in.accept(":") ? type() : Type.UNKNOWN;
    dest.forEach(unused -> in.expect("="));
    Word op = plain("an instruction");
    Option<Object> literal = Option.when(op.text().equals("const"), this::literal);
    List<Word> args = List.empty();
    List<Word> funcs = List.empty();
    List<Word> labels = List.empty();
    // A word before ':' or '=' starts the next line, so this one lacks its ';'.
    while (literal.isEmpty()
        && in.at(Token.Kind.NAME)
        && !in.peek(1).is(":")
        && !in.peek(1).is("=")) {
      if (at('@')) {
        funcs = funcs.prepend(marked());
      } else if (at('.')) {
        labels = labels.prepend(marked());
      } else {
        args = args.prepend(plain("a variable"));
      }
    }
    if (in.at(Token.Kind.NUMBER)) {
      throw in.error(
          "expected a variable, but found " + in.peek().describe(),
          "a number must first be put in a variable, by const");
    }
    in.expect(";");
    return new Written.Instruction(
        dest,
        type,
        op,
        args.reverse(),
        funcs.reverse(),
        labels.reverse(),
        literal,
        in.since(first));
  }

  private Object literal() {
    if (in.at(Token.Kind.NUMBER)) {
      return Written.number(in.next().text());
    } else if (in.at("true") || in.at("false")) {
      return in.next().is("true");
    } else if (in.accept("nullptr")) {
      return BigInteger.ZERO;
    } else if (!in.at(Token.Kind.STRING) || !in.peek().text().matches("(?s)'.+'")) {
      throw in.expected("a number, true, false or a character");
    }
    String quoted = in.next().text();
    String text = quoted.substring(1, quoted.length() - 1);
    int escape =
        text.length() == 2 && text.startsWith("\\") ? Written.ESCAPES.indexOf(text.charAt(1)) : -1;
    return escape < 0 ? text : Written.ESCAPED.substring(escape, escape + 1);
  }

  private boolean at(char mark) {
    return in.at(Token.Kind.NAME) && in.peek().text().charAt(0) == mark;
  }

  /** A function or a label, without its mark. */
  private Word marked() {
    Token token = in.next();
    return new Word(token.text().substring(1), token.position());
  }

  private Word plain(String what) {
    if (at('@') || at('.')) {
      throw in.expected(what);
    }
    Token token = in.expect(Token.Kind.NAME, what);
    return new Word(token.text(), token.position());
  }
}
