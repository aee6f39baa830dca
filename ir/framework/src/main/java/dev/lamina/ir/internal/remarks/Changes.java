package dev.lamina.ir.internal.remarks;

import static java.util.stream.Collectors.groupingBy;

import dev.lamina.ir.Node;
import dev.lamina.ir.Position;
import dev.lamina.ir.internal.Containers;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.Map;
import java.util.function.BiConsumer;

/** Works out remarks for a pass that makes none, by comparing its input with its output. */
public final class Changes {
  /** What a node keeps when a pass rebuilds it. */
  private record Identity(int production, Position position) {
    static Identity of(Node node) {
      return new Identity(node.productionIndex(), node.position());
    }
  }

  private final Map<Identity, java.util.List<Node>> inInput;
  private final Map<Identity, java.util.List<Node>> inOutput;
  private final BiConsumer<Node, String> report;

  private Changes(Node input, Node output, BiConsumer<Node, String> report) {
    this.inInput = input.descendants(Node.class).collect(groupingBy(Identity::of));
    this.inOutput = output.descendants(Node.class).collect(groupingBy(Identity::of));
    this.report = report;
  }

  /** Reports each outermost change between two programs of one language, and those inside it. */
  public static void between(Node input, Node output, BiConsumer<Node, String> report) {
    if (!input.equals(output)) {
      new Changes(input, output, report).compare(input, output);
    }
  }

  private void compare(Node before, Node after) {
    List<Node> olds = before.children();
    List<Node> news = after.children();
    boolean isKept =
        before.productionIndex() == after.productionIndex()
            && terminals(before).equals(terminals(after));
    if (isKept && olds.size() != news.size()) {
      compareLists(olds, news);
    } else if (isKept && !haveMoved(olds, news) && !isFromInside(before, after)) {
      olds.zip(news).forEach(each -> compare(each._1(), each._2()));
    } else {
      if (!before.equals(after)) {
        report.accept(before, Wording.of("rewrote %s to %s", before, after));
      }
      olds.forEach(this::follow);
    }
  }

  private void compareLists(List<Node> olds, List<Node> news) {
    java.util.List<Node> left = new ArrayList<>(news.asJava());
    for (Node old : olds) {
      int index = 0;
      while (index < left.size() && !left.get(index).position().equals(old.position())) {
        index++;
      }
      if (index < left.size()) {
        compare(old, left.remove(index));
      } else {
        report.accept(old, Wording.of("removed %s", old));
      }
    }
    left.forEach(each -> report.accept(each, Wording.of("added %s", each)));
  }

  /** Looks for further changes in the parts of a rewritten node that are still there. */
  private void follow(Node part) {
    Option<Node> kept = counterpart(part);
    if (kept.isDefined()) {
      compare(part, kept.get());
    } else {
      part.children().forEach(this::follow);
    }
  }

  /** Whether a part now stands in the place of another, as when two branches are swapped. */
  private boolean haveMoved(List<Node> olds, List<Node> news) {
    java.util.Set<Identity> known = olds.map(Identity::of).toJavaSet();
    return olds.zip(news)
        .exists(
            each ->
                !Identity.of(each._1()).equals(Identity.of(each._2()))
                    && known.contains(Identity.of(each._2())));
  }

  /** Whether {@code after} is another node of the input, as when a let gives way to its body. */
  private boolean isFromInside(Node before, Node after) {
    return !before.position().equals(after.position()) && inInput.containsKey(Identity.of(after));
  }

  private Option<Node> counterpart(Node node) {
    java.util.List<Node> olds = inInput.getOrDefault(Identity.of(node), java.util.List.of());
    java.util.List<Node> news = inOutput.getOrDefault(Identity.of(node), java.util.List.of());
    return Option.when(olds.size() == 1 && news.size() == 1, () -> news.get(0));
  }

  private static java.util.List<Object> terminals(Node node) {
    java.util.List<Object> found = new ArrayList<>();
    node.fieldValues().forEach(field -> addTerminals(field, found));
    return found;
  }

  private static void addTerminals(Object field, java.util.List<Object> found) {
    if (field instanceof Iterable<?>) {
      Containers.forEach(field, item -> addTerminals(item, found));
    } else if (!(field instanceof Node)) {
      found.add(field);
    }
  }
}
