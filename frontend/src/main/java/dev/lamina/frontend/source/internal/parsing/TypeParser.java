package dev.lamina.frontend.source.internal.parsing;

import dev.lamina.frontend.source.internal.parsing.Parsed.BooleanType;
import dev.lamina.frontend.source.internal.parsing.Parsed.NamedType;
import dev.lamina.frontend.source.internal.parsing.Parsed.NumberType;
import dev.lamina.frontend.source.internal.parsing.Parsed.StringType;
import dev.lamina.frontend.source.internal.parsing.Parsed.TypeAlias;
import dev.lamina.frontend.source.internal.parsing.Parsed.TypeExpr;
import dev.lamina.frontend.source.internal.parsing.Parsed.UnionType;
import dev.lamina.frontend.source.internal.tokens.NumberLiteral;
import dev.lamina.frontend.source.internal.tokens.SourceTokens;
import dev.lamina.ir.Name;
import dev.lamina.ir.Position;
import dev.lamina.ir.syntax.Nesting;
import dev.lamina.ir.syntax.Problems;
import dev.lamina.ir.syntax.Token;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.Set;
import java.util.function.Supplier;

/** Parses types. One that only TypeScript has is reported, and then read as {@code any}. */
final class TypeParser {
  private static final Set<String> BASIC =
      Set.of("any", "number", "string", "boolean", "undefined", "null", "void");

  private final Dialect dialect;
  private final SourceTokens tokens;
  private final Problems problems;
  private final Nesting nesting;
  private final JsSlangWarnings jsSlang;
  private boolean hasRefusedTypes;

  TypeParser(Dialect dialect, SourceTokens tokens, Problems problems) {
    this.dialect = dialect;
    this.tokens = tokens;
    this.problems = problems;
    this.nesting = new Nesting(problems, SourceTokens.DEEPEST);
    this.jsSlang = new JsSlangWarnings(problems);
  }

  /** Reads {@code : type}, if it is there. */
  Option<TypeExpr> annotation() {
    return tokens.at(":") ? Option.some(after(tokens.next())) : Option.none();
  }

  /** Reads the type that {@code introducer} announces. A dialect without types says so once. */
  TypeExpr after(Token introducer) {
    if (!dialect.hasTypes() && !hasRefusedTypes) {
      hasRefusedTypes = true;
      problems.report(
          introducer.position(),
          dialect + " has no type syntax",
          "types come with --lang " + Dialect.SOURCE_2_TYPED);
    }
    return type();
  }

  TypeAlias alias() {
    Token keyword = tokens.next();
    Name name = newName("a type alias");
    List<Name> parameters = angled(() -> newName("a type parameter"));
    tokens.expect("=");
    TypeExpr type = after(keyword);
    tokens.semicolon();
    return TypeAlias.of(name, parameters, type).at(tokens.since(keyword));
  }

  private Name newName(String role) {
    Token name = tokens.name();
    if (BASIC.contains(name.text())) {
      problems.report(
          name.position(), role + " cannot be named " + name.describe(), "choose another name");
    }
    return Name.of(name.text());
  }

  private TypeExpr type() {
    Token first = tokens.peek();
    return nesting.deeper(first.position(), this::union).at(tokens.since(first));
  }

  private TypeExpr union() {
    boolean hasLeadingBar = tokens.accept("|");
    ArrayList<TypeExpr> members = new ArrayList<>();
    do {
      boolean isFirst = members.isEmpty() && !hasLeadingBar;
      boolean isBracketed = tokens.at("(") && !atFunctionType();
      if (!isFirst && tokens.at("(") && !isBracketed) {
        jsSlang.cannotRead(
            tokens.peek().position(), "a bare function type in a union", "put it in parentheses");
      }
      members.add(member());
      if (isFirst && isBracketed && tokens.at("|")) {
        jsSlang.cannotRead(
            tokens.peek().position(), "a union that starts with '('", "put another member first");
      }
    } while (tokens.accept("|"));
    return members.size() == 1 ? members.get(0) : UnionType.of(List.ofAll(members));
  }

