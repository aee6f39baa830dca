package dev.lamina.backend.binaryen;

import static dev.lamina.backend.binaryen.Binaryen.NULL;
import static java.util.Objects.requireNonNull;

import dev.lamina.ir.Name;
import dev.lamina.ir.Position;
import dev.lamina.languages.wasm.Access;
import dev.lamina.languages.wasm.Signature;
import dev.lamina.languages.wasm.WasmFold;
import io.vavr.collection.List;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.LongUnaryOperator;
import java.util.function.ToLongFunction;

/**
 * Builds the expressions of one verified function in Binaryen. Whatever follows an expression that
 * never finishes is left out, since Binaryen's rules for such code change between releases.
 */
final class ExpressionBuilder extends WasmFold<Long> {
  private static final class Label {
    final long identifier;
    boolean isUsed;
    long type;

    Label(long identifier) {
      this.identifier = identifier;
    }
  }

  private final Arena arena;
  private final long m;
  private final Codes codes;
  private final Declarations declared;
  private final Locals locals;
  private final Origins origins;
  private final Identifiers labelIdentifiers;
  private final Map<Name, Label> labels = new HashMap<>();

  ExpressionBuilder(
      Arena arena, Codes codes, Declarations declared, Locals locals, Origins origins) {
    super(
        NULL,
        (left, right) -> {
          throw new IllegalStateException("a production has no rule");
        });
    this.arena = arena;
    this.m = arena.module;
    this.codes = codes;
    this.declared = declared;
    this.locals = locals;
    this.origins = origins;
    this.labelIdentifiers = new Identifiers(arena);
  }

  @Override
  public Long expr(Expr e) {
    Position outer = origins.reach(e);
    Long built = super.expr(e);
    origins.leave(e, built, outer);
    return built;
  }

  private boolean finishes(long expression) {
    return Binaryen.typeOf(expression) != codes.never;
  }

  /** Builds {@code parts} in order, up to the first that never finishes. */
  private long[] reachable(List<Expr> parts) {
    long[] built = new long[parts.size()];
    int count = 0;
    for (List<Expr> rest = parts; rest instanceof List.Cons<Expr> cell; rest = cell.tail()) {
      built[count] = expr(cell.head());
      if (!finishes(built[count++])) {
        return Arrays.copyOf(built, count);
      }
    }
    return built;
  }

  /** An instruction on {@code operands}, or only as many of those as run if it is never reached. */
  private long after(List<Expr> operands, ToLongFunction<long[]> instruction) {
    long[] built = reachable(operands);
    return allFinish(built) ? instruction.applyAsLong(built) : cutShort(built);
  }

  private boolean allFinish(long[] built) {
    return built.length == 0 || finishes(built[built.length - 1]);
  }

  private long cutShort(long[] built) {
    for (int i = 0; i < built.length - 1; i++) {
      built[i] = Binaryen.drop(m, built[i]);
    }
    return sequence(built);
  }

  private long sequence(long[] steps) {
    return switch (steps.length) {
      case 0 -> Binaryen.nop(m);
      case 1 -> steps[0];
      default ->
          Binaryen.block(
              m, NULL, arena.array(steps), steps.length, Binaryen.typeOf(steps[steps.length - 1]));
    };
  }

  @Override
  public Long i32(I32 e) {
    return Binaryen.i32(m, e.value());
  }

  @Override
  public Long i64(I64 e) {
    return Binaryen.i64(m, e.value());
  }

  @Override
  public Long f32(F32 e) {
    return Binaryen.f32(m, Float.floatToRawIntBits(e.value()));
  }

  @Override
  public Long f64(F64 e) {
    return Binaryen.f64(m, Double.doubleToRawLongBits(e.value()));
  }

  @Override
  public Long localGet(LocalGet e) {
    int index = locals.indexOf(e.name());
    return Binaryen.localGet(m, index, locals.typeAt(index));
  }

  @Override
  public Long localSet(LocalSet e) {
    long value = expr(e.value());
    return finishes(value) ? Binaryen.localSet(m, locals.indexOf(e.name()), value) : value;
  }

  @Override
  public Long globalGet(GlobalGet e) {
    return Binaryen.globalGet(m, declared.globals.of(e.name()), declared.typeOf(e.name()));
  }

  @Override
  public Long globalSet(GlobalSet e) {
    long name = declared.globals.of(e.name());
    long value = expr(e.value());
    return finishes(value) ? Binaryen.globalSet(m, name, value) : value;
  }

  @Override
  public Long op(Op e) {
    int op = codes.operator(e.opcode());
    long[] x = reachable(e.operands());
    if (!allFinish(x)) {
      return cutShort(x);
    }
    return x.length == 1 ? Binaryen.unary(m, op, x[0]) : Binaryen.binary(m, op, x[0], x[1]);
  }

  @Override
  public Long select(Select e) {
    return after(
        List.of(e.ifTrue(), e.ifFalse(), e.test()), x -> Binaryen.select(m, x[0], x[1], x[2]));
  }

  @Override
  public Long load(Load e) {
    Access access = e.access();
    long type = codes.type(access.type());
    long address = expr(e.address());
    return finishes(address)
        ? Binaryen.load(m, access.bytes(), access.isSigned(), e.offset(), type, address)
        : address;
  }

  @Override
  public Long store(Store e) {
    long type = codes.type(e.access().type());
    return after(
        List.of(e.address(), e.value()),
        x -> Binaryen.store(m, e.access().bytes(), e.offset(), type, x[0], x[1]));
  }

  @Override
  public Long memorySize(MemorySize e) {
    return Binaryen.memorySize(m);
  }

