package dev.lamina.check.internal.verdict;

import dev.lamina.ir.CompileException;
import dev.lamina.ir.Diagnostic;
import dev.lamina.ir.Grammar;
import dev.lamina.ir.Node;
import dev.lamina.ir.SourceFile;
import io.vavr.control.Option;

/** A program must keep the rules of its language, and parse back from its dump. */
final class WellFormed {
  private WellFormed() {}

  /** What is wrong, as the rest of a sentence about the pass that gave the program. */
  static Option<String> faultIn(Node program) {
    return faultIn(program.grammar(), program);
  }

  private static <T extends Node> Option<String> faultIn(Grammar<T> language, Node node) {
    T program = language.cast(node);
    try {
      for (Diagnostic problem : language.verify(program)) {
        return Option.some(
            "breaks a rule of "
                + language
                + ", at "
                + problem.position()
                + ": "
                + problem.message());
      }
    } catch (CompileException tooLarge) {
      throw tooLarge;
    } catch (RuntimeException crash) {
      return Option.some(
          "gives a program on which the verifier of " + language + " crashes: " + crash);
    }
    try {
      return Option.when(
          !language.parse(SourceFile.of("dump", language.print(program))).equals(program),
          "gives a program whose dump parses back to another");
    } catch (CompileException unreadable) {
      return Option.some(
          "gives a program whose dump does not parse: "
              + unreadable.diagnostics().head().message());
    }
  }
}
