package dev.lamina.frontend.source.internal.parsing;

import dev.lamina.frontend.source.internal.tokens.JavaScriptSlips;
import dev.lamina.frontend.source.internal.tokens.NumberLiteral;
import dev.lamina.frontend.source.internal.tokens.SourceTokens;
import dev.lamina.ir.Down;
import dev.lamina.ir.Name;
import dev.lamina.ir.Position;
import dev.lamina.ir.syntax.Nesting;
import dev.lamina.ir.syntax.Problems;
import dev.lamina.ir.syntax.Token;
import dev.lamina.languages.source.Operator;
import dev.lamina.languages.source.Primitive;
import dev.lamina.languages.source.Typed.And;
import dev.lamina.languages.source.Typed.Apply;
import dev.lamina.languages.source.Typed.As;
import dev.lamina.languages.source.Typed.Binary;
import dev.lamina.languages.source.Typed.Bool;
import dev.lamina.languages.source.Typed.Call;
import dev.lamina.languages.source.Typed.Expr;
import dev.lamina.languages.source.Typed.FunctionType;
import dev.lamina.languages.source.Typed.If;
import dev.lamina.languages.source.Typed.Lambda;
import dev.lamina.languages.source.Typed.Negate;
import dev.lamina.languages.source.Typed.Not;
import dev.lamina.languages.source.Typed.Null;
import dev.lamina.languages.source.Typed.Num;
import dev.lamina.languages.source.Typed.Or;
import dev.lamina.languages.source.Typed.Return;
import dev.lamina.languages.source.Typed.Stmt;
import dev.lamina.languages.source.Typed.Text;
import dev.lamina.languages.source.Typed.TypeExpr;
import dev.lamina.languages.source.Typed.TypedLambda;
import dev.lamina.languages.source.Typed.Typeof;
import dev.lamina.languages.source.Typed.Undefined;
import dev.lamina.languages.source.Typed.Variable;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.function.Supplier;

/** Parses expressions, by precedence climbing. */
final class ExpressionParser {
  /** A function's parameters, and its type if it has any annotation. */
  record Header(List<Name> parameters, Option<FunctionType> type) {}

  private static final int NO_OPERATOR = 0;
  private static final int RELATIONAL = 4;
  private static final String PRIMITIVE_PREFIX = "__";

  private final UnparsedModule module;
  private final SourceTokens tokens;
  private final TypeParser types;
  private final FunctionOrigins origins;
  private final Problems problems;
  private final Nesting nesting;
  private final Supplier<Stmt> functionBody;

  /** How many conditionals within the nearest brackets still wait for their colon. */
  private final Down<Integer> openConditionals = new Down<>(0);

  private Position lastCast = Position.NONE;

  ExpressionParser(
      UnparsedModule module,
      SourceTokens tokens,
      TypeParser types,
      FunctionOrigins origins,
      Problems problems,
      Supplier<Stmt> functionBody) {
    this.module = module;
    this.tokens = tokens;
    this.types = types;
    this.origins = origins;
    this.problems = problems;
    this.nesting = new Nesting(problems, SourceTokens.DEEPEST);
    this.functionBody = functionBody;
  }

  Expr expression() {
    return nesting.deeper(tokens.peek().position(), () -> atLambda() ? lambda() : conditional());
  }

  Header header() {
    Set<String> seen = new HashSet<>();
    ArrayList<Option<TypeExpr>> annotations = new ArrayList<>();
    List<Name> parameters =
        tokens.parenthesized(
            () -> {
              Token name = tokens.declaredName();
              if (!seen.add(name.text())) {
                problems.report(
                    name.position(), "there are two parameters named " + name.describe());
              }
              annotations.add(types.annotation());
              if (tokens.at("=")) {
                throw tokens.error("Source does not allow default values", "pass every argument");
              }
              return Name.of(name.text());
            });
    Option<TypeExpr> result = types.annotation();
    return new Header(
        parameters,
        Option.when(
            result.isDefined() || annotations.stream().anyMatch(Option::isDefined),
            () -> TypeAnnotations.function(List.ofAll(annotations), result)));
  }

  private boolean atLambda() {
    return tokens.at("(")
        ? tokens.peek(tokens.past(0)).is("=>")
            || ResultAnnotations.isAhead(tokens, openConditionals.get())
        : tokens.peek().kind() == Token.Kind.NAME && tokens.peek(1).is("=>");
  }

  private Expr lambda() {
    Token first = tokens.peek();
    Header header =
        tokens.at("(")
            ? header()
            : new Header(List.of(Name.of(tokens.name().text())), Option.none());
    if (tokens.peek().startsLine()) {
      problems.report(
          tokens.peek().position(),
          "a line cannot break before '=>'",
          "move '=>' up to the parameters");
    }
    tokens.expect("=>");
    Token bodyStart = tokens.peek();
    Stmt body =
        tokens.at("{")
            ? bracketed(functionBody)
            : Return.of(expression()).at(tokens.since(bodyStart));
    Position position = tokens.since(first);
    Lambda lambda =
        Lambda.of(origins.written("", position), header.parameters(), body).at(position);
    return header
        .type()
        .<Expr>map(type -> TypedLambda.of(type, lambda).at(position))
        .getOrElse(lambda);
  }

  private <T> T bracketed(Supplier<T> part) {
    return openConditionals.with(0, part);
  }

