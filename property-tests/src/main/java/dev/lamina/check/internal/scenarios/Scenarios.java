package dev.lamina.check.internal.scenarios;

import dev.lamina.check.Dice;
import io.vavr.collection.List;
import java.util.function.Function;

/**
 * The kinds of small Source program that are about one thing each. An analysis goes wrong where
 * what it wants to prove is almost true, and a program that is drawn by type seldom comes so close.
 */
public final class Scenarios {
  private Scenarios() {}

  /** Each gives the text of a program, of §3 if {@code hasState} and otherwise of §2. */
  public static List<Function<Dice, String>> kinds(boolean hasState) {
    List<Function<Script, String>> kinds =
        List.of(
            script -> new Counting(script).program(),
            script -> new Strangers(script).program(),
            script -> new Twins(script).program(),
            script -> new Invariants(script).program(),
            script -> new LiveValues(script).program(),
            script -> new Cycles(script).program());
    List<Function<Script, String>> later =
        List.of(script -> new Mixtures(script).program(), script -> new Arities(script).program());
    return (hasState ? kinds.appendAll(later) : kinds)
        .map(kind -> dice -> kind.apply(new Script(dice, hasState)));
  }
}
