package dev.lamina.cli.internal;

import dev.lamina.ir.DeepStack;
import dev.lamina.ir.Registry;
import dev.lamina.languages.source.Core;
import dev.lamina.languages.wasm.Wasm;

/**
 * Most of a small compilation is the loading of classes. Another core can load those of the later
 * stages while the options and the program are still being read.
 */
public final class WarmUp {
  private WarmUp() {}

  /** Nothing waits for it, and whatever fails here fails again where it is needed. */
  public static void startFor(String... arguments) {
    boolean compiles =
        arguments.length > 1 && java.util.List.of("run", "compile").contains(arguments[0]);
    if (compiles && Runtime.getRuntime().availableProcessors() > 1) {
      var unused = DeepStack.start(WarmUp::load);
    }
  }

  private static int load() {
    return Wasm.GRAMMAR.verify(Wasm.Program.of()).size()
        + Registry.load().pipeline(Core.GRAMMAR, 2).steps().size()
        + Core.GRAMMAR.verify(Core.Program.of(Core.Null.of())).size();
  }
}
