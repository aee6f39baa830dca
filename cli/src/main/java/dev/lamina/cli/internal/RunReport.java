package dev.lamina.cli.internal;

import dev.lamina.engine.Outcome;
import dev.lamina.engine.Terminal;
import dev.lamina.ir.SourceFile;
import java.time.Duration;

/** Tells the user what one file does: first its output, and then one of the two endings. */
interface RunReport extends Terminal {
  record Compiled(Duration time, int wasmBytes) {
    static Compiled since(long nanoTime, int wasmBytes) {
      return new Compiled(Duration.ofNanos(System.nanoTime() - nanoTime), wasmBytes);
    }
  }

  /** Takes note of one of the program's files. */
  void read(SourceFile source);

  void ran(Compiled compiled, Outcome outcome);

  void rejected(Rejection rejection);
}
