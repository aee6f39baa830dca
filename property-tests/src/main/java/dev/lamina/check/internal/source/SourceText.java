package dev.lamina.check.internal.source;

import dev.lamina.engine.JavaScript;
import dev.lamina.ir.Name;
import dev.lamina.ir.Node;
import dev.lamina.ir.SourceFile;
import dev.lamina.languages.source.Imperative;
import dev.lamina.languages.source.ImperativeVisitor;
import dev.lamina.languages.source.Operator;
import dev.lamina.languages.source.Parameter;
import dev.lamina.languages.source.Primitive;
import dev.lamina.languages.source.Type;
import io.vavr.collection.List;
import java.util.Locale;

/**
 * Writes a tree as Source: one statement a line, but a short function or {@code if} on just one.
 */
class SourceText implements ImperativeVisitor<String>, Imperative {
  private static final int WIDTH = 80;
  private static final int LOOSEST = 0;
  private static final int UNARY = 7;
  private static final int TIGHTEST = 8;

  private final boolean needsElse;

  SourceText(boolean needsElse) {
    this.needsElse = needsElse;
  }

  static List<SourceFile> files(Node program, Dialect dialect) {
    return Widening.of(program)
        .modules()
        .map(
            module ->
                SourceFile.of(
                    module.path(),
                    (dialect.importsLibrary() ? libraryImports(module) : "")
                        + (dialect.hasTypes()
                                ? new TypedText()
                                : new SourceText(!dialect.hasState()))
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
    return "if (" + expr(s.test()) + ") " + braced(s.then()) + otherwise(s.otherwise());
  }

  private String otherwise(Stmt s) {
    if (!needsElse && s.equals(Block.of())) {
      return "";
    }
    return " else " + (s instanceof IfElse next ? ifElse(next) : braced(s));
  }

  @Override
  public String let(Let s) {
    return "let " + s.name() + " = " + expr(s.value()) + ";";
  }

  @Override
  public String whileStmt(While s) {
    return "while (" + expr(s.test()) + ") " + braced(s.body());
  }

  @Override
  public String forStmt(For s) {
    return "for ("
        + stmt(s.start())
        + " "
        + expr(s.test())
        + "; "
        + expr(s.step())
        + ") "
        + braced(s.body());
  }

  @Override
  public String breakStmt(Break s) {
    return "break;";
  }

  @Override
  public String continueStmt(Continue s) {
    return "continue;";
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
    return parameters + arrow(e.body());
  }

  @Override
  public String restLambda(RestLambda e) {
    if (e.parameters().isEmpty()) {
      // Shrinking has cut out the rest parameter itself.
      return "()" + arrow(e.body());
    }
    return e.parameters()
            .init()
            .map(Name::text)
            .append("..." + e.parameters().last())
            .mkString("(", ", ", ")")
        + arrow(e.body());
  }

  private String arrow(Stmt body) {
    return " => " + (body instanceof Return only ? expr(only.value()) : braced(body));
  }

  @Override
  public String assign(Assign e) {
    return e.name() + " = " + expr(e.value());
  }

  @Override
  public String arrayLiteral(ArrayLiteral e) {
    return e.items().map(this::expr).mkString("[", ", ", "]");
  }

  @Override
  public String elementOf(ElementOf e) {
    return operand(e.array(), TIGHTEST) + "[" + expr(e.index()) + "]";
  }

  @Override
  public String assignElement(AssignElement e) {
    return elementOf(ElementOf.of(e.array(), e.index())) + " = " + expr(e.value());
  }

  @Override
  public String spreadCall(SpreadCall e) {
    return call(Call.of(e.callee(), e.arguments()));
  }

  @Override
  public String spreadOperand(SpreadOperand e) {
    return "..." + expr(e.array());
  }

  @Override
  public String call(Call e) {
    return operand(e.callee(), TIGHTEST) + e.arguments().map(this::expr).mkString("(", ", ", ")");
  }

  @Override
  public String apply(Apply e) {
    Expr first = e.operands().head();
    if (e.primitive() == Primitive.IDENTICAL) {
      return "(" + binary(Binary.of(Operator.EQUAL, first, e.operands().last())) + ")";
    } else if (e.primitive() == Primitive.NOT) {
      return "(" + not(Not.of(first)) + ")";
    }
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
    return e instanceof If
            || e instanceof Lambda
            || e instanceof RestLambda
            || e instanceof Assign
            || e instanceof AssignElement
        ? LOOSEST
        : e instanceof Or
            ? 1
            : e instanceof And ? 2 : e instanceof Negate || e instanceof Not ? UNARY : TIGHTEST;
  }
}
