package dev.lamina.frontend.source.internal.parsing;

import dev.lamina.frontend.source.internal.parsing.Parsed.And;
import dev.lamina.frontend.source.internal.parsing.Parsed.Apply;
import dev.lamina.frontend.source.internal.parsing.Parsed.ArrayLiteral;
import dev.lamina.frontend.source.internal.parsing.Parsed.As;
import dev.lamina.frontend.source.internal.parsing.Parsed.Assign;
import dev.lamina.frontend.source.internal.parsing.Parsed.AssignElement;
import dev.lamina.frontend.source.internal.parsing.Parsed.Binary;
import dev.lamina.frontend.source.internal.parsing.Parsed.Bool;
import dev.lamina.frontend.source.internal.parsing.Parsed.Call;
import dev.lamina.frontend.source.internal.parsing.Parsed.ElementOf;
import dev.lamina.frontend.source.internal.parsing.Parsed.Expr;
import dev.lamina.frontend.source.internal.parsing.Parsed.FunctionType;
import dev.lamina.frontend.source.internal.parsing.Parsed.If;
import dev.lamina.frontend.source.internal.parsing.Parsed.Lambda;
import dev.lamina.frontend.source.internal.parsing.Parsed.Negate;
import dev.lamina.frontend.source.internal.parsing.Parsed.Not;
import dev.lamina.frontend.source.internal.parsing.Parsed.Null;
import dev.lamina.frontend.source.internal.parsing.Parsed.Num;
import dev.lamina.frontend.source.internal.parsing.Parsed.Operate;
import dev.lamina.frontend.source.internal.parsing.Parsed.Or;
import dev.lamina.frontend.source.internal.parsing.Parsed.RestLambda;
import dev.lamina.frontend.source.internal.parsing.Parsed.Return;
import dev.lamina.frontend.source.internal.parsing.Parsed.SpreadCall;
import dev.lamina.frontend.source.internal.parsing.Parsed.SpreadOperand;
import dev.lamina.frontend.source.internal.parsing.Parsed.Stmt;
import dev.lamina.frontend.source.internal.parsing.Parsed.Text;
import dev.lamina.frontend.source.internal.parsing.Parsed.TypeExpr;
import dev.lamina.frontend.source.internal.parsing.Parsed.TypedLambda;
import dev.lamina.frontend.source.internal.parsing.Parsed.Typeof;
import dev.lamina.frontend.source.internal.parsing.Parsed.Undefined;
import dev.lamina.frontend.source.internal.parsing.Parsed.Variable;
import dev.lamina.frontend.source.internal.tokens.JavaScriptSlips;
import dev.lamina.frontend.source.internal.tokens.NumberLiteral;
import dev.lamina.frontend.source.internal.tokens.SourceTokens;
import dev.lamina.ir.Down;
import dev.lamina.ir.Name;
import dev.lamina.ir.Position;
import dev.lamina.ir.syntax.Nesting;
import dev.lamina.ir.syntax.Problems;
import dev.lamina.ir.syntax.Token;
import dev.lamina.languages.source.Operation;
import dev.lamina.languages.source.Operator;
import dev.lamina.languages.source.Origin;
import dev.lamina.languages.source.Primitive;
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
  record Header(List<Name> parameters, boolean hasRest, Option<FunctionType> type) {}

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
    return nesting.deeper(tokens.peek().position(), () -> atLambda() ? lambda() : assignment());
  }

  Header header() {
    Set<String> seen = new HashSet<>();
    ArrayList<Option<TypeExpr>> annotations = new ArrayList<>();
    ArrayList<Token> rests = new ArrayList<>();
    List<Name> parameters =
        tokens.parenthesized(
            () -> {
              boolean isRest = acceptWithState("...");
              Token name = tokens.declaredName();
              if (isRest) {
                rests.add(name);
                if (tokens.at(",")) {
                  throw tokens.error("a rest parameter must be the last", "move it to the end");
                }
              }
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
        !rests.isEmpty(),
        Option.when(
            result.isDefined() || annotations.stream().anyMatch(Option::isDefined),
            () -> TypeAnnotations.function(List.ofAll(annotations), result)));
  }

  /** Takes a token that only §3 has. In other dialects, it stays to be explained as an error. */
  private boolean acceptWithState(String spelling) {
    return module.dialect().hasState() && tokens.accept(spelling);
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
            : new Header(List.of(Name.of(tokens.name().text())), false, Option.none());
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
    Origin origin = origins.written("", position);
    if (header.hasRest()) {
      return RestLambda.of(origin, header.parameters(), body).at(position);
    }
    Lambda lambda = Lambda.of(origin, header.parameters(), body).at(position);
    return header
        .type()
        .<Expr>map(type -> TypedLambda.of(type, lambda).at(position))
        .getOrElse(lambda);
  }

  private <T> T bracketed(Supplier<T> part) {
    return openConditionals.with(0, part);
  }

  private Expr assignment() {
    Token first = tokens.peek();
    Expr target = conditional();
    // The slips =< and = > are left for the caller to explain.
    if (tokens.peek(1).is("<") || tokens.peek(1).is(">") || !acceptWithState("=")) {
      return target;
    }
    Expr value = expression();
    if (target instanceof Variable variable) {
      return Assign.of(variable.name(), value).at(tokens.since(first));
    } else if (target instanceof ElementOf element) {
      return AssignElement.of(element.array(), element.index(), value).at(tokens.since(first));
    }
    problems.report(
        target.position(),
        "only a name or an element such as a[i] can be assigned",
        "change a pair with set_head(p, x) or set_tail(p, x); compare with ===");
    return target;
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
      case "===", "!==" -> equality(operator.text(), left, right);
      default -> Binary.of(operator(operator.text()), left, right);
    };
  }

  /** From §3 on, values of any types can be compared. */
  private Expr equality(String symbol, Expr left, Expr right) {
    if (!module.dialect().hasState()) {
      return Binary.of(operator(symbol), left, right);
    }
    Expr same = Apply.of(Primitive.IDENTICAL, List.of(left, right));
    return symbol.equals("===") ? same : Apply.of(Primitive.NOT, List.of(same));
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
    while (tokens.at("(") || (module.dialect().hasState() && tokens.at("["))) {
      if (lastCast.start() > first.position().start()) {
        jsSlangCannotRead(lastCast, "a cast within what is called", "name the callee with 'const'");
      }
      callee = (tokens.accept("[") ? element(callee) : call(callee)).at(tokens.since(first));
    }
    return callee;
  }

  private Expr element(Expr array) {
    Expr index = bracketed(this::expression);
    if (tokens.at(",")) {
      throw tokens.error("an element has one index", "in an array of arrays, write a[i][j]");
    }
    tokens.expect("]");
    return ElementOf.of(array, index);
  }

  private Expr call(Expr callee) {
    List<Expr> arguments = bracketed(() -> tokens.parenthesized(this::argument));
    return module.dialect().hasState() && arguments.exists(SpreadOperand.class::isInstance)
        ? SpreadCall.of(callee, arguments)
        : Call.of(callee, arguments);
  }

  private Expr argument() {
    Token first = tokens.peek();
    return acceptWithState("...")
        ? SpreadOperand.of(expression()).at(tokens.since(first))
        : expression();
  }

  private Expr item() {
    if (tokens.at(",")) {
      throw tokens.error("Source does not allow a hole in an array", "write undefined there");
    } else if (tokens.at("...")) {
      throw tokens.error(
          "Source allows '...' in a call, but not in an array", "copy the elements in a loop");
    }
    return expression();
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
    if (module.dialect().hasState() && tokens.at("[")) {
      return ArrayLiteral.of(bracketed(() -> tokens.bracketed("[", "]", this::item)));
    }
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
    if (primitive.equals("UNDEFINED")) {
      return Undefined.of();
    }
    List<Expr> operands = tokens.parenthesized(this::expression);
    return module.dialect().hasState()
            && List.of(Operation.values()).exists(each -> each.name().equals(primitive))
        ? Operate.of(Operation.valueOf(primitive), operands)
        : Apply.of(Primitive.valueOf(primitive), operands);
  }
}
