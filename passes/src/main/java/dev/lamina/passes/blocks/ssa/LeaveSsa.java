package dev.lamina.passes.blocks.ssa;

import static java.util.Objects.requireNonNull;

import dev.lamina.ir.Name;
import dev.lamina.ir.Register;
import dev.lamina.ir.Up;
import dev.lamina.ir.graphs.ControlFlowGraph;
import dev.lamina.languages.blocks.Ssa;
import dev.lamina.languages.blocks.SsaToBlocks;
import dev.lamina.passes.blocks.internal.Webs;
import io.vavr.collection.List;
import java.util.HashMap;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/**
 * SSA destruction: makes a block's parameter one variable with its arguments. If two of those are
 * live at once, as in a swap or a lost copy, each edge copies its argument to a new variable
 * instead, and the block copies that to the parameter.
 */
@Register
public class LeaveSsa extends SsaToBlocks {
  private final Up<Block> onEdges = new Up<>();
  private final HashMap<Name, List<Ssa.Parameter>> parameters = new HashMap<>();
  private final HashMap<Name, Name> carriers = new HashMap<>();
  private Predicate<Name> isTangled = name -> false;
  private UnaryOperator<Name> merged = name -> name;

  @Override
  protected Function function(Ssa.Function f) {
    Webs webs = new Webs(f, ControlFlowGraph.of(f.blocks()));
    java.util.Set<Name> tangled = webs.tangled();
    isTangled = name -> tangled.contains(webs.nameOf(name));
    merged = name -> isTangled.test(name) ? name : webs.nameOf(name);
    f.blocks().forEach(b -> parameters.put(b.label(), b.parameters()));
    List<Block> blocks =
        f.blocks()
            .flatMap(
                b -> {
                  Up.Collected<Block, Block> done =
                      onEdges.collect(() -> block(b).at(b.position()));
                  return done.results().prepend(done.value());
                });
    return Function.of(f.name(), parameters(f.parameters()), f.result(), blocks);
  }

  @Override
  protected Block block(Ssa.Block b) {
    List<Instr> arrivals =
        b.parameters()
            .filter(p -> isTangled.test(p.name()))
            .map(p -> Assign.of(p.name(), p.type(), Variable.of(carrier(p))));
    List<Instr> departures = b.exit() instanceof Ssa.Jump jump ? copies(jump.edge()) : List.empty();
    return Block.of(
        b.label(), arrivals.appendAll(instrs(b.instrs())).appendAll(departures), exit(b.exit()));
  }

  /** What is unset may not be copied, and what is undef may. */
  @Override
  protected Instr assign(Ssa.Assign a) {
    boolean isCopied = a.value() instanceof Ssa.Unset && isTangled.test(a.target());
    return Assign.of(merged.apply(a.target()), a.type(), isCopied ? Undef.of() : value(a.value()));
  }

  @Override
  protected Variable variable(Ssa.Variable v) {
    return Variable.of(merged.apply(v.name()));
  }

  @Override
  protected Exit jump(Ssa.Jump e) {
    return Jump.of(e.edge().label());
  }

  @Override
  protected Exit branch(Ssa.Branch e) {
    return Branch.of(variable(e.test()), split(e.then()), split(e.otherwise()));
  }

  /** The copies of a branch's edge get a block of their own. */
  private Name split(Ssa.Edge edge) {
    if (copies(edge).isEmpty()) {
      return edge.label();
    }
    Name label = fresh(edge.label());
    onEdges.add(Block.of(label, copies(edge), Jump.of(edge.label())));
    return label;
  }

  private List<Instr> copies(Ssa.Edge edge) {
    return requireNonNull(parameters.get(edge.label()))
        .zip(edge.arguments())
        .filter(each -> isTangled.test(each._1().name()))
        .map(each -> Assign.of(carrier(each._1()), each._1().type(), variable(each._2())));
  }

  private Name carrier(Ssa.Parameter parameter) {
    return carriers.computeIfAbsent(parameter.name(), this::fresh);
  }
}
