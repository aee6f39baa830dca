package dev.lamina.cli.internal.explore;

import dev.lamina.cli.internal.dump.GraphFacts;
import dev.lamina.ir.Listing;
import dev.lamina.ir.Listing.Style;
import dev.lamina.ir.Name;
import dev.lamina.ir.Node;
import dev.lamina.ir.graphs.ControlFlowGraph;
import io.vavr.collection.LinkedHashMap;
import io.vavr.collection.List;
import io.vavr.collection.Map;

/** A program's graphs, in the types that {@code explorer/graph.js} declares. */
final class GraphData {
  /** A larger graph could not be read, and its facts would swell the page. */
  private static final int MOST_BLOCKS = 150;

  private static final int LONGEST_FACT = 500;

  private GraphData() {}

  static List<Map<String, Object>> of(Node program, GraphFacts facts, Style style) {
    return GraphFacts.graphsIn(program)
        .map(
            graph -> {
              List<Name> labels = graph.blocks().labels();
              return LinkedHashMap.of(
                  "name", graph.owner().definedName().map(Name::text).getOrElse(""),
                  "size", labels.size(),
                  "blocks",
                      labels.size() > MOST_BLOCKS
                          ? List.empty()
                          : blocks(graph.blocks(), facts, style));
            });
  }

  /** In reverse postorder, and then the unreachable ones. */
  private static List<Map<String, Object>> blocks(
      ControlFlowGraph<Node> graph, GraphFacts analyses, Style style) {
    var facts = analyses.of(graph);
    List<Name> order =
        graph.reversePostorder().appendAll(graph.labels().reject(graph::isReachable));
    return order.map(
        label ->
            LinkedHashMap.of(
                "label", label.toString(),
                "lines", graph.block(label).children().map(each -> line(each, style)),
                "successors", graph.successors(label).map(order::indexOf),
                "facts",
                    facts
                        .apply(label)
                        .toLinkedMap(
                            GraphFacts.Fact::analysis,
                            fact -> List.of(fact.atStart(), fact.atEnd()).map(GraphData::cut))));
  }

  /** A line cannot tell alone which names need their numbers, so all keep them. */
  private static String line(Node node, Style style) {
    return GraphFacts.oneLine(
        style == Style.DUMP
            ? node
            : Listing.ofDefinition(node, LONGEST_FACT, Style.DETAILS).text().strip());
  }

  private static String cut(String fact) {
    return fact.length() > LONGEST_FACT ? fact.substring(0, LONGEST_FACT) + "…" : fact;
  }
}
