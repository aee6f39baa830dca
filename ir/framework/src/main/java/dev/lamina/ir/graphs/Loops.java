package dev.lamina.ir.graphs;

import dev.lamina.ir.Name;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import org.jspecify.annotations.Nullable;

/**
 * The natural loops of a graph, and how they nest. A <em>back edge</em> leads to a block that
 * dominates its source. That block is the <em>header</em> of a loop, which holds all that can reach
 * one of its back edges without passing it.
 */
public final class Loops {
  /** One loop. Those with the same header count as one. */
  public final class Loop {
    private final Name header;
    private final List<Name> latches;
    private List<Name> own;
    private @Nullable Loop parent;

    /** A short cut towards the outermost loop that has been found so far. */
    private @Nullable Loop above;

    private int depth = 1;

    /** Its blocks take up the places of {@code nested} from {@code start} on. */
    private int start;

    private int size;
    private int filled;

    private Loop(Name header, List<Name> latches) {
      this.header = header;
      this.latches = latches;
      this.own = List.of(header);
    }

    public Name header() {
      return header;
    }

    /** The sources of its back edges. */
    public List<Name> latches() {
      return latches;
    }

    /** The nearest loop around this one. */
    public Option<Loop> parent() {
      return Option.of(parent);
    }

    /** 1 for an outermost loop. */
    public int depth() {
      return depth;
    }

    /** How many blocks it has, with those of its inner loops. */
    public int size() {
      return size;
    }

    /** Its blocks, the header first, with those of its inner loops. */
    public List<Name> blocks() {
      return List.ofAll(nested.subList(start, start + size));
    }

    /** Takes constant time. */
    public boolean contains(Name label) {
      Loop inner = innermost.get(label);
      return inner != null && inner.start >= start && inner.start < start + size;
    }

    private Loop outermost() {
      Loop top = this;
      while (top.above != null) {
        top = top.above;
      }
      for (Loop at = this; at.above != null; ) {
        Loop next = at.above;
        at.above = top;
        at = next;
      }
      return top;
    }
  }

  private final HashMap<Name, Loop> innermost = new HashMap<>();
  private final ArrayList<Name> nested = new ArrayList<>();
  private List<Loop> outerFirst = List.empty();

  Loops(ControlFlowGraph<?> graph) {
    for (Name header : graph.postorder()) {
      List<Name> latches =
          graph.predecessors(header).filter(from -> graph.dominators().dominates(header, from));
      if (!latches.isEmpty()) {
        Loop loop = new Loop(header, latches.distinct());
        gather(loop, graph);
        outerFirst = outerFirst.prepend(loop);
      }
    }
    outerFirst.forEach(this::place);
  }

  /** Walks back from the latches. An inner loop is done already, and is passed in one step. */
  private void gather(Loop loop, ControlFlowGraph<?> graph) {
    innermost.put(loop.header, loop);
    ArrayDeque<Name> waiting = new ArrayDeque<>(loop.latches.asJava());
    while (!waiting.isEmpty()) {
      Name label = waiting.pop();
      Loop known = innermost.putIfAbsent(label, loop);
      if (known == null) {
        loop.own = loop.own.prepend(label);
        graph.predecessors(label).forEach(waiting::push);
      } else if (!known.outermost().equals(loop)) {
        Loop inner = known.outermost();
        inner.parent = loop;
        inner.above = loop;
        loop.size += inner.size;
        graph.predecessors(inner.header).forEach(waiting::push);
      }
    }
    loop.size += loop.own.size();
  }

  private void place(Loop loop) {
    Loop parent = loop.parent;
    if (parent == null) {
      loop.start = nested.size();
      nested.addAll(java.util.Collections.nCopies(loop.size, loop.header));
    } else {
      loop.start = parent.start + parent.filled;
      loop.depth = parent.depth + 1;
      parent.filled += loop.size;
    }
    loop.own.reverse().forEach(label -> nested.set(loop.start + loop.filled++, label));
  }

  /** Every loop, each before those inside it. */
  public List<Loop> all() {
    return outerFirst;
  }

  /** The innermost loop that holds this block. */
  public Option<Loop> around(Name label) {
    return Option.of(innermost.get(label));
  }

  /** The loop of which this block is the header. */
  public Option<Loop> headedBy(Name label) {
    return around(label).filter(loop -> loop.header.equals(label));
  }

  /** How many loops hold this block. */
  public int depth(Name label) {
    return around(label).map(Loop::depth).getOrElse(0);
  }
}
