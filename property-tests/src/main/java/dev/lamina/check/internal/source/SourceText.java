package dev.lamina.check.internal.source;

import dev.lamina.engine.JavaScript;
import dev.lamina.ir.SourceFile;
import dev.lamina.languages.source.Parameter;
import dev.lamina.languages.source.Surface;
import dev.lamina.languages.source.SurfaceVisitor;
import dev.lamina.languages.source.Type;
import io.vavr.collection.List;
import java.util.Locale;

/**
 * Writes a tree as Source: one statement a line, but a short function or {@code if} on just one.
 */
class SourceText implements SurfaceVisitor<String>, Surface {
  private static final int WIDTH = 80;
  private static final int LOOSEST = 0;
  private static final int UNARY = 7;
  private static final int TIGHTEST = 8;

  static List<SourceFile> files(Program program, Dialect dialect) {
    return program
        .modules()
        .map(
            module ->
                SourceFile.of(
                    module.path(),
                    (dialect.importsLibrary() ? libraryImports(module) : "")
                        + (dialect.hasTypes() ? new TypedText() : new SourceText())
                            .module(module)));
  }

  /**
   * Library names are those with an underscore or over three letters; generated ones are neither.
   */
  private static String libraryImports(SourceModule module) {
    return module
        .descendants(Variable.class)
        .map(e -> e.name().text())
        .filter(name -> name.length() > 2)
        .distinct()
        .groupBy(name -> name.startsWith("math_") ? "math" : "misc")
        .map(
            group ->
                "import { " + group._2().mkString(", ") + " } from \"std/" + group._1() + "\";\n")
        .mkString();
  }

  String module(SourceModule module) {
    List<String> imports =
        module
            .imports()
            .groupBy(Import::from)
            .toList()
            .map(
                group ->
                    "import { "
                        + group
                            ._2()
                            .map(i -> renaming(i.exported(), i.local().text()))
                            .mkString(", ")
                        + " } from \"./"
                        + group._1()
                        + "\";");
    List<String> exports =
        module.exports().isEmpty()
            ? List.empty()
            : List.of(
                "export { "
                    + module
                        .exports()
                        .map(e -> renaming(e.local().text(), e.exported()))
                        .mkString(", ")
                    + " };");
    return imports
        .appendAll(module.body().map(this::stmt))
        .appendAll(exports)
        .map(line -> line + "\n")
        .mkString();
  }

  private static String renaming(String from, String to) {
    return from.equals(to) ? from : from + " as " + to;
  }

  @Override
  public String constStmt(Const s) {
    return "const " + s.name() + " = " + expr(s.value()) + ";";
  }

  @Override
  public String functionDeclaration(FunctionDeclaration s) {
    return "function " + s.name() + s.parameters().mkString("(", ", ", ") ") + braced(s.body());
  }

  @Override
  public String directFunction(DirectFunction s) {
    List<String> constraints =
        s.parameters()
            .filter(p -> p.type() != Type.ANY)
            .map(p -> p.name() + ":" + p.type().name().toLowerCase(Locale.ROOT));
    return "__attributes = \"direct"
        + (constraints.isEmpty() ? "" : ";constraint=" + constraints.mkString(","))
        + "\";\n"
        + functionDeclaration(
            FunctionDeclaration.of(
                s.name(), s.origin(), s.parameters().map(Parameter::name), s.body()));
  }

  @Override
  public String returnStmt(Return s) {
    return "return " + expr(s.value()) + ";";
  }

  @Override
  public String ifElse(IfElse s) {
    return "if ("
        + expr(s.test())
        + ") "
        + braced(s.then())
        + " else "
        + (s.otherwise() instanceof IfElse next ? ifElse(next) : braced(s.otherwise()));
  }

  @Override
  public String block(Block s) {
    String inside = s.body().map(this::stmt).mkString("\n");
    return inside.isEmpty()
        ? "{}"
        : inside.length() < WIDTH / 2 && !inside.contains("\n")
            ? "{ " + inside + " }"
            : "{\n" + inside.indent(4) + "}";
  }

  @Override
  public String evaluate(Evaluate s) {
    return expr(s.value()) + ";";
  }

  @Override
  public String num(Num e) {
    return e.toString();
  }

  @Override
  public String bool(Bool e) {
    return String.valueOf(e.value());
  }

  @Override
  public String text(Text e) {
    return JavaScript.quote(e.value());
  }

  @Override
  public String nullExpr(Null e) {
    return "null";
  }

  @Override
  public String undefined(Undefined e) {
    return "undefined";
  }

  @Override
  public String variable(Variable e) {
    return e.name().text();
  }

  @Override
  public String binary(Binary e) {
    return infix(e, e.left(), e.operator().toString(), e.right());
  }

  @Override
  public String negate(Negate e) {
    return "-" + operand(e.operand(), TIGHTEST);
  }

  @Override
  public String not(Not e) {
    return "!" + operand(e.operand(), UNARY);
  }

  @Override
  public String and(And e) {
    return infix(e, e.left(), "&&", e.right());
  }

  @Override
  public String or(Or e) {
    return infix(e, e.left(), "||", e.right());
  }

  @Override
  public String ifExpr(If e) {
    return operand(e.test(), LOOSEST + 1) + " ? " + expr(e.then()) + " : " + expr(e.otherwise());
  }

  @Override
  public String lambda(Lambda e) {
    String parameters =
        e.parameters().size() == 1
            ? e.parameters().mkString()
            : e.parameters().mkString("(", ", ", ")");
    return parameters
        + " => "
        + (e.body() instanceof Return only ? expr(only.value()) : braced(e.body()));
  }

  @Override
  public String call(Call e) {
    return operand(e.callee(), TIGHTEST) + e.arguments().map(this::expr).mkString("(", ", ", ")");
  }

  @Override
  public String apply(Apply e) {
    throw new IllegalArgumentException("only the bundled library can spell " + e);
  }

  @Override
  public String foreign(Foreign e) {
    throw new IllegalArgumentException("only a Source Imports module can spell " + e);
  }

  String braced(Stmt s) {
    return block(s instanceof Block block ? block : Block.of(s));
  }

  private String infix(Expr whole, Expr left, String operator, Expr right) {
    return operand(left, precedence(whole))
        + " "
        + operator
        + " "
        + operand(right, precedence(whole) + 1);
  }

  private String operand(Expr e, int needed) {
    return precedence(e) < needed ? "(" + expr(e) + ")" : expr(e);
  }

  private static int precedence(Expr e) {
    if (e instanceof Binary binary) {
      return switch (binary.operator()) {
        case EQUAL, NOT_EQUAL -> 3;
        case PLUS, MINUS -> 5;
        case TIMES, DIVIDE, REMAINDER -> 6;
        default -> 4;
      };
    }
    return e instanceof If || e instanceof Lambda
        ? LOOSEST
        : e instanceof Or
            ? 1
            : e instanceof And ? 2 : e instanceof Negate || e instanceof Not ? UNARY : TIGHTEST;
  }
}
