package dev.lamina.passes.blocks.calls;

import dev.lamina.ir.Name;
import dev.lamina.ir.Register;
import dev.lamina.ir.graphs.ControlFlowGraph;
import dev.lamina.languages.blocks.GraphRewriter;
import dev.lamina.passes.blocks.internal.Passing;
import io.vavr.collection.List;
import io.vavr.control.Option;

/**
 * Tail-recursion elimination: turns a function's call of itself, just before it returns, into
 * assignments to its parameters and a jump to its start. It declines where those would be more
 * instructions than the call and the return.
 */
@Register
public class LoopTailCalls extends GraphRewriter {
  private static final int LONGEST_COPIED_START = 30;

  @Override
  protected List<Block> rewrite(Function f, ControlFlowGraph<Block> graph) {
    Block start = f.blocks().head();
    boolean mayCopyStart =
        start.exit() instanceof Branch && start.instrs().size() <= LONGEST_COPIED_START;
    Name last = f.blocks().last().label();
    return f.blocks()
        .map(
            b -> {
              Block end =
                  b.exit() instanceof Jump jump && graph.block(jump.label()).instrs().isEmpty()
                      ? graph.block(jump.label())
                      : b;
              boolean returnsForFree =
                  f.result().isEmpty()
                      && end.label().equals(last)
                      && (b.exit() instanceof Return || fallsThrough(b, graph));
              int saved = returnsForFree ? 1 : 2;
              for (List<Instr> instrs :
                  tailCall(f, b, end.exit())
                      .flatMap(call -> Passing.of(b.instrs().init(), call, f.parameters()))) {
                int copies = instrs.size() - b.instrs().init().size();
                if (copies > saved || (copies == saved && !mayCopyStart)) {
                  declined(
                      b.instrs().last(), "kept the tail call: a loop would need %s copies", copies);
                  return b;
                }
                did(b.instrs().last(), "turned the tail call of %s into a jump", f.name());
                if (copies < saved) {
                  return b.withInstrs(instrs).withExit(Jump.of(start.label()));
                }
                return b.withInstrs(instrs.appendAll(start.instrs())).withExit(start.exit());
              }
              return b;
            });
  }

  private static Option<Call> tailCall(Function f, Block b, Exit exit) {
    return b.instrs()
        .lastOption()
        .filter(last -> exit instanceof Return && last.assigned().equals(exit.used()))
        .flatMap(
            last -> last.descendants(Call.class).find(call -> call.function().equals(f.name())));
  }
}
