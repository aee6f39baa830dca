package dev.lamina.ir.graphs;

import dev.lamina.ir.Name;
import dev.lamina.ir.Node;
import dev.lamina.ir.internal.Nodes;
import io.vavr.collection.List;

/**
 * Implemented by the records of what a {@link BasicBlock} holds, its exit included. A language that
 * says this much has {@link Liveness}.
 */
public interface Statement {
  /** The variables that this reads, before it assigns any. */
  List<Name> used();

  List<Name> assigned();

  /** The statements directly in {@code block}, in order. */
  static List<Statement> allIn(Node block) {
    return block
        .children()
        .filter(part -> Nodes.declares(part, Statement.class))
        .map(Statement::of);
  }

  static Statement of(Node statement) {
    return Nodes.records(statement);
  }
}
