package dev.lamina.passes.source.assignments;

import dev.lamina.ir.Down;
import dev.lamina.ir.Name;
import dev.lamina.ir.Node;
import dev.lamina.ir.Register;
import dev.lamina.ir.Up;
import dev.lamina.languages.source.Converted;
import dev.lamina.languages.source.ConvertedToStated;
import dev.lamina.passes.source.assignments.internal.AssigningExpressions;
import io.vavr.collection.List;
import java.util.function.Supplier;

/**
 * Makes each assignment a statement: {@code f(x, x = 2);} becomes {@code const a = f; const b = x;
 * x = 2; const c = x; a(b, c);}. The operands around an assignment are named, so that each is still
 * evaluated in its turn. A conditional expression that assigns becomes a conditional statement.
 */
@Register
public class LiftAssignments extends ConvertedToStated {
  private final Supplier<AssigningExpressions> assigning = analysis(AssigningExpressions::new);
  private final Supplier<Node> givesValue = analysis(p -> p.modules().last().body().last());
  private final Up<Stmt> before = new Up<>();
  private final Down<Boolean> isNamed = new Down<>(false);

  @Override
  protected List<Stmt> stmts(List<Converted.Stmt> body) {
    return body.flatMap(s -> lifted(() -> super.stmt(s).at(s.position())));
  }

  @Override
  protected Stmt stmt(Converted.Stmt s) {
    return block(stmts(List.of(s)));
  }

  @Override
  @SuppressWarnings("ReferenceEquality") // An equal statement may stand elsewhere too.
  protected Stmt evaluate(Converted.Evaluate s) {
    return s.value() instanceof Converted.Assign e && s != givesValue.get()
        ? Update.of(e.name(), expr(e.value())).at(e.position())
        : super.evaluate(s);
  }

  /** Each branch returns for itself, so a tail call stays one. */
  @Override
  protected Stmt returnStmt(Converted.Return s) {
    return using(s.value(), Return::of);
  }

  @Override
  protected Expr assign(Converted.Assign e) {
    before.add(Update.of(e.name(), expr(e.value())).at(e.position()));
    return Variable.of(e.name());
  }

  @Override
  protected Expr expr(Converted.Expr e) {
    if (assigning.get().asChoice(e).isDefined()) {
      Name result = fresh("t");
      before.add(Let.of(result, Undefined.of()));
      before.add(isNamed.with(false, () -> using(e, value -> Update.of(result, value))));
      return Variable.of(result);
    }
    boolean namesParts = e.children().exists(assigning.get()::contains);
    Expr done = isNamed.with(namesParts, () -> super.expr(e)).at(e.position());
    if (!isNamed.get()) {
      return done;
    }
    Name operand = fresh("t");
    before.add(Const.of(operand, done));
    return Variable.of(operand);
  }

  private Stmt using(Converted.Expr e, java.util.function.Function<Expr, Stmt> use) {
    for (Converted.If choice : assigning.get().asChoice(e)) {
      return IfElse.of(
              expr(choice.test()),
              block(lifted(() -> using(choice.then(), use))),
              block(lifted(() -> using(choice.otherwise(), use))))
          .at(e.position());
    }
    return use.apply(expr(e));
  }

  private List<Stmt> lifted(Supplier<Stmt> statement) {
    var done = before.collect(() -> isNamed.with(false, statement));
    return done.results().append(done.value());
  }

  private static Stmt block(List<Stmt> body) {
    return body.size() == 1 ? body.head() : Block.of(body);
  }
}
