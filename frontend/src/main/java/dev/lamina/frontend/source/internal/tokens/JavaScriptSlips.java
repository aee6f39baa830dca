package dev.lamina.frontend.source.internal.tokens;

import dev.lamina.ir.Diagnostic;
import dev.lamina.ir.Position;
import dev.lamina.ir.syntax.Characters;
import dev.lamina.ir.syntax.Problems;
import dev.lamina.ir.syntax.Token;
import dev.lamina.ir.syntax.Tokens;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.Set;
import java.util.regex.Pattern;

/** What to tell someone who writes JavaScript that Source leaves out. */
public final class JavaScriptSlips {
  private static final String IN_ORDER = "each call gives its value before the program goes on";
  private static final Pattern REGULAR_EXPRESSION = Pattern.compile("/[^\\s/][^/\\n]*/");
  private static final Set<String> TYPE_WORDS =
      Set.of("int", "double", "float", "bool", "boolean", "String");
  private static final String NO_OBJECTS = "build data from functions or pairs";

  private JavaScriptSlips() {}

  /** Explains the next token, if it belongs to such a construct. */
  static Option<Diagnostic> explain(Tokens tokens, boolean hasState) {
    Token before = tokens.peek(-1);
    Token token = tokens.peek();
    Token after = tokens.peek(1);
    if (before.is("async") && (token.is("function") || after.is("=>"))) {
      return lacks(before, "'async'", IN_ORDER);
    }
    if (before.is("def") && token.kind() == Token.Kind.NAME) {
      return lacks(before, "'def'", "write function f(x) { return ...; }");
    } else if (TYPE_WORDS.contains(before.spelling()) && token.kind() == Token.Kind.NAME) {
      return lacks(
          before, "a type before a name", "a declaration starts with 'const' or 'function'");
    } else if (before.is("not")) {
      return lacks(before, "'not'", "write !");
    } else if (before.is("-") && token.is(">")) {
      return lacks(before, "'->'", "a lambda is written x => e");
    } else if (token.is("=") && (after.is("<") || after.is(">"))) {
      return lacks(token, "'=" + after.text() + "'", "write <=, >= or =>, with no space inside");
    }
    String word = token.describe();
    return switch (token.spelling()) {
      case "+=", "-=", "*=", "/=", "%=" ->
          lacks(token, word, assigning(hasState, "x " + token.text().charAt(0) + " y"));
      case "**=", "&&=", "||=", "??=", "&=", "|=", "^=", "<<=", ">>=", ">>>=" ->
          lacks(token, word, assigning(hasState, "..."));
      case "++", "--" ->
          lacks(token, word, assigning(hasState, "x " + token.text().charAt(0) + " 1"));
      case "**" -> lacks(token, word, "use math_pow(x, y)");
      case "^" -> lacks(token, word, "for a power, use math_pow(x, y)");
      case "&", "|" -> lacks(token, word, "did you mean '" + token.text().repeat(2) + "'?");
      case "~", "<<", ">>", ">>>" -> lacks(token, word, "there are no operators on bits");
      case "??" -> lacks(token, word, "use is_undefined(x) ? y : x");
      case "." -> property(tokens, hasState);
      case ":" -> tokens.peek(-2).is("{") ? lacks(token, "objects", NO_OBJECTS) : Option.none();
      case "*" ->
          before.is("function")
              ? lacks(
                  token, "generators", "a pair of a value and a function can stand for the rest")
              : Option.none();
      case "<" ->
          tokens.peek(-2).is("function")
              ? lacks(token, "generic functions", "use the type 'any'")
              : Option.none();
      case "=>" ->
          before.is(")") && tokens.peek(tokens.partner(-1) - 1).is("async")
              ? lacks(token, "'async'", IN_ORDER)
              : Option.none();
      case "{" ->
          before.is(")") && tokens.peek(tokens.partner(-1) - 1).kind() == Token.Kind.NAME
              ? lacks(
                  token, "a block after a call", "a function's declaration starts with 'function'")
              : Option.none();
      case "await" -> lacks(token, word, IN_ORDER);
      case "arguments" -> lacks(token, word, "name each parameter, or pass a list");
      case "eval", "with", "yield" -> lacks(token, word, "it belongs to JavaScript only");
      case "and", "or" -> lacks(token, word, token.is("and") ? "write &&" : "write ||");
      case "do" -> lacks(token, word, "the loops are 'while' and 'for', from --lang source3 on");
      case "switch", "case" -> lacks(token, word, "use if and else if");
      case "throw", "try", "catch", "finally" ->
          lacks(token, "exceptions", "error(x) ends the program");
      case "class", "new", "this", "super", "delete", "in", "instanceof" ->
          lacks(token, word, "there are no objects; build data from functions or pairs");
      case "interface", "enum" ->
          lacks(token, word, "with --lang source2-typed, name a type: type T = ...;");
      case "typeof" -> lacks(token, word, "use is_number, is_string, is_boolean or is_function");
      default -> hasState ? Option.none() : LaterChapters.explain(token);
    };
  }

