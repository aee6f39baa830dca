package dev.lamina.backend.binaryen;

import dev.lamina.ir.Name;
import dev.lamina.ir.Node;
import dev.lamina.languages.wasm.Opcode;
import dev.lamina.languages.wasm.Slot;
import dev.lamina.languages.wasm.ValueType;
import dev.lamina.languages.wasm.WasmRewriter;
import io.vavr.collection.List;

/**
 * Rewrites {@code loop body} to {@code loop { turn = !turn; body }}, if the loop could go round
 * without changing anything. Old versions of Binaryen take such a loop to have no effect, although
 * it may never end. They cannot remove the assignment, and an engine's optimizer does.
 */
final class KeepIdleLoops extends WasmRewriter {
  private List<Slot> added = List.empty();

  @Override
  protected Item function(Function f) {
    added = List.empty();
    Expr body = expr(f.body());
    return f.withBody(body).withLocals(f.locals().appendAll(added));
  }

  @Override
  protected Expr loop(Loop e) {
    Expr body = expr(e.body());
    if (!canIdle(e.body(), e.label())) {
      return e.withBody(body);
    }
    Name turn = fresh("turn");
    added = added.prepend(new Slot(turn, ValueType.I32));
    return e.withBody(Block.of(LocalSet.of(turn, Op.of(Opcode.I32_EQZ, LocalGet.of(turn))), body));
  }

  /** Whether {@code node} may branch to {@code start} before it has had a lasting effect. */
  private static boolean canIdle(Node node, Name start) {
    if (node instanceof Block block) {
      for (Expr step : block.steps()) {
        if (canIdle(step, start)) {
          return true;
        } else if (hasLastingEffect(step)) {
          return false;
        }
      }
      return false;
    }
    return (node instanceof Branch branch && branch.label().equals(start))
        || (node instanceof Switch table
            && table.labels().prepend(table.otherwise()).contains(start))
        || node.children().exists(child -> canIdle(child, start));
  }

  /** Binaryen removes an assignment that nothing reads, but not one like {@code i = i + 1}. */
  private static boolean hasLastingEffect(Expr step) {
    return step instanceof Store
        || step instanceof GlobalSet
        || step instanceof Call
        || (step instanceof LocalSet set
            && set.value() instanceof Op op
            && op.operands().contains(LocalGet.of(set.name())));
  }
}
