package dev.lamina.ir.graphs;

import dev.lamina.ir.Name;
import dev.lamina.ir.Node;
import dev.lamina.ir.internal.Nodes;
import io.vavr.collection.List;

/**
 * Implemented by the record that declares a language's blocks. The blocks that one node holds are a
 * {@link ControlFlowGraph}, whose entry is the first of them.
 */
public interface BasicBlock {
  Name label();

  /** The labels of the blocks that may run next. */
  List<Name> successors();

  /** Whether the production of {@code node} is a block. */
  static boolean isOne(Node node) {
    return Nodes.declares(node, BasicBlock.class);
  }

  static BasicBlock of(Node block) {
    return Nodes.records(block);
  }
}
