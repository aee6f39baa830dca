package dev.lamina.frontend.source.internal.parsing;

import dev.lamina.frontend.source.internal.tokens.NameSyntax;
import dev.lamina.frontend.source.internal.tokens.SourceTokens;
import dev.lamina.ir.Name;
import dev.lamina.ir.Position;
import dev.lamina.ir.syntax.Nesting;
import dev.lamina.ir.syntax.Problems;
import dev.lamina.ir.syntax.Token;
import dev.lamina.languages.source.Origin;
import dev.lamina.languages.source.Origin.Blame;
import dev.lamina.languages.source.Parameter;
import dev.lamina.languages.source.Typed.Block;
import dev.lamina.languages.source.Typed.Const;
import dev.lamina.languages.source.Typed.DirectFunction;
import dev.lamina.languages.source.Typed.Evaluate;
import dev.lamina.languages.source.Typed.Expr;
import dev.lamina.languages.source.Typed.FunctionDeclaration;
import dev.lamina.languages.source.Typed.IfElse;
import dev.lamina.languages.source.Typed.Lambda;
import dev.lamina.languages.source.Typed.Return;
import dev.lamina.languages.source.Typed.Stmt;
import dev.lamina.languages.source.Typed.TypeExpr;
import dev.lamina.languages.source.Typed.TypedDeclaration;
import dev.lamina.languages.source.Typed.TypedLambda;
import dev.lamina.languages.source.Typed.Undefined;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.ArrayList;

/** Parses statements. Where the intent behind a slip is plain, it reports it and reads on. */
final class StatementParser {
  private final UnparsedModule module;
  private final SourceTokens tokens;
  private final FunctionOrigins origins;
  private final Problems problems;
  private final Nesting nesting;
  private final ExpressionParser expressions;
  private final TypeParser types;
  private int enclosingFunctions;

  StatementParser(
      UnparsedModule module, SourceTokens tokens, FunctionOrigins origins, Problems problems) {
    this.module = module;
    this.tokens = tokens;
    this.origins = origins;
    this.problems = problems;
    this.nesting = new Nesting(problems, SourceTokens.DEEPEST);
    this.types = new TypeParser(module.dialect(), tokens, problems);
    this.expressions =
        new ExpressionParser(module, tokens, types, origins, problems, this::functionBody);
  }

  /** Reads a statement; some, such as {@code debugger;}, leave nothing in the tree. */
  Option<Stmt> statement() {
    Token first = tokens.peek();
    if (atTypeAlias()) {
      return Option.some(types.alias());
    }
    return switch (first.spelling()) {
      case "debugger" -> {
        if (module.dialect().hasTypes()) {
          new JsSlangWarnings(problems)
              .cannotRead(first.position(), "'debugger' in a typed program", "remove it");
        }
        tokens.next();
        tokens.semicolon();
        yield Option.none();
      }
      case ";" -> {
        problems.report(
            tokens.next().position(),
            "Source does not allow an empty statement",
            "remove this ';'");
        yield Option.none();
      }
      case "import", "export" ->
          throw tokens.error(
              first.describe() + " is allowed only at the top level", "move it out of the block");
      case "else" ->
          throw tokens.error("this 'else' has no 'if'", "it must come right after the '}' of one");
      case "}" ->
          throw tokens.error("this '}' closes nothing", "remove it, or add the missing '{'");
      case "const", "let", "var" -> Option.some(constant());
      case "function" -> Option.some(function(Attributes.NONE));
      case "return" -> Option.some(returnStatement());
      case "if" -> Option.some(ifStatement());
      case "{" -> Option.some(block());
      default -> atAttributes() ? nestedAttributedFunction() : Option.some(expressionStatement());
    };
  }

  /** {@code type} is an ordinary name, unless a word follows it on its line. */
  private boolean atTypeAlias() {
    Token second = tokens.peek(1);
    return tokens.at("type")
        && NameSyntax.isWord(second.spelling())
        && !second.startsLine()
        && !second.is("as");
  }

  private Stmt expressionStatement() {
    Token first = tokens.peek();
    Expr value = expressions.expression();
    tokens.semicolon();
    return Evaluate.of(value).at(tokens.since(first));
  }

  Stmt constant() {
    Token keyword = tokens.next();
    // Sourceror's libraries use let for names that they never assign.
    if (keyword.is("var") || (keyword.is("let") && module.isMain())) {
      problems.report(
          keyword.position(), "Source does not allow " + keyword.describe(), "use 'const'");
    }
    String name = tokens.declaredName().text();
    Option<TypeExpr> type = types.annotation();
    if (tokens.at(";")) {
      throw tokens.error("a constant needs a value", "write const " + name + " = ...;");
    }
    tokens.expect("=");
    Expr value = expressions.expression();
    if (tokens.at(",")) {
      throw tokens.error("a declaration declares one name", "give each name its own 'const'");
    }
    tokens.semicolon();
    return annotated(type, Const.of(Name.of(name), named(name, value)).at(tokens.since(keyword)));
  }

