package dev.lamina.passes.source.integers.internal;

import static java.util.Objects.requireNonNull;

import dev.lamina.ir.Name;
import dev.lamina.languages.wasm.Opcode;
import dev.lamina.languages.wasm.WasmFold;
import dev.lamina.passes.source.lowering.internal.Idioms;
import io.vavr.Tuple;
import io.vavr.Tuple2;
import io.vavr.collection.HashMap;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import io.vavr.control.Option;
import java.util.IdentityHashMap;
import java.util.function.UnaryOperator;

/**
 * Finds the {@link Range} of each expression and local of a module, by interval analysis. It
 * follows the order of evaluation, learns from comparisons, and carries arguments into the
 * functions that are only ever called by name. It leaves out functions with branches, which
 * lowering does not write.
 */
public final class RangeAnalysis extends WasmFold<Range> {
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

  private final IdentityHashMap<Expr, Range> values = new IdentityHashMap<>();
  private final java.util.Map<Tuple2<Name, Name>, Range> locals = new java.util.HashMap<>();
  private final java.util.Map<Name, List<Range>> arguments = new java.util.HashMap<>();
  private final java.util.Set<Name> stale = new java.util.LinkedHashSet<>();
  private final Map<Name, Function> functions;
  private Name current = Name.of("");

  /** The locals that are whole at this point of the evaluation; none if it cannot be reached. */
  private Option<Map<Name, Range>> known = Option.none();

  public RangeAnalysis(Program p) {
    super(Range.ANY, (first, second) -> Range.ANY);
    var split = p.items().partition(item -> item instanceof Function f && !hasBranches(f));
    functions = split._1().map(Function.class::cast).toMap(Function::name, f -> f);
    for (Name entered : split._2().flatMap(item -> item.descendants(Name.class))) {
      functions.get(entered).forEach(f -> enter(entered, f.parameters().map(unused -> Range.ANY)));
    }
    while (!stale.isEmpty()) {
      current = stale.iterator().next();
      stale.remove(current);
      Function f = functions.get(current).get();
      known = Option.some(HashMap.empty());
      f.parameters()
          .zip(requireNonNull(arguments.get(current)))
          .forEach(each -> set(each._1().name(), each._2()));
      expr(f.body());
    }
  }

  private static boolean hasBranches(Function f) {
    return f.descendants(Expr.class)
        .exists(
            e ->
                e instanceof Loop
                    || e instanceof Branch
                    || e instanceof Switch
                    || e instanceof LocalSetAll);
  }

  public Range of(Expr e) {
    return values.getOrDefault(e, Range.NONE);
  }

  /** Whether a local or parameter of this function only ever holds whole numbers. */
  public boolean isWhole(Name function, Name local) {
    return locals.getOrDefault(Tuple.of(function, local), Range.NONE).isWhole();
  }

  @Override
  public Range expr(Expr e) {
    if (known.isEmpty()) {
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
      known = Option.none();
    }
    values.merge(e, known.isEmpty() ? Range.NONE : range, Range::or);
    return known.isEmpty() ? Range.NONE : range;
  }

  @Override
  public Range f64(F64 e) {
    return Range.exactly(e.value());
  }

  @Override
  public Range localGet(LocalGet e) {
    return known.get().getOrElse(e.name(), Range.ANY);
  }

  @Override
  public Range localSet(LocalSet e) {
    set(e.name(), expr(e.value()));
    return Range.ANY;
  }

  private void set(Name local, Range range) {
    locals.merge(Tuple.of(current, local), range, Range::or);
    known = known.map(all -> range.isWhole() ? all.put(local, range) : all.remove(local));
  }

  @Override
  public Range op(Op e) {
    List<Range> operands = e.operands().map(this::expr);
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
    Option<Map<Name, Range>> ifFalse = supposing(e.test(), false);
    known = supposing(e.test(), true);
    Range then = expr(e.then());
    Option<Map<Name, Range>> afterThen = known;
    known = ifFalse;
    Range either = then.or(expr(e.otherwise()));
    known =
        known.isEmpty()
            ? afterThen
            : known.map(all -> afterThen.map(other -> join(all, other)).getOrElse(all));
    return either;
  }

  private static Map<Name, Range> join(Map<Name, Range> one, Map<Name, Range> other) {
    return one.foldLeft(
        one,
        (all, each) ->
            other
                .get(each._1())
                .map(
                    range ->
                        range.equals(each._2()) ? all : all.put(each._1(), range.or(each._2())))
                .getOrElse(() -> all.remove(each._1())));
  }

  /** What is known if {@code test}, which has just been evaluated, turns out so. */
  private Option<Map<Name, Range>> supposing(Expr test, boolean holds) {
    for (Expr index : Idioms.asIndexTest(test)) {
      return holds ? narrowed(known, index, range -> range.within(0, Range.INDEX.most())) : known;
    }
    if (!(test instanceof Op op
            && MIRRORED.containsKey(op.opcode())
            && op.operands().forAll(Idioms::isAtom))
        || known.isEmpty()) {
      return known;
    }
    Range a = expr(op.operands().head());
    Range b = expr(op.operands().last());
    Opcode mirrored = MIRRORED.get(op.opcode()).get();
    return a.isWhole() && b.isWhole()
        ? narrowed(
            narrowed(known, op.operands().head(), x -> x.given(op.opcode(), b, holds)),
            op.operands().last(),
            x -> x.given(mirrored, a, holds))
        : known;
  }

  private static Option<Map<Name, Range>> narrowed(
      Option<Map<Name, Range>> before, Expr e, UnaryOperator<Range> narrow) {
    if (!(e instanceof LocalGet x) || !before.exists(all -> all.containsKey(x.name()))) {
      return before;
    }
    Range range = narrow.apply(before.get().get(x.name()).get());
    return Option.when(range.isWhole(), () -> before.get().put(x.name(), range));
  }

  @Override
  public Range call(Call e) {
    return call(e.function(), e.arguments());
  }

  @Override
  public Range tailCall(TailCall e) {
    return call(e.function(), e.arguments());
  }

  private Range call(Name function, List<Expr> given) {
    List<Range> ranges = given.map(this::expr);
    if (known.isDefined() && functions.containsKey(function)) {
      enter(function, ranges);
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
