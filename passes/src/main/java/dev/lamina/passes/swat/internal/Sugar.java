package dev.lamina.passes.swat.internal;

import dev.lamina.ir.Pipeline;
import dev.lamina.languages.swat.Swat;
import dev.lamina.passes.swat.ExpandAdjustments;
import dev.lamina.passes.swat.ExpandLabelledWhiles;
import dev.lamina.passes.swat.NestBindings;
import dev.lamina.passes.swat.SplitWideCases;
import dev.lamina.passes.swat.SynthesizeFloatRemainders;
import dev.lamina.passes.swat.SynthesizeFloatTests;
import dev.lamina.passes.swat.SynthesizeIntegerOperators;
import io.vavr.collection.List;

/** The forms of Swat that passes within the language remove. */
public final class Sugar {
  private static final List<Class<?>> FORMS =
      List.of(
          Swat.LetStar.class,
          Swat.Adjust.class,
          Swat.LabelledWhile.class,
          Swat.WideCase.class,
          Swat.Synthesize.class);

  private Sugar() {}

  public static boolean isIn(Swat.Program program) {
    return program.descendants(Swat.Expr.class).exists(e -> FORMS.exists(it -> it.isInstance(e)));
  }

  /** These write the richer forms in terms of the plainer ones, and so stay within Swat. */
  public static Pipeline<Swat.Program, Swat.Program> removal() {
    return Pipeline.from(Swat.GRAMMAR)
        .then(NestBindings::new)
        .then(ExpandAdjustments::new)
        .then(ExpandLabelledWhiles::new)
        .then(SplitWideCases::new)
        .then(SynthesizeIntegerOperators::new)
        .then(SynthesizeFloatTests::new)
        .then(SynthesizeFloatRemainders::new);
  }
}
