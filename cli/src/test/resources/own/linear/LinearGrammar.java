import dev.lamina.ir.*;
import dev.lamina.languages.wasm.*;
import io.vavr.collection.List;

/** A library of one function, which multiplies by a constant. It has no main program. */
@Language(root = LinearGrammar.Scale.class)
public interface LinearGrammar {
  ExportedFunction F =
      new ExportedFunction(
          "f", List.of(ExportedFunction.Type.S64), List.of(ExportedFunction.Type.S64), "");

  record Scale(long factor) implements Interpretable {
    public String interpret(Execution run) {
      return Exercise.run(run, List.of(F), (name, arguments) -> List.of(factor * arguments.head()));
    }
  }
}
