package dev.lamina.cli.internal.serve.worker;

import dev.lamina.api.Lowering;
import dev.lamina.cli.internal.dump.DumpStyleOptions;
import dev.lamina.cli.internal.dump.PassHistory;
import dev.lamina.cli.internal.dump.Snapshot;
import dev.lamina.cli.internal.explore.Executable;
import dev.lamina.cli.internal.explore.Exploration;
import dev.lamina.cli.internal.explore.ListingWriter;
import dev.lamina.ir.Listing.Style;
import dev.lamina.ir.UsageException;
import io.vavr.Lazy;
import io.vavr.collection.LinkedHashMap;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import io.vavr.control.Option;

/** A program through the passes. Its listings, and all of the back end's work, wait until asked. */
final class Compilation {
  final ProgramText text;
  final Exploration trees;

  private final Lowering way;
  private final Lazy<Exploration> whole;
  private final Lazy<Option<Executable>> executable;

  Compilation(Work work, ProgramText text, Lowering way, Exploration trees) {
    this.text = text;
    this.way = way;
    this.trees = trees;
    whole =
        Lazy.of(
            () ->
                new Exploration(
                    trees.sources(),
                    trees.history().throughBackEnd(way.registry(), work.backEndOptions()),
                    trees.remarks(),
                    trees.facts()));
    executable = Lazy.of(() -> Executable.of(way, trees.history(), work.backEndOptions()));
  }

  Option<RuntimeException> failure() {
    return trees.history().failure();
  }

  /** With the back end's steps. */
  Exploration whole() {
    return whole.get();
  }

  Option<Executable> executable() {
    return executable.get();
  }

  Map<String, Object> outline() {
    boolean reachesWasm =
        failure().isEmpty()
            && PassHistory.backEnd(way.registry(), trees.history().lowest().grammar())
                .exists(backEnd -> backEnd.formats().contains("wat"));
    return trees.outline(reachesWasm);
  }

  Map<String, Object> listing(Fields request) {

    int width = DumpStyleOptions.checked(request.number("width"));
    ListingWriter writer = new ListingWriter(trees.sources());
    return writer
        .write(snapshot(request), width, request.text("scope").equals("whole"), style(request))
        .put("places", writer.places());
  }

  Map<String, Object> graphs(Fields request) {
    return LinkedHashMap.of("graphs", trees.graphs(snapshot(request), style(request)));
  }

  private static Style style(Fields request) {
    return List.of(Style.values())
        .find(each -> each.name().equalsIgnoreCase(request.text("style")))
        .getOrElse(Style.NOTATION);
  }

  private Snapshot snapshot(Fields request) {
    int stage = request.number("stage");
    PassHistory history = (stage < trees.history().snapshots().size() ? trees : whole()).history();
    if (stage >= history.snapshots().size()) {
      history.throwIfFailed();
      throw new UsageException("there is no step " + stage);
    }
    return history.snapshots().get(stage);
  }
}
