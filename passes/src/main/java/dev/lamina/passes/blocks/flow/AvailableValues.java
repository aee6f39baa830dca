package dev.lamina.passes.blocks.flow;

import dev.lamina.ir.Name;
import dev.lamina.ir.Register;
import dev.lamina.ir.graphs.DataFlow;
import dev.lamina.languages.blocks.Blocks;
import dev.lamina.languages.blocks.Operator;
import dev.lamina.languages.blocks.Type;
import dev.lamina.passes.blocks.Equations;
import io.vavr.collection.Map;

/**
 * After {@code x = a + b}, that value is <em>available</em> in {@code x} until one of the three is
 * assigned. The same goes for copies and constants, and for loads until memory may have changed.
 */
@Register
public final class AvailableValues extends DataFlow<Blocks.Block, Equations> implements Blocks {
  private final Map<Name, Type> types;

  /** Without the types of the variables, it learns nothing from a store. */
  public AvailableValues() {
    this(io.vavr.collection.HashMap.empty());
  }

  public AvailableValues(Map<Name, Type> types) {
    super(Block.class, Direction.FORWARD, Equations.UNREACHED, Equations::meet);
    this.types = types;
  }

  @Override
  protected Equations boundary() {
    return Equations.NONE;
  }

  @Override
  protected Equations transfer(Block block, Equations known) {
    return block.instrs().foldLeft(known, this::after);
  }

  public Equations after(Equations before, Instr instr) {
    Value value = instr instanceof Assign a ? a.value() : ((Perform) instr).value();
    Equations known = value instanceof Call ? before.withoutLoads(type -> true) : before;
    if (value instanceof Op op && op.operator() == Operator.STORE) {
      // The cells of one allocation are all of a kind, so a store changes no load of another.
      Name stored = op.used().last();
      Value load = Op.of(Operator.LOAD, op.operands().take(1));
      return types
          .get(stored)
          .map(type -> known.withoutLoads(type::fits).with(stored, type, load))
          .getOrElse(() -> known.withoutLoads(type -> true));
    } else if (!(instr instanceof Assign a)
        || known.holdersOf(value, a.type()).contains(a.target())) {
      return known;
    } else {
      boolean lasts =
          value instanceof Op op
              ? op.operator() != Operator.ALLOC
              : value instanceof Variable || value.bits().isDefined();
      Equations rest = known.withoutVariable(a.target());
      return lasts && !value.used().contains(a.target())
          ? rest.with(a.target(), a.type(), value)
          : rest;
    }
  }
}
