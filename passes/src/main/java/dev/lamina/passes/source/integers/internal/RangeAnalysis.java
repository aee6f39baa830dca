package dev.lamina.passes.source.integers.internal;

import static java.util.Objects.requireNonNull;

import dev.lamina.ir.Name;
import dev.lamina.languages.wasm.Opcode;
import dev.lamina.languages.wasm.Slot;
import dev.lamina.languages.wasm.ValueType;
import dev.lamina.languages.wasm.WasmFold;
import dev.lamina.passes.source.lowering.internal.Idioms;
import io.vavr.Tuple;
import io.vavr.Tuple2;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import io.vavr.collection.Set;
import io.vavr.control.Option;
import java.util.IdentityHashMap;

/**
 * Finds the {@link Range} of each expression and local of a module, by interval analysis. It
 * follows the order of evaluation, learns from comparisons, and carries arguments into the
 * functions that are only ever called by name. It leaves out functions with branches, or that set a
 * float twice, which lowering does not write.
 */
public final class RangeAnalysis extends WasmFold<Range> {
  /** Gives the range in which an argument arrives, from the one in which it is sent. */
  public interface Passing {
    Range arriving(Expr call, Name callee, Name parameter, Range sent);
  }

  /** By function, since a copy of a function may share its nodes. */
  private final java.util.Map<Name, IdentityHashMap<Expr, Range>> values =
      new java.util.HashMap<>();

  private final java.util.Map<Tuple2<Name, Name>, Range> locals = new java.util.HashMap<>();
  private final java.util.Map<Name, List<Range>> arguments = new java.util.HashMap<>();
  private final java.util.Set<Name> stale = new java.util.LinkedHashSet<>();
  private final java.util.Map<Tuple2<Name, Name>, Op> divisions = new java.util.HashMap<>();
  private final Map<Name, Function> functions;
  private final Passing passing;
  private Name current = Name.of("");

  private Bounds known = Bounds.UNREACHABLE;

  public RangeAnalysis(Program p) {
    this(p, (call, callee, parameter, sent) -> sent);
  }

  public RangeAnalysis(Program p, Passing passing) {
    super(Range.ANY, (first, second) -> Range.ANY);
    this.passing = passing;
    var split = p.items().partition(item -> item instanceof Function f && isPlain(f));
    functions = split._1().map(Function.class::cast).toMap(Function::name, f -> f);
    for (Name entered : split._2().flatMap(item -> item.descendants(Name.class))) {
      functions.get(entered).forEach(f -> enter(entered, f.parameters().map(unused -> Range.ANY)));
    }
    while (!stale.isEmpty()) {
      current = stale.iterator().next();
      stale.remove(current);
      Function f = functions.get(current).get();
      known = Bounds.NONE;
      f.parameters()
          .zip(requireNonNull(arguments.get(current)))
          .forEach(each -> set(each._1().name(), each._2()));
      expr(f.body());
    }
  }

  private static boolean isPlain(Function f) {
    java.util.Set<Name> unset = f.locals().map(Slot::name).toJavaSet();
    Set<Name> floats =
        f.parameters()
            .appendAll(f.locals())
            .filter(x -> x.type() == ValueType.F64)
            .map(Slot::name)
            .toSet();
    return !f.descendants(Expr.class)
        .exists(
            e ->
                e instanceof Branch
                    || e instanceof Switch
                    || e instanceof LocalSetAll
                    || (e instanceof LocalSet set
                        && floats.contains(set.name())
                        && !unset.remove(set.name())));
  }

  public boolean isReached(Name function, Expr e) {
    return valuesIn(function).containsKey(e);
  }

  /** The dividend and the divisor, if {@code e} rounds down a quotient of two atoms. */
  public Option<List<Expr>> asQuotient(Name function, Expr e) {
    return e instanceof Op op
            && (op.opcode() == Opcode.F64_FLOOR || op.opcode() == Opcode.F64_TRUNC)
            && op.operands().head() instanceof LocalGet x
        ? Option.of(divisions.get(Tuple.of(function, x.name()))).map(Op::operands)
        : Option.none();
  }

