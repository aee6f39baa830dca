import dev.lamina.ir.*;

@Language(removing = {ImpGrammar.And.class, ImpGrammar.Or.class})
public interface ShrunkGrammar extends ImpGrammar {}
