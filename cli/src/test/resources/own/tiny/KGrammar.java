import dev.lamina.ir.*;

@Language(root = KGrammar.Program.class)
public interface KGrammar {
  record Program(int value) implements Interpretable {
    public String interpret(Execution run) {
      return String.valueOf(value);
    }
  }
}
