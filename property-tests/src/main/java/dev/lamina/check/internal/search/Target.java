package dev.lamina.check.internal.search;

import dev.lamina.ir.Step;
import io.vavr.Lazy;

/** A pass that the search tries to show wrong. */
final class Target {
  private final Step pass;
  private final Lazy<ProbedPass> probed;

  Target(Step pass) {
    this.pass = pass;
    this.probed = Lazy.of(() -> ProbedPass.of(pass));
  }

  Step pass() {
    return pass;
  }

  String name() {
    return pass.name();
  }

  ProbedPass probed() {
    return probed.get();
  }
}
