package dev.lamina.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lamina.check.wrong.WrongFrontHalf;
import dev.lamina.ir.DeepStack;
import dev.lamina.ir.Down;
import dev.lamina.ir.Name;
import dev.lamina.ir.Pass;
import dev.lamina.ir.Pipeline;
import dev.lamina.ir.Step;
import dev.lamina.ir.Threshold;
import dev.lamina.languages.source.CoreRewriter;
import dev.lamina.languages.source.Surface;
import dev.lamina.languages.swat.Swat;
import dev.lamina.languages.swat.SwatRewriter;
import dev.lamina.languages.wasm.WasmRewriter;
import io.vavr.collection.List;
import java.util.ArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.function.Supplier;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The faults that a program's output alone does not show, and how a fault is reported. */
class VerdictsTest {
  private static final Subject SUBJECT = Source.SUBJECTS.get();
  private static final String LOOP =
      "const loop = (f, n) => n === 0 ? 0 : f(f, n - 1); loop(loop, %d);";

  @AfterAll
  static void close() {
    SUBJECT.close();
  }

  /** The chain of a level, with the pass at the first place where it fits. */
  private static Checker checker(int level, Supplier<? extends Pass<?, ?>> pass) {
    Step step = Step.of(pass);
    List<Step> chain = Source.REGISTRY.pipeline(Surface.GRAMMAR, level).steps();
    int place = chain.indexWhere(each -> each.from().equals(step.from()));
    return new Checker(SUBJECT, Pipeline.of(Surface.GRAMMAR, chain.insert(place, step)), 50_000);
  }

  private static Verdict check(Checker checker, String text) {
    return DeepStack.call(() -> checker.check(Source.read(text)));
  }

  private static String report(Checker checker, String text) {
    Verdict verdict = check(checker, text);
    assertThat(verdict).isInstanceOf(Verdict.Broken.class);
    return ((Verdict.Broken) verdict).describe();
  }

  static class DropsWhatIsFar extends CoreRewriter {
    private static final Threshold FAR = new Threshold(1000, 2);
    private int statements;

    @Override
    protected Expr sequence(Sequence e) {
      return ++statements > FAR.get() ? expr(e.rest()) : super.sequence(e);
    }
  }

  @Test
  void aPassIsAlsoCheckedWithItsThresholdsSmall() {
    String program = "display(1); display(2); display(3); display(4); 5;";
    Checker checker = checker(0, DropsWhatIsFar::new);
    for (Checker each : List.of(checker, checker.only("drops-what-is-far"))) {
      assertThat(report(each, program))
          .startsWith("drops-what-is-far with its thresholds made small, changes");
    }
    assertThat(DropsWhatIsFar.FAR.get()).isEqualTo(1000);
  }

  static class ForgetsTheBarrier extends WasmRewriter {
    @Override
    protected Expr call(Call e) {
      return e.function().equals(Name.of("runtime/remember")) ? Block.of() : super.call(e);
    }
  }

  @Test
  void aFaultThatOnlyTheCollectorShowsIsBlamedOnItsPass() {
    String program =
        "const f = n => n === 0 ? null : pair(n, f(n - 1)); f(math_floor(math_random()) + 4);";
    Checker checker = checker(2, ForgetsTheBarrier::new);
    for (Checker each : List.of(checker, checker.only("forgets-the-barrier"))) {
      assertThat(report(each, program))
          .startsWith("forgets-the-barrier gives a module that goes wrong in a run that collects");
    }
  }

  static class NamesEachResult extends CoreRewriter {
    @Override
    protected Expr call(Call e) {
      Name result = fresh("result");
      return Let.of(result, super.call(e), Variable.of(result));
    }
  }

  static class LowersTailCallsAsCalls extends WasmRewriter {
    @Override
    protected Expr tailCallIndirect(TailCallIndirect e) {
      return CallIndirect.of(e.table(), e.signature(), exprs(e.arguments()), expr(e.index()));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 50_000_000})
  void aLostTailCallShowsInALoopOfAnyLength(int rounds) {
    assertThat(report(checker(0, NamesEachResult::new), LOOP.formatted(rounds)))
        .startsWith("names-each-result makes the stack grow where tail calls kept it flat")
        .contains("with 200 for the " + rounds + " at main.js:1:62");
  }

  @Test
  void aTailCallMayBeLostInWasmToo() {
    assertThat(report(checker(0, LowersTailCallsAsCalls::new), LOOP.formatted(3)))
        .startsWith("lowers-tail-calls-as-calls makes the stack grow");
  }

  @Test
  void aStackThatGrewAlreadyMayGrowByAFactor() {
    String program =
        "const id = (f, n) => f(f, n); const sum = (f, n) => n === 0 ? 0 : n + id(f, n - 1); sum(sum, 90);";
    assertThat(check(checker(0, NamesEachResult::new), program))
        .isInstanceOf(Verdict.Preserved.class);
  }

