package dev.lamina.frontend.source.internal.parsing;

import dev.lamina.frontend.source.internal.parsing.Parsed.Block;
import dev.lamina.frontend.source.internal.parsing.Parsed.Break;
import dev.lamina.frontend.source.internal.parsing.Parsed.Const;
import dev.lamina.frontend.source.internal.parsing.Parsed.Continue;
import dev.lamina.frontend.source.internal.parsing.Parsed.DirectFunction;
import dev.lamina.frontend.source.internal.parsing.Parsed.Evaluate;
import dev.lamina.frontend.source.internal.parsing.Parsed.Expr;
import dev.lamina.frontend.source.internal.parsing.Parsed.For;
import dev.lamina.frontend.source.internal.parsing.Parsed.FunctionDeclaration;
import dev.lamina.frontend.source.internal.parsing.Parsed.IfElse;
import dev.lamina.frontend.source.internal.parsing.Parsed.Lambda;
import dev.lamina.frontend.source.internal.parsing.Parsed.Let;
import dev.lamina.frontend.source.internal.parsing.Parsed.RestLambda;
import dev.lamina.frontend.source.internal.parsing.Parsed.Return;
import dev.lamina.frontend.source.internal.parsing.Parsed.Stmt;
import dev.lamina.frontend.source.internal.parsing.Parsed.TypeExpr;
import dev.lamina.frontend.source.internal.parsing.Parsed.TypedDeclaration;
import dev.lamina.frontend.source.internal.parsing.Parsed.TypedLambda;
import dev.lamina.frontend.source.internal.parsing.Parsed.Undefined;
import dev.lamina.frontend.source.internal.parsing.Parsed.While;
import dev.lamina.frontend.source.internal.tokens.LaterChapters;
import dev.lamina.frontend.source.internal.tokens.NameSyntax;
import dev.lamina.frontend.source.internal.tokens.SourceTokens;
import dev.lamina.ir.Down;
import dev.lamina.ir.Name;
import dev.lamina.ir.Position;
import dev.lamina.ir.syntax.Nesting;
import dev.lamina.ir.syntax.Problems;
import dev.lamina.ir.syntax.Token;
import dev.lamina.languages.source.Origin;
import dev.lamina.languages.source.Origin.Blame;
import dev.lamina.languages.source.Parameter;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.function.Supplier;

/** Parses statements. Where the intent behind a slip is plain, it reports it and reads on. */
final class StatementParser {
  private static final List<String> LOOP_WORDS = List.of("while", "for", "break", "continue");
  private static final String FOR_HINT = "write for (let i = 0; i < n; i = i + 1) { ... }";

