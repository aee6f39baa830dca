package dev.lamina.passes.source.memory;

import dev.lamina.ir.Down;
import dev.lamina.ir.Register;
import dev.lamina.ir.Rule;
import dev.lamina.ir.Translates;
import dev.lamina.languages.source.Boxed;
import dev.lamina.languages.source.BoxedToTailed;

/**
 * Marks each call whose value is its function's value. It will replace its caller's frame, so that
 * a loop written as recursion runs in constant space.
 */
@Register
@Translates(BoxedToTailed.class)
@Rule("(program ,procedures ,codes ,e) => (program ,procedures ,codes ,awaited)")
@Rule("(let ,x ,r ,e ,body)            => (let ,x ,r ,awaited ,body)")
@Rule("(sequence ,e ,rest)             => (sequence ,awaited ,rest)")
@Rule("(if ,e ,then ,otherwise)        => (if ,awaited ,then ,otherwise)")
public class MarkTailCalls extends MarkTailCallsRules {
  private final Down<Boolean> isTail = new Down<>(true);

  @Rule("(call ,site ,f ,arguments...) => (tail-call ,site ,f ,arguments...)")
  @Rule("(invoke ,f ,arguments...)     => (tail-invoke ,f ,arguments...)")
  boolean isTail() {
    return isTail.get();
  }

  /** A part whose value is not its function's, since something waits for it. */
  Expr awaited(Boxed.Expr e) {
    return isTail.with(false, () -> expr(e));
  }
}
