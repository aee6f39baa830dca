package dev.lamina.passes.wrought;

import dev.lamina.ir.Register;
import dev.lamina.ir.Rule;
import dev.lamina.ir.Translates;
import dev.lamina.languages.wrought.PlacedToCounted;

/**
 * Rewrites {@code for p in s { body }} to {@code let slice = s; for i in 0..slice.length { let p =
 * slice.address + i; body }}. The index is in range, so no element needs a check.
 */
@Register
@Translates(PlacedToCounted.class)
@Rule(
    """
    (for-each ,p ,type ,s ,body) =>
      (block (let slice ,type ,s)
             (for index u32 (int u32 0) (part ,type length slice)
               (block (let ,p ,type.elementPointer
                        (apply + u32 (part ,type address slice) (size-of ,type.element index)))
                      ,body)))""")
public final class DesugarSliceLoops extends DesugarSliceLoopsRules {}
