import dev.lamina.ir.*;

public class ImpChain implements Chain {
  public Pipeline<?, ?> pipeline(int level) {
    return Pipeline.from(Imp.GRAMMAR)
        .then(Shrink::new)
        .then(Uniquify::new)
        .then(RemoveComplexOperands::new)
        .then(ExplicateControl::new)
        .then(RemoveDeadStores::new)
        .then(LowerCfg::new);
  }
}
