package dev.lamina.passes.source.closures.internal;

import dev.lamina.ir.Threshold;
import dev.lamina.languages.source.Origin;

/** What the passes share that carry many variables in one closure. */
public final class Bundles {
  /** Far more than a function that is worth tuning has, and far fewer than an engine allows. */
  public static final Threshold MANY = new Threshold(128, 1);

  /** No program ever sees such a closure. */
  public static final Origin ORIGIN = new Origin(-1, "", Origin.Blame.SELF, "");

  private Bundles() {}
}
