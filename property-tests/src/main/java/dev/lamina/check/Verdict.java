package dev.lamina.check;

import dev.lamina.check.internal.verdict.Excerpts;
import dev.lamina.ir.Behaviour;
import dev.lamina.ir.Dump;
import dev.lamina.ir.Node;
import io.vavr.collection.List;
import io.vavr.control.Option;

/** What checking one program found. */
public sealed interface Verdict {
  /** Every stage verified, parsed back, and did what the source does. */
  record Preserved(Behaviour behaviour) implements Verdict {}

  /**
   * Nothing was found wrong, but the run after {@code stage} was cut short. This is no agreement.
   */
  record Inconclusive(String stage, String reason) implements Verdict {
    private static final String SKIPPED = "a pass that is older than the program";

    /** For a program with an {@link dev.lamina.ir.Added} production that a pass does not know. */
    public static Inconclusive skipped(String reason) {
      return new Inconclusive(SKIPPED, reason);
    }

    public boolean isSkipped() {
      return stage.equals(SKIPPED);
    }
  }

  /**
   * The first thing that went wrong.
   *
   * @param pass the pass at fault; or the back end, a reference, or "the front end"
   * @param problem what it did, as the rest of a sentence that starts with its name
   * @param after none if it gave no program
   * @param actual none if what it gave was not run
   */
  record Broken(
      String pass,
      String problem,
      Node before,
      Option<Node> after,
      Option<Behaviour> expected,
      Option<Behaviour> actual)
      implements Verdict {
    private static final int MOST_LINES_OF_PROBLEM = 12;
    private static final int MOST_LINES_OF_SOURCE = 40;

    /** The problem, the changed part of the IR, and both behaviours. */
    public String describe() {
      return describe(Option.none());
    }

    String describe(Option<String> source) {
      java.util.function.Function<Node, String> dump =
          showsOutsideLibrary() ? Dump::withoutLibrary : Dump::of;
      String old = dump.apply(before);
      Excerpts dumps = Excerpts.of(old, after.map(dump).getOrElse(old));
      List<String> sentence = List.ofAll((pass + " " + problem).lines());
      return sentence.take(MOST_LINES_OF_PROBLEM).mkString("", "\n", "\n")
          + source
              .map(text -> section("Shrunk program", Excerpts.start(text, MOST_LINES_OF_SOURCE)))
              .getOrElse("")
          + (after.isEmpty() && source.contains(old)
              ? ""
              : section("Before " + pass, dumps.before()))
          + (after.isEmpty() ? "" : section("After " + pass, dumps.after()))
          + expected
              .map(
                  behaviour ->
                      section(
                          "Before, the program",
                          behaviour.describeAgainst(actual.getOrElse(behaviour))))
              .getOrElse("")
          + actual
              .map(
                  behaviour ->
                      section(
                          "After, the program",
                          behaviour.describeAgainst(expected.getOrElse(behaviour))))
              .getOrElse("");
    }

    /** False if the pass changed only the bundled library's code. */
    boolean showsOutsideLibrary() {
      return after.forAll(program -> !tree(program).equals(tree(before)));
    }

    /** Less the heading, which names the language. */
    private static String tree(Node program) {
      return Dump.withoutLibrary(program).replaceFirst(".*", "");
    }

    private static String section(String heading, String text) {
      return "\n" + heading + ":\n" + text.indent(2);
    }
  }
}
