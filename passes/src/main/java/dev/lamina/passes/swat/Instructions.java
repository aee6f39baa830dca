package dev.lamina.passes.swat;

import dev.lamina.ir.Down;
import dev.lamina.ir.Name;
import dev.lamina.ir.Up;
import dev.lamina.languages.swat.SwatTabled;
import dev.lamina.languages.swat.SwatTabledVisitor;
import dev.lamina.languages.wasm.Scripted;
import dev.lamina.languages.wasm.Slot;
import io.vavr.collection.HashMap;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import io.vavr.collection.Set;
import io.vavr.control.Option;
import java.util.function.UnaryOperator;

/**
 * The WebAssembly for each expression. A {@code let} sets locals of the function, and {@code (loop
 * L body)} becomes {@code (labelled L (loop again body (branch again)))}.
 */
final class Instructions implements SwatTabledVisitor<Scripted.Expr>, Scripted {
  private final Set<Name> globals;
  private final UnaryOperator<Name> fresh;
  private final Up<Slot> locals = new Up<>();
  private final Down<Map<Name, Name>> loopStarts = new Down<>(HashMap.empty());

  Instructions(Set<Name> globals, UnaryOperator<Name> fresh) {
    this.globals = globals;
    this.fresh = fresh;
  }

  Up.Collected<Expr, Slot> withLocals(SwatTabled.Expr body) {
    return locals.collect(() -> expr(body));
  }

  @Override
  public Expr i32(SwatTabled.I32 e) {
    return I32.of(e.value());
  }

  @Override
  public Expr i64(SwatTabled.I64 e) {
    return I64.of(e.value());
  }

  @Override
  public Expr f32(SwatTabled.F32 e) {
    return F32.of(e.value());
  }

  @Override
  public Expr f64(SwatTabled.F64 e) {
    return F64.of(e.value());
  }

  @Override
  public Expr use(SwatTabled.Use e) {
    return globals.contains(e.name()) ? GlobalGet.of(e.name()) : LocalGet.of(e.name());
  }

  @Override
  public Expr assign(SwatTabled.Assign e) {
    Expr value = expr(e.value());
    return globals.contains(e.name())
        ? GlobalSet.of(e.name(), value)
        : LocalSet.of(e.name(), value);
  }

  @Override
  public Expr let(SwatTabled.Let e) {
    e.bindings().forEach(each -> locals.add(new Slot(each.name(), each.type().valueType())));
    List<Expr> steps = e.bindings().map(each -> LocalSet.of(each.name(), expr(each.value())));
    return Block.of(steps.append(expr(e.body())));
  }

  @Override
  public Expr begin(SwatTabled.Begin e) {
    return Block.of(e.steps().map(this::expr));
  }

  @Override
  public Expr drop(SwatTabled.Drop e) {
    return Drop.of(expr(e.value()));
  }

  @Override
  public Expr ifExpr(SwatTabled.If e) {
    return If.of(expr(e.test()), expr(e.then()), expr(e.otherwise()));
  }

  @Override
  public Expr pick(SwatTabled.Pick e) {
    return Select.of(expr(e.ifTrue()), expr(e.ifFalse()), expr(e.test()));
  }

  @Override
  public Expr block(SwatTabled.Block e) {
    return Labelled.of(e.label(), expr(e.body()));
  }

  @Override
  public Expr loop(SwatTabled.Loop e) {
    Name start = fresh.apply(Name.of("again"));
    Expr body = loopStarts.with(loopStarts.get().put(e.label(), start), () -> expr(e.body()));
    return Labelled.of(e.label(), Loop.of(start, Block.of(body, Branch.of(start, Option.none()))));
  }

  @Override
  public Expr breakExpr(SwatTabled.Break e) {
    return Branch.of(e.label(), e.value().map(this::expr));
  }

  @Override
  public Expr continueExpr(SwatTabled.Continue e) {
    return Branch.of(loopStarts.get().get(e.label()).get(), Option.none());
  }

  @Override
  public Expr jumpTable(SwatTabled.JumpTable e) {
    return Switch.of(expr(e.index()), e.otherwise(), e.labels());
  }

  @Override
  public Expr trap(SwatTabled.Trap e) {
    return Unreachable.of();
  }

  @Override
  public Expr apply(SwatTabled.Apply e) {
    return Op.of(e.operator().on(e.type()), e.operands().map(this::expr));
  }

  @Override
  public Expr convert(SwatTabled.Convert e) {
    return Op.of(e.conversion().opcode(), expr(e.operand()));
  }

  @Override
  public Expr call(SwatTabled.Call e) {
    return Call.of(e.function(), e.arguments().map(this::expr));
  }
}
