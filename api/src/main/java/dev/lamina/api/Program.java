package dev.lamina.api;

import dev.lamina.engine.Outcome;
import dev.lamina.ir.Diagnostic;
import io.vavr.collection.List;
import java.util.function.UnaryOperator;

/** A compiled program, which can be run any number of times. */
public final class Program {
  private final String name;
  private final byte[] wasm;
  private final List<Diagnostic> warnings;
  private final UnaryOperator<Outcome> placing;

  Program(String name, byte[] wasm, List<Diagnostic> warnings, UnaryOperator<Outcome> placing) {
    this.placing = placing;
    this.name = name;
    this.wasm = wasm;
    this.warnings = warnings;
  }

  /** The name of its main file. */
  public String name() {
    return name;
  }

  /** A copy of the module, as {@code lamina compile} writes it. */
  public byte[] wasm() {
    return wasm.clone();
  }

  /**
   * What was doubtful about its files, such as a guessed encoding or types that js-slang refuses.
   */
  public java.util.List<Diagnostic> warnings() {
    return warnings.asJava();
  }

  /** {@code outcome} with the best position that is known for its error. */
  Outcome placed(Outcome outcome) {
    return placing.apply(outcome);
  }
}
