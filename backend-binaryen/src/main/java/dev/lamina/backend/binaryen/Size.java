package dev.lamina.backend.binaryen;

import dev.lamina.ir.Node;

/** The size of a tree: its nodes, the depth of the deepest, and the sum of all their depths. */
record Size(long nodes, int depth, long totalDepth) {
  static Size of(Node tree) {
    return upTo(tree, Long.MAX_VALUE);
  }

  /** It stops once it has counted more than {@code limit} nodes. */
  static Size upTo(Node tree, long limit) {
    long nodes = 0;
    int depth = 0;
    long totalDepth = 0;
    for (Node child : tree.children()) {
      if (nodes > limit) {
        break;
      }
      Size below = upTo(child, limit - nodes);
      nodes += below.nodes;
      depth = Math.max(depth, below.depth + 1);
      totalDepth += below.totalDepth + below.nodes;
    }
    return new Size(nodes + 1, depth, totalDepth);
  }
}
