package dev.lamina.cli.internal.dump;

import static java.util.Objects.requireNonNull;

import dev.lamina.cli.internal.plugins.PluginLoader;
import dev.lamina.ir.Listing;
import dev.lamina.ir.Name;
import dev.lamina.ir.Node;
import dev.lamina.ir.PassException;
import dev.lamina.ir.Registry;
import dev.lamina.ir.Step;
import dev.lamina.ir.UsageException;
import dev.lamina.ir.graphs.BasicBlock;
import dev.lamina.ir.graphs.ControlFlowGraph;
import dev.lamina.ir.graphs.DataFlow;
import dev.lamina.ir.graphs.Dominators;
import dev.lamina.ir.graphs.Liveness;
import io.vavr.Tuple2;
import io.vavr.collection.LinkedHashMap;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import io.vavr.control.Option;
import io.vavr.control.Try;
import java.util.IdentityHashMap;
import org.jspecify.annotations.Nullable;

/** What the analyses find at the blocks of a program, in whatever language has blocks. */
public record GraphFacts(Map<String, DataFlow<?, ?>> analyses, boolean showsDominators) {
  /** What {@code --facts} calls a block's dominator, frontier and loop. */
  private static final String DOMINATORS = "dominators";

  /** The blocks that one node holds. */
  public record Graph(Node owner, ControlFlowGraph<Node> blocks) {}

  /** What is said before a block and after it, either of which may be empty. */
  public record Fact(String analysis, String atStart, String atEnd) {}

  public static GraphFacts all(Registry registry) {
    Map<String, DataFlow<?, ?>> analyses = LinkedHashMap.empty();
    for (DataFlow<?, ?> analysis : registry.services(DataFlow.class)) {
      analyses =
          analyses.merge(
              LinkedHashMap.of(Step.nameOf(analysis.getClass().getSimpleName()), analysis));
    }
    return new GraphFacts(analyses, true);
  }

  /** A plug-in's analyses come first, and then the one that is shortest to read. */
  public List<String> names() {
    return analyses
        .toList()
        .sortBy(
            each ->
                PluginLoader.hasLoaded(each._2().getClass())
                    ? 0
                    : each._2() instanceof Liveness ? 1 : 2)
        .map(Tuple2::_1)
        .append(DOMINATORS);
  }

  /** With no names, a plug-in's own analyses. */
  static GraphFacts named(Registry registry, List<String> names) {
    Map<String, DataFlow<?, ?>> all = all(registry).analyses;
    for (String unknown : names.removeAll(all.keySet()).removeAll(DOMINATORS)) {
      throw new UsageException(
          "there is no analysis '"
              + unknown
              + "'; choose from "
              + all(registry).names().mkString(", "));
    }
    return new GraphFacts(
        all.filter(
            (name, analysis) ->
                names.isEmpty()
                    ? PluginLoader.hasLoaded(analysis.getClass())
                    : names.contains(name)),
        names.contains(DOMINATORS));
  }

  /** A pass that is wrong may leave blocks that make no graph, and those are left out. */
  public static List<Graph> graphsIn(Node program) {
    return program
        .descendants(Node.class)
        .flatMap(
            owner ->
                Option.some(owner.children().filter(BasicBlock::isOne))
                    .filter(blocks -> !blocks.isEmpty())
                    .flatMap(
                        blocks ->
                            Try.of(() -> new Graph(owner, ControlFlowGraph.of(blocks)))
                                .toOption()));
  }

  /** Facts name variables and labels in full, so the code beside them keeps its numbers. */
  Listing.Style beside(Snapshot snapshot, Listing.Style wanted) {
    return wanted == Listing.Style.NOTATION
            && (showsDominators || !analyses.isEmpty())
            && snapshot instanceof Snapshot.Tree tree
            && !graphsIn(tree.program()).isEmpty()
        ? Listing.Style.DETAILS
        : wanted;
  }

  /** The facts at each label. */
  public java.util.function.Function<Name, List<Fact>> of(ControlFlowGraph<Node> graph) {
    List<java.util.function.Function<Name, Fact>> solved =
        analyses
            .filterValues(analysis -> analysis.accepts(graph.block(graph.entry())))
            .toList()
            .map(each -> solve(each._1(), each._2(), graph));
    return label ->
        graph.isReachable(label)
            ? solved
                .map(facts -> facts.apply(label))
                .appendAll(Option.when(showsDominators, () -> shape(graph, label)))
            : List.empty();
  }

  private static java.util.function.Function<Name, Fact> solve(
      String name, DataFlow<?, ?> analysis, ControlFlowGraph<Node> graph) {
    try {
      DataFlow.Facts<?> facts = analysis.solveAny(graph.blocks());
      return label -> new Fact(name, oneLine(facts.atStart(label)), oneLine(facts.atEnd(label)));
    } catch (RuntimeException crash) {
      throw PassException.crash("the analysis " + name, analysis.getClass(), crash);
    }
  }

  private static Fact shape(ControlFlowGraph<Node> graph, Name label) {
    Dominators dominators = graph.dominators();
    return new Fact(
        DOMINATORS,
        oneLine(
            dominators.immediate(label).map(above -> "immediate " + above).getOrElse("entry")
                + dominators.frontier(label).mkString(", frontier {", ", ", "}")
                + graph
                    .loops()
                    .around(label)
                    .map(loop -> ", in the loop of " + loop.header())
                    .getOrElse("")),
        "");
  }

  public static String oneLine(@Nullable Object value) {
    return String.valueOf(value).replaceAll("\\s*\\R\\s*", " ");
  }

  /** The text of {@code listing}, with the facts as comments above each block. */
  String annotated(Listing listing) {
    if ((analyses.isEmpty() && !showsDominators) || listing.spans().isEmpty()) {
      return listing.text();
    }
    IdentityHashMap<Node, List<Fact>> facts = new IdentityHashMap<>();
    for (Graph graph : graphsIn(listing.spans().head().node())) {
      var at = of(graph.blocks());
      graph
          .blocks()
          .labels()
          .forEach(label -> facts.put(graph.blocks().block(label), at.apply(label)));
    }
    String text = listing.text();
    StringBuilder annotated = new StringBuilder();
    int copied = 0;
    for (Listing.Span span : listing.spans().filter(each -> facts.containsKey(each.node()))) {
      String margin = text.substring(text.lastIndexOf('\n', span.start()) + 1, span.start());
      String indent =
          margin.isBlank()
              ? margin
              : margin.substring(0, margin.length() - margin.stripLeading().length()) + "  ";
      annotated.append(text, copied, span.start()).append(margin.isBlank() ? "" : "\n" + indent);
      for (Fact fact : requireNonNull(facts.get(span.node()))) {
        String said =
            fact.atEnd().isEmpty()
                ? fact.atStart()
                : fact.atStart() + " at the start, " + fact.atEnd() + " at the end";
        annotated
            .append("; ")
            .append(fact.analysis())
            .append(": ")
            .append(said)
            .append('\n')
            .append(indent);
      }
      copied = span.start();
    }
    return annotated.append(text, copied, text.length()).toString();
  }
}
