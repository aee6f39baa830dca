package dev.lamina.languages.swat;

import dev.lamina.ir.Language;

/** Swat, without the forms that abbreviate others. */
@Language(
    removing = {
      SwatGrammar.Increment.class,
      SwatGrammar.While.class,
      SwatGrammar.LetStar.class,
      SwatGrammar.Adjust.class,
      SwatGrammar.LabelledWhile.class,
      SwatGrammar.WideCase.class,
      SwatGrammar.WideArm.class,
      SwatGrammar.Synthesize.class
    })
public interface SwatCoreGrammar extends SwatGrammar {}
