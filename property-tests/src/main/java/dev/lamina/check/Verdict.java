package dev.lamina.check;

import dev.lamina.ir.Behaviour;
import dev.lamina.ir.Dump;
import dev.lamina.ir.Node;
import io.vavr.control.Option;

/** What checking one program found. */
public sealed interface Verdict {
  /** Every stage verified, parsed back, and did what the source does. */
  record Preserved(Behaviour behaviour) implements Verdict {}

  /**
   * Nothing was found wrong, but the run after {@code stage} was cut short. This is no agreement.
   */
  record Inconclusive(String stage, String reason) implements Verdict {}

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
    /** The problem, the IR before and after, and both behaviours. */
    public String describe() {
      java.util.function.Function<Node, String> dump =
          showsOutsideLibrary() ? Dump::withoutLibrary : Dump::of;
      return pass
          + " "
          + problem
          + "\n"
          + section("Before " + pass, dump.apply(before))
          + after.map(program -> section("After " + pass, dump.apply(program))).getOrElse("")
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

    static String section(String heading, String text) {
      return "\n" + heading + ":\n" + text.indent(2);
    }
  }
}
