package dev.lamina.passes.wrought;

import dev.lamina.ir.Register;
import dev.lamina.ir.Rule;
import dev.lamina.ir.Translates;
import dev.lamina.languages.wrought.FlattenedToLooped;
import dev.lamina.languages.wrought.Scalar;
import dev.lamina.languages.wrought.Type;

/**
 * Rewrites {@code a and b} to {@code if a { b } else { false }}, {@code a or b} to {@code if a {
 * true } else { b }}, and {@code for i in a..b { body }} to
 *
 * <pre>{@code
 * let mut next = a; let end = b;
 * loop { if next >= end { break } let i = next; next = i + 1; body }
 * }</pre>
 *
 * <p>The count goes up before the body, so that {@code continue} needs no special care.
 */
@Register
@Translates(FlattenedToLooped.class)
@Rule("(and ,a ,b) => (if ,a ,b (int bool 0))")
@Rule("(or ,a ,b) => (if ,a (int bool 1) ,b)")
@Rule(
    """
    (for ,i ,scalar ,a ,b ,body) =>
      (block (let next ,type ,a)
             (let end ,type ,b)
             (loop (block (if (apply >= ,scalar next end) (break) (block))
                          (let ,i ,type next)
                          (assign next (apply + ,scalar ,i (int ,scalar 1)))
                          ,body)))""")
public final class DesugarControlFlow extends DesugarControlFlowRules {
  static Type type(Scalar scalar) {
    return Type.of(scalar);
  }
}