  /** Messages call a lambda by the name of its constant. */
  private static Expr named(String name, Expr value) {
    if (value instanceof TypedLambda typed) {
      return typed.withLambda(named(name, typed.lambda()));
    }
    return value instanceof Lambda lambda ? named(name, lambda) : value;
  }

  private static Lambda named(String name, Lambda lambda) {
    Origin origin = lambda.origin();
    return lambda.withOrigin(new Origin(origin.id(), name, origin.blame(), origin.text()));
  }

  private static Stmt annotated(Option<? extends TypeExpr> type, Stmt declaration) {
    return type.isEmpty()
        ? declaration
        : TypedDeclaration.of(type.get(), declaration).at(declaration.position());
  }

  boolean atAttributes() {
    return tokens.at("__attributes") && tokens.peek(1).is("=");
  }

  Attributes attributes() {
    Token first = tokens.next();
    if (module.isMain()) {
      problems.report(
          first.position(),
          "attributes are not allowed in the main module",
          "move the function to another file, and import it");
    }
    tokens.expect("=");
    Token text = tokens.expect(Token.Kind.STRING, "a string of attributes");
    tokens.semicolon();
    if (!tokens.at("function") && !(tokens.at("export") && tokens.peek(1).is("function"))) {
      problems.report(first.position(), "attributes must come right before a function declaration");
    }
    return new AttributeParser(module, text, problems).attributes();
  }

  private Option<Stmt> nestedAttributedFunction() {
    Attributes attributes = attributes();
    return Option.when(tokens.at("function"), () -> function(attributes));
  }

  Stmt function(Attributes attributes) {
    Token first = tokens.next();
    Name name = Name.of(tokens.name().text());
    ExpressionParser.Header header = expressions.header();
    List<Name> parameters = header.parameters();
    Stmt body = functionBody();
    Position position = tokens.since(first);
    Origin origin =
        module.isBundled()
            ? origins.hidden(
                name.text(),
                attributes.signature().getOrElse(parameters.mkString(", ")),
                Blame.LIBRARY)
            : origins.written(name.text(), position);
    if (!attributes.isDirect()) {
      return annotated(
          header.type(), FunctionDeclaration.of(name, origin, parameters, body).at(position));
    }
    List<Parameter> constrained = attributes.constrain(parameters, problems);
    return annotated(
        header.type(),
        DirectFunction.of(name, origin, constrained, attributes.isVariadic(), body).at(position));
  }

  private Stmt functionBody() {
    enclosingFunctions++;
    try {
      return block();
    } finally {
      enclosingFunctions--;
    }
  }

  private Stmt returnStatement() {
    Token keyword = tokens.next();
    boolean hasValue = !tokens.at(";") && !tokens.at("}");
    if (enclosingFunctions == 0) {
      problems.report(keyword.position(), "'return' is allowed only inside a function");
    } else if (!hasValue) {
      problems.report(keyword.position(), "'return' needs a value", "write return undefined;");
    } else if (tokens.peek().startsLine()) {
      problems.report(
          keyword.position(),
          "a line cannot break after 'return'",
          "start the value on this line, if only with an opening parenthesis");
    }
    Expr value = hasValue ? expressions.expression() : Undefined.of();
    tokens.semicolon();
    return Return.of(value).at(tokens.since(keyword));
  }

  private Stmt ifStatement() {
    Token keyword = tokens.next();
    tokens.expect("(");
    Expr test = expressions.expression();
    tokens.expect(")");
    Stmt then = branch(keyword, "first");
    if (tokens.at(";") && tokens.peek(1).is("else")) {
      problems.report(tokens.next().position(), "a ';' cannot come before 'else'", "remove it");
    } else if (tokens.at("elif") || tokens.at("elseif")) {
      throw tokens.error("Source does not have " + tokens.peek().describe(), "write else if");
    }
    Stmt otherwise;
    if (tokens.accept("else")) {
      otherwise =
          tokens.at("if")
              ? nesting.deeper(keyword.position(), this::ifStatement)
              : branch(keyword, "'else'");
    } else {
      problems.report(
          keyword.position(), "this 'if' has no 'else'", "add else {} if there is nothing to do");
      otherwise = Block.of();
    }
    return IfElse.of(test, then, otherwise).at(tokens.since(keyword));
  }

  private Stmt branch(Token keyword, String which) {
    if (tokens.at("{")) {
      return block();
    }
    problems.report(
        keyword.position(),
        "the " + which + " branch of this 'if' needs braces",
        "write if (...) { ... } else { ... }");
    return Block.of(nesting.deeper(keyword.position(), this::statement).toList());
  }

  private Stmt block() {
    Token opener = tokens.peek();
    tokens.expect("{");
    ArrayList<Stmt> body = new ArrayList<>();
    while (!tokens.accept("}")) {
      if (tokens.atEnd()) {
        throw tokens.error(
            "expected '}', but found the end of the file",
            "the '{' on line " + opener.position().line() + " is still open");
      }
      nesting.deeper(opener.position(), () -> tokens.statement(this::statement)).forEach(body::add);
    }
    return Block.of(List.ofAll(body)).at(tokens.since(opener));
  }
}
