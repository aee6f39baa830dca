package dev.lamina.check.internal.source;

import dev.lamina.ir.Name;
import dev.lamina.languages.source.Type;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.SplittableRandom;

/**
 * Writes a tree as Source §2 Typed, adding annotations, aliases, {@code as} and {@code typeof}.
 * Each choice depends on the text that it is about, so shrinking one part leaves the others as they
 * are.
 */
final class TypedText extends SourceText {
  private static final List<String> ALIASES =
      List.of(
          "type Num = number;",
          "type Maybe<T> = T | undefined;",
          "type Tree<T> = T | null | Pair<Tree<T>, Tree<T>>;");

  TypedText() {
    super(true);
  }

  @Override
  String module(SourceModule module) {
    String text = super.module(module);
    return ALIASES
            .filter(alias -> text.contains(alias.split("[ <]", -1)[1]))
            .map(alias -> alias + "\n")
            .mkString()
        + text;
  }

  @Override
  public String constStmt(Const s) {
    String value = expr(s.value());
    return "const " + s.name() + annotation(s.value(), value) + " = " + value + ";";
  }

  @Override
  public String functionDeclaration(FunctionDeclaration s) {
    return "function " + s.name() + header(s.parameters(), s.body()) + " " + braced(s.body());
  }

  @Override
  public String lambda(Lambda e) {
    String body = e.body() instanceof Return only ? expr(only.value()) : braced(e.body());
    return header(e.parameters(), e.body()) + " => " + body;
  }

  @Override
  public String binary(Binary e) {
    String text = super.binary(e);
    return choose(text, 5) == 0 ? "((" + text + ") as " + typeOf(e, text) + ")" : text;
  }

  @Override
  public String variable(Variable e) {
    return e.name().text().equals("g") ? "(g as any)" : super.variable(e);
  }

  /** {@code typeof} stands in for library functions that give the same kind of value. */
  @Override
  public String call(Call e) {
    String callee = e.callee() instanceof Variable named ? named.name().text() : "";
    if (e.arguments().size() != 1
        || !callee.matches("stringify|display|is_(number|string|boolean|function|undefined)")) {
      return super.call(e);
    }
    String operand = "(" + expr(e.arguments().head()) + ")";
    if (callee.equals("display")) {
      return choose(operand, 4) == 0
          ? "(v => display(typeof v) === \"\" ? v : v)" + operand
          : callee + operand;
    } else if (choose(operand, 3) == 0) {
      return callee + operand;
    }
    return callee.equals("stringify")
        ? "(typeof " + operand + ")"
        : "(typeof " + operand + " === \"" + callee.substring("is_".length()) + "\")";
  }

  private static String header(List<Name> parameters, Stmt body) {
    Option<Expr> result =
        (body instanceof Block block ? block.body().lastOption() : Option.some(body))
            .filter(Return.class::isInstance)
            .map(last -> ((Return) last).value());
    return parameters.map(name -> name + parameterType(name, body)).mkString("(", ", ", ")")
        + result
            .map(value -> annotation(value, parameters.mkString() + value.productionIndex()))
            .getOrElse("");
  }

  private static String parameterType(Name parameter, Stmt body) {
    Expr use = Variable.of(parameter);
    boolean isNumber =
        body.descendants(Binary.class)
            .exists(e -> !e.operator().takesStrings() && e.children().contains(use));
    return isNumber
        ? pick(parameter.text(), ": number", ": Num", ": number | string", ": Maybe<Num>")
        : pick(parameter.text(), "", ": any");
  }

  private static String annotation(Expr value, String seed) {
    return choose(seed, 4) == 0 ? "" : ": " + typeOf(value, seed);
  }

  /** A type that the value of {@code e} has, as far as its outermost form tells. */
  private static String typeOf(Expr e, String seed) {
    if (e instanceof Num) {
      return pick(seed, "number", "Num", e.toString(), "-1 | " + e);
    } else if (e instanceof Text) {
      return pick(seed, "string", "Maybe<string>", "Tree<string>");
    } else if (e instanceof Null) {
      return pick(seed, "null", "List<Num>", "Tree<boolean>");
    } else if (e instanceof Lambda lambda) {
      return lambda.parameters().map(name -> name + ": any").mkString("(", ", ", ") => any");
    } else if (e instanceof Binary binary && !binary.operator().takesStrings()) {
      return pick(seed, "number", "Maybe<number>", "Tree<Num>");
    } else if (e instanceof Binary binary
        && binary.operator().onNumbers().result() == Type.BOOLEAN) {
      return pick(seed, "boolean", "true | false", "Maybe<boolean>");
    } else if (e instanceof Call call && call.callee().equals(Variable.of(Name.of("list")))) {
      return "List<any>";
    }
    return e instanceof Binary ? "number | string" : "any";
  }

  private static String pick(String seed, String... options) {
    return options[choose("type " + seed, options.length)];
  }

  private static int choose(String seed, int count) {
    return new SplittableRandom(seed.hashCode()).nextInt(count);
  }
}
