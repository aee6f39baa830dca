package dev.lamina.passes.swat;

import static dev.lamina.languages.swat.Operator.LESS;
import static dev.lamina.languages.swat.Operator.SUBTRACT;

import dev.lamina.ir.Name;
import dev.lamina.ir.Register;
import dev.lamina.ir.Rule;
import dev.lamina.ir.Threshold;
import dev.lamina.ir.Translates;
import dev.lamina.languages.swat.SwatDispatching;
import dev.lamina.languages.swat.SwatDispatchingToSwatTabled;
import dev.lamina.languages.swat.Target;
import dev.lamina.languages.swat.Type;
import io.vavr.collection.List;
import io.vavr.collection.Map;

/**
 * Rewrites a dispatch on values that lie close together to {@code (jump-table (- key least) ...)}.
 * Any other is halved, with {@code (if (< key middle) lower upper)}, until its parts are so. The
 * code thus grows with the number of values, however far apart they are.
 */
@Register
@Translates(SwatDispatchingToSwatTabled.class)
@Rule("(dispatch ,e ,otherwise) => (let [(key i32 ,e)] (break ,otherwise #none))")
public final class SearchCaseValues extends SearchCaseValuesRules {
  private static final int MOST_SLOTS_A_VALUE = 4;

  /** Engines refuse a table of more than 65,520. */
  private static final Threshold MOST_SLOTS = new Threshold(1 << 15, 3);

  @Rule("(dispatch ,e ,otherwise ,targets...)")
  Expr searching(SwatDispatching.Expr e, Name otherwise, List<Target> targets) {
    Binding key = Binding.of(fresh("key"), Type.I32, expr(e));
    Expr search = find(Use.of(key.name()), targets.sortBy(Target::value), otherwise);
    if (search instanceof JumpTable) {
      did(e, "chooses among the %s values by one jump table", targets.size());
    } else {
      declined(
          e,
          "the %s values lie too far apart for one jump table, so they are searched",
          targets.size());
    }
    return Let.of(List.of(key), search);
  }

  private static Expr find(Expr key, List<Target> targets, Name otherwise) {
    int least = targets.head().value();
    long slots = targets.last().value() - (long) least + 1;
    if (slots <= Math.min(MOST_SLOTS.get(), MOST_SLOTS_A_VALUE * targets.size())) {
      Map<Integer, Name> labels = targets.toMap(it -> it.value() - least, Target::label);
      List<Name> table = List.tabulate((int) slots, slot -> labels.getOrElse(slot, otherwise));
      return JumpTable.of(Apply.of(SUBTRACT, Type.I32, key, I32.of(least)), otherwise, table);
    }
    var halves = targets.splitAt(targets.size() / 2);
    Expr isLow = Apply.of(LESS, Type.I32, key, I32.of(halves._2().head().value()));
    return If.of(isLow, find(key, halves._1(), otherwise), find(key, halves._2(), otherwise));
  }
}