  @Override
  public Long memoryGrow(MemoryGrow e) {
    return after(List.of(e.pages()), x -> Binaryen.memoryGrow(m, x[0]));
  }

  @Override
  public Long memoryCopy(MemoryCopy e) {
    return after(
        List.of(e.to(), e.from(), e.size()), x -> Binaryen.memoryCopy(m, x[0], x[1], x[2]));
  }

  @Override
  public Long memoryFill(MemoryFill e) {
    return after(
        List.of(e.to(), e.value(), e.size()), x -> Binaryen.memoryFill(m, x[0], x[1], x[2]));
  }

  @Override
  public Long block(Block e) {
    return sequence(reachable(e.steps()));
  }

  @Override
  public Long labelled(Labelled e) {
    Label label = new Label(labelIdentifiers.fresh(e.label()));
    long[] steps = within(e.label(), label, e.body());
    return label.isUsed
        ? Binaryen.block(m, label.identifier, arena.array(steps), steps.length, label.type)
        : sequence(steps);
  }

  @Override
  public Long loop(Loop e) {
    Label label = new Label(labelIdentifiers.fresh(e.label()));
    return Binaryen.loop(m, label.identifier, sequence(within(e.label(), label, e.body())));
  }

  /** The steps of {@code body}, in which {@code name} means {@code label}. */
  private long[] within(Name name, Label label, Expr body) {
    Label shadowed = labels.put(name, label);
    long[] steps = reachable(body instanceof Block block ? block.steps() : List.of(body));
    labels.compute(name, (key, current) -> shadowed);
    return steps;
  }

  /** The identifier of a label, which from now on has a branch that gives {@code type}. */
  private long target(Name name, long type) {
    Label label = requireNonNull(labels.get(name));
    label.isUsed = true;
    label.type = type;
    return label.identifier;
  }

  @Override
  public Long branch(Branch e) {
    return after(
        e.value().toList(),
        x -> {
          long type = x.length == 0 ? codes.nothing : Binaryen.typeOf(x[0]);
          return leaving(x, value -> Binaryen.branch(m, target(e.label(), type), value));
        });
  }

  @Override
  public Long returnExpr(Return e) {
    return after(e.value().toList(), x -> leaving(x, value -> Binaryen.returning(m, value)));
  }

  /** A jump with at most one operand. An operand that gives nothing has to run before it. */
  private long leaving(long[] operand, LongUnaryOperator jump) {
    if (operand.length == 0) {
      return jump.applyAsLong(NULL);
    }
    return Binaryen.typeOf(operand[0]) == codes.nothing
        ? sequence(new long[] {operand[0], jump.applyAsLong(NULL)})
        : jump.applyAsLong(operand[0]);
  }

  @Override
  public Long switchExpr(Switch e) {
    return after(
        List.of(e.key()),
        x -> {
          long targets = arena.array(e.labels(), label -> target(label, codes.nothing));
          long otherwise = target(e.otherwise(), codes.nothing);
          return Binaryen.branchTable(m, targets, e.labels().size(), otherwise, x[0]);
        });
  }

  @Override
  public Long ifExpr(If e) {
    boolean oneArmed = e.otherwise() instanceof Block block && block.steps().isEmpty();
    return after(
        List.of(e.test()),
        x -> Binaryen.ifElse(m, x[0], expr(e.then()), oneArmed ? NULL : expr(e.otherwise())));
  }

  @Override
  public Long call(Call e) {
    return direct(false, e.function(), e.arguments());
  }

  @Override
  public Long tailCall(TailCall e) {
    return direct(true, e.function(), e.arguments());
  }

  private long direct(boolean tail, Name function, List<Expr> arguments) {
    long name = declared.functions.of(function);
    long results = declared.resultsOf(function);
    return after(arguments, x -> Binaryen.call(m, tail, name, arena.array(x), x.length, results));
  }

  @Override
  public Long callIndirect(CallIndirect e) {
    return indirect(false, e.table(), e.signature(), e.arguments().append(e.index()));
  }

  @Override
  public Long tailCallIndirect(TailCallIndirect e) {
    return indirect(true, e.table(), e.signature(), e.arguments().append(e.index()));
  }

  private long indirect(boolean tail, Name table, Signature signature, List<Expr> operands) {
    long name = declared.tables.of(table);
    long takes = codes.type(signature.parameters());
    long gives = codes.type(signature.results());
    int count = signature.parameters().size();
    return after(
        operands,
        x -> Binaryen.callIndirect(m, tail, name, x[count], arena.array(x), count, takes, gives));
  }

  @Override
  public Long values(Values e) {
    return after(e.parts(), x -> Binaryen.tuple(m, arena.array(x), x.length));
  }

  @Override
  public Long localSetAll(LocalSetAll e) {
    return after(List.of(e.values()), x -> spread(x[0], e.names()));
  }

  private long spread(long tuple, List<Name> names) {
    long type = Binaryen.typeOf(tuple);
    int scratch = locals.scratch(type);
    long[] steps = new long[1 + names.size()];
    steps[0] = Binaryen.localSet(m, scratch, tuple);
    int index = 0;
    for (Name name : names) {
      long part = Binaryen.tuplePart(m, Binaryen.localGet(m, scratch, type), index);
      steps[++index] = Binaryen.localSet(m, locals.indexOf(name), part);
    }
    return sequence(steps);
  }

  @Override
  public Long drop(Drop e) {
    return after(List.of(e.value()), x -> Binaryen.drop(m, x[0]));
  }

  @Override
  public Long unreachable(Unreachable e) {
    return Binaryen.unreachable(m);
  }
}
