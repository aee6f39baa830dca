package dev.lamina.languages.blocks.meaning;

import dev.lamina.ir.Execution;
import dev.lamina.ir.Interpretable;
import dev.lamina.ir.Name;
import dev.lamina.ir.Verifiable;
import dev.lamina.ir.Verification;
import io.vavr.collection.List;

/** What the programs of all the languages of blocks have in common. */
public interface Routines extends Verifiable, Interpretable {
  Name MAIN = Name.of("main");

  List<String> arguments();

  List<? extends Routine> functions();

  @Override
  default void verify(Verification verification) {
    Rules.check(verification, this);
  }

  @Override
  default String interpret(Execution execution) {
    return Machine.run(execution, this, /* mayLeak= */ true);
  }
}
