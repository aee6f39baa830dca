package dev.lamina.passes.source.lowering.internal;

import dev.lamina.languages.source.Representation;
import dev.lamina.languages.source.meaning.HeapOperations;
import dev.lamina.languages.wasm.Hints;
import dev.lamina.languages.wasm.Opcode;
import dev.lamina.languages.wasm.Wasm;
import io.vavr.collection.List;
import io.vavr.control.Option;

/**
 * The runs of instructions that stand for one operation on doubles. Each can be recognized again,
 * since with integers it has a shorter form.
 */
public final class Idioms implements Wasm {
  private static final Expr SHIFT = F64.of(0x1p52);

  private Idioms() {}

  /**
   * With a whole divisor and both below 2^53, the truncated quotient is exact, and so is the rest.
   * The operands are atoms, and so may be repeated.
   */
  static Expr remainder(Expr a, Expr b) {
    Expr isExact =
        Op.of(
            Opcode.F64_LT,
            Op.of(Opcode.F64_ADD, Op.of(Opcode.F64_ABS, a), Op.of(Opcode.F64_ABS, b)),
            F64.of(0x1p53));
    Expr isWhole =
        b instanceof F64 known
            ? I32.of(known.value() == Math.rint(known.value()) ? 1 : 0)
            : Op.of(Opcode.F64_EQ, Op.of(Opcode.F64_TRUNC, b), b);
    Expr quick =
        Op.of(
            Opcode.F64_SUB,
            a,
            Op.of(Opcode.F64_MUL, Op.of(Opcode.F64_TRUNC, Op.of(Opcode.F64_DIV, a, b)), b));
    // Only a zero can come out with the wrong sign, and only for a dividend that is not positive.
    Expr signed =
        If.of(Op.of(Opcode.F64_GT, a, F64.of(0)), quick, Op.of(Opcode.F64_COPYSIGN, quick, a));
    return If.of(
        If.of(isWhole, isExact, I32.of(0)),
        signed,
        Hints.rarely(SourceRuntime.call("remainder", a, b)));
  }

  /**
   * An index as an {@code i32}. Adding 2^52 moves it to the low bits, which is quicker than a
   * conversion.
   */
  public static Expr index(Expr number) {
    return number instanceof F64 known
        ? I32.of((int) (long) known.value())
        : Words.payload(Words.box(Representation.NUMBER, Op.of(Opcode.F64_ADD, number, SHIFT)));
  }

  /** Only an index comes back from 32 bits as it was. Going by its successor rules out 2^32 - 1. */
  static Expr isIndex(Expr number) {
    Expr successor = Op.of(Opcode.I64_EXTEND_I32_U, Instructions.plus(index(number), 1));
    Expr back = Op.of(Opcode.F64_CONVERT_I64_S, Op.of(Opcode.I64_SUB, successor, I64.of(1)));
    return number instanceof F64 known
        ? I32.of(HeapOperations.isIndex(known.value()) ? 1 : 0)
        : Op.of(Opcode.F64_EQ, back, number);
  }

  /** Whether a number is whole, from 0 to 2^31 - 1, and not negative zero. */
  public static Expr isSmall(Expr number) {
    Expr low = Op.of(Opcode.I32_AND, index(number), I32.of(Integer.MAX_VALUE));
    Expr back = Op.of(Opcode.F64_CONVERT_I32_S, low);
    return Op.of(
        Opcode.I64_EQ,
        Words.box(Representation.NUMBER, back),
        Words.box(Representation.NUMBER, number));
  }

  /** The number, if {@code e} asks whether it {@link #isSmall}. */
  public static Option<Expr> asSmallTest(Expr e) {
    return e instanceof Op test && test.opcode() == Opcode.I64_EQ
        ? operand(Opcode.I64_REINTERPRET_F64, test.operands().last())
            .filter(number -> isAtom(number) && e.equals(isSmall(number)))
        : Option.none();
  }

  /** The dividend and the divisor, if {@code e} is a {@link #remainder}. */
  public static Option<List<Expr>> asRemainder(Expr e) {
    return e instanceof If choice
            && choice.otherwise() instanceof Labelled rare
            && rare.body() instanceof Call slow
            && slow.arguments().size() == 2
        ? Option.some(slow.arguments())
            .filter(
                both ->
                    both.forAll(Idioms::isAtom) && e.equals(remainder(both.head(), both.last())))
        : Option.none();
  }

  /** The number, if {@code e} is its {@link #index}. */
  public static Option<Expr> asIndex(Expr e) {
    return operand(Opcode.I32_WRAP_I64, e)
        .flatMap(bits -> operand(Opcode.I64_REINTERPRET_F64, bits))
        .flatMap(sum -> operand(Opcode.F64_ADD, sum))
        .filter(number -> e.equals(index(number)));
  }

  /** The number, if {@code e} asks whether it {@link #isIndex}. */
  public static Option<Expr> asIndexTest(Expr e) {
    return e instanceof Op test && test.opcode() == Opcode.F64_EQ
        ? test.operands().lastOption().filter(number -> isAtom(number) && e.equals(isIndex(number)))
        : Option.none();
  }

  public static boolean isAtom(Expr e) {
    return e instanceof LocalGet || e instanceof F64;
  }

  private static Option<Expr> operand(Opcode opcode, Expr e) {
    return e instanceof Op op && op.opcode() == opcode ? op.operands().headOption() : Option.none();
  }
}
