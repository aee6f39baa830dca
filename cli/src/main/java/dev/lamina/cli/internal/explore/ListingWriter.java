package dev.lamina.cli.internal.explore;

import dev.lamina.cli.internal.dump.Snapshot;
import dev.lamina.ir.Listing;
import dev.lamina.ir.Node;
import dev.lamina.ir.Position;
import io.vavr.collection.LinkedHashMap;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import java.util.ArrayList;

/** Writes listings as {@code explorer/data.js} reads them, with one table of places for all. */
public final class ListingWriter {
  private final PageSources sources;
  private final Numbering<Position> positions = new Numbering<>();

  public ListingWriter(PageSources sources) {
    this.sources = sources;
  }

  /** Spans are written as differences from the one before, which compress far better. */
  public Map<String, Object> write(
      Snapshot snapshot, int width, boolean showsLibrary, Listing.Style style) {
    Listing listing = snapshot.listing(width, showsLibrary, style);
    int skipped = snapshot.headingLines() == 0 ? 0 : listing.text().indexOf('\n') + 1;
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
    Map<String, Object> fields =
        LinkedHashMap.of(
            "text", listing.text().substring(skipped), "spans", spans, "definitions", definitions);
    return style != Listing.Style.DUMP && snapshot instanceof Snapshot.Tree
        ? fields.put("keywords", listing.keywords().toList().sorted())
        : fields;
  }

  /** The table that the spans written so far refer to. */
  public List<List<Integer>> places() {
    return positions.items().map(sources::place);
  }
}
