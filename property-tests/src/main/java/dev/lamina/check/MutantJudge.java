package dev.lamina.check;

import dev.lamina.check.internal.search.Route;
import dev.lamina.check.internal.search.Search;
import dev.lamina.ir.Behaviour;
import dev.lamina.ir.CompileException;
import dev.lamina.ir.Grammar;
import dev.lamina.ir.Node;
import dev.lamina.ir.Pipeline;
import dev.lamina.languages.wasm.Wasm;
import io.vavr.control.Option;
import java.util.function.Consumer;

/** Checks mutants, which unlike generated programs may have no meaning. */
record MutantJudge(Subject subject, long budget, Consumer<Pipeline.Stage> onPreserved)
    implements Search.Judge {
  private static final long MOST_STEPS = 4_000_000;

  // A checker of one pass allows its input so many steps for each of its budget.
  private static final long STEPS_PER_UNIT = 20;
  private static final long WASM_STEPS_PER_UNIT = 400;

  @Override
  public Verdict check(Route route, Node program, long steps, Consumer<Pipeline.Stage> observer) {
    return checker(route, budgetFor(route, steps))
        .hasty()
        .telling(onPreserved)
        .check(program, observer);
  }

  @Override
  public boolean hasValue(Node program, long steps) {
    return subject.interpret(program, steps).ending() instanceof Behaviour.Value;
  }

  @Override
  public Option<Search.Finding> confirmed(Route route, Node tree) {
    try {
      return fault(route, route.editing().samples().shrinkable(tree).value())
          .map(verdict -> new Search.Finding(route, tree, verdict));
    } catch (CompileException unreadable) {
      return Option.none();
    }
  }

  /** One for the cuts of a mutant, many of which never end. */
  Checker checker(Route route, Node mutant) {
    return checker(route, 4 * subject.interpret(mutant, MOST_STEPS).steps() / STEPS_PER_UNIT + 500);
  }

  private Option<Verdict.Broken> fault(Route route, Sample sample) {
    return hasMeaning(sample.program())
            && checker(route, budget).check(sample.program()) instanceof Verdict.Broken found
            && found.pass().equals(route.pass())
            && isFair(route, found)
            && verifies(found.before().grammar(), found.before())
            && hasMeaning(found.before())
        ? Option.some(found)
        : Option.none();
  }

  /**
   * A pass may rely on a form that the one before it gives and no verifier states. On other forms
   * it mostly crashes or breaks a rule, so there only a change of behaviour counts.
   */
  private static boolean isFair(Route route, Verdict.Broken found) {
    return !route.editing().isLocal() || found.actual().isDefined();
  }

  /** A pass runs before its input is interpreted, so it may crash on one that would get stuck. */
  boolean hasMeaning(Node program) {
    Behaviour behaviour = subject.interpret(program, MOST_STEPS);
    return behaviour.agreesWith(behaviour);
  }

  private static long budgetFor(Route route, long steps) {
    boolean readsWasm =
        route
            .pipeline()
            .steps()
            .exists(step -> step.includes(route.pass()) && step.from().equals(Wasm.GRAMMAR));
    return steps / (readsWasm ? WASM_STEPS_PER_UNIT : STEPS_PER_UNIT) + 1;
  }

  private Checker checker(Route route, long units) {
    return new Checker(subject, route.pipeline(), units).only(route.pass());
  }

  private static <T extends Node> boolean verifies(Grammar<T> language, Node program) {
    return language.verify(language.cast(program)).isEmpty();
  }
}