  static class CapturesEveryParameter extends CoreRewriter {
    private final Down<List<Name>> parameters = new Down<>(List.empty());

    @Override
    protected Procedure procedure(Procedure p) {
      return parameters.with(p.parameters(), () -> super.procedure(p));
    }

    @Override
    protected Expr lambda(Lambda e) {
      return e.withBody(
          parameters
              .get()
              .foldLeft(expr(e.body()), (body, x) -> Sequence.of(Variable.of(x), body)));
    }
  }

  @Test
  void aClosureThatKeepsTooMuchMakesTheLiveDataGrow() {
    String program =
        "function loop(n, f) { return n === 0 ? f() : loop(n - 1, () => n); } loop(200, () => 0);";
    assertThat(report(checker(0, CapturesEveryParameter::new), program))
        .startsWith("captures-every-parameter makes the live data grow: with 2000 for the 200");
  }

  /** Each list becomes a global, and so lasts after its use. */
  @Test
  void liveDataMayGrowByAFactor() {
    String program =
        List.range(0, 5)
            .map(
                i ->
                    "const a# = enum_list(1, n); const f# = () => length(a#); f#();"
                        .replace("#", "" + i))
            .mkString("const n = 100;", "", "");
    Checker checker = new Checker(SUBJECT, Source.REGISTRY.pipeline(Surface.GRAMMAR, 0), 50_000);
    assertThat(check(checker.only("promote-globals"), program))
        .isInstanceOf(Verdict.Preserved.class);
  }

  static class NeverSettles extends CoreRewriter {
    @Override
    protected Expr num(Num e) {
      double value = e.value();
      while (value != 0) {
        value = -value;
      }
      return e;
    }
  }

  @Test
  void aPassThatNeverEndsIsStopped() {
    Checker checker = checker(0, NeverSettles::new).hasty();
    if (Runtime.version().feature() < 20) {
      assertThat(report(checker, "1;")).startsWith("never-settles does not end");
    } else {
      assertThatThrownBy(() -> check(checker, "1;"))
          .hasMessageStartingWith("never-settles does not end");
    }
  }

  @Test
  void workThatCannotBeStoppedIsNotWaitedFor() {
    CountDownLatch end = new CountDownLatch(1);
    Supplier<Object> stuck =
        () -> {
          DeepStack.abandon(Thread.currentThread(), new IllegalStateException("stuck"));
          return io.vavr.control.Try.run(end::await);
        };
    assertThatThrownBy(() -> DeepStack.call(stuck)).hasMessage("stuck");
    end.countDown();
  }

  static class MisspellsOneText extends CoreRewriter {
    @Override
    protected Expr text(Text e) {
      return Text.of(e.value().replace("needle", "noodle"));
    }
  }

  @Test
  void aReportShowsWhatChangedInALongProgram() {
    String filler = List.range(0, 60).map(i -> "display(" + i + ");").mkString();
    String hay = "hay ".repeat(200);
    String program = filler + "display('" + hay + "' + 'needle' + '" + hay + "');" + filler;
    String report = report(checker(0, MisspellsOneText::new), program);
    assertThat(report)
        .containsPattern("\n  - .*\"needle\"")
        .containsPattern("\n  \\+ .*\"noodle\"")
        .containsSubsequence("hay needlehay", "hay noodlehay");
    assertThat(report.lines()).hasSizeLessThan(70).allMatch(line -> line.length() < 220);
  }

  @Test
  void shrinkingTellsOfItsProgress() {
    java.util.List<Integer> lengths = new ArrayList<>();
    Counterexample found =
        Preservation.of(WrongFrontHalf.OrSwapsBranches::new)
            .onShrinking(sample -> lengths.add(sample.toString().length()))
            .run()
            .counterexample()
            .get();
    assertThat(List.ofAll(lengths).distinct())
        .hasSizeGreaterThan(1)
        .endsWith(found.sample().toString().length());
  }

  /** Does what the generated base of a pass that predates {@code convert} does. */
  static class Older extends SwatRewriter {
    @Override
    protected Expr convert(Convert e) {
      throw dev.lamina.ir.internal.Nodes.unhandled(this, e, "convert");
    }
  }

  @Test
  void aProgramWithAProductionThatAPassDoesNotKnowIsSkipped() {
    Coverage coverage =
        Preservation.of(
                Pipeline.from(Swat.GRAMMAR).then(Older::new),
                Subject.of(Source.REGISTRY.frontEnd("swat"), Subject.Options.DEFAULT))
            .tries(20)
            .assertHolds();
    assertThat(coverage.skipped()).isBetween(1, 19);
    assertThat(coverage.inconclusive()).isZero();
  }
}
