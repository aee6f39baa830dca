package dev.lamina.passes.wrought;

import dev.lamina.ir.Register;
import dev.lamina.ir.Rule;
import dev.lamina.ir.Translates;
import dev.lamina.languages.wrought.CountedToBounded;

/**
 * Rewrites the address of {@code s[i]} to {@code if i >= s.length { trap } s.address + i}, and
 * {@code memory[a:b]} to {@code if a > b { trap } Slice { address: a, length: (b - a) / T::size }}.
 * The comparisons are unsigned, so a negative index is out of bounds too.
 */
@Register
@Translates(CountedToBounded.class)
@Rule(
    """
    (element ,type ,s ,i) =>
      (block (let slice ,type ,s)
             (let index (u32) ,i)
             (if (apply >= u32 index (part ,type length slice)) (invoke trap) (block))
             (apply + u32 (part ,type address slice) (size-of ,type.element index)))""")
@Rule(
    """
    (memory-slice ,type ,a ,b) =>
      (block (let from (u32) ,a)
             (let to (u32) ,b)
             (if (apply > u32 from to) (invoke trap) (block))
             (construct ,type
               (initializer address from)
               (initializer length
                 (apply / u32 (apply - u32 to from) (size-of ,type.element (int u32 1))))))""")
public final class CheckSliceBounds extends CheckSliceBoundsRules {}
