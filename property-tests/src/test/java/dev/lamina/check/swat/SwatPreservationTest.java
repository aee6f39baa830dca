package dev.lamina.check.swat;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lamina.check.Coverage;
import dev.lamina.check.Preservation;
import dev.lamina.check.Subject;
import dev.lamina.ir.Pipeline;
import dev.lamina.ir.Registry;
import dev.lamina.languages.swat.Operator;
import dev.lamina.languages.swat.Swat;
import dev.lamina.languages.swat.SwatCoreRewriter;
import dev.lamina.languages.swat.SwatRewriter;
import dev.lamina.languages.swat.Synthetic;
import dev.lamina.languages.swat.Type;
import dev.lamina.passes.swat.ExpandShorthands;
import dev.lamina.passes.swat.SwatChain;
import io.vavr.collection.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

class SwatPreservationTest {
  private final Supplier<Subject> subjects =
      Subject.of(Registry.load().frontEnd("swat"), Subject.Options.DEFAULT);

  @Test
  void everyPassKeepsBehaviourAndEveryProductionOccurs() {
    Coverage coverage =
        Preservation.of(new SwatChain().pipeline(2), subjects).tries(100).assertHolds();
    assertThat(coverage.idlePasses()).isEmpty();
    assertThat(coverage.missingProductions().filter(name -> name.startsWith("Swat"))).isEmpty();
    assertThat(coverage.inconclusive()).isZero();
    assertThat(coverage.withoutError()).as("programs that do not trap").isBetween(40, 90);
  }

  /** Forgets that both values are evaluated. */
  static final class LazySelect extends SwatCoreRewriter {
    @Override
    protected Expr select(Select e) {
      return If.of(expr(e.test()), expr(e.ifTrue()), expr(e.ifFalse()));
    }
  }

  /** Looks at only the low half of the key. */
  static final class TruncateWideCases extends SwatRewriter {
    @Override
    protected Expr wideCase(WideCase e) {
      Expr low = Apply.of(Operator.EXTEND32, Type.I64, expr(e.key()));
      return WideCase.of(low, e.type(), wideArms(e.arms()), expr(e.otherwise()));
    }
  }

  /** Reads the variable after the operand has run. */
  static final class AdjustLate extends SwatRewriter {
    @Override
    protected Expr adjust(Adjust e) {
      return e.subtracts()
          ? super.adjust(e)
          : Assign.of(
              e.name(), Apply.of(Operator.ADD, e.type(), expr(e.amount()), Use.of(e.name())));
    }
  }

  /** Rounds the quotient. */
  static final class RemainderByDivision extends SwatRewriter {
    @Override
    protected Expr synthesize(Synthesize e) {
      if (e.operator() != Synthetic.FLOAT_REM) {
        return super.synthesize(e);
      }
      Type type = e.type();
      List<Binding> operands = e.operands().map(it -> Binding.of(fresh("x"), type, expr(it)));
      Expr a = Use.of(operands.head().name());
      Expr b = Use.of(operands.last().name());
      Expr whole = Apply.of(Operator.TRUNC, type, Apply.of(Operator.DIV, type, a, b));
      return Let.of(
          operands,
          Apply.of(Operator.SUBTRACT, type, a, Apply.of(Operator.MULTIPLY, type, b, whole)));
    }
  }

  @Test
  void wrongDesugaringsAreCaught() {
    for (Supplier<SwatRewriter> wrong :
        List.<Supplier<SwatRewriter>>of(
            TruncateWideCases::new, AdjustLate::new, RemainderByDivision::new)) {
      var pipeline = Pipeline.from(Swat.GRAMMAR).then(wrong);
      assertThat(Preservation.of(pipeline, subjects).tries(200).run().counterexample())
          .as(wrong.get().getClass().getSimpleName())
          .hasSize(1);
    }
  }

  @Test
  void aPassThatSkipsAnOperandIsCaughtOnASmallProgram() {
    var pipeline = Pipeline.from(Swat.GRAMMAR).then(ExpandShorthands::new).then(LazySelect::new);
    var found = Preservation.of(pipeline, subjects).tries(100).run().counterexample();
    assertThat(found).hasSize(1);
    assertThat(found.get().sample().toString()).contains("(select").hasSizeLessThan(500);
  }
}
