package dev.lamina.cli.internal.explore;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lamina.cli.internal.dump.GraphFacts;
import dev.lamina.cli.internal.dump.PassHistory;
import dev.lamina.cli.internal.dump.Snapshot;
import dev.lamina.cli.internal.faults.Rejection;
import dev.lamina.cli.internal.terminal.JsonLine;
import dev.lamina.engine.Html;
import dev.lamina.engine.ScriptFiles;
import dev.lamina.ir.Grammar;
import dev.lamina.ir.Listing;
import dev.lamina.ir.Node;
import dev.lamina.ir.Position;
import dev.lamina.ir.SourceFile;
import io.vavr.collection.LinkedHashMap;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import io.vavr.control.Option;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Base64;
import java.util.zip.DeflaterOutputStream;

/** Writes the explorer's page. Its data has the types that {@code explorer/data.js} declares. */
final class ExplorerPage {
  private static final String FOLDER = "/dev/lamina/cli/explorer/";

  /** Numbers things in the order in which they are first seen. */
  private static final class Table<T> {
    private final java.util.Map<T, Integer> indexes = new java.util.LinkedHashMap<>();

    int indexOf(T item) {
      return indexes.computeIfAbsent(item, unused -> indexes.size());
    }

    List<T> items() {
      return List.ofAll(indexes.keySet());
    }
  }

  private final int width;
  private final GraphFacts facts;
  private final Table<SourceFile> files = new Table<>();
  private final Table<Position> positions = new Table<>();
  private final Table<String> listings = new Table<>();
  private final Table<String> texts = new Table<>();

  private ExplorerPage(int width, GraphFacts facts) {
    this.facts = facts;
    this.width = width;
  }

  /** {@code runner} is the script that runs the program, if it compiled. */
  static String of(
      SourceFile main, PassHistory trace, Option<String> runner, int width, GraphFacts facts) {
    Map<String, String> holes =
        LinkedHashMap.of(
            "title", Html.escape(main.name()),
            "style", ScriptFiles.read(FOLDER, "page.css"),
            "data",
                new ExplorerPage(width, facts).data(main, trace, runner).replace("<", "\\u003c"),
            "script", ScriptFiles.joined(FOLDER, "main.js"));
    return Html.fill(ScriptFiles.read(FOLDER, "page.html"), holes);
  }

  private String data(SourceFile main, PassHistory trace, Option<String> runner) {
    files.indexOf(main);
    ArrayList<Map<String, Object>> stages = new ArrayList<>();
    Map<String, Object> contents = LinkedHashMap.empty();
    for (int index = 0; index < trace.snapshots().size(); index++) {
      Snapshot snapshot = trace.snapshots().get(index);
      boolean isUnchanged =
          snapshot instanceof Snapshot.Tree tree && tree.stage().exists(stage -> !stage.changed());
      contents = isUnchanged ? contents : contents(snapshot);
      stages.add(describe(snapshot, trace.before(index).isDefined()).merge(contents));
    }
    List<List<Integer>> places =
        positions.items().map(at -> List.of(files.indexOf(at.file()), at.start(), at.end()));
    return JsonLine.of(
        LinkedHashMap.of(
            "stages", stages,
            "analyses", facts.names(),
            "listings", listings.items(),
            "positions", packed(JsonLine.of(LinkedHashMap.of("places", places))),
            "files", files.items().map(ExplorerPage::file),
            "runner", runner.getOrElse(""),
            "failure",
                trace
                    .failure()
                    .map(failure -> Rejection.explain(failure, main.span(0, 0)).render())
                    .getOrElse("")));
  }

  private static Map<String, Object> file(SourceFile file) {
    return LinkedHashMap.of(
        "name", file.name(), "text", file.text(), "isLibrary", file.isLibrary());
  }

  private static Map<String, Object> describe(Snapshot snapshot, boolean hasBefore) {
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
        "milliseconds", JsonLine.milliseconds(snapshot.time()),
        "hasBefore", hasBefore);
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

  /** What an unchanged stage shares with the one before it. */
  private Map<String, Object> contents(Snapshot snapshot) {
    Map<String, Object> contents = LinkedHashMap.empty();
    for (String view : List.of("own", "whole")) {
      Listing listing = snapshot.listing(width, view.equals("whole"));
      String text = listing.text();
      int skipped = snapshot.headingLines() == 0 ? 0 : text.indexOf('\n') + 1;
      contents =
          contents.put(
              view,
              LinkedHashMap.of(
                  "listing", listings.indexOf(packed(json(listing, skipped))),
                  "text", texts.indexOf(text.substring(skipped)),
                  "nodes", snapshot instanceof Snapshot.Tree ? listing.spans().size() : 0));
    }
    var graphs =
        snapshot instanceof Snapshot.Tree tree ? GraphData.of(tree.program(), facts) : List.empty();
    return graphs.isEmpty()
        ? contents
        : contents.put(
            "graphs", listings.indexOf(packed(JsonLine.of(LinkedHashMap.of("graphs", graphs)))));
  }

  /** Spans are written as differences from the one before, which compress far better. */
  private String json(Listing listing, int skipped) {
    ArrayList<Integer> spans = new ArrayList<>();
    ArrayList<Object> definitions = new ArrayList<>();
    int lastStart = skipped;
    int lastPosition = 0;
    for (Listing.Span span : listing.spans()) {
      Node node = span.node();
      if (node.position().isKnown()) {
        int position = positions.indexOf(node.position());
        spans.add(span.start() - lastStart);
        spans.add(span.end() - span.start());
        spans.add(position - lastPosition);
        lastStart = span.start();
        lastPosition = position;
      }
      node.definedName()
          .map(name -> List.<Object>of(name.text(), span.start() - skipped, span.end() - skipped))
          .forEach(definitions::add);
    }
    return JsonLine.of(
        LinkedHashMap.of(
            "text", listing.text().substring(skipped), "spans", spans, "definitions", definitions));
  }

  private static String packed(String text) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream deflater = new DeflaterOutputStream(bytes)) {
      deflater.write(text.getBytes(UTF_8));
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    return Base64.getEncoder().encodeToString(bytes.toByteArray());
  }
}