  private static String assigning(boolean hasState, String value) {
    return (hasState ? "" : "with --lang source3, ") + "write x = " + value;
  }

  /** Explains {@code token}, if it starts an expression only in JavaScript. */
  public static Option<Diagnostic> explainOperand(Token token) {
    return switch (token.spelling()) {
      case "function" ->
          lacks(token, "function expressions", "use a lambda, as in (x, y) => x + y");
      case "{" -> lacks(token, "objects", NO_OBJECTS);
      case "/", "/=" ->
          Option.when(startsRegularExpression(token), token)
              .flatMap(
                  slash ->
                      lacks(
                          slash,
                          "regular expressions",
                          "char_at(s, i) gives one character of a string"));
      case "void" -> lacks(token, "'void'", "write undefined");
      case "import" ->
          lacks(
              token,
              "'import' inside an expression",
              "write import { a } from \"./module\"; at the top level");
      case "+" -> lacks(token, "'+' with one operand", "leave it out");
      case "if" -> lacks(token, "'if' inside an expression", "write test ? a : b");
      default -> Option.none();
    };
  }

  /** Moves past a character that starts no token, and the comment that it was meant to open. */
  static Diagnostic stray(Characters input) {
    int c = input.peek();
    Diagnostic error = input.skipStray();
    if (c == '#') {
      input.skipWhile(next -> !NameSyntax.endsLine(next));
    }
    return switch (c) {
      case '#' -> error.withHint("a comment starts with //");
      case '≠' -> error.withHint("type !== instead");
      case '≡' -> error.withHint("type === instead");
      case '→' -> error.withHint("type => instead");
      default -> error;
    };
  }

  private static boolean startsRegularExpression(Token slash) {
    Position at = slash.position();
    return REGULAR_EXPRESSION
        .matcher(at.file().text())
        .region(at.start(), at.file().text().length())
        .lookingAt();
  }

  /** Explains the pattern in brackets that comes next, in place of a name. */
  static Diagnostic destructuring(Tokens tokens) {
    Token opener = tokens.peek();
    int end = tokens.past(0);
    if (!tokens.peek(end).is("=") || !tokens.peek(end + 1).is("require")) {
      return lacks(
              opener, "destructuring", "give each part its own name, as in const first = head(xs);")
          .get();
    }
    String names =
        List.range(1, end - 1)
            .map(tokens::peek)
            .map(each -> each.is(":") ? "as" : each.text())
            .mkString(" ")
            .replace(" ,", ",");
    Token module = tokens.peek(end + 3);
    String directive = "import { " + names + " } from \"" + module.text() + "\";";
    boolean isPlain =
        module.kind() == Token.Kind.STRING && Problems.quote(directive).contains(directive);
    return new Diagnostic(opener.position(), "Source has neither destructuring nor 'require'")
        .withHint(isPlain ? "write " + directive : ForeignWords.IMPORT);
  }

  private static Option<Diagnostic> property(Tokens tokens, boolean hasState) {
    Token object = tokens.peek(-1);
    Token property = tokens.peek(1);
    if (object.is("exports") || (object.is("module") && property.is("exports"))) {
      return lacks(
          object, object.is("module") ? "'module.exports'" : "'exports'", ForeignWords.EXPORT);
    } else if (object.is(")") && tokens.peek(tokens.partner(-1) - 1).is("require")) {
      return lacks(tokens.peek(tokens.partner(-1) - 1), "'require'", ForeignWords.IMPORT);
    }
    String hint =
        object.is("Math") && property.kind() == Token.Kind.NAME
            ? "write math_" + property.text()
            : ForeignWords.ofProperty(object.spelling(), property.spelling(), hasState)
                .getOrElse("there are no objects; call a function instead");
    return lacks(tokens.peek(), object.is("?") ? "'?.'" : "'.' to reach a property", hint);
  }

  private static Option<Diagnostic> lacks(Token token, String construct, String hint) {
    return Option.some(
        new Diagnostic(token.position(), "Source does not allow " + construct).withHint(hint));
  }
}
