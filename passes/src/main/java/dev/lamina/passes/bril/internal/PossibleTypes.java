package dev.lamina.passes.bril.internal;

import dev.lamina.ir.Name;
import dev.lamina.ir.Node;
import dev.lamina.ir.graphs.DataFlow;
import dev.lamina.ir.graphs.FactSet;
import dev.lamina.languages.blocks.Blocks;
import dev.lamina.languages.blocks.Operator;
import dev.lamina.languages.blocks.Type;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import io.vavr.control.Option;
import java.util.HashMap;

/**
 * The types that each variable may hold at a point. An operation decides the type of its result,
 * whatever type is written, as it does when Bril is interpreted.
 */
public final class PossibleTypes extends DataFlow<Blocks.Block, FactSet<PossibleTypes.Holds>>
    implements Blocks {
  /** That a variable may hold a value of a type. */
  public record Holds(Name variable, Type type) {}

  private final Function function;
  private final Map<Name, Function> functions;
  private final HashMap<Name, List<Type>> ever = new HashMap<>();

  public PossibleTypes(Function function, Map<Name, Function> functions) {
    super(Block.class, Direction.FORWARD, FactSet.empty(), FactSet::union);
    this.function = function;
    this.functions = functions;
  }

  @Override
  protected FactSet<Holds> boundary() {
    return function
        .parameters()
        .foldLeft(super.boundary(), (facts, p) -> assigning(p.name(), List.of(p.type()), facts));
  }

  @Override
  protected FactSet<Holds> transfer(Block block, FactSet<Holds> facts) {
    return block.instrs().foldLeft(facts, this::after);
  }

  FactSet<Holds> after(FactSet<Holds> facts, Instr instr) {
    if (!(instr instanceof Assign a)) {
      return facts;
    }
    List<Type> firsts = a.used().isEmpty() ? List.of(Type.UNKNOWN) : of(a.used().head(), facts);
    return assigning(
        a.target(), firsts.flatMap(first -> result(a.value(), first, a.type())).distinct(), facts);
  }

  private FactSet<Holds> assigning(Name variable, List<Type> types, FactSet<Holds> facts) {
    ever.put(variable, ever(variable).appendAll(types).distinct());
    return facts
        .removeAll(ever(variable).map(type -> new Holds(variable, type)))
        .addAll(types.map(type -> new Holds(variable, type)));
  }

  /** The types that {@code variable} has anywhere. */
  List<Type> ever(Name variable) {
    return ever.getOrDefault(variable, List.empty());
  }

  List<Type> of(Name variable, FactSet<Holds> facts) {
    return ever(variable).filter(type -> facts.contains(new Holds(variable, type)));
  }

  /** What {@code value} gives if its first operand is a {@code first}; none if it gives nothing. */
  Option<Type> result(Value value, Type first, Type written) {
    Type type = written.isKnown() ? written : Type.INT;
    if (value instanceof Call call) {
      return callee(call).result();
    } else if (value instanceof Op op) {
      type = op.operator().result(first, written);
    } else if (value instanceof Variable) {
      type = first;
    } else if (!(value instanceof Undef)) {
      type =
          value instanceof Int
              ? Type.INT
              : value instanceof Bool ? Type.BOOL : value instanceof Real ? Type.FLOAT : Type.CHAR;
    }
    return Option.when(type.isKnown(), type);
  }

  /** What the next operand of a value or an exit must be, given the types of those before it. */
  Type.Kind wanted(Node user, List<Type> earlier) {
    if (user instanceof Call call) {
      return callee(call).parameters().get(earlier.size()).type().kind();
    } else if (user instanceof Op op) {
      return op.operator() == Operator.STORE && !earlier.isEmpty()
          ? earlier.head().element().kind()
          : op.operator().operands(earlier.size() + 1).get(earlier.size());
    } else if (user instanceof Return) {
      return function.result().getOrElse(Type.UNKNOWN).kind();
    }
    return user instanceof Branch ? Type.Kind.BOOL : Type.Kind.UNKNOWN;
  }

  private Function callee(Call call) {
    return functions.get(call.function()).get();
  }
}
