package dev.lamina.passes.swat;

import dev.lamina.ir.Name;
import dev.lamina.ir.Pass;
import dev.lamina.ir.Register;
import dev.lamina.ir.Up;
import dev.lamina.languages.swat.SwatTabled;
import dev.lamina.languages.swat.internal.Exports;
import dev.lamina.languages.swat.internal.Imports;
import dev.lamina.languages.wasm.ExportKind;
import dev.lamina.languages.wasm.ExportedFunction;
import dev.lamina.languages.wasm.Scripted;
import dev.lamina.languages.wasm.Signature;
import dev.lamina.languages.wasm.Slot;
import io.vavr.collection.List;

/**
 * Rewrites each definition to WebAssembly's own, under the same name, and each expression to {@link
 * Instructions}. An import {@code m:x} comes from the module {@code m}, any other from {@code ""},
 * and a section tells the host about the exported functions.
 */
@Register
public final class AssembleModules extends Pass<SwatTabled.Program, Scripted.Sequence>
    implements Scripted {
  public AssembleModules() {
    super(SwatTabled.GRAMMAR, Scripted.GRAMMAR);
  }

  @Override
  protected Sequence translate(SwatTabled.Program program) {
    return Sequence.of(lines(program.prologue()), program.units().map(this::unit));
  }

  private Unit unit(SwatTabled.Unit unit) {
    List<Name> globals =
        unit.globals()
            .map(SwatTabled.Global::name)
            .prependAll(unit.importedGlobals().map(SwatTabled.ImportedGlobal::name));
    Instructions code = new Instructions(globals.toSet(), this::fresh);
    List<Item> items =
        unit.importedGlobals()
            .map(AssembleModules::globalImport)
            .appendAll(unit.importedFunctions().map(AssembleModules::functionImport))
            .appendAll(unit.globals().map(each -> global(each, code)))
            .appendAll(unit.functions().map(each -> function(each, code)))
            .appendAll(exports(unit));
    return Unit.of(unit.name(), items, lines(unit.js())).at(unit.position());
  }

  private static Item globalImport(SwatTabled.ImportedGlobal it) {
    return GlobalImport.of(it.name(), Imports.source(it.name()), it.type(), it.mutable())
        .at(it.position());
  }

  private static Item functionImport(SwatTabled.ImportedFunction it) {
    Signature signature = new Signature(it.parameters(), it.result().results());
    return FunctionImport.of(it.name(), Imports.source(it.name()), signature).at(it.position());
  }

  private static Item global(SwatTabled.Global it, Instructions code) {
    return Global.of(it.name(), it.type(), it.mutable(), code.expr(it.initial())).at(it.position());
  }

  private static Item function(SwatTabled.Function it, Instructions code) {
    Up.Collected<Expr, Slot> body = code.withLocals(it.body());
    return Function.of(
            it.name(), it.parameters(), it.result().results(), body.results(), body.value())
        .at(it.position());
  }

  private static List<Item> exports(SwatTabled.Unit unit) {
    List<SwatTabled.Function> functions = unit.functions().filter(SwatTabled.Function::exported);
    List<String> entries =
        functions.map(
            it -> Exports.describe(it.name(), it.parameters(), it.result(), it.position()).entry());
    return unit.globals()
        .filter(SwatTabled.Global::exported)
        .<Item>map(it -> Export.of(it.name().text(), ExportKind.GLOBAL, it.name()))
        .appendAll(functions.map(it -> Export.of(it.name().text(), ExportKind.FUNCTION, it.name())))
        .append(Strings.of(ExportedFunction.SECTION, entries));
  }

  private static List<Line> lines(List<SwatTabled.Line> lines) {
    return lines.map(line -> Line.of(line.text()).at(line.position()));
  }
}
