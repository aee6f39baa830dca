package dev.lamina.passes.bril.internal;

import static java.util.Objects.requireNonNull;

import dev.lamina.ir.CompileException;
import dev.lamina.ir.Name;
import dev.lamina.ir.Node;
import dev.lamina.ir.Position;
import dev.lamina.ir.graphs.ControlFlowGraph;
import dev.lamina.ir.graphs.DataFlow;
import dev.lamina.ir.graphs.FactSet;
import dev.lamina.ir.graphs.Liveness;
import dev.lamina.ir.syntax.Problems;
import dev.lamina.languages.blocks.Blocks;
import dev.lamina.languages.blocks.GraphRewriter;
import dev.lamina.languages.blocks.Operator;
import dev.lamina.languages.blocks.Type;
import dev.lamina.languages.blocks.meaning.Routines;
import dev.lamina.passes.bril.internal.PossibleTypes.Holds;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;

/**
 * Writes a function again with a variable for each name and type. Where two types that both fit
 * reach one use, as they may at a {@code print}, the name gets a tag, and the use tests that.
 */
public final class TypedFunction implements Blocks {
  private static final int MOST_CASES = 1000;

  private final Function source;
  private final ControlFlowGraph<Block> graph;
  private final PossibleTypes types;
  private final DataFlow.Facts<FactSet<Holds>> solved;
  private final UnaryOperator<Name> fresh;
  private final HashMap<Holds, Name> versions = new HashMap<>();
  private final HashMap<Name, Type> declared = new HashMap<>();
  private final HashMap<Name, Name> tags = new HashMap<>();

  // The blocks that are finished, and the one in hand.
  private final ArrayList<Block> blocks = new ArrayList<>();
  private final ArrayList<Instr> instrs = new ArrayList<>();
  private Name label;
  private FactSet<Holds> facts;
  private Position position;
  private int cases;

  public TypedFunction(
      Function source,
      ControlFlowGraph<Block> graph,
      PossibleTypes types,
      UnaryOperator<Name> fresh) {
    this.source = source;
    this.graph = graph;
    this.types = types;
    this.solved = types.solve(graph);
    this.fresh = fresh;
    this.label = graph.entry();
    this.facts = solved.atStart(label);
    this.position = source.position();
  }

  public Function result() {
    writeAll();
    // Only now is it known which assignments must also set a tag.
    if (!tags.isEmpty()) {
      blocks.clear();
      writeAll();
    }
    ControlFlowGraph<Block> typed = GraphRewriter.reachable(List.ofAll(blocks));
    List<Instr> unset =
        new Liveness()
            .solve(typed)
            .atStart(typed.entry())
            .removeAll(source.parameters().map(Parameter::name))
            .toList()
            .map(name -> Assign.of(name, requireNonNull(declared.get(name)), Unset.of()));
    Block entry = typed.block(typed.entry());
    return source.withBlocks(
        typed.blocks().update(0, entry.withInstrs(entry.instrs().prependAll(unset))));
  }

  private void writeAll() {
    source.parameters().forEach(each -> setTag(each.name(), each.type()));
    for (Block block : graph.blocks()) {
      label = block.label();
      facts = solved.atStart(label);
      for (Instr instr : block.instrs()) {
        write(instr);
        facts = types.after(facts, instr);
      }
      write(block.exit());
    }
  }

  private void write(Instr instr) {
    Value value = instr instanceof Assign a ? a.value() : ((Perform) instr).value();
    Type written = instr instanceof Assign a ? a.type() : Type.UNKNOWN;
    start(instr);
    choose(
        value,
        value.used(),
        List.empty(),
        chosen -> {
          List<Variable> operands =
              value.used().zipWith(chosen, (name, type) -> Variable.of(version(name, type)));
          Value typed = withOperands(value, operands).at(value.position());
          Option<Type> result = types.result(value, chosen.getOrElse(Type.UNKNOWN), written);
          if (result.isDefined()) {
            Name target =
                instr instanceof Assign a
                    ? version(a.target(), result.get())
                    : fresh.apply(Name.of("unused"));
            assign(target, result.get(), typed);
            instr.assigned().forEach(name -> setTag(name, result.get()));
          } else if (value instanceof Op op && op.operator() == Operator.ALLOC) {
            fail("alloc needs a pointer type");
          } else {
            instrs.add(Perform.of(typed).at(position));
            instr.assigned().forEach(name -> fail("this gives no value"));
          }
        });
  }

