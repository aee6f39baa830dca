package dev.lamina.cli.internal.explore;

import dev.lamina.cli.internal.dump.GraphFacts;
import dev.lamina.cli.internal.dump.PassHistory;
import dev.lamina.cli.internal.dump.Snapshot;
import dev.lamina.cli.internal.faults.Rejection;
import dev.lamina.cli.internal.profile.Profile;
import dev.lamina.cli.internal.terminal.JsonLine;
import dev.lamina.engine.Outcome;
import dev.lamina.ir.Grammar;
import dev.lamina.ir.Listing;
import dev.lamina.ir.Position;
import dev.lamina.ir.Remark;
import io.vavr.collection.LinkedHashMap;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import java.util.ArrayList;

/**
 * A program through its passes, in the types that {@code explorer/data.js} declares. The fixed page
 * and the playground both show one.
 */
public record Exploration(
    PageSources sources, PassHistory history, List<Remark> remarks, GraphFacts facts) {

  private static final int MOST_FUNCTIONS = 30;

  /** All but the listings, graphs and profile. The back end's steps may be yet to run. */
  public Map<String, Object> outline(boolean awaitsBackEnd) {
    List<Map<String, Object>> pending =
        List.of(
            pending("binaryen-input", PassHistory.BUILDING, false),
            pending("binaryen-output", PassHistory.OPTIMIZING, true));
    return LinkedHashMap.of(
        "stages", stages().appendAll(awaitsBackEnd ? pending : List.empty()),
        "analyses", facts.names(),
        "remarks", remarks.filter(each -> each.position().isKnown()).map(this::remark),
        "failure",
            history
                .failure()
                .map(failure -> Rejection.explain(failure, Position.NONE).render())
                .getOrElse(""));
  }

  private List<Map<String, Object>> stages() {
    List<String> phases = Phases.of(history.snapshots());
    Numbering<Object> texts = new Numbering<>();
    Fingerprints prints = new Fingerprints();
    ArrayList<Map<String, Object>> stages = new ArrayList<>();

    for (Snapshot snapshot : history.snapshots()) {
      int index = stages.size();

      stages.add(
          describe(snapshot)
              .put("phase", phases.get(index))
              .put("hasBefore", history.before(index).isDefined())
              .merge(contents(snapshot, prints, texts)));
    }
    return List.ofAll(stages);
  }

  /** Enough to tell which steps change something, with the library and without. */
  private static Map<String, Object> contents(
      Snapshot snapshot, Fingerprints prints, Numbering<Object> texts) {
    if (snapshot instanceof Snapshot.Tree tree) {
      Fingerprints.Summary summary = prints.ofProgram(tree.program());
      return LinkedHashMap.of(
          "own", view(texts.indexOf(summary.own()), summary.own().nodes()),
          "whole", view(texts.indexOf(summary.whole()), summary.whole().nodes()),
          "hasGraphs", summary.hasBlocks());
    }
    return LinkedHashMap.of(
        "own", view(texts.indexOf(snapshot.listing(ExplorerPage.USUAL_WIDTH, false).text()), 0),
        "whole", view(texts.indexOf(snapshot.listing(ExplorerPage.USUAL_WIDTH, true).text()), 0),
        "hasGraphs", false);
  }

  private static Map<String, Object> view(int text, int nodes) {
    return LinkedHashMap.of("text", text, "nodes", nodes);
  }

  /** A step of the back end that has not run yet, and so is taken to change something. */
  private static Map<String, Object> pending(String name, String rule, boolean hasBefore) {
    Map<String, Object> view = view(hasBefore ? 1 : 0, 0);
    return LinkedHashMap.<String, Object>of(
            "name", name, "rule", rule, "language", Phases.WASM, "difference", "")
        .merge(LinkedHashMap.of("milliseconds", 0, "phase", Phases.WASM, "hasBefore", hasBefore))
        .merge(LinkedHashMap.of("own", view, "whole", view, "hasGraphs", false));
  }

  private static Map<String, Object> describe(Snapshot snapshot) {
    String difference =
        snapshot instanceof Snapshot.Tree tree
            ? tree.stage()
                .map(stage -> difference(stage.step().from(), stage.step().to()))
                .getOrElse("")
            : "";
    return LinkedHashMap.of(
        "name", snapshot.name(),
        "rule", snapshot.rule(),
        "language", snapshot.language(),
        "difference", difference,
        "milliseconds", JsonLine.milliseconds(snapshot.time()));
  }

  /** A language's own difference is the pass's only if the pass starts from its parent. */
  private static String difference(Grammar<?> from, Grammar<?> to) {
    if (from.equals(to)) {
      return "";
    } else if (to.parent().contains(from)) {
      return to.describeDifference();
    }
    return from.parent().contains(to) ? from.describeDifference() : to.describe();
  }

  private Map<String, Object> remark(Remark remark) {
    return LinkedHashMap.of(
        "file", sources.indexOf(remark.position().file()),
        "start", remark.position().start(),
        "end", remark.position().end(),
        "line", remark.position().line(),
        "pass", remark.pass(),
        "kind", remark.kind(),
        "text", remark.text());
  }

  public List<Map<String, Object>> graphs(Snapshot snapshot, Listing.Style style) {
    return snapshot instanceof Snapshot.Tree tree
        ? GraphData.of(tree.program(), facts, style)
        : List.empty();
  }

  /** The figures of a run, or why there are none. */
  public Map<String, Object> profile(Profile profile) {
    if (profile.parts().isEmpty()) {
      return noProfile(
          profile.outcome() instanceof Outcome.TimedOut
              ? "the run takes too long"
              : "the module is too large to take counters");
    } else if (profile.outcome() instanceof Outcome.Failed failed
        && failed.message().startsWith("the stack is exhausted")) {
      return noProfile("where the stack runs out differs from run to run");
    }
    return LinkedHashMap.of(
        "total", profile.total().fields(),
        "functions",
            profile
                .functions()
                .take(MOST_FUNCTIONS)
                .map(f -> f.figures().fields().put("name", f.name()).put("part", "" + f.part())),
        "lines",
            profile
                .lines()
                .map(
                    each ->
                        each.figures()
                            .fields()
                            .put("file", sources.indexOf(each.file()))
                            .put("line", each.line())));
  }

  public static Map<String, Object> noProfile(String reason) {
    return LinkedHashMap.of("missing", reason);
  }
}
