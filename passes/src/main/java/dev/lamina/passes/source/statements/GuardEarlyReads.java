package dev.lamina.passes.source.statements;

import static dev.lamina.languages.source.Primitive.CONTENTS;
import static dev.lamina.languages.source.Primitive.FILL;
import static dev.lamina.languages.source.Primitive.IS_FILLED;
import static dev.lamina.languages.source.Primitive.NEW_CELL;

import dev.lamina.ir.Binders;
import dev.lamina.ir.Down;
import dev.lamina.ir.Name;
import dev.lamina.ir.Register;
import dev.lamina.languages.source.Faults;
import dev.lamina.languages.source.Grouped;
import dev.lamina.languages.source.GroupedToGuarded;
import io.vavr.collection.HashSet;
import io.vavr.collection.List;
import io.vavr.collection.Set;
import io.vavr.control.Option;

/**
 * Rewrites a use of {@code x} above its declaration to a checked read of a cell, which the
 * declaration fills. Such a use is an error only if it runs too early, as it need not in a lambda.
 * Uses below the declaration stay as they are, so most programs need no cell.
 */
@Register
public class GuardEarlyReads extends GroupedToGuarded {
  private final Down<Set<Name>> undeclared = new Down<>(HashSet.empty());

  /** The early reads so far. All those of a name come before its declaration has been left. */
  private final java.util.Map<Name, Name> cells = new java.util.HashMap<>();

  @Override
  protected Stmt block(Grouped.Block s) {
    List<Name> names = s.body().flatMap(Binders::declared);
    Set<Name> later = undeclared.get().addAll(names);
    List<Stmt> reversed = List.empty();
    for (Grouped.Stmt each : s.body()) {
      List<Name> own = Binders.declared(each);
      Set<Name> after = own.foldLeft(later, Set::remove);
      Stmt done =
          undeclared.with(each instanceof Grouped.Functions ? after : later, () -> stmt(each));
      reversed = reversed.prepend(done).prependAll(own.flatMap(this::filling).reverse());
      later = after;
    }
    List<Stmt> newCells = names.flatMap(this::cell).map(cell -> Const.of(cell, Apply.of(NEW_CELL)));
    return Block.of(newCells.appendAll(reversed.reverse()));
  }

  @Override
  protected Expr variable(Grouped.Variable e) {
    if (!undeclared.get().contains(e.name())) {
      return super.variable(e);
    }
    Expr cell = Variable.of(cells.computeIfAbsent(e.name(), x -> fresh(x.text() + "_cell")));
    Expr failure = Fail.of(Faults.earlyRead(e.name()), Undefined.of());
    return If.of(Apply.of(IS_FILLED, cell), Apply.of(CONTENTS, cell), failure);
  }

  /** The filling is a declaration, so that it does not become the block's value. */
  private Option<Stmt> filling(Name x) {
    return cell(x).map(c -> Const.of(fresh("_"), Apply.of(FILL, Variable.of(c), Variable.of(x))));
  }

  private Option<Name> cell(Name name) {
    return Option.of(cells.get(name));
  }
}
