package dev.lamina.passes.source.integers.internal;

import dev.lamina.ir.Name;
import dev.lamina.languages.wasm.Opcode;
import dev.lamina.languages.wasm.Wasm;
import dev.lamina.passes.source.lowering.internal.Idioms;
import io.vavr.Tuple2;
import io.vavr.collection.HashMap;
import io.vavr.collection.Map;
import io.vavr.control.Option;
import java.util.function.UnaryOperator;

/** The locals that are whole at some point of a function, with their ranges there. */
record Bounds(Map<Name, Range> whole, boolean isReachable) implements Wasm {
  static final Bounds NONE = new Bounds(HashMap.empty(), true);
  static final Bounds UNREACHABLE = new Bounds(HashMap.empty(), false);

  private static final Map<Opcode, Opcode> MIRRORED =
      HashMap.of(
          Opcode.F64_LT,
          Opcode.F64_GT,
          Opcode.F64_GT,
          Opcode.F64_LT,
          Opcode.F64_LE,
          Opcode.F64_GE,
          Opcode.F64_GE,
          Opcode.F64_LE,
          Opcode.F64_EQ,
          Opcode.F64_EQ,
          Opcode.F64_NE,
          Opcode.F64_NE);

  Range of(LocalGet x) {
    return whole.getOrElse(x.name(), Range.ANY);
  }

  Bounds with(Name local, Range range) {
    return new Bounds(range.isWhole() ? whole.put(local, range) : whole.remove(local), isReachable);
  }

  /** What holds whichever way led here. */
  Bounds or(Bounds other) {
    if (!isReachable || !other.isReachable) {
      return isReachable ? this : other;
    }
    Bounds both = this;
    for (Tuple2<Name, Range> each : whole) {
      Range theirs = other.whole.getOrElse(each._1(), Range.ANY);
      both = each._2().includes(theirs) ? both : both.with(each._1(), each._2().or(theirs));
    }
    return both;
  }

  /** What is known if a test holds, and if it does not. */
  record Outcomes(Bounds yes, Bounds no) {}

  /** {@code test} has just been evaluated. */
  Outcomes after(Expr test) {
    if (test instanceof Block block && block.steps().nonEmpty()) {
      return after(block.steps().last());
    } else if (test instanceof If both) {
      Outcomes first = after(both.test());
      Outcomes then = first.yes().after(both.then());
      Outcomes otherwise = first.no().after(both.otherwise());
      return new Outcomes(then.yes().or(otherwise.yes()), then.no().or(otherwise.no()));
    } else if (test instanceof Op not && not.opcode() == Opcode.I32_EQZ) {
      Outcomes negated = after(not.operands().head());
      return new Outcomes(/* yes= */ negated.no(), /* no= */ negated.yes());
    }
    return new Outcomes(supposing(test, true), supposing(test, false));
  }

  private Bounds supposing(Expr test, boolean holds) {
    for (Expr index : Idioms.asIndexTest(test)) {
      return holds ? narrowed(index, range -> range.within(0, Range.INDEX.most())) : this;
    }
    for (Expr number : Idioms.asSmallTest(test)) {
      return number instanceof LocalGet x ? small(x, holds) : this;
    }
    if (test instanceof I32 known) {
      return (known.value() != 0) == holds ? this : UNREACHABLE;
    }
    return test instanceof Op op && MIRRORED.containsKey(op.opcode()) ? comparing(op, holds) : this;
  }

  private Bounds small(LocalGet x, boolean holds) {
    if (!holds) {
      return Range.SMALL.includes(of(x)) ? UNREACHABLE : this;
    }
    return of(x).isWhole()
        ? narrowed(x, range -> range.within(0, Range.SMALL.most()))
        : with(x.name(), Range.SMALL);
  }

  private Bounds comparing(Op op, boolean holds) {
    Expr a = op.operands().head();
    Expr b = op.operands().last();
    Opcode mirrored = MIRRORED.get(op.opcode()).get();
    return around(a).isDefined() && around(b).isDefined()
        ? narrowed(a, x -> x.given(op.opcode(), around(b).get(), holds))
            .narrowed(b, x -> x.given(mirrored, around(a).get(), holds))
        : this;
  }

  /** Whole numbers on both sides of an atom's value. */
  private Option<Range> around(Expr e) {
    if (e instanceof F64 known) {
      return Option.when(
          Double.isFinite(known.value()),
          new Range(Math.floor(known.value()), Math.ceil(known.value())));
    }
    return e instanceof LocalGet x ? whole.get(x.name()) : Option.none();
  }

  private Bounds narrowed(Expr e, UnaryOperator<Range> narrow) {
    if (!(e instanceof LocalGet x) || !whole.containsKey(x.name())) {
      return this;
    }
    Range range = narrow.apply(of(x));
    return range.isWhole() ? with(x.name(), range) : UNREACHABLE;
  }
}
