package dev.lamina.ir.internal.dump;

import dev.lamina.ir.Node;
import dev.lamina.ir.internal.Form;
import io.vavr.collection.List;
import java.util.IdentityHashMap;

/**
 * Picks the library code that a reader can do without. That is definitions only: once library code
 * is inlined into the user's, or the user's into it, leaving any out would change what it says.
 */
public final class HiddenLibrary {
  private final IdentityHashMap<Node, Boolean> known = new IdentityHashMap<>();
  private final IdentityHashMap<Node, Boolean> opening = new IdentityHashMap<>();

  public HiddenLibrary(Node program) {
    for (Node part : program.children()) {
      if (!isChained(part) && isAllLibrary(part)) {
        opening.put(part, true);
      }
      // The library's constants open a program's chain.
      for (Node link = part; isChained(link) && holdsOnlyLibrary(link); link = rest(link)) {
        opening.put(link, true);
      }
    }
  }

  /** Whether to leave out an item of a list. */
  public boolean hidesItem(Node item) {
    return !isChained(item)
        && (opening.containsKey(item) || isDefinition(item) || areDefinitions(item.children()));
  }

  /** Whether to skip to the rest of a chain. */
  public boolean hidesLink(Node link) {
    return opening.containsKey(link) || areDefinitions(link.children().dropRight(1));
  }

  private boolean areDefinitions(List<Node> nodes) {
    return nodes.nonEmpty() && nodes.forAll(this::isDefinition);
  }

  private boolean isDefinition(Node node) {
    return !isChained(node) && isAllLibrary(node) && node.definedName().isDefined();
  }

  private boolean holdsOnlyLibrary(Node link) {
    List<Node> held = link.children().dropRight(1);
    return link.position().file().isLibrary() && held.forAll(this::isAllLibrary);
  }

  private boolean isAllLibrary(Node node) {
    if (!node.position().file().isLibrary()) {
      return false;
    }
    Boolean answer = known.get(node);
    if (answer == null) {
      answer = node.children().forAll(this::isAllLibrary);
      known.put(node, answer);
    }
    return answer;
  }

  private static boolean isChained(Node node) {
    return Form.of(node.getClass()).isChained;
  }

  private static Node rest(Node link) {
    return link.children().last();
  }
}
