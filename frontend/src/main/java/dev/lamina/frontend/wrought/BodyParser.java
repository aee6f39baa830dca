package dev.lamina.frontend.wrought;

import dev.lamina.ir.CompileException;
import dev.lamina.ir.Position;
import dev.lamina.ir.syntax.Token;
import dev.lamina.languages.wrought.Operator;
import dev.lamina.languages.wrought.Type;
import io.vavr.Tuple;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import io.vavr.control.Option;
import java.util.ArrayList;

/** Parses statements and expressions. */
final class BodyParser implements Syntax {
  /** The binary operators, the loosest first. */
  private static final List<String> LEVELS =
      List.of("or", "and", "|", "^", "&", "== !=", "< <= > >=", "<< >> >>>", "+ -", "* / %", "as");

  private static final Map<String, Integer> PRECEDENCE =
      LEVELS
          .flatMap(
              level ->
                  List.of(level.split(" ")).map(symbol -> Tuple.of(symbol, LEVELS.indexOf(level))))
          .toMap(entry -> entry);
  private static final Map<String, Operator> OPERATORS =
      List.of(Operator.values()).toMap(Operator::toString, operator -> operator);
  private static final List<String> COMPOUND = List.of("+=", "-=", "*=", "/=", "&=", "|=", "^=");

  private final WroughtTokens tokens;
  private final AnnotationParser types;

  BodyParser(WroughtTokens tokens, AnnotationParser types) {
    this.tokens = tokens;
    this.types = types;
  }

  Block block() {
    Position start = tokens.peek().position();
    tokens.expect("{");
    ArrayList<Expr> statements = new ArrayList<>();
    ArrayList<Expr> result = new ArrayList<>();
    while (!tokens.accept("}")) {
      if (!tokens.accept(";")) {
        tokens.statement(() -> addStatement(statements, result));
      }
    }
    return new Block(tokens.since(start), List.ofAll(statements), List.ofAll(result).headOption());
  }

  private void addStatement(java.util.List<Expr> statements, java.util.List<Expr> result) {
    boolean endsItself = atBlockLike();
    Expr statement = endsItself ? blockLike() : statement();
    (tokens.at("}") && !(statement instanceof Let) ? result : statements).add(statement);
    if (!endsItself && !tokens.at("}")) {
      tokens.expect(";");
    }
  }

  private Expr statement() {
    Position start = tokens.peek().position();
    if (tokens.peek().kind() == Token.Kind.END) {
      throw tokens.expected("'}'");
    } else if (tokens.accept("let")) {
      boolean mutable = tokens.accept("mut");
      Token name = tokens.name();
      Option<Annotation> annotation = types.annotation();
      tokens.expect("=");
      Expr initial = expression();
      return new Let(tokens.since(start), name, mutable, annotation, initial);
    }
    Expr target = expression();
    if (!tokens.at("=") && !COMPOUND.exists(tokens::at)) {
      return target;
    }
    Option<Operator> operator = OPERATORS.get(tokens.next().text().replace("=", ""));
    Expr value = expression();
    return new Assign(tokens.since(start), target, operator, value);
  }

  private boolean atBlockLike() {
    return tokens.at("{") || tokens.at("if") || tokens.at("loop") || tokens.at("for");
  }

  private Expr blockLike() {
    Position start = tokens.peek().position();
    return tokens.deeper(
        () -> {
          if (tokens.accept("if")) {
            return conditional(start);
          } else if (tokens.accept("for")) {
            return forLoop(start);
          }
          return tokens.accept("loop") ? new Loop(start, block()) : block();
        });
  }

  private Expr conditional(Position start) {
    Expr test = expression();
    Block then = block();
    if (!tokens.accept("else")) {
      return new If(start, test, then, Option.none());
    }
    return new If(start, test, then, Option.some(tokens.at("if") ? blockLike() : block()));
  }

  private Expr forLoop(Position start) {
    Token counter = tokens.name();
    tokens.expect("in");
    Expr from = expression();
    if (tokens.at("{")) {
      return new ForEach(start, counter, from, block());
    }
    tokens.expect("..");
    return new For(start, counter, from, expression(), block());
  }

  Expr expression() {
    return binary(0);
  }

  /** An expression whose operators all bind at least as tightly as level {@code loosest}. */
  private Expr binary(int loosest) {
    return tokens.deeper(() -> chain(loosest));
  }

  private Expr chain(int loosest) {
    Position start = tokens.peek().position();
    Expr left = unary();
    for (int level = precedence(); level >= loosest; level = precedence()) {
      tokens.descend();
      Token operator = tokens.next();
      if (operator.is("as")) {
        Annotation annotation = types.type();
        left = new Cast(tokens.since(start), left, annotation);
      } else {
        Expr right = binary(level + 1);
        left =
            operator.is("and") || operator.is("or")
                ? new Logical(tokens.since(start), operator.is("and"), left, right)
                : new Binary(
                    tokens.since(start), OPERATORS.get(operator.text()).get(), left, right);
      }
    }
    return left;
  }

