package dev.lamina.check.internal.source;

import dev.lamina.check.TreeSamples;
import dev.lamina.ir.CompileException;
import dev.lamina.ir.Node;
import java.util.Random;
import java.util.regex.Pattern;

/** The type checker catches many of the generator's deliberate mistakes; this then draws again. */
final class WellTyped {
  private static final int MOST_ATTEMPTS = 50;
  private static final Pattern CLASH =
      Pattern.compile("has type|is given|cannot cast|compares two");

  private WellTyped() {}

  static TreeSamples only(TreeSamples all) {
    return new TreeSamples(random -> draw(all, random), all.shrink(), all.write(), all.read());
  }

  /** A program with any other error is handed on, so that the error shows. */
  private static Node draw(TreeSamples all, Random random) {
    Node program = all.generate().apply(random);
    for (int attempt = 1; attempt < MOST_ATTEMPTS && typesClash(all, program); attempt++) {
      program = all.generate().apply(random);
    }
    return program;
  }

  private static boolean typesClash(TreeSamples all, Node program) {
    try {
      var unused = all.read().apply(all.write().apply(program));
      return false;
    } catch (CompileException refused) {
      return refused.diagnostics().forAll(error -> CLASH.matcher(error.message()).find());
    }
  }
}
