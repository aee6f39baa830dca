package dev.lamina.passes.source.lowering;

import static dev.lamina.passes.source.lowering.internal.Instructions.block;

import dev.lamina.ir.Name;
import dev.lamina.ir.Pass;
import dev.lamina.ir.Register;
import dev.lamina.ir.Up;
import dev.lamina.languages.source.Faults;
import dev.lamina.languages.source.Primitive;
import dev.lamina.languages.source.RecordOperation;
import dev.lamina.languages.source.Representation;
import dev.lamina.languages.source.Rooted;
import dev.lamina.languages.source.RootedVisitor;
import dev.lamina.languages.wasm.Slot;
import dev.lamina.languages.wasm.Wasm;
import dev.lamina.passes.source.lowering.internal.Closures;
import dev.lamina.passes.source.lowering.internal.Entry;
import dev.lamina.passes.source.lowering.internal.Heap;
import dev.lamina.passes.source.lowering.internal.HostImports;
import dev.lamina.passes.source.lowering.internal.HostTables;
import dev.lamina.passes.source.lowering.internal.Mutables;
import dev.lamina.passes.source.lowering.internal.Primitives;
import dev.lamina.passes.source.lowering.internal.SourceRuntime;
import dev.lamina.passes.source.lowering.internal.StaticData;
import dev.lamina.passes.source.lowering.internal.Words;
import io.vavr.collection.List;
import io.vavr.collection.Set;
import io.vavr.control.Option;
import java.util.function.Supplier;

/**
 * Instruction selection: translates each production to the WebAssembly that implements it. The hard
 * decisions are all made, so every rule is local. What is too long to write inline calls the
 * runtime.
 */
