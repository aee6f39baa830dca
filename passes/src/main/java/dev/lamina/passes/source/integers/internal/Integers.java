package dev.lamina.passes.source.integers.internal;

import dev.lamina.ir.Name;
import dev.lamina.languages.wasm.Opcode;
import dev.lamina.languages.wasm.Wasm;
import dev.lamina.passes.source.lowering.internal.Idioms;
import io.vavr.collection.HashMap;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import io.vavr.control.Option;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/** The instructions on integers that stand for those on whole doubles. */
public final class Integers implements Wasm {
  static final Map<Opcode, Opcode> COMPARISONS =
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
  private final Supplier<Name> function;
  private final UnaryOperator<Expr> translate;

  /** {@code translate} gives an expression of the type that it had. */
  public Integers(RangeAnalysis ranges, Supplier<Name> function, UnaryOperator<Expr> translate) {
    this.ranges = ranges;
    this.function = function;
    this.translate = translate;
  }

  /** The value of {@code e} as an {@code i64}. It is whole, unless it is never reached. */
  public Expr of(Expr e) {
    for (List<Expr> both : Idioms.asRemainder(e).filter(unused -> range(e).isWhole())) {
      return divide(Opcode.I32_REM_U, Opcode.I64_REM_U, both);
    }
    for (List<Expr> both : ranges.asQuotient(function.get(), e).filter(unused -> isWhole(e))) {
      return divide(Opcode.I32_DIV_U, Opcode.I64_DIV_U, both);
    }
    if (e instanceof LocalGet x && ranges.isWhole(function.get(), x.name())) {
      return e;
    } else if (e instanceof F64 known) {
      return I64.of((long) known.value());
    } else if (e instanceof Block block && !block.steps().isEmpty()) {
      return block.withSteps(block.steps().init().map(translate).append(of(block.steps().last())));
    } else if (e instanceof If choice) {
      return choose(choice, this::of);
    } else if (e instanceof Op op && range(e).isWhole()) {
      return switch (op.opcode()) {
        case F64_ADD -> Op.of(Opcode.I64_ADD, op.operands().map(this::of));
        case F64_SUB -> Op.of(Opcode.I64_SUB, op.operands().map(this::of));
        case F64_MUL -> Op.of(Opcode.I64_MUL, op.operands().map(this::of));
        case F64_CONVERT_I32_U -> Op.of(Opcode.I64_EXTEND_I32_U, op.operands().map(translate));
        case F64_MIN, F64_MAX, F64_ABS -> extreme(op);
        default -> of(op.operands().head());
      };
    }
    return Range.INDEX.includes(range(e))
        ? Op.of(Opcode.I64_EXTEND_I32_U, Idioms.index(translate.apply(e)))
        : Op.of(Opcode.I64_TRUNC_SAT_F64_S, translate.apply(e));
  }

  /** A quicker form of {@code e} with the same type, if its operands are whole. */
  public Option<Expr> quicker(Expr e) {
    for (Expr number : Idioms.asIndexTest(e).filter(this::isWhole)) {
      Expr inRange = Op.of(Opcode.I64_LE_U, of(number), I64.of((long) Range.INDEX.most()));
      return Option.some(Range.INDEX.includes(range(number)) ? I32.of(1) : inRange);
    }
    for (Expr number : Idioms.asSmallTest(e).filter(this::isWhole)) {
      return Option.some(Op.of(Opcode.I64_LE_U, of(number), I64.of((long) Range.SMALL.most())));
    }
    for (Expr number :
        Idioms.asIndex(e)
            .filter(x -> isWhole(x) && range(x).least() >= 0 && range(x).most() < 0x1p52)) {
      return Option.some(Op.of(Opcode.I32_WRAP_I64, of(number)));
    }
    if (e instanceof Op op
        && COMPARISONS.containsKey(op.opcode())
        && op.operands().forAll(this::isWhole)) {
      return Option.some(Op.of(COMPARISONS.get(op.opcode()).get(), op.operands().map(this::of)));
    }
    boolean divides =
        Idioms.asRemainder(e).orElse(ranges.asQuotient(function.get(), e)).isDefined();
    return Option.when(divides && isWhole(e), () -> Op.of(Opcode.F64_CONVERT_I64_S, of(e)));
  }

  /** Leaves out an arm that the ranges rule out. */
  public Expr choose(If e, UnaryOperator<Expr> arm) {
    Expr test = translate.apply(e.test());
    List<Expr> reached =
        List.of(e.then(), e.otherwise()).filter(each -> ranges.isReached(function.get(), each));
    return reached.size() == 1
        ? Block.of(Drop.of(test), arm.apply(reached.head()))
        : If.of(test, arm.apply(e.then()), arm.apply(e.otherwise()));
  }

  /** Division is quicker on 32 bits. */
  private Expr divide(Opcode narrow, Opcode wide, List<Expr> both) {
    return both.map(this::range).forAll(Range.INDEX::includes)
        ? Op.of(
            Opcode.I64_EXTEND_I32_U,
            Op.of(narrow, both.map(each -> Op.of(Opcode.I32_WRAP_I64, of(each)))))
        : Op.of(wide, both.map(this::of));
  }

  private Expr extreme(Op e) {
    if (!e.operands().forAll(Idioms::isAtom)) {
      return Op.of(Opcode.I64_TRUNC_SAT_F64_S, translate.apply(e));
    }
    Expr a = of(e.operands().head());
    Expr b =
        e.opcode() == Opcode.F64_ABS
            ? Op.of(Opcode.I64_SUB, I64.of(0), a)
            : of(e.operands().last());
    return Select.of(
        a, b, Op.of(e.opcode() == Opcode.F64_MIN ? Opcode.I64_LT_S : Opcode.I64_GT_S, a, b));
  }

  private boolean isWhole(Expr e) {
    return range(e).isWhole();
  }

  private Range range(Expr e) {
    return ranges.of(function.get(), e);
  }
}
