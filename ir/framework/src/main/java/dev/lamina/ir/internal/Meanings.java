package dev.lamina.ir.internal;

import dev.lamina.ir.Node;
import dev.lamina.ir.Position;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.function.UnaryOperator;

/**
 * Turns a tree of nodes into a tree of the records that declare them, and so carry their meaning.
 */
public final class Meanings {
  private final IdentityHashMap<Object, Position> positions = new IdentityHashMap<>();

  // Most verifications report nothing, so the records are indexed only when a position is wanted.
  private final ArrayList<Object> unindexed = new ArrayList<>();
  private final ArrayList<Position> theirPositions = new ArrayList<>();

  // Made once, since making a lambda is slow without the JVM's optimizing compiler.
  private static final UnaryOperator<Object> KEPT = Meanings::kept;
  private final UnaryOperator<Object> ofPart = this::of;

  /** A record for each place in the tree, so that a verifier may note facts by the record. */
  public Object of(Object field) {
    if (field instanceof AbstractNode node) {
      Object meaning = record(node, ofPart);
      unindexed.add(meaning);
      theirPositions.add(node.position());
      return meaning;
    }
    return Containers.map(field, ofPart);
  }

  public Position positionOf(Object meaning) {
    for (int i = 0; i < unindexed.size(); i++) {
      positions.put(unindexed.get(i), theirPositions.get(i));
    }
    unindexed.clear();
    theirPositions.clear();
    return positions.getOrDefault(meaning, Position.NONE);
  }

  /** The records of a field. Each node keeps its own, so a second call costs next to nothing. */
  static Object kept(Object field) {
    if (field instanceof AbstractNode node) {
      var findings = AbstractNode.findingsOf(node);
      if (findings.meaning == null) {
        findings.meaning = record(node, KEPT);
      }
      return findings.meaning;
    }
    return Containers.map(field, KEPT);
  }

  /** The nodes for records that a method gave: those in {@code inputs} if they are, else new. */
  @SuppressWarnings("ReferenceEquality") // Equal records may stand at different positions.
  static Object nodes(Object result, Node owner, Object[] inputs) {
    if (!(result instanceof Record)) {
      return Containers.map(result, item -> nodes(item, owner, inputs));
    }
    var production =
        Production.of(owner).find(each -> each.declaration().equals(result.getClass()));
    if (production.isEmpty()) {
      return result;
    }
    ArrayDeque<Object> waiting = new ArrayDeque<>(java.util.List.of(inputs));
    waiting.addFirst(owner);
    while (!waiting.isEmpty()) {
      Object next = waiting.pop();
      if (!(next instanceof AbstractNode node)) {
        Containers.forEach(next, waiting::add);
      } else if (AbstractNode.findingsOf(node).meaning == result) {
        return node;
      } else {
        waiting.addAll(java.util.List.of(node.fieldArray()));
      }
    }
    return production
        .get()
        .form()
        .build(Form.of(result.getClass()).fieldValues(result).map(f -> nodes(f, owner, inputs)));
  }

  private static Object record(AbstractNode node, UnaryOperator<Object> part) {
    Object[] fields = node.fieldArray();
    for (int i = 0; i < fields.length; i++) {
      if (fields[i] instanceof AbstractNode || Containers.mayHoldItems(fields[i])) {
        fields[i] = part.apply(fields[i]);
      }
    }
    return node.recordOf(fields);
  }
}
