package dev.lamina.check.wrong;

import dev.lamina.ir.Down;
import dev.lamina.ir.Name;
import dev.lamina.languages.source.ImperativeRewriter;
import dev.lamina.languages.source.Labelled;
import dev.lamina.languages.source.LabelledToWhileOnly;
import dev.lamina.languages.source.Marked;
import dev.lamina.languages.source.MarkedRewriter;
import dev.lamina.languages.wasm.WasmRewriter;
import io.vavr.collection.List;

/** Passes that would be right if nothing ever changed. */
public final class WrongMutation {
  private WrongMutation() {}

  public static class RoundsShareTheirCounter extends LabelledToWhileOnly {
    @Override
    protected Stmt forStmt(Labelled.For s) {
      Stmt round = Block.of(stmt(s.body()), Evaluate.of(expr(s.step())));
      return Block.of(stmt(s.start()), While.of(expr(s.test()), round).at(s.position()));
    }
  }

  public static class ClosuresSeeTheFirstValue extends MarkedRewriter {
    private final Down<Boolean> isInLambda = new Down<>(false);

    @Override
    protected Expr lambda(Lambda e) {
      return isInLambda.with(true, () -> super.lambda(e));
    }

    @Override
    protected Expr variable(Variable e) {
      return definition(Marked.Shared.class, e.name())
          .map(Marked.Shared::value)
          .filter(first -> isInLambda.get() && first instanceof Num)
          .getOrElse(e);
    }
  }

  /** Turns {@code const x = a[1]; s; t} into {@code s; const x = a[1]; t}. */
  public static class ReadsSinkPastWrites extends ImperativeRewriter {
    @Override
    protected Stmt block(Block s) {
      List<Stmt> body = stmts(s.body());
      for (int i = body.size() - 2; i >= 0; i--) {
        if (body.get(i) instanceof Const read
            && read.value() instanceof ElementOf element
            && element.array() instanceof Variable
            && element.index() instanceof Num
            && !body.get(i + 1).descendants(Name.class).contains(read.name())) {
          body = body.removeAt(i).insert(i + 1, read);
        }
      }
      return Block.of(body);
    }
  }

  public static class WriteBarrierDropped extends WasmRewriter {
    @Override
    protected Expr call(Call e) {
      return e.function().text().equals("runtime/before_store")
          ? Drop.of(e.arguments().head())
          : super.call(e);
    }
  }
}