  public Range of(Name function, Expr e) {
    return valuesIn(function).getOrDefault(e, Range.NONE);
  }

  private IdentityHashMap<Expr, Range> valuesIn(Name function) {
    return values.computeIfAbsent(function, unused -> new IdentityHashMap<>());
  }

  /** Whether a local or parameter of this function only ever holds whole numbers. */
  public boolean isWhole(Name function, Name local) {
    return locals.getOrDefault(Tuple.of(function, local), Range.NONE).isWhole();
  }

  @Override
  public Range expr(Expr e) {
    if (!known.isReachable()) {
      return Range.NONE;
    }
    Range range =
        Idioms.asRemainder(e)
            .map(both -> expr(both.head()).remainder(expr(both.last())))
            .getOrElse(() -> super.expr(e));
    if (e instanceof Unreachable
        || e instanceof Return
        || e instanceof TailCall
        || e instanceof TailCallIndirect) {
      known = Bounds.UNREACHABLE;
    }
    valuesIn(current).merge(e, !known.isReachable() ? Range.NONE : range, Range::or);
    return !known.isReachable() ? Range.NONE : range;
  }

  @Override
  public Range f64(F64 e) {
    return Range.exactly(e.value());
  }

  @Override
  public Range localGet(LocalGet e) {
    return known.of(e);
  }

  @Override
  public Range localSet(LocalSet e) {
    if (e.value() instanceof Op op
        && op.opcode() == Opcode.F64_DIV
        && op.operands().forAll(Idioms::isAtom)) {
      divisions.put(Tuple.of(current, e.name()), op);
    }
    set(e.name(), expr(e.value()));
    return Range.ANY;
  }

  private void set(Name local, Range range) {
    locals.merge(Tuple.of(current, local), range, Range::or);
    known = known.with(local, range);
  }

  @Override
  public Range op(Op e) {
    List<Range> operands = e.operands().map(this::expr);
    for (List<Expr> both : asQuotient(current, e)) {
      return of(current, both.head()).quotient(of(current, both.last()));
    }
    return e.opcode() == Opcode.F64_CONVERT_I32_U
        ? Range.of(0, 0xFFFFFFFFL)
        : operands.head().apply(e.opcode(), operands.last());
  }

  @Override
  public Range block(Block e) {
    return e.steps().foldLeft(Range.ANY, (unused, step) -> expr(step));
  }

  @Override
  public Range labelled(Labelled e) {
    return expr(e.body());
  }

  @Override
  public Range ifExpr(If e) {
    expr(e.test());
    Bounds.Outcomes test = known.after(e.test());
    known = test.yes();
    Range then = expr(e.then());
    Bounds afterThen = known;
    known = test.no();
    Range either = then.or(expr(e.otherwise()));
    known = known.or(afterThen);
    return either;
  }

  @Override
  public Range call(Call e) {
    return call(e, e.function(), e.arguments());
  }

  @Override
  public Range tailCall(TailCall e) {
    return call(e, e.function(), e.arguments());
  }

  private Range call(Expr call, Name callee, List<Expr> given) {
    List<Range> ranges = given.map(this::expr);
    for (Function f : functions.get(callee).filter(unused -> known.isReachable())) {
      enter(
          callee,
          f.parameters()
              .zipWith(ranges, (x, sent) -> passing.arriving(call, callee, x.name(), sent)));
    }
    return Range.ANY;
  }

  private void enter(Name function, List<Range> given) {
    List<Range> before = arguments.get(function);
    List<Range> after = before == null ? given : before.zipWith(given, Range::widened);
    if (!after.equals(before)) {
      arguments.put(function, after);
      stale.add(function);
    }
  }
}
