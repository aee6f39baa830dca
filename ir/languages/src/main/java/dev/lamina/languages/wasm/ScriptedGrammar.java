package dev.lamina.languages.wasm;

import dev.lamina.ir.Bare;
import dev.lamina.ir.Binds;
import dev.lamina.ir.Execution;
import dev.lamina.ir.Interpretable;
import dev.lamina.ir.Language;
import dev.lamina.ir.Notation;
import dev.lamina.ir.Verifiable;
import dev.lamina.ir.Verification;
import io.vavr.collection.List;

/** Several Wasm-level modules, with JavaScript between them that knows each by its name. */
@Language(root = ScriptedGrammar.Sequence.class, removing = WasmGrammar.Program.class)
public interface ScriptedGrammar extends WasmGrammar {
  /** Interpreting runs each module in turn, and leaves the JavaScript aside. */
  @Notation("$prologue; $units")
  record Sequence(List<Line> prologue, List<Unit> units) implements Verifiable, Interpretable {
    @Override
    public void verify(Verification verification) {
      units.forEach(unit -> new Program(unit.items()).verify(verification));
    }

    @Override
    public String interpret(Execution execution) {
      units.forEach(unit -> new Program(unit.items()).interpret(execution));
      return Exercise.DONE;
    }
  }

  /** A module, and the JavaScript that follows it. */
  @Notation("module $name { $items }; $js")
  record Unit(
      String name,
      @Binds(
              in = "items",
              kind = {"function", "global", "table"})
          List<Item> items,
      List<Line> js) {}

  @Bare
  @Notation("js $text")
  record Line(String text) {}
}
