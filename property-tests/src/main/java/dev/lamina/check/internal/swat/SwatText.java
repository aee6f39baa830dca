package dev.lamina.check.internal.swat;

import dev.lamina.ir.Name;
import dev.lamina.languages.swat.Swat;
import dev.lamina.languages.swat.SwatVisitor;
import dev.lamina.languages.swat.Type;
import dev.lamina.languages.wasm.Slot;
import io.vavr.Value;
import io.vavr.collection.List;
import io.vavr.control.Option;

/** Writes a generated tree as a user would write the program. */
final class SwatText implements SwatVisitor<String>, Swat {
  private static final int WIDTH = 80;

  private SwatText() {}

  static String of(Program program) {
    return program.units().map(new SwatText()::text).mkString();
  }

  private String text(Unit unit) {
    List<String> definitions =
        unit.importedGlobals()
            .map(it -> form(keyword(it.mutable()) + "-", it.name(), Type.of(it.type())))
            .appendAll(
                unit.importedFunctions()
                    .map(
                        it ->
                            form(
                                "defun-",
                                signature(
                                    it.name(),
                                    it.parameters()
                                        .zipWithIndex(
                                            (type, i) -> new Slot(Name.of("p" + i), type)),
                                    it.result()))))
            .appendAll(
                unit.globals()
                    .map(
                        it ->
                            form(
                                keyword(it.mutable()) + (it.exported() ? "+" : ""),
                                it.name(),
                                Option.when(it.mutable(), Type.of(it.type())),
                                it.initial())))
            .appendAll(
                unit.functions()
                    .map(
                        it ->
                            form(
                                it.exported() ? "defun+" : "defun",
                                signature(it.name(), it.parameters(), it.result()),
                                steps(it.body()))));
    return form("defmodule", unit.name(), definitions)
        + "\n"
        + unit.js().map(line -> "(js \"" + line.text() + "\")\n").mkString();
  }

  private static String keyword(boolean isMutable) {
    return isMutable ? "defvar" : "defconst";
  }

  private String signature(Name name, List<Slot> parameters, Type result) {
    return form(
        name,
        parameters.map(it -> form(it.name(), Type.of(it.type()))),
        Option.when(result != Type.VOID, "-> " + result));
  }

  /** A part is an expression, anything with a text, or a list or option of such. */
  private String form(Object... parts) {
    List<String> words =
        List.of(parts)
            .flatMap(
                part -> part instanceof Value<?> items ? List.<Object>ofAll(items) : List.of(part))
            .map(part -> part instanceof Expr e ? expr(e) : part.toString())
            .filter(word -> !word.isEmpty());
    String line = words.mkString("(", " ", ")");
    return line.length() <= WIDTH
        ? line
        : (words.take(2).mkString("(", " ", "")
                + words.drop(2).map(word -> "\n" + word).mkString()
                + ")")
            .replace("\n", "\n  ");
  }

  private static List<Expr> steps(Expr body) {
    return body instanceof Begin begin && begin.steps().nonEmpty() ? begin.steps() : List.of(body);
  }

  private static String real(String digits) {
    return digits
        .replace("-Infinity", "-inf.0")
        .replace("Infinity", "+inf.0")
        .replace("NaN", "+nan.0");
  }

  @Override
  public String i32(I32 e) {
    return String.valueOf(e.value());
  }

  @Override
  public String i64(I64 e) {
    return "L." + e.value();
  }

  @Override
  public String f32(F32 e) {
    return "F." + real(String.valueOf(e.value()));
  }

  @Override
  public String f64(F64 e) {
    return real(String.valueOf(e.value()));
  }

  @Override
  public String use(Use e) {
    return e.name().text();
  }

  @Override
  public String assign(Assign e) {
    return form("set!", e.name(), e.value());
  }

  @Override
  public String increment(Increment e) {
    return form(e.amount() > 0 ? "inc!" : "dec!", e.name());
  }

  @Override
  public String let(Let e) {
    return form("let", form(e.bindings().map(it -> form(it.name(), it.value()))), steps(e.body()));
  }

  /** Swat has no empty {@code begin}, but this does as little. */
  @Override
  public String begin(Begin e) {
    return e.steps().isEmpty() ? "(while 0)" : form("begin", e.steps());
  }

  @Override
  public String drop(Drop e) {
    return expr(e.value());
  }

  @Override
  public String ifExpr(If e) {
    return form(
        "if", e.test(), e.then(), Option.when(!e.otherwise().equals(Begin.of()), e.otherwise()));
  }

  @Override
  public String and(And e) {
    return form("and", e.left(), e.right());
  }

  @Override
  public String or(Or e) {
    return form("or", e.left(), e.right());
  }

  @Override
  public String select(Select e) {
    return form("select", e.test(), e.ifTrue(), e.ifFalse());
  }

  @Override
  public String caseExpr(Case e) {
    return form(
        "case",
        e.key(),
        e.arms().map(arm -> form(form(arm.values()), steps(arm.body()))),
        elseArm(e.otherwise()));
  }

  @Override
  public String loop(Loop e) {
    return form("loop", e.label(), steps(e.body()));
  }

  @Override
  public String breakExpr(Break e) {
    return form("break", e.label(), e.value());
  }

  @Override
  public String continueExpr(Continue e) {
    return form("continue", e.label());
  }

  @Override
  public String whileExpr(While e) {
    return form("while", e.test(), steps(e.body()));
  }

  @Override
  public String trap(Trap e) {
    return form("trap", Option.when(e.type() != Type.VOID, e.type()));
  }

  @Override
  public String apply(Apply e) {
    return form(e.operator().spelling(), e.operands());
  }

  @Override
  public String zeroTest(ZeroTest e) {
    return form(!e.wantsZero() ? "nonzero?" : e.type() == Type.I32 ? "not" : "zero?", e.operand());
  }

  @Override
  public String bitNot(BitNot e) {
    return form("bitnot", e.operand());
  }

  @Override
  public String letStar(LetStar e) {
    return form("let*", form(e.bindings().map(it -> form(it.name(), it.value()))), steps(e.body()));
  }

  @Override
  public String adjust(Adjust e) {
    return form(e.subtracts() ? "dec!" : "inc!", e.name(), e.amount());
  }

  @Override
  public String wideCase(WideCase e) {
    return form(
        "case",
        e.key(),
        e.arms().map(arm -> form(form(arm.values()), steps(arm.body()))),
        elseArm(e.otherwise()));
  }

  private Option<String> elseArm(Expr body) {
    return Option.when(!body.equals(Begin.of()), () -> form("else", steps(body)));
  }

  @Override
  public String synthesize(Synthesize e) {
    return form(e.operator().spelling(), e.operands());
  }

  @Override
  public String convert(Convert e) {
    return form(e.conversion().spelling(), e.operand());
  }

  @Override
  public String call(Call e) {
    return form(e.function(), e.arguments());
  }
}