@Register
public class LowerToWasm extends Pass<Rooted.Program, Wasm.Program>
    implements RootedVisitor<Wasm.Expr>, Wasm {
  private final Up<Slot> locals = new Up<>();
  private final HostTables tables = new HostTables();
  private final HostImports imports = new HostImports();
  private final StaticData data = new StaticData();
  private final Closures closures = new Closures(data, tables);

  public LowerToWasm() {
    super(Rooted.GRAMMAR, Wasm.GRAMMAR);
  }

  @Override
  protected Program translate(Rooted.Program p) {
    tables.site(p.position());
    List<Item> globals =
        data.declareGlobals(
            p.body().descendants(Rooted.Define.class),
            p.descendants(Rooted.TakeResult.class).map(Rooted.TakeResult::register));
    Set<Primitive> primitives = p.descendants(Primitive.class).toSet();
    if (primitives.contains(Primitive.CHAR_AT)) {
      data.declareCharacters();
    }
    closures.declare(p, primitives.contains(Primitive.VARIADIC));
    List<Item> functions =
        p.procedures()
            .map(this::procedure)
            .appendAll(p.codes().map(this::code))
            .append(
                function(Entry.PROGRAM, List.empty(), Representation.BOXED, () -> expr(p.body())));
    Program lowered =
        Program.of(
            List.of(
                    imports.items(),
                    globals,
                    functions,
                    closures.items(),
                    Entry.items(data, imports),
                    data.items(),
                    tables.items())
                .flatMap(items -> items));
    return Program.of(lowered.items().prependAll(SourceRuntime.importsFor(lowered)));
  }

  private Item procedure(Rooted.Procedure p) {
    return function(p.name(), p.parameters().map(Words::slot), p.result(), () -> expr(p.body()))
        .at(p.position());
  }

  private Item code(Rooted.Code c) {
    return function(
            c.name(),
            Closures.parameters(c.caller(), c.parameters()),
            Representation.BOXED,
            () -> {
              c.captured().map(Words::slot).forEach(locals::add);
              return block(Closures.unpack(c.captured()), expr(c.body()));
            })
        .at(c.position());
  }

  private Item function(
      Name name, List<Slot> parameters, Representation result, Supplier<Expr> body) {
    var lowered = locals.collect(body);
    return Function.of(
        name,
        parameters,
        List.of(Words.type(result)),
        lowered.results().append(Heap.SCRATCH),
        lowered.value());
  }

  @Override
  public Expr num(Rooted.Num e) {
    return F64.of(e.value());
  }

  @Override
  public Expr bool(Rooted.Bool e) {
    return I32.of(e.value() ? 1 : 0);
  }

  @Override
  public Expr text(Rooted.Text e) {
    return data.string(e.value());
  }

  @Override
  public Expr nullAtom(Rooted.Null e) {
    return Words.NULL;
  }

  @Override
  public Expr undefined(Rooted.Undefined e) {
    return Words.UNDEFINED;
  }

  @Override
  public Expr here(Rooted.Here e) {
    return tables.site(e.position());
  }

  @Override
  public Expr within(Rooted.Within e) {
    return tables.within(e.function(), expr(e.site()));
  }

  @Override
  public Expr variable(Rooted.Variable e) {
    return LocalGet.of(e.name());
  }

  @Override
  public Expr global(Rooted.Global e) {
    return data.readGlobal(e.name());
  }

  @Override
  public Expr box(Rooted.Box e) {
    return Words.box(e.from(), expr(e.value()));
  }

  @Override
  public Expr unbox(Rooted.Unbox e) {
    return Words.unbox(e.to(), expr(e.value()));
  }

  @Override
  public Expr let(Rooted.Let e) {
    locals.add(new Slot(e.name(), Words.type(e.representation())));
    return block(LocalSet.of(e.name(), expr(e.value())), expr(e.body()));
  }

  @Override
  public Expr define(Rooted.Define e) {
    return block(data.writeGlobal(e.name(), expr(e.value())), expr(e.body()));
  }

  @Override
  public Expr sequence(Rooted.Sequence e) {
    return block(Drop.of(expr(e.first())), expr(e.rest()));
  }

  @Override
  public Expr ifExpr(Rooted.If e) {
    return If.of(expr(e.test()), expr(e.then()), expr(e.otherwise()));
  }

  @Override
  public Expr apply(Rooted.Apply e) {
    return Primitives.lower(e.primitive(), all(e.operands()), data);
  }

  @Override
  public Expr operate(Rooted.Operate e) {
    return Mutables.lower(e.operation(), all(e.operands()), closures);
  }

  @Override
  public Expr arrayLiteral(Rooted.ArrayLiteral e) {
    return Mutables.array(all(e.items()), e.position());
  }

  @Override
  public Expr putResult(Rooted.PutResult e) {
    return data.put(e.register(), expr(e.value()));
  }

  @Override
  public Expr takeResult(Rooted.TakeResult e) {
    return data.take(e.register());
  }

  @Override
  public Expr check(Rooted.Check e) {
    Expr value = expr(e.value());
    Expr failure = failure(e.site(), Faults.mismatch(e.type(), e.role()), value);
    return If.of(
        Words.hasType(e.type(), value), Words.unbox(Representation.of(e.type()), value), failure);
  }

  @Override
  public Expr fail(Rooted.Fail e) {
    return failure(e.site(), e.message(), expr(e.culprit()));
  }

  @Override
  public Expr foreign(Rooted.Foreign e) {
    for (RecordOperation intrinsic : RecordOperation.of(e.function())) {
      return closures.record(intrinsic, codeOf(e.arguments().head()), all(e.arguments()));
    }
    return imports.call(e.function(), () -> expr(e.site()), all(e.arguments()));
  }

  @Override
  public Expr closure(Rooted.Closure e) {
    return closures.create(e.code(), all(e.captured()));
  }

  @Override
  public Expr invoke(Rooted.Invoke e) {
    return Call.of(e.procedure(), all(e.arguments()));
  }

  @Override
  public Expr tailInvoke(Rooted.TailInvoke e) {
    return TailCall.of(e.procedure(), all(e.arguments()));
  }

  @Override
  public Expr call(Rooted.Call e) {
    return closures.call(CallIndirect::of, expr(e.site()), expr(e.callee()), all(e.arguments()));
  }

  @Override
  public Expr tailCall(Rooted.TailCall e) {
    return closures.call(
        TailCallIndirect::of, expr(e.site()), expr(e.callee()), all(e.arguments()));
  }

  @Override
  public Expr poll(Rooted.Poll e) {
    return block(Heap.poll(e.roots()), expr(e.body()));
  }

  @Override
  public Expr keep(Rooted.Keep e) {
    Name result = fresh("result");
    locals.add(new Slot(result, Words.type(e.result())));
    return block(Heap.keeping(e.roots(), LocalSet.of(result, expr(e.call()))), LocalGet.of(result));
  }

  private Option<Name> codeOf(Rooted.Atom function) {
    return function instanceof Rooted.Variable f
        ? definition(Rooted.Let.class, f.name())
            .flatMap(
                let ->
                    let.value() instanceof Rooted.Closure made
                        ? Option.some(made.code())
                        : Option.none())
        : Option.none();
  }

  private Expr failure(Rooted.Atom site, String message, Expr culprit) {
    return block(
        SourceRuntime.call("fail", expr(site), tables.text(message), culprit), Unreachable.of());
  }

  private List<Expr> all(List<Rooted.Atom> atoms) {
    return atoms.map(this::expr);
  }
}
