package dev.lamina.backend.binaryen;

import dev.lamina.languages.wasm.Wasm;
import io.vavr.collection.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/**
 * A way in which some of Binaryen's passes change what a program does, and our answer to it. {@code
 * docs/binaryen.md} has the same table.
 *
 * @param fixedIn the first version without the bug
 * @param effect completes the sentence "the pass ..."
 */
record KnownBug(List<String> passes, int fixedIn, String effect, Remedy remedy) {
  /** Set to {@code off}, this gives Binaryen's own pipeline, bugs and all, for a fuzzer to find. */
  static final String SWITCH = "lamina.binaryen.workarounds";

  /** What a level does about a bug. */
  sealed interface Remedy {}

  /** No level lists the passes. */
  record Unlisted() implements Remedy {}

  /** The passes skip each function that has the pattern. */
  record Skip(Predicate<Wasm.Function> pattern) implements Remedy {}

  /** The program loses the pattern before Binaryen sees it, so any passes may then run. */
  record Rewrite(UnaryOperator<Wasm.Program> rewrite) implements Remedy {}

  /** These run Binaryen's default passes on the functions that they change. */
  private static final List<String> NESTING =
      List.of("dae-optimizing", "inlining-optimizing", "simplify-globals-optimizing");

  static final List<KnownBug> ALL =
      List.of(
          new KnownBug(
              NESTING.prepend("optimize-instructions"),
              110,
              "takes two calls as equal, and drops the abs of their product or quotient",
              new Unlisted()),
          new KnownBug(
              NESTING.prependAll(List.of("vacuum", "remove-unused-brs", "simplify-locals")),
              111,
              "drops a loop that never ends, or runs one that the program avoids",
              new Rewrite(program -> new KeepIdleLoops().run(program))),
          new KnownBug(
              List.of("inlining", "inlining-optimizing"),
              112,
              "sends a return among a call's arguments to the wrong place",
              new Unlisted()),
          new KnownBug(
              NESTING.prependAll(List.of("precompute", "precompute-propagate")),
              117,
              "gives the min or max of two zeros the wrong sign, if GCC 13 compiled it",
              new Skip(KnownBug::hasMinOrMax)),
          new KnownBug(
              NESTING.prepend("pick-load-signs"),
              121,
              "changes the sign of a loaded byte or half word",
              new Unlisted()));

  /** Any version that is no number may have them all. */
  static List<KnownBug> of(String version) {
    int number = version.matches("[0-9]{1,9}") ? Integer.parseInt(version) : 0;
    return ALL.filter(bug -> number < bug.fixedIn);
  }

  static boolean areAvoided() {
    return !"off".equals(System.getProperty(SWITCH));
  }

  /** For a user who names {@code passes}: those run as they are named, on every function. */
  static List<String> warnings(List<String> passes, String version) {
    return passes
        .distinct()
        .flatMap(
            pass ->
                of(version)
                    .filter(bug -> bug.passes.contains(pass) && !(bug.remedy instanceof Rewrite))
                    .map(bug -> bug.warning(pass, version)));
  }

  private String warning(String pass, String version) {
    return "the pass '%s' of Binaryen %s can make a program wrong: it %s (fixed in %s)"
        .formatted(pass, version, effect, fixedIn);
  }

  private static boolean hasMinOrMax(Wasm.Function function) {
    return function
        .descendants(Wasm.Op.class)
        .map(op -> op.opcode().name())
        .exists(name -> name.endsWith("_MIN") || name.endsWith("_MAX"));
  }
}
