package dev.lamina.check.internal.verdict;

import dev.lamina.ir.CompileException;
import dev.lamina.ir.Diagnostic;
import dev.lamina.ir.Grammar;
import dev.lamina.ir.Node;
import dev.lamina.ir.SourceFile;
import io.vavr.control.Option;

/** A program must keep the rules of its language, and parse back from its dump. */
public final class WellFormed {
  private static final String DUMP = "gives a program whose dump ";

  private WellFormed() {}

  /** What is wrong, as the rest of a sentence about the pass that gave the program. */
  static Option<String> faultIn(Node program) {
    return brokenRule(program).orElse(() -> faultInDump(program.grammar(), program));
  }

  /** Likewise, but without the dump, which takes most of the time and is seldom at fault. */
  static Option<String> brokenRule(Node program) {
    return brokenRule(program.grammar(), program);
  }

  public static boolean isAboutADump(String problem) {
    return problem.contains(DUMP);
  }

  private static <T extends Node> Option<String> brokenRule(Grammar<T> language, Node node) {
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
    return Option.none();
  }

  private static <T extends Node> Option<String> faultInDump(Grammar<T> language, Node node) {
    T program = language.cast(node);
    try {
      return Option.when(
          !language.parse(SourceFile.of("dump", language.print(program))).equals(program),
          DUMP + "parses back to another");
    } catch (CompileException unreadable) {
      return Option.some(DUMP + "does not parse: " + unreadable.diagnostics().head().message());
    }
  }
}
