package dev.lamina.check.wrong;

import dev.lamina.ir.Down;
import dev.lamina.ir.Name;
import dev.lamina.languages.source.Branching;
import dev.lamina.languages.source.BranchingRewriter;
import dev.lamina.languages.source.CoreRewriter;
import dev.lamina.languages.source.HostFunction;
import dev.lamina.languages.source.Operator;
import dev.lamina.languages.source.Primitive;
import dev.lamina.languages.source.ResolvedRewriter;
import io.vavr.collection.HashMap;
import io.vavr.collection.Map;

/** Plausible optimizations that are unsound. */
public final class WrongOptimizations {
  private WrongOptimizations() {}

  private static boolean is(Branching.Expr e, double number) {
    return e.equals(Branching.Num.of(number));
  }

  public static class TimesZeroFolded extends BranchingRewriter {
    @Override
    protected Expr binary(Binary e) {
      return e.operator() == Operator.TIMES && is(e.right(), 0) && e.left() instanceof Variable
          ? e.right()
          : super.binary(e);
    }
  }

  public static class NotLessIsAtLeast extends BranchingRewriter {
    @Override
    protected Expr binary(Binary e) {
      return e.operator() == Operator.GREATER_OR_EQUAL
              && e.right() instanceof Num
              && !e.position().file().isLibrary()
              && !(e.left() instanceof Text)
          ? Not.of(super.binary(e.withOperator(Operator.LESS)))
          : super.binary(e);
    }
  }

  public static class NegationIsSubtraction extends CoreRewriter {
    @Override
    protected Expr apply(Apply e) {
      return e.primitive() == Primitive.NEGATE
          ? Apply.of(Primitive.SUBTRACT, Num.of(0), expr(e.operands().head()))
          : super.apply(e);
    }
  }

  public static class UnusedValueDropped extends CoreRewriter {
    @Override
    protected Expr let(Let e) {
      return e.body().descendants(Name.class).contains(e.name()) ? super.let(e) : expr(e.body());
    }
  }

  public static class ArgumentsSubstituted extends BranchingRewriter {
    private final Down<Map<Name, Expr>> arguments = new Down<>(HashMap.empty());

    @Override
    protected Expr call(Call e) {
      return e.callee() instanceof Lambda f
              && f.body() instanceof Return body
              && f.parameters().size() == e.arguments().size()
          ? arguments.with(
              arguments.get().merge(f.parameters().zip(exprs(e.arguments())).toMap(each -> each)),
              () -> expr(body.value()))
          : super.call(e);
    }

    @Override
    protected Expr variable(Variable e) {
      return arguments.get().getOrElse(e.name(), e);
    }
  }

  public static class StampsDropped extends CoreRewriter {
    @Override
    protected Expr foreign(Foreign e) {
      return e.function().equals(HostFunction.STAMP)
          ? expr(e.arguments().head())
          : super.foreign(e);
    }
  }

  /** Each mention of a constant lambda then makes a function of its own. */
  public static class LambdasPropagated extends ResolvedRewriter {
    private Map<Name, Expr> lambdas = HashMap.empty();

    @Override
    protected Stmt constStmt(Const s) {
      if (s.value() instanceof Lambda f
          && f.body() instanceof Return body
          && body.value() instanceof Num) {
        lambdas = lambdas.put(s.name(), f);
      }
      return super.constStmt(s);
    }

    @Override
    protected Expr variable(Variable e) {
      return lambdas.get(e.name()).getOrNull() instanceof Lambda f
          ? f.withParameters(f.parameters().map(this::fresh))
          : e;
    }
  }
}