  private TypeExpr member() {
    Token first = tokens.peek();
    TypeExpr type = primary().at(tokens.since(first));
    while (tokens.at("&") || (tokens.at("[") && !tokens.peek().startsLine())) {
      if (tokens.accept("&")) {
        primary();
        type = forbidden(first, "intersection types", "a union is written A | B");
      } else {
        tokens.skip();
        type = forbidden(first, "array types", "use List<T>");
      }
    }
    return type;
  }

  private TypeExpr primary() {
    Token first = tokens.peek();
    return switch (first.spelling()) {
      case "(" -> atFunctionType() ? function() : parenthesized();
      case "true", "false" -> BooleanType.of(tokens.next().is("true"));
      case "null", "void" -> named();
      case "-" -> {
        jsSlang.cannotRead(tokens.next().position(), "a negative number as a type", "use 'number'");
        yield NumberType.of(0 - number());
      }
      case "{", "[" -> {
        tokens.skip();
        yield forbidden(
            first, first.is("{") ? "object types" : "tuple types", "use Pair<H, T> or List<T>");
      }
      case "=" ->
          throw tokens.error("expected a type, but found '='", "write a type, or remove the ':'");
      case "typeof" -> {
        tokens.next();
        tokens.name();
        yield forbidden(first, "'typeof' in a type", "name the type with an alias");
      }
      default ->
          switch (first.kind()) {
            case NUMBER -> NumberType.of(number());
            case STRING -> string(tokens.next());
            case NAME -> named();
            default -> throw tokens.expected("a type");
          };
    };
  }

  private TypeExpr string(Token literal) {
    Position at = literal.position();
    if (at.file().text().startsWith("`", at.start())) {
      jsSlang.cannotRead(at, "a type in backquotes", "use double quotes");
    }
    return StringType.of(literal.text());
  }

  private double number() {
    return NumberLiteral.value(tokens.expect(Token.Kind.NUMBER, "a number").text());
  }

  /** In {@code (x): (A | B) => x}, the arrow belongs to the lambda. */
  private boolean atFunctionType() {
    Token second = tokens.peek(2);
    boolean startsWithName = tokens.peek(1).kind() == Token.Kind.NAME;
    return tokens.peek(1).is(")")
        || tokens.peek(1).is("...")
        || (startsWithName && (second.is(":") || second.is(",")))
        || (startsWithName && second.is(")") && tokens.peek(3).is("=>"));
  }

  private TypeExpr function() {
    List<Option<TypeExpr>> parameters =
        tokens.parenthesized(
            () -> {
              tokens.name();
              return annotation();
            });
    tokens.expect("=>");
    return TypeAnnotations.function(parameters, Option.some(type()));
  }

  private TypeExpr parenthesized() {
    tokens.expect("(");
    TypeExpr inner = type();
    tokens.expect(")");
    return inner;
  }

  private TypeExpr named() {
    Token name = tokens.next();
    // A basic type has no arguments, so x as number < 1 is a comparison.
    return NamedType.of(
        Name.of(name.text()), BASIC.contains(name.text()) ? List.empty() : angled(this::type));
  }

  /** Reads {@code <a, b>}, if it is there. */
  private <T> List<T> angled(Supplier<T> item) {
    ArrayList<T> items = new ArrayList<>();
    if (tokens.accept("<")) {
      Token first = tokens.peek();
      if (first.is("(")
          || first.kind() == Token.Kind.NUMBER
          || (first.kind() == Token.Kind.STRING && first.text().isEmpty())) {
        jsSlang.cannotRead(
            first.position(), "a first type argument that starts so", "give that type an alias");
      }
      do {
        items.add(item.get());
      } while (tokens.accept(","));
      if (tokens.peek().spelling().endsWith(">=")) {
        jsSlang.cannotRead(
            tokens.peek().position(), "'>=' after a type", "put a space before the '='");
      }
      if (!tokens.acceptClosingAngle()) {
        throw tokens.error(
            "expected ',' or '>', but found " + tokens.peek().describe(), "close the '<' with '>'");
      }
    }
    return List.ofAll(items);
  }

  private TypeExpr forbidden(Token first, String what, String hint) {
    problems.report(tokens.since(first), "Source does not allow " + what, hint);
    return TypeAnnotations.any();
  }
}
