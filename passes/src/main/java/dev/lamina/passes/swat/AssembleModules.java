package dev.lamina.passes.swat;

import dev.lamina.ir.Down;
import dev.lamina.ir.Name;
import dev.lamina.ir.Register;
import dev.lamina.ir.Rule;
import dev.lamina.ir.Translates;
import dev.lamina.ir.Up;
import dev.lamina.languages.swat.Operator;
import dev.lamina.languages.swat.SwatTabled;
import dev.lamina.languages.swat.SwatTabledToScripted;
import dev.lamina.languages.swat.Type;
import dev.lamina.languages.wasm.ExportKind;
import dev.lamina.languages.wasm.ExportedFunction;
import dev.lamina.languages.wasm.Opcode;
import dev.lamina.languages.wasm.Slot;
import io.vavr.collection.HashMap;
import io.vavr.collection.HashSet;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import io.vavr.collection.Set;
import io.vavr.control.Option;

/**
 * Rewrites each definition to WebAssembly's own, under the same name, and each expression to
 * instructions. An import {@code m:x} comes from the module {@code m}, any other from {@code ""},
 * and a section tells the host about the exported functions.
 *
 * <p>A {@code let} sets locals of the function, and {@code (loop L body)} becomes {@code (labelled
 * L (loop again body (branch again)))}.
 */
@Register
@Translates(SwatTabledToScripted.class)
@Rule("(global ,name ,type ,mutable _ ,initial) => (global ,name ,type ,mutable ,initial)")
@Rule("(begin ,steps...) => (block ,steps...)")
@Rule("(pick ,a ,b ,test) => (select ,a ,b ,test)")
@Rule("(block ,label _ ,body) => (labelled ,label ,body)")
@Rule("(break ,label ,value) => (branch ,label ,value)")
@Rule("(jump-table ,index ,otherwise ,labels...) => (switch ,index ,otherwise ,labels...)")
@Rule("(trap _) => (unreachable)")
@Rule("(convert ,conversion ,a) => (op ,conversion.opcode ,a)")
public final class AssembleModules extends AssembleModulesRules {
  private final Down<Set<Name>> globals = new Down<>(HashSet.empty());
  private final Down<Map<Name, Name>> loopStarts = new Down<>(HashMap.empty());
  private final Up<Slot> locals = new Up<>();

  @Override
  protected Sequence translate(SwatTabled.Program program) {
    return Sequence.of(lines(program.prologue()), units(program.units()));
  }

  @Override
  protected Unit unit(SwatTabled.Unit unit) {
    Set<Name> names = unit.importedGlobals().map(SwatTabled.ImportedGlobal::name).toSet();
    List<Item> definitions =
        globals.with(
            names.addAll(unit.globals().map(SwatTabled.Global::name)),
            () ->
                List.<Item>narrow(globals(unit.globals())).appendAll(functions(unit.functions())));
    List<Item> items = imports(unit).appendAll(definitions).appendAll(exports(unit));
    return Unit.of(unit.name(), items, lines(unit.js()));
  }

  private static List<Item> imports(SwatTabled.Unit unit) {
    List<Item> functions =
        unit.importedFunctions()
            .map(f -> FunctionImport.of(f.name(), f.source(), f.signature()).at(f.position()));
    return functions.prependAll(
        unit.importedGlobals()
            .map(
                g ->
                    GlobalImport.of(g.name(), g.source(), g.type(), g.mutable()).at(g.position())));
  }

  private static List<Item> exports(SwatTabled.Unit unit) {
    List<SwatTabled.Function> functions = unit.functions().filter(SwatTabled.Function::exported);
    List<String> entries = functions.map(f -> f.description(f.position().toString()).entry());
    return unit.globals()
        .filter(SwatTabled.Global::exported)
        .<Item>map(it -> Export.of(it.name().text(), ExportKind.GLOBAL, it.name()))
        .appendAll(functions.map(it -> Export.of(it.name().text(), ExportKind.FUNCTION, it.name())))
        .append(Strings.of(ExportedFunction.SECTION, entries));
  }

  @Override
  protected Function function(SwatTabled.Function f) {
    Up.Collected<Expr, Slot> body = locals.collect(() -> expr(f.body()));
    return Function.of(
        f.name(), f.parameters(), f.result().results(), body.results(), body.value());
  }

  @Override
  protected Expr use(SwatTabled.Use e) {
    return globals.get().contains(e.name()) ? GlobalGet.of(e.name()) : LocalGet.of(e.name());
  }

  @Rule("(assign ,x ,v)")
  Expr set(Name x, SwatTabled.Expr v) {
    return globals.get().contains(x) ? GlobalSet.of(x, expr(v)) : LocalSet.of(x, expr(v));
  }

  @Override
  protected Expr let(SwatTabled.Let e) {
    e.bindings().forEach(each -> locals.add(new Slot(each.name(), each.type().valueType())));
    List<Expr> steps = e.bindings().map(each -> LocalSet.of(each.name(), expr(each.value())));
    return Block.of(steps.append(expr(e.body())));
  }

  @Override
  protected Expr loop(SwatTabled.Loop e) {
    Name start = fresh("again");
    Expr body = loopStarts.with(loopStarts.get().put(e.label(), start), () -> expr(e.body()));
    return Labelled.of(e.label(), Loop.of(start, Block.of(body, Branch.of(start, Option.none()))));
  }

  @Rule("(continue ,label) => (branch ,start #none)")
  Name start(Name label) {
    return loopStarts.get().get(label).get();
  }

  @Rule("(apply ,operator ,type ,operands...) => (op ,opcode ,operands...)")
  static Opcode opcode(Operator operator, Type type) {
    return operator.on(type);
  }
}
