package dev.lamina.passes.source.integers.internal;

import dev.lamina.ir.Name;
import dev.lamina.languages.wasm.Opcode;
import dev.lamina.languages.wasm.Wasm;
import dev.lamina.passes.source.lowering.internal.Idioms;
import io.vavr.collection.HashMap;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import io.vavr.control.Option;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** The instructions on integers that stand for those on whole doubles. */
public final class Integers implements Wasm {
  private static final Map<Opcode, Opcode> COMPARISONS =
      HashMap.of(
          Opcode.F64_EQ,
          Opcode.I64_EQ,
          Opcode.F64_NE,
          Opcode.I64_NE,
          Opcode.F64_LT,
          Opcode.I64_LT_S,
          Opcode.F64_LE,
          Opcode.I64_LE_S,
          Opcode.F64_GT,
          Opcode.I64_GT_S,
          Opcode.F64_GE,
          Opcode.I64_GE_S);

  private final RangeAnalysis ranges;
  private final Predicate<Name> isInteger;
  private final UnaryOperator<Expr> translate;

  /** {@code translate} gives an expression of the type that it had. */
  public Integers(RangeAnalysis ranges, Predicate<Name> isInteger, UnaryOperator<Expr> translate) {
    this.ranges = ranges;
    this.isInteger = isInteger;
    this.translate = translate;
  }

  /** The value of {@code e} as an {@code i64}. It is whole, unless it is never reached. */
  public Expr of(Expr e) {
    for (List<Expr> both : Idioms.asRemainder(e).filter(unused -> ranges.of(e).isWhole())) {
      return remainder(both.head(), both.last());
    }
    if (e instanceof LocalGet x && isInteger.test(x.name())) {
      return e;
    } else if (e instanceof F64 known) {
      return I64.of((long) known.value());
    } else if (e instanceof Block block && !block.steps().isEmpty()) {
      return block.withSteps(block.steps().init().map(translate).append(of(block.steps().last())));
    } else if (e instanceof If choice) {
      return If.of(translate.apply(choice.test()), of(choice.then()), of(choice.otherwise()));
    } else if (e instanceof Op op && ranges.of(e).isWhole()) {
      return switch (op.opcode()) {
        case F64_ADD -> Op.of(Opcode.I64_ADD, op.operands().map(this::of));
        case F64_SUB -> Op.of(Opcode.I64_SUB, op.operands().map(this::of));
        case F64_MUL -> Op.of(Opcode.I64_MUL, op.operands().map(this::of));
        case F64_CONVERT_I32_U -> Op.of(Opcode.I64_EXTEND_I32_U, op.operands().map(translate));
        default -> of(op.operands().head());
      };
    }
    return Op.of(Opcode.I64_TRUNC_SAT_F64_S, translate.apply(e));
  }

  /** A quicker form of {@code e} with the same type, if its operands are whole. */
  public Option<Expr> quicker(Expr e) {
    for (Expr number : Idioms.asIndexTest(e).filter(this::isWhole)) {
      Expr inRange = Op.of(Opcode.I64_LE_U, of(number), I64.of((long) Range.INDEX.most()));
      return Option.some(Range.INDEX.includes(ranges.of(number)) ? I32.of(1) : inRange);
    }
    for (Expr number :
        Idioms.asIndex(e)
            .filter(x -> isWhole(x) && ranges.of(x).least() >= 0 && ranges.of(x).most() < 0x1p52)) {
      return Option.some(Op.of(Opcode.I32_WRAP_I64, of(number)));
    }
    if (e instanceof Op op
        && COMPARISONS.containsKey(op.opcode())
        && op.operands().forAll(this::isWhole)) {
      return Option.some(Op.of(COMPARISONS.get(op.opcode()).get(), op.operands().map(this::of)));
    }
    return Option.when(
        Idioms.asRemainder(e).isDefined() && isWhole(e),
        () -> Op.of(Opcode.F64_CONVERT_I64_S, of(e)));
  }

  /** Division is quicker on 32 bits. */
  private Expr remainder(Expr a, Expr b) {
    List<Expr> both = List.of(a, b);
    return both.map(ranges::of).forAll(Range.INDEX::includes)
        ? Op.of(
            Opcode.I64_EXTEND_I32_U,
            Op.of(Opcode.I32_REM_U, both.map(each -> Op.of(Opcode.I32_WRAP_I64, of(each)))))
        : Op.of(Opcode.I64_REM_U, both.map(this::of));
  }

  private boolean isWhole(Expr e) {
    return ranges.of(e).isWhole();
  }
}
