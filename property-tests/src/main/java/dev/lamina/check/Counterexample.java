package dev.lamina.check;

import io.vavr.control.Option;

/**
 * A shrunk program on which a pass goes wrong.
 *
 * @param seed finds it again in one try
 * @param tries how many programs it took to find; 0 if it is from a program of the corpus
 */
public record Counterexample(Sample sample, Verdict.Broken verdict, long seed, int tries) {
  /** The pass, the source, the IR before and after, and both behaviours. */
  public String describe() {
    return verdict.describe(Option.some(sample.toString()));
  }
}
