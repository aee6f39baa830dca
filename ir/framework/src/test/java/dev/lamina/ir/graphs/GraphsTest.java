package dev.lamina.ir.graphs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lamina.ir.FixedPoint;
import dev.lamina.ir.Name;
import io.vavr.collection.List;
import io.vavr.collection.Set;
import java.util.Random;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;

/** Each algorithm against its definition, on random graphs. */
class GraphsTest {
  private static Name name(int block) {
    return new Name("b", block);
  }

  private static ControlFlowGraph<Integer> graph(int size, IntFunction<List<Integer>> edges) {
    return ControlFlowGraph.of(
        List.range(0, size), GraphsTest::name, block -> edges.apply(block).map(GraphsTest::name));
  }

  private static List<ControlFlowGraph<Integer>> randomGraphs() {
    Random random = new Random(1);
    return List.range(0, 300)
        .map(
            i ->
                graph(
                    1 + i % 12,
                    block ->
                        List.fill(
                            random.nextInt(8) == 0 ? 0 : 2, () -> random.nextInt(1 + i % 12))));
  }

  private static Set<Name> reachedWithout(ControlFlowGraph<?> graph, Name from, Name avoided) {
    return FixedPoint.reachable(
        List.of(from).remove(avoided), label -> graph.successors(label).removeAll(avoided));
  }

  private static boolean dominates(ControlFlowGraph<?> graph, Name above, Name below) {
    return !reachedWithout(graph, graph.entry(), above).contains(below);
  }

  @Test
  void dominatorsAndFrontiers() {
    for (var graph : randomGraphs()) {
      List<Name> all = graph.reversePostorder();
      for (Name a : all) {
        assertThat(all.filter(b -> graph.dominators().dominates(a, b)))
            .isEqualTo(all.filter(b -> dominates(graph, a, b)));
        assertThat(graph.dominators().frontier(a))
            .containsExactlyInAnyOrderElementsOf(
                all.filter(
                    b ->
                        graph.predecessors(b).exists(p -> dominates(graph, a, p))
                            && (a.equals(b) || !dominates(graph, a, b))));
      }
    }
  }

  @Test
  void naturalLoops() {
    for (var graph : randomGraphs()) {
      List<Name> all = graph.reversePostorder();
      for (Name header : all) {
        List<Name> latches = graph.predecessors(header).filter(p -> dominates(graph, header, p));
        List<Name> body =
            all.filter(
                b ->
                    !latches.isEmpty()
                        && (b.equals(header)
                            || latches.exists(reachedWithout(graph, b, header)::contains)));
        List<Loops.Loop> loop = graph.loops().headedBy(header).toList();
        assertThat(loop.flatMap(Loops.Loop::blocks)).containsExactlyInAnyOrderElementsOf(body);
        assertThat(loop.flatMap(each -> all.filter(each::contains))).isEqualTo(body);
        assertThat(graph.loops().depth(header))
            .isEqualTo(graph.loops().all().count(each -> each.contains(header)));
      }
    }
    assertThat(randomGraphs().count(ControlFlowGraph::isReducible)).isBetween(50, 280);
  }

  @Test
  void components() {
    for (var graph : randomGraphs()) {
      List<Name> all = graph.reversePostorder();
      assertThat(graph.components(all).toSet())
          .isEqualTo(
              all.map(
                      a ->
                          all.filter(
                              b ->
                                  reachedWithout(graph, a, name(-1)).contains(b)
                                      && reachedWithout(graph, b, name(-1)).contains(a)))
                  .toSet());
    }
  }

  /** The blocks that may have run, with a count of how often one was looked at. */
  private static final class Visited extends DataFlow<Integer, FactSet<Name>> {
    int transfers;

    Visited() {
      super(Integer.class, Direction.FORWARD, FactSet.empty(), FactSet::union);
    }

    @Override
    protected FactSet<Name> transfer(Integer block, FactSet<Name> fact) {
      transfers++;
      return fact.add(name(block));
    }
  }

  @Test
  void theSolverFindsTheLeastFacts() {
    for (var graph : randomGraphs()) {
      var facts = new Visited().solve(graph);
      for (Name label : graph.labels()) {
        assertThat(facts.atEnd(label).toList())
            .containsExactlyInAnyOrderElementsOf(
                graph
                    .reversePostorder()
                    .filter(from -> reachedWithout(graph, from, name(-1)).contains(label)));
      }
    }
  }

  @Test
  void aLongRowOfLoopsNeedsNoStackAndFewRounds() {
    int size = 20_000;
    var graph =
        graph(
            size,
            block ->
                block == size - 1
                    ? List.empty()
                    : block % 2 == 0 ? List.of(block + 1) : List.of(block + 1, block - 1));
    assertThat(graph.dominators().size(graph.entry())).isEqualTo(size);
    assertThat(graph.loops().all()).hasSize(size / 2 - 1);
    assertThat(graph.components(graph.labels())).hasSize(size / 2 + 1);
    Visited visited = new Visited();
    assertThat(visited.solve(graph).atEnd(name(size - 1)).size()).isEqualTo(size);
    assertThat(visited.transfers).isLessThan(3 * size);
  }
}
