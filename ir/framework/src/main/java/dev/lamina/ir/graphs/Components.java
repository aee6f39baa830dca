package dev.lamina.ir.graphs;

import dev.lamina.ir.graphs.ControlFlowGraph.Vertex;
import io.vavr.collection.List;
import java.util.ArrayDeque;
import java.util.Iterator;
import java.util.Set;

/** Kosaraju's algorithm: search forwards for an order, and in that order search backwards. */
record Components(List<Vertex> region) {
  List<List<Vertex>> all() {
    Set<Vertex> unplaced = region.toJavaSet();
    List<List<Vertex>> found = List.empty();
    for (Vertex root : lastFinishedFirst()) {
      List<Vertex> component = List.empty();
      for (List<Vertex> waiting = List.of(root); !waiting.isEmpty(); ) {
        Vertex next = waiting.head();
        waiting = waiting.tail();
        if (unplaced.remove(next)) {
          component = component.prepend(next);
          waiting = waiting.prependAll(next.predecessors);
        }
      }
      found = component.isEmpty() ? found : found.prepend(component.sortBy(each -> each.rank));
    }
    return found.reverse();
  }

  private List<Vertex> lastFinishedFirst() {
    Set<Vertex> unseen = region.toJavaSet();
    ArrayDeque<Vertex> path = new ArrayDeque<>();
    ArrayDeque<Iterator<Vertex>> untried = new ArrayDeque<>();
    untried.push(region.iterator());
    List<Vertex> finished = List.empty();
    while (!path.isEmpty() || untried.getFirst().hasNext()) {
      if (!untried.getFirst().hasNext()) {
        untried.pop();
        finished = finished.prepend(path.pop());
        continue;
      }
      Vertex next = untried.getFirst().next();
      if (unseen.remove(next)) {
        path.push(next);
        untried.push(next.successors.iterator());
      }
    }
    return finished;
  }
}
