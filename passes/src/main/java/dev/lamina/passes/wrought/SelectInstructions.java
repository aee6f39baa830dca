package dev.lamina.passes.wrought;

import dev.lamina.ir.CompileException;
import dev.lamina.ir.Name;
import dev.lamina.ir.Position;
import dev.lamina.ir.Register;
import dev.lamina.ir.Rule;
import dev.lamina.ir.Translates;
import dev.lamina.ir.Up;
import dev.lamina.languages.wasm.ExportKind;
import dev.lamina.languages.wasm.ExportedFunction;
import dev.lamina.languages.wasm.Signature;
import dev.lamina.languages.wasm.Slot;
import dev.lamina.languages.wasm.ValueType;
import dev.lamina.languages.wrought.Looped;
import dev.lamina.languages.wrought.LoopedToWasm;
import dev.lamina.languages.wrought.Operator;
import dev.lamina.languages.wrought.Scalar;
import dev.lamina.languages.wrought.Type;
import dev.lamina.languages.wrought.Variable;
import dev.lamina.passes.wrought.internal.Arithmetic;
import io.vavr.collection.List;

/**
 * Rewrites each item to WebAssembly's own, under the same name, and each expression to
 * instructions: {@code a / b} on {@code u32} to {@code i32.div_u}. Signs end here, since
 * WebAssembly keeps the sign in the instruction, not in the type.
 */
@Register
@Translates(LoopedToWasm.class)
@Rule("(global ,name ,type ,mutable ,v) => (global ,name ,type.valueType ,mutable ,v)")
@Rule("(global-import ,x ,from ,t ,mutable) => (global-import ,x ,from ,t.valueType ,mutable)")
@Rule("(elements ,table ,functions...) => (elements ,table 0 ,functions...)")
@Rule("(export ,kind ,name) => (export ,name.text ,kind ,name)")
@Rule("(deref bool ,offset ,p) => (op i32.ne (load i32-u8 ,offset ,p) 0)")
@Rule("(deref ,type ,offset ,p) => (load ,type.access ,offset ,p)")
@Rule("(assign (deref ,type ,offset ,p) ,v) => (store ,type.access ,offset ,p ,v)")
@Rule("(invoke memory-size) => (memory-size)")
@Rule("(invoke memory-grow ,pages) => (memory-grow ,pages)")
@Rule("(invoke memory-copy ,to ,from ,size) => (memory-copy ,to ,from ,size)")
@Rule("(invoke memory-fill ,to ,value ,size) => (memory-fill ,to ,value ,size)")
@Rule("(invoke _...) => (unreachable)")
@Rule("(values _) => (block)")
@Rule("(values _ ,only) => ,only")
@Rule("(values _ ,parts...) => (values ,parts...)")
@Rule("(discard ,v) => (drop ,v)")
// Labels may shadow, so these two always mean the innermost loop.
@Rule("(loop ,e) => (labelled 'break' (loop 'continue' (block ,e (branch 'continue' #none))))")
@Rule("(break) => (branch 'break' #none)")
@Rule("(continue) => (branch 'continue' #none)")
public final class SelectInstructions extends SelectInstructionsRules {
  /** What engines allow. Only now is it known how many a function needs. */
  private static final int MOST_LOCALS = 50_000;

  private final Up<Slot> locals = new Up<>();

  /** A section tells the host the declared types of the exported functions. */
  @Override
  protected Program program(Looped.Program p) {
    List<String> entries =
        p.descendants(Looped.Export.class)
            .filter(export -> export.kind() == ExportKind.FUNCTION)
            .map(export -> describe(export.name()).entry());
    return Program.of(items(p.items()).append(Strings.of(ExportedFunction.SECTION, entries)));
  }

  private ExportedFunction describe(Name name) {
    for (Looped.Function f : definition(Looped.Function.class, name)) {
      return describe(name, f.parameters().map(Variable::type), f.results(), f.position());
    }
    Looped.FunctionImport f = definition(Looped.FunctionImport.class, name).get();
    return describe(name, f.parameters(), f.results(), f.position());
  }

  private static ExportedFunction describe(Name name, List<Type> in, List<Type> out, Position at) {
    var parameters = in.map(type -> type.scalar().exported());
    var results = out.map(type -> type.scalar().exported());
    return new ExportedFunction(name.text(), parameters, results, at.toString());
  }

  @Override
  protected Item function(Looped.Function f) {
    List<Slot> parameters = f.parameters().map(it -> new Slot(it.name(), it.type().valueType()));
    Up.Collected<Expr, Slot> body = locals.collect(() -> expr(f.body()));
    if (parameters.size() + body.results().size() > MOST_LOCALS) {
      throw new CompileException(
          f.position(), "this function needs more than " + MOST_LOCALS + " locals; split it");
    }
    List<ValueType> results = f.results().map(Type::valueType);
    return Function.of(f.name(), parameters, results, body.results(), body.value());
  }

  @Rule("(function-import ,f ,from ,in ,out...) => (function-import ,f ,from ,signature)")
  static Signature signature(List<Type> in, List<Type> out) {
    return new Signature(in.map(Type::valueType), out.map(Type::valueType));
  }

  @Override
  protected Expr use(Looped.Use e) {
    return isGlobal(e.name()) ? GlobalGet.of(e.name()) : LocalGet.of(e.name());
  }

  @Rule("(assign ,variable ,v)")
  Expr set(Looped.Place variable, Looped.Expr v) {
    Name name = ((Looped.Use) variable).name();
    return isGlobal(name) ? GlobalSet.of(name, expr(v)) : LocalSet.of(name, expr(v));
  }

  private boolean isGlobal(Name name) {
    return definition(Looped.Global.class, name).isDefined()
        || definition(Looped.GlobalImport.class, name).isDefined();
  }

  @Override
  protected Expr let(Looped.Let e) {
    return declare(e.name(), e.type().scalar(), expr(e.initial()));
  }

  @Override
  protected Expr letAll(Looped.LetAll e) {
    e.variables().forEach(it -> locals.add(new Slot(it.name(), it.type().valueType())));
    return LocalSetAll.of(e.variables().map(Variable::name), expr(e.values()));
  }

  private Expr declare(Name name, Scalar type, Expr initial) {
    locals.add(new Slot(name, type.valueType()));
    return LocalSet.of(name, initial);
  }

  @Override
  protected Expr intExpr(Looped.Int e) {
    return Arithmetic.integer(e.type(), e.value());
  }

  @Override
  protected Expr real(Looped.Real e) {
    return e.type() == Scalar.F32 ? F32.of((float) e.value()) : F64.of(e.value());
  }

  @Override
  protected Expr cast(Looped.Cast e) {
    return Arithmetic.cast(e.from(), e.to(), expr(e.value()));
  }

  /** WebAssembly has {@code min} and {@code max} only for floats. */
  @Override
  protected Expr apply(Looped.Apply e) {
    List<Expr> operands = exprs(e.operands());
    if (e.type().isFloat() || (e.operator() != Operator.MIN && e.operator() != Operator.MAX)) {
      return Arithmetic.apply(e.operator(), e.type(), operands);
    }
    Operator beats = e.operator() == Operator.MIN ? Operator.LESS : Operator.GREATER;
    List<Name> names = operands.map(operand -> fresh("candidate"));
    List<Expr> both = names.map(LocalGet::of);
    Expr best = Select.of(both.head(), both.last(), Arithmetic.apply(beats, e.type(), both));
    return Block.of(names.zipWith(operands, (x, it) -> declare(x, e.type(), it)).append(best));
  }
}
