package dev.lamina.frontend.swat;

import static dev.lamina.ir.syntax.Datum.Form.MANY;

import dev.lamina.ir.Name;
import dev.lamina.ir.syntax.Datum;
import dev.lamina.ir.syntax.Datum.Form;
import dev.lamina.ir.syntax.Problems;
import dev.lamina.languages.swat.Swat;
import dev.lamina.languages.swat.SwatRewriter;
import dev.lamina.languages.swat.Type;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.HashMap;

/** The rules that check loops, and the jumps within them. */
final class Loops {
  /** What is known so far of the jumps that name one loop. */
  static final class Jumps {
    private final Name label;
    private final boolean isWhile;

    /** The type of each break's value, by where the break starts. */
    private final java.util.Map<Integer, Type> breaks = new HashMap<>();

    private List<Type> types = TypedExpr.ANY;
    private boolean isNamed;

    private Jumps(Name label, boolean isWhile) {
      this.label = label;
      this.isWhile = isWhile;
    }
  }

  /** Brings the constants that breaks give to the type of their loop, which is known only last. */
  private static final class WidenBreaks extends SwatRewriter {
    private final Jumps loop;

    WidenBreaks(Jumps loop) {
      this.loop = loop;
    }

    Swat.Expr in(Swat.Expr body) {
      return loop.breaks.values().stream().allMatch(loop.types.head()::equals) ? body : expr(body);
    }

    @Override
    protected Swat.Expr breakExpr(Swat.Break e) {
      if (!e.label().equals(loop.label)) {
        return super.breakExpr(e);
      }
      Type type = loop.types.head();
      Type given = loop.breaks.getOrDefault(e.position().start(), type);
      return Swat.Break.of(e.label(), e.value().map(it -> Widening.widened(expr(it), given, type)));
    }
  }

  private Loops() {}

  static TypedExpr loop(ExprChecker in, Form form) {
    String shape = "(loop EXPR EXPR...) or (loop LABEL EXPR EXPR...)";
    boolean hasLabel = form.operands(1, MANY, shape).head() instanceof Datum.Symbol;
    List<Datum> steps = hasLabel ? form.operands(2, MANY, shape).tail() : form.items().tail();
    Datum.Symbol symbol = form.items().get(hasLabel ? 1 : 0).asName();
    Jumps loop = new Jumps(in.unique(symbol), /* isWhile= */ false);
    ExprChecker inner = (hasLabel ? in.with(symbol, new Denotation.Label(loop)) : in).inside(loop);
    int failures = in.problems.failures();
    Swat.Expr body = inner.sequence(steps).dropped();
    if (loop.breaks.isEmpty() && in.problems.failures() > failures) {
      // The mistake may have hidden the break that gives the loop its type.
      throw Problems.alreadyReported();
    }
    List<Type> types = loop.breaks.isEmpty() ? List.of(Type.VOID) : loop.types;
    return new TypedExpr(
        Swat.Loop.of(loop.label, types.head(), new WidenBreaks(loop).in(body)), types);
  }

  static TypedExpr whileLoop(ExprChecker in, Form form) {
    List<Datum> parts = form.operands(1, MANY, "(while TEST EXPR...)");
    Jumps loop = new Jumps(in.unique(form.items().head().asName()), /* isWhile= */ true);
    Swat.Expr test = in.inside(loop).test(parts.head(), "the test of while");
    Swat.Expr body = in.inside(loop).sequence(parts.tail()).dropped();
    return TypedExpr.ofVoid(
        loop.isNamed ? Swat.LabelledWhile.of(loop.label, test, body) : Swat.While.of(test, body));
  }

  static TypedExpr leave(ExprChecker in, Form form) {
    List<Datum> parts =
        form.operands(0, 2, "(break), (break EXPR), (break LABEL) or (break LABEL EXPR)");
    boolean hasLabel = parts.size() == 2 || parts.exists(only -> !isValue(in, only));
    Jumps loop = target(in, form, parts.headOption().filter(unused -> hasLabel));
    Option<TypedExpr> value = parts.drop(hasLabel ? 1 : 0).headOption().map(in::check);
    TypedExpr given = value.getOrElse(TypedExpr.NOTHING);
    if (loop.isWhile && !given.serves(Type.VOID)) {
      throw form.error(
          "this break gives " + given.type() + ", but it leaves a while, which is void",
          Option.some("a loop can give a value: (loop (if TEST (break VALUE)) ...)"));
    } else if (!loop.types.exists(given::serves)) {
      throw form.error(
          "this break gives %s, but an earlier one gives %s the type %s"
              .formatted(given.type(), loop.label.text(), loop.types.head()),
          ConversionHints.agreeing(given, loop.types.head()));
    }
    loop.types = loop.types.filter(given::serves);
    loop.breaks.put(form.position().start(), given.type());
    if (given.type() != Type.VOID || value.isEmpty()) {
      return TypedExpr.ofVoid(Swat.Break.of(loop.label, value.map(TypedExpr::expr)));
    }
    boolean traps = given.types().equals(TypedExpr.ANY);
    return TypedExpr.ofVoid(
        traps
            ? given.expr()
            : Swat.Begin.of(given.expr(), Swat.Break.of(loop.label, Option.none())));
  }

  static TypedExpr repeat(ExprChecker in, Form form) {
    List<Datum> parts = form.operands(0, 1, "(continue) or (continue LABEL)");
    return TypedExpr.ofVoid(Swat.Continue.of(target(in, form, parts.headOption()).label));
  }

  /** Labels and variables share a namespace, so the scope tells which a lone name is. */
  private static boolean isValue(ExprChecker in, Datum datum) {
    return !(datum instanceof Datum.Symbol name)
        || in.scope.names().get(name.text()).exists(Denotation.Variable.class::isInstance);
  }

  private static Jumps target(ExprChecker in, Form jump, Option<Datum> label) {
    Jumps loop =
        label
            .map(name -> in.scope.find(name, Denotation.Label.class, "an enclosing loop").loop())
            .orElse(in.innermostLoop)
            .getOrElseThrow(
                () -> jump.error(jump.items().head().asName().text() + " is not inside a loop"));
    loop.isNamed = true;
    return loop;
  }
}
