package dev.lamina.check;

import dev.lamina.check.internal.jqwik.Origins;
import dev.lamina.ir.DeepStack;
import dev.lamina.ir.Node;
import dev.lamina.ir.Pass;
import dev.lamina.ir.Pipeline;
import dev.lamina.ir.Step;
import io.vavr.collection.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import net.jqwik.api.Assume;
import net.jqwik.api.statistics.Statistics;

/**
 * For jqwik properties. A parameter may be a whole program of any language, or a {@link Sample}.
 *
 * <pre>{@code
 * @Property void keepsMeaning(@ForAll Core.Program program) {
 *   assertPreserves(MyPass::new, program);
 * }
 * }</pre>
 */
public final class PassProperty {
  private static final long BUDGET = 50_000;

  private PassProperty() {}

  /**
   * Checks the pass on one program as a {@link Checker} does, and counts in the property's
   * statistics whether it changed anything. An inconclusive try is discarded.
   */
  public static <S extends Node> void assertPreserves(
      Supplier<? extends Pass<S, ?>> pass, S program) {
    Step step = Step.of(pass);
    Subject subject = Origins.subjectFor(program);
    Checker checker = new Checker(subject, Pipeline.of(step.from(), List.of(step)), BUDGET);
    AtomicBoolean isChanged = new AtomicBoolean();
    Verdict verdict;
    synchronized (subject) {
      verdict =
          DeepStack.call(
              () ->
                  checker
                      .only(step.name())
                      .check(program, stage -> isChanged.compareAndSet(false, stage.changed())));
    }
    if (verdict instanceof Verdict.Broken broken) {
      throw new AssertionError(DeepStack.call(broken::describe));
    }
    Assume.that(verdict instanceof Verdict.Preserved);
    Statistics.label(step.name()).collect(isChanged.get() ? "changed" : "unchanged");
  }
}
