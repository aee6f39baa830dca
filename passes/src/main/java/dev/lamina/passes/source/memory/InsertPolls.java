package dev.lamina.passes.source.memory;

import dev.lamina.ir.Effect;
import dev.lamina.ir.Effectful;
import dev.lamina.ir.Register;
import dev.lamina.ir.Rule;
import dev.lamina.ir.Translates;
import dev.lamina.languages.source.TailedToPolled;

/**
 * Puts a poll (a safepoint), which collects garbage if the nursery is full, before each allocation.
 * The nursery has room to spare past its limit, so the allocation itself is a bump of a pointer
 * that cannot fail.
 */
@Register
@Translates(TailedToPolled.class)
@Rule("(array-literal ,items...) => (poll (array-literal ,items...))")
// A closure that captures nothing is static data.
@Rule("(closure ,code ,first ,rest...) => (poll (closure ,code ,first ,rest...))")
public class InsertPolls extends InsertPollsRules {
  @Rule("(apply ,f ,operands...)         => (poll (apply ,f ,operands...))")
  @Rule("(operate ,f ,operands...)       => (poll (operate ,f ,operands...))")
  @Rule("(foreign ,site ,f ,operands...) => (poll (foreign ,site ,f ,operands...))")
  boolean allocates(Effectful f) {
    return f.effects().contains(Effect.ALLOCATES);
  }
}