  private static Value withOperands(Value value, List<Variable> operands) {
    if (value instanceof Op op) {
      return op.withOperands(operands);
    }
    return value instanceof Call call
        ? call.withArguments(operands)
        : List.<Value>narrow(operands).getOrElse(value);
  }

  private void write(Exit exit) {
    start(exit);
    if (exit instanceof Return && source.name().equals(Routines.MAIN) && !returnsResult(exit)) {
      Option<Name> dummy =
          source.result().map(type -> assign(fresh.apply(Name.of("unused")), type, Undef.of()));
      end(Return.of(dummy.map(Variable::of)));
    } else if (exit instanceof Return r && r.value().isDefined() != source.result().isDefined()) {
      fail(
          source.name()
              + " must return "
              + source.result().map(Type::toString).getOrElse("nothing"));
    } else {
      choose(
          exit,
          exit.used(),
          List.empty(),
          chosen -> {
            Option<Variable> operand =
                chosen.headOption().map(type -> Variable.of(version(exit.used().head(), type)));
            end(
                exit instanceof Branch b
                    ? b.withTest(operand.get())
                    : exit instanceof Return ? Return.of(operand) : exit);
          });
    }
  }

  private boolean returnsResult(Exit exit) {
    return source
        .result()
        .exists(wanted -> exit.used().exists(name -> types.of(name, facts).exists(wanted::fits)));
  }

  /** Has {@code write} called for each way in which the operands may be typed. */
  private void choose(
      Node user, List<Name> operands, List<Type> chosen, Consumer<List<Type>> write) {
    if (operands.isEmpty()) {
      write.accept(chosen);
      return;
    }
    Name name = operands.head();
    Type.Kind wanted = types.wanted(user, chosen);
    List<Type> possible = types.of(name, facts);
    List<Type> fitting =
        possible.filter(type -> wanted == Type.Kind.UNKNOWN || type.kind() == wanted);
    if (fitting.isEmpty()) {
      String quoted = Problems.quote(name.toString());
      fail(
          possible.isEmpty()
              ? "undefined variable " + quoted
              : "expected "
                  + wanted.name().toLowerCase(Locale.ROOT)
                  + ", but "
                  + quoted
                  + " is "
                  + possible.head());
    } else if (fitting.size() == 1) {
      choose(user, operands.tail(), chosen.append(fitting.head()), write);
    } else {
      Name join = fresh.apply(label);
      for (Type type : fitting) {
        Name next = type.equals(fitting.last()) ? join : testTag(name, type);
        choose(user, operands.tail(), chosen.append(type), write);
        end(Jump.of(join));
        label = next;
      }
    }
  }

  /** Goes on in a block for when {@code name} holds a {@code type}, and gives the other's label. */
  private Name testTag(Name name, Type type) {
    if (++cases > MOST_CASES) {
      throw new CompileException(position, "these operands can have too many types to compile");
    }
    Name tag = tags.computeIfAbsent(name, unused -> fresh.apply(Name.of("tag")));
    declared.put(tag, Type.INT);
    Name code = assign(fresh.apply(tag), Type.INT, Int.of(types.ever(name).indexOf(type)));
    Name test =
        assign(
            fresh.apply(tag), Type.BOOL, Op.of(Operator.EQ, List.of(tag, code).map(Variable::of)));
    Name then = fresh.apply(label);
    Name otherwise = fresh.apply(label);
    end(Branch.of(Variable.of(test), then, otherwise));
    label = then;
    return otherwise;
  }

  private void setTag(Name name, Type type) {
    Option.of(tags.get(name))
        .forEach(tag -> assign(tag, Type.INT, Int.of(types.ever(name).indexOf(type))));
  }

  /** The first type that a name has keeps the name. */
  private Name version(Name name, Type type) {
    Name version =
        types.ever(name).indexOf(type) == 0
            ? name
            : versions.computeIfAbsent(new Holds(name, type), unused -> fresh.apply(name));
    declared.put(version, type);
    return version;
  }

  private void start(Node statement) {
    position = statement.position();
    cases = 0;
  }

  private Name assign(Name target, Type type, Value value) {
    instrs.add(Assign.of(target, type, value).at(position));
    return target;
  }

  private void fail(String message) {
    end(Fail.of(message));
  }

  /** What is written next is unreachable, unless it is given a label. */
  private void end(Exit exit) {
    Block block = Block.of(label, List.ofAll(instrs), exit.at(position));
    blocks.add(block.at(instrs.isEmpty() ? position : instrs.get(0).position()));
    instrs.clear();
    label = fresh.apply(Name.of("unreachable"));
  }
}
