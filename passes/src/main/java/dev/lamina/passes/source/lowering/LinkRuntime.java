package dev.lamina.passes.source.lowering;

import dev.lamina.ir.Name;
import dev.lamina.ir.Register;
import dev.lamina.languages.wasm.ImportName;
import dev.lamina.languages.wasm.Slot;
import dev.lamina.languages.wasm.ValueType;
import dev.lamina.languages.wasm.WasmRewriter;
import dev.lamina.passes.source.lowering.internal.SourceRuntime;
import io.vavr.collection.List;

/**
 * Replaces the imports from the runtime with the parts of it that they reach. A program that never
 * allocates gets no collector.
 */
@Register
public class LinkRuntime extends WasmRewriter {
  private static final ImportName STAMP = new ImportName("lamina", "stamp(any)any");

  @Override
  protected Program program(Program p) {
    var imports = p.items().flatMap(LinkRuntime::withoutHost).partition(SourceRuntime::isImported);
    return Program.of(
        imports
            ._2()
            .appendAll(
                SourceRuntime.partsReachedFrom(imports._1().flatMap(SourceRuntime::nameOf))));
  }

  /** A stamp has come this far as a call of the host, but the runtime makes it. */
  private static List<Item> withoutHost(Item item) {
    if (!(item instanceof FunctionImport imported) || !imported.from().equals(STAMP)) {
      return List.of(item);
    }
    Slot site = new Slot(Name.of("site"), ValueType.I32);
    Slot function = new Slot(Name.of("function"), ValueType.I64);
    Expr body = SourceRuntime.call("stamp", LocalGet.of(function.name()));
    Item stamp =
        Function.of(
            imported.name(), List.of(site, function), List.of(ValueType.I64), List.empty(), body);
    return SourceRuntime.importsFor(Program.of(stamp)).append(stamp);
  }
}
