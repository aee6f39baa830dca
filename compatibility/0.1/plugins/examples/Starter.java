import dev.lamina.ir.Register;
import dev.lamina.languages.source.CoreRewriter;
import io.vavr.collection.List;

/**
 * Works out arithmetic on two constants: {@code 2 * 3} becomes {@code 6}.
 *
 * <p>A CoreRewriter copies a program in Core, the language of optimizations, except for the
 * productions whose methods it overrides. {@code lamina languages Core} lists them.
 */
// With no place declared, this runs as soon as the program is in Core. To choose another, write
// @Register(after = "propagate-constants"), or before, or replacing. `lamina passes` has the names.
@Register
public class Starter extends CoreRewriter {
  /** Called for each {@code (apply primitive operands...)}. A primitive checks no types. */
  @Override
  protected Expr apply(Apply e) {
    // Rewrite the parts first, so that 2 * 3 * 4 folds from the inside out.
    List<Expr> operands = exprs(e.operands());
    if (operands.size() == 2 && operands.get(0) instanceof Num a && operands.get(1) instanceof Num b) {
      return switch (e.primitive()) {
        case ADD -> Num.of(a.value() + b.value());
        case SUBTRACT -> Num.of(a.value() - b.value());
        case MULTIPLY -> Num.of(a.value() * b.value());
        // 1. Add DIVIDE, and LESS, which gives a Bool.of(...). See the effect on a program:
        //      lamina dump PROGRAM.js --plugin Starter.java --after starter --diff
        default -> e.withOperands(operands);
      };
    }
    // 2. Make a mistake, such as a - for the + above, and have it found and shrunk:
    //      lamina fuzz --plugin Starter.java --pass starter
    // 3. Is it sound to rewrite x * 1 to x here? And x * 0 to 0? Try them, and ask fuzz.
    return e.withOperands(operands);
  }

  // 4. Override ifExpr(If e), and keep just one branch when the test is a Bool.
}
