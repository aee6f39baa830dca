package dev.lamina.cli.internal.explore;

import dev.lamina.cli.internal.dump.Snapshot;
import dev.lamina.ir.Step;
import io.vavr.collection.HashMap;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import java.util.ArrayList;

/** Puts each step under a heading, such as "Closure conversion", by the package of its pass. */
final class Phases {
  static final String WASM = "WebAssembly";

  private static final String FIRST = "Front end";
  private static final String OPTIMIZATION = "Optimization";
  private static final String LOWERING = "Lowering";
  private static final String SHIPPED = "dev.lamina.passes.";

  /**
   * For a pass that stays under the heading of the one before it, unless it opens the
   * optimizations.
   */
  private static final String NONE = "";

  private static final Map<String, String> PACKAGES =
      HashMap.<String, String>empty()
          .put(FIRST, "source.types bril")
          .put("Names and modules", "source.names source.identity")
          .put("Loops and state", "source.loops source.assignments")
          .put("Desugaring", "source.sugar source.direct source.statements")
          .put("Dynamic checks", "source.checks")
          .put(OPTIMIZATION, "source.optimize blocks.graph blocks.flow blocks.calls blocks.ssa")
          .put("Closure conversion", "source.closures")
          .put("Representation", "source.representation")
          .put("Memory", "source.memory")
          .put(WASM, "source.lowering source.integers source.tuning wasm")
          .put(LOWERING, "swat wrought blocks.lowering")
          .put(NONE, "source.arrays");

  private Phases() {}

  static List<String> of(List<Snapshot> snapshots) {
    List<String> own = snapshots.map(Phases::ownHeading);
    ArrayList<String> headings = new ArrayList<>();
    for (int index = 0; index < own.size(); index++) {
      if (own.drop(index).find(each -> !each.equals(NONE)).contains(OPTIMIZATION)) {
        headings.add(OPTIMIZATION);
      } else {
        boolean follows = index > 0 && (own.get(index).equals(NONE) || isStray(own, index));
        headings.add(follows ? headings.get(index - 1) : own.get(index));
      }
    }
    return List.ofAll(headings);
  }

  /** Whether a pass runs far from the others of its package, or after their turn is over. */
  private static boolean isStray(List<String> headings, int index) {
    String heading = headings.get(index);
    boolean isAlone = headings.slice(index - 1, index + 2).count(heading::equals) == 1;
    boolean opensTurn = headings.slice(index + 1, index + 3).contains(heading);
    return isAlone && !opensTurn && headings.count(heading::equals) > 1;
  }

  private static String ownHeading(Snapshot snapshot) {
    return snapshot instanceof Snapshot.Tree tree
        ? tree.stage().map(stage -> ownHeading(stage.step())).getOrElse(FIRST)
        : WASM;
  }

  private static String ownHeading(Step step) {
    String name = step.type().map(Class::getPackageName).getOrElse("");
    return PACKAGES
        .find(each -> List.of(each._2().split(" ", -1)).map(SHIPPED::concat).contains(name))
        .map(each -> each._1())
        .getOrElse(step.from().equals(step.to()) ? NONE : LOWERING);
  }
}