  private Expr conditional() {
    Token first = tokens.peek();
    Expr test = binary(NO_OPERATOR);
    if (!tokens.accept("?")) {
      return test;
    }
    Expr then = openConditionals.with(openConditionals.get() + 1, this::expression);
    tokens.expect(":");
    return If.of(test, then, expression()).at(tokens.since(first));
  }

  /** Takes the operators that bind more tightly than {@code floor}. */
  private Expr binary(int floor) {
    Token first = tokens.peek();
    Expr left = unary();
    while (precedence(tokens.peek()) > floor) {
      Token operator = tokens.next();
      Expr whole =
          operator.is("as")
              ? cast(left, operator)
              : combine(operator, left, binary(precedence(operator)));
      left = whole.at(tokens.since(first));
    }
    return left;
  }

  private Expr cast(Expr value, Token keyword) {
    Expr cast = As.of(value, types.after(keyword));
    lastCast = keyword.position();
    if (tokens.at("?") || (precedence(tokens.peek()) != NO_OPERATOR && !tokens.at("as"))) {
      jsSlangCannotRead(
          tokens.peek().position(), "an operator after a cast", "put the cast in parentheses");
    }
    return cast;
  }

  private void jsSlangCannotRead(Position position, String construct, String hint) {
    if (module.dialect().hasTypes()) {
      new JsSlangWarnings(problems).cannotRead(position, construct, hint);
    }
  }

  private static int precedence(Token token) {
    return switch (token.spelling()) {
      case "||" -> 1;
      case "&&" -> 2;
      case "===", "!==", "==", "!=" -> 3;
      case "<", "<=", ">", ">=" -> RELATIONAL;
      case "as" -> token.startsLine() ? NO_OPERATOR : RELATIONAL;
      case "+", "-" -> 5;
      case "*", "/", "%" -> 6;
      default -> NO_OPERATOR;
    };
  }

  private Expr combine(Token operator, Expr left, Expr right) {
    return switch (operator.text()) {
      case "||" -> Or.of(left, right);
      case "&&" -> And.of(left, right);
      case "==", "!=" -> {
        String strict = operator.text() + "=";
        problems.report(
            operator.position(),
            "Source does not allow " + operator.describe(),
            "use '" + strict + "'");
        yield Binary.of(operator(strict), left, right);
      }
      default -> Binary.of(operator(operator.text()), left, right);
    };
  }

  private static Operator operator(String symbol) {
    return List.of(Operator.values()).find(operator -> operator.toString().equals(symbol)).get();
  }

  private Expr unary() {
    Token first = tokens.peek();
    boolean isTypeof = module.dialect().hasTypes() && tokens.accept("typeof");
    if (!isTypeof && !tokens.accept("-") && !tokens.accept("!")) {
      return calls();
    }
    Expr operand = nesting.deeper(first.position(), this::unary);
    return (isTypeof ? Typeof.of(operand) : first.is("-") ? Negate.of(operand) : Not.of(operand))
        .at(tokens.since(first));
  }

  private Expr calls() {
    Token first = tokens.peek();
    Expr callee = primary();
    while (tokens.at("(")) {
      if (lastCast.start() > first.position().start()) {
        jsSlangCannotRead(lastCast, "a cast within what is called", "name the callee with 'const'");
      }
      List<Expr> arguments = bracketed(() -> tokens.parenthesized(this::expression));
      callee = Call.of(callee, arguments).at(tokens.since(first));
    }
    return callee;
  }

  private Expr primary() {
    Token token = tokens.peek();
    boolean couldBeLambda = List.of("?", ":", "=>").exists(tokens.peek(-1)::is);
    if (tokens.accept("(")) {
      Expr inner = bracketed(this::expression);
      if (tokens.at(",")) {
        throw tokens.error(
            "Source does not allow ',' as an operator", "two values go together as pair(a, b)");
      }
      tokens.expect(")");
      if (couldBeLambda && tokens.at(":") && tokens.peek(2).is("=>")) {
        jsSlangCannotRead(
            tokens.peek().position(),
            "'(a) : b => c' in a conditional",
            "put the lambda in parentheses");
      }
      return inner;
    }
    Expr atom =
        switch (token.kind()) {
          case NUMBER -> Num.of(NumberLiteral.value(tokens.next().text()));
          case STRING -> Text.of(tokens.next().text());
          case NAME -> named(tokens.next().text());
          default -> keyword(token);
        };
    return atom.at(tokens.since(token));
  }

  private Expr keyword(Token token) {
    if (tokens.accept("true") || tokens.accept("false")) {
      return Bool.of(token.is("true"));
    }
    if (!tokens.accept("null")) {
      throw JavaScriptSlips.explainOperand(token)
          .map(tokens::error)
          .getOrElse(() -> tokens.expected("an expression"));
    }
    if (!module.dialect().hasLists()) {
      problems.report(
          token.position(),
          module.dialect() + " has no 'null'",
          "lists come with --lang " + Dialect.SOURCE_2);
    }
    return Null.of();
  }

  private Expr named(String name) {
    if (!module.isBundled() || !name.startsWith(PRIMITIVE_PREFIX)) {
      return Variable.of(Name.of(name));
    }
    String primitive = name.substring(PRIMITIVE_PREFIX.length()).toUpperCase(Locale.ROOT);
    return primitive.equals("UNDEFINED")
        ? Undefined.of()
        : Apply.of(Primitive.valueOf(primitive), tokens.parenthesized(this::expression));
  }
}