  private int precedence() {
    return PRECEDENCE.getOrElse(tokens.peek().spelling(), -1);
  }

  private Expr unary() {
    if (!tokens.at("-") && !tokens.at("!") && !tokens.at("*")) {
      return postfix();
    }
    tokens.descend();
    Token operator = tokens.next();
    Expr operand = unary();
    Position position = tokens.since(operator.position());
    if (operator.is("*")) {
      return new Deref(position, operand);
    } else if (operator.is("-") && operand instanceof Literal literal) {
      return new Literal(position, literal.numeral().negated());
    }
    return new Unary(position, operator.is("-") ? Operator.NEGATE : Operator.NOT, operand);
  }

  private Expr postfix() {
    Position start = tokens.peek().position();
    Expr owner = primary();
    while (tokens.at(".") || tokens.at("[")) {
      tokens.descend();
      if (tokens.next().is(".")) {
        Token field = tokens.name();
        owner = new Member(tokens.since(start), owner, field);
      } else {
        owner = bracketed(start, owner);
      }
    }
    return owner;
  }

  /** What follows the opening bracket of {@code owner[index]} or {@code memory[from:to]}. */
  private Expr bracketed(Position start, Expr owner) {
    Option<Expr> first = Option.when(!tokens.at(":"), this::expression);
    if (!tokens.accept(":")) {
      tokens.expect("]");
      return new Index(tokens.since(start), owner, first.get());
    }
    if (!(owner instanceof Use memory)) {
      throw new CompileException(owner.position(), "only the memory can be sliced");
    }
    Option<Expr> last = Option.when(!tokens.at("]"), this::expression);
    tokens.expect("]");
    return new MemorySlice(
        tokens.since(start),
        new Token(Token.Kind.NAME, memory.name(), memory.position(), false),
        first,
        last);
  }

  private Expr primary() {
    Token first = tokens.peek();
    Position start = first.position();
    if (first.kind() == Token.Kind.NUMBER) {
      return new Literal(start, Numeral.of(tokens.next().text()));
    } else if (first.kind() == Token.Kind.NAME || types.atKeyword()) {
      return named();
    } else if (atBlockLike()) {
      return blockLike();
    } else if (first.is("(")) {
      List<Expr> parts = tokens.list("(", ")", this::expression);
      if (parts.size() > 1) {
        return new Results(tokens.since(start), parts);
      }
      return parts.isEmpty() ? new Block(tokens.since(start), parts, Option.none()) : parts.head();
    } else if (tokens.accept("true") || tokens.accept("false")) {
      return new Bool(start, first.is("true"));
    } else if (tokens.accept("break") || tokens.accept("continue")) {
      return new Jump(start, first.is("break"));
    } else if (tokens.accept("return")) {
      boolean isBare = List.of(";", "}", ")", ",").exists(tokens::at);
      return new Return(start, isBare ? Option.none() : Option.some(expression()));
    } else if (first.kind() == Token.Kind.STRING) {
      throw CommonErrors.withHint(
          start,
          "only a static can hold a string",
          "declare one at the top level: let text @ memory[0:5] = \"hello\";");
    }
    throw tokens.expected("an expression");
  }

  /** A variable, a call, a struct, or a path such as {@code Pair::size}. */
  private Expr named() {
    Position start = tokens.peek().position();
    if (types.atKeyword() || tokens.peek(1).is("::")) {
      return path(start);
    }
    String name = tokens.next().text();
    if (tokens.at("{") && tokens.peek(1).kind() == Token.Kind.NAME && tokens.peek(2).is(":")) {
      // No block starts with a name and a colon, so this is a struct even in the header of an if.
      List<Initializer> fields = tokens.list("{", "}", this::initializer);
      return new StructLiteral(
          tokens.since(start), new Annotation(Type.named(name), start), fields);
    }
    return tokens.at("(") ? call(start, name) : new Use(start, name);
  }

  private Initializer initializer() {
    Token field = tokens.name();
    tokens.expect(":");
    return new Initializer(field, expression());
  }

  private Expr path(Position start) {
    Annotation owner = types.type();
    tokens.expect("::");
    String member = tokens.name().text();
    return member.equals("size") && !tokens.at("(")
        ? new SizeOf(tokens.since(start), owner)
        : call(start, owner.type() + "::" + member);
  }

  private Expr call(Position start, String function) {
    List<Expr> arguments = tokens.list("(", ")", this::expression);
    return new Call(tokens.since(start), function, arguments);
  }
}
