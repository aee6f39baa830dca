package logic;

import dev.lamina.ir.Chain;
import dev.lamina.ir.Pipeline;
import dev.lamina.ir.Register;

/** The compiler. javac checks that each pass reads the language that the one before it gives. */
@Register
public class LogicChain implements Chain {
  @Override
  public Pipeline<Logic.Claim, Basic.Claim> pipeline(int level) {
    return Pipeline.from(Logic.GRAMMAR).then(RemoveImplications::new).then(PushNegations::new);
  }
}