  private final UnparsedModule module;
  private final SourceTokens tokens;
  private final FunctionOrigins origins;
  private final Problems problems;
  private final Nesting nesting;
  private final ExpressionParser expressions;
  private final TypeParser types;
  private final Down<Boolean> inFunction = new Down<>(false);
  private final Down<Boolean> inLoop = new Down<>(false);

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
    if (module.dialect().hasState() && LOOP_WORDS.contains(first.spelling())) {
      return Option.some(first.is("while") ? whileLoop() : first.is("for") ? forLoop() : jump());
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
      case "const", "let", "var" -> Option.some(declaration());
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

  Stmt declaration() {
    Token keyword = tokens.next();
    boolean isVariable = !keyword.is("const") && module.dialect().hasState();
    String word = isVariable ? "let" : "const";
    if (keyword.is("var")) {
      problems.report(keyword.position(), "Source does not allow 'var'", "use '" + word + "'");
    } else if (keyword.is("let") && !isVariable && module.isMain()) {
      // Sourceror's libraries use let for names that they never assign, so a module may.
      problems.report(keyword.position(), LaterChapters.needs("'let'", 3), "or use 'const'");
    }
    String name = tokens.declaredName().text();
    Option<TypeExpr> type = types.annotation();
    if (tokens.at(";")) {
      throw tokens.error(
          (isVariable ? "a variable" : "a constant") + " needs a value",
          "write " + word + " " + name + (isVariable ? " = undefined;" : " = ...;"));
    } else if (isVariable && (tokens.at("of") || tokens.at("in"))) {
      throw tokens.error("Source does not allow 'for ... " + tokens.peek().text() + "'", FOR_HINT);
    }
    tokens.expect("=");
    Expr value = expressions.expression();
    if (tokens.at(",")) {
      throw tokens.error(
          "a declaration declares one name", "give each name its own '" + word + "'");
    }
    tokens.semicolon();
    Expr named = named(name, value);
    Stmt declaration = isVariable ? Let.of(Name.of(name), named) : Const.of(Name.of(name), named);
    return annotated(type, declaration.at(tokens.since(keyword)));
  }

  /** Messages call a lambda by the name of its constant. */
  private static Expr named(String name, Expr value) {
    if (value instanceof TypedLambda typed) {
      return typed.withLambda(named(name, typed.lambda()));
    } else if (value instanceof RestLambda lambda) {
      return lambda.withOrigin(named(name, lambda.origin()));
    }
    return value instanceof Lambda lambda ? named(name, lambda) : value;
  }

  private static Lambda named(String name, Lambda lambda) {
    return lambda.withOrigin(named(name, lambda.origin()));
  }

  private static Origin named(String name, Origin origin) {
    return new Origin(origin.id(), name, origin.blame(), origin.text());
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
    Stmt body =
        module.isBundled()
            ? origins.inLibrary(attributes.lambdas(), this::functionBody)
            : functionBody();
    Position position = tokens.since(first);
    Origin origin =
        module.isBundled()
            ? origins.hidden(
                name.text(),
                attributes.signature().getOrElse(parameters.mkString(", ")),
                Blame.LIBRARY)
            : origins.written(name.text(), position);
    if (header.hasRest()) {
      if (attributes.isDirect()) {
        problems.report(
            position, "a direct function cannot have a rest parameter", "pass an array");
      }
      return Const.of(name, RestLambda.of(origin, parameters, body)).at(position);
    } else if (!attributes.isDirect()) {
      return annotated(
          header.type(), FunctionDeclaration.of(name, origin, parameters, body).at(position));
    }
    List<Parameter> constrained = attributes.constrain(parameters, problems);
    return annotated(
        header.type(),
        DirectFunction.of(name, origin, constrained, attributes.isVariadic(), body).at(position));
  }

  private Stmt functionBody() {
    return inFunction.with(true, () -> inLoop.with(false, this::block));
  }

  private Stmt whileLoop() {
    Token keyword = tokens.next();
    tokens.expect("(");
    Expr test = expressions.expression();
    return While.of(test, loopBody(keyword)).at(tokens.since(keyword));
  }

  private Stmt forLoop() {
    Token keyword = tokens.next();
    tokens.expect("(");
    if (tokens.at("const")) {
      throw tokens.error("a 'for' loop declares its variable with 'let'", FOR_HINT);
    }
    Stmt start =
        tokens.at("let") || tokens.at("var") ? declaration() : part(this::expressionStatement);
    Expr test = part(expressions::expression);
    tokens.expect(";");
    Expr step = part(expressions::expression);
    return For.of(start, test, step, loopBody(keyword)).at(tokens.since(keyword));
  }

  private <T> T part(Supplier<T> parser) {
    if (tokens.at(";") || tokens.at(")")) {
      throw tokens.error("a 'for' loop needs all three of its parts", FOR_HINT);
    }
    return parser.get();
  }

  private Stmt loopBody(Token keyword) {
    tokens.expect(")");
    return inLoop.with(
        true, () -> braced(keyword, "the body", "write " + keyword.text() + " (...) { ... }"));
  }

  private Stmt jump() {
    Token keyword = tokens.next();
    if (!inLoop.get()) {
      problems.report(keyword.position(), keyword.describe() + " is allowed only inside a loop");
    }
    tokens.semicolon();
    return (keyword.is("break") ? Break.of() : Continue.of()).at(tokens.since(keyword));
  }

  private Stmt returnStatement() {
    Token keyword = tokens.next();
    boolean hasValue = !tokens.at(";") && !tokens.at("}");
    if (!inFunction.get()) {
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
      if (!module.dialect().hasState()) {
        problems.report(
            keyword.position(),
            LaterChapters.needs("an 'if' without 'else'", 3),
            "or add else {} if there is nothing to do");
      }
      otherwise = Block.of();
    }
    return IfElse.of(test, then, otherwise).at(tokens.since(keyword));
  }

  private Stmt branch(Token keyword, String which) {
    return braced(keyword, "the " + which + " branch", "write if (...) { ... } else { ... }");
  }

  private Stmt braced(Token keyword, String part, String hint) {
    if (tokens.at("{")) {
      return block();
    }
    problems.report(
        keyword.position(), part + " of this " + keyword.describe() + " needs braces", hint);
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
