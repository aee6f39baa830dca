package dev.lamina.check;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lamina.check.internal.search.Route;
import dev.lamina.ir.Behaviour;
import dev.lamina.ir.DeepStack;
import dev.lamina.ir.Node;
import dev.lamina.ir.Pipeline;
import dev.lamina.ir.SourceFile;
import dev.lamina.ir.Step;
import dev.lamina.languages.source.Core;
import dev.lamina.languages.source.CoreRewriter;
import dev.lamina.languages.swat.Swat;
import dev.lamina.languages.swat.SwatTabledRewriter;
import dev.lamina.passes.source.optimize.RemoveChecks;
import io.vavr.collection.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SearchTest {
  /** Wrong only for a number that no generator knows. */
  public static class DropsOneOperand extends CoreRewriter {
    @Override
    protected Expr apply(Apply e) {
      return e.operands().size() == 2 && e.operands().last() instanceof Num n && n.value() == 73_561
          ? expr(e.operands().head())
          : super.apply(e);
    }
  }

  /** Sound, unless a string is added unchecked. */
  public static class CastsAddends extends CoreRewriter {
    @Override
    protected Expr apply(Apply e) {
      return Apply.of(e.primitive(), e.operands().map(operand -> (Num) operand));
    }
  }

  @Test
  void findsWhatGeneratingDoesNotAndAlikeOnAnyThreads() {
    Preservation check = Preservation.of(DropsOneOperand::new).tries(40);
    assertThat(check.run().counterexample()).isEmpty();

    Counterexample found = check.searching(List.empty()).threads(1).run().counterexample().get();
    assertThat(found.sample().toString()).contains("73561");
    assertThat(found.sample().lines()).isLessThan(10);
    assertThat(
            check
                .seed(found.seed())
                .tries(found.tries())
                .threads(3)
                .run()
                .counterexample()
                .map(Counterexample::describe))
        .containsExactly(found.describe());
  }

  @Test
  void aSoundPassIsNotAccused() {
    Coverage coverage =
        Preservation.of(RemoveChecks::new).searching(List.empty()).tries(4).assertHolds();
    assertThat(coverage.mutants()).isGreaterThan(50);
  }

  /** Wrong only for a form that no earlier pass gives, which only mutants of its own input have. */
  public static class TrapsOnAPlainIndex extends SwatTabledRewriter {
    @Override
    protected Expr jumpTable(JumpTable e) {
      return e.index() instanceof Apply
          ? super.jumpTable(e)
          : Trap.of(dev.lamina.languages.swat.Type.VOID);
    }
  }

  @Test
  void aPassAlsoGetsMutantsOfItsOwnInput() {
    Pipeline<?, ?> chain = Source.REGISTRY.pipeline(Swat.GRAMMAR, 0);
    Step wrong = Step.of(TrapsOnAPlainIndex::new);
    Counterexample found =
        Preservation.of(
                Pipeline.of(Swat.GRAMMAR, chain.steps().init().append(wrong)),
                Subject.of(Source.REGISTRY.frontEnd("swat"), Subject.Options.DEFAULT))
            .only(wrong.name())
            .searching(List.empty())
            .run()
            .counterexample()
            .get();
    assertThat(found.sample().toString()).startsWith("lamina-ir 1 SwatTabled");
  }

  @Test
  void aCrashCountsOnlyOnAProgramThatHasAMeaning() {
    assertThat(isAccusedBy("(apply add 1 (apply negate 2))")).isTrue();
    assertThat(isAccusedBy("(apply add 1 \"a\")")).isFalse();
  }

  @ParameterizedTest
  @CsvSource({
    "(let s (here) (check s number 1 \"\")), true",
    "(let s (here) (apply is-number s)), false",
    "(let c (apply new-cell) (apply is-filled c)), true",
    "(let c (apply new-cell) (apply pair c c)), false",
    "(apply set-tail (apply pair 1 2) 3), false"
  })
  void mutantsKeepCoresConventions(String body, boolean isValid) {
    boolean isAccepted = with(subject -> inCore(subject).program().apply(core(body)).isDefined());
    assertThat(isAccepted).isEqualTo(isValid);
  }

  @Test
  void aValueThatWouldPrintForEverIsInconclusive() {
    Node program =
        Source.read("function f(n, x) { return n === 0 ? x : f(n - 1, pair(x, x)); } f(80, 1);");
    Behaviour run = with(subject -> subject.interpret(program, 100_000));
    assertThat(run.ending()).isEqualTo(new Behaviour.Inconclusive("a value is too large to print"));
  }

  private static boolean isAccusedBy(String body) {
    return with(
        subject -> {
          Route route =
              new Route(
                  inCore(subject),
                  Pipeline.from(Core.GRAMMAR).then(CastsAddends::new),
                  "casts-addends");
          return new MutantJudge(subject, 1000, stage -> {})
              .confirmed(route, core(body))
              .isDefined();
        });
  }

  private static Editing inCore(Subject subject) {
    return subject.editings().find(each -> each.language().equals(Core.GRAMMAR)).get();
  }

  private static Node core(String body) {
    return Core.GRAMMAR.parse(SourceFile.of("a.lir", "lamina-ir 1 Core (program " + body + ")"));
  }

  private static <T> T with(Function<Subject, T> work) {
    return DeepStack.call(
        () -> {
          try (Subject subject = Source.SUBJECTS.get()) {
            return work.apply(subject);
          }
        });
  }
}
