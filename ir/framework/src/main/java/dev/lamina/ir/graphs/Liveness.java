package dev.lamina.ir.graphs;

import dev.lamina.ir.Name;
import dev.lamina.ir.Node;
import dev.lamina.ir.Register;

/** A variable is live where some path goes on to read it before assigning it. */
@Register
public final class Liveness extends DataFlow<Node, FactSet<Name>> {
  public Liveness() {
    super(Node.class, Direction.BACKWARD, FactSet.empty(), FactSet::union);
  }

  public static FactSet<Name> before(Statement statement, FactSet<Name> after) {
    return after.removeAll(statement.assigned()).addAll(statement.used());
  }

  @Override
  protected FactSet<Name> transfer(Node block, FactSet<Name> live) {
    return Statement.allIn(block).foldRight(live, Liveness::before);
  }
}
