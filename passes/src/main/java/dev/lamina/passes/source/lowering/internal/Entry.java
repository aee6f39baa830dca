package dev.lamina.passes.source.lowering.internal;

import dev.lamina.ir.Name;
import dev.lamina.languages.wasm.ExportKind;
import dev.lamina.languages.wasm.Slot;
import dev.lamina.languages.wasm.ValueType;
import dev.lamina.languages.wasm.Wasm;
import io.vavr.collection.List;

/** The functions that the host calls. */
public final class Entry implements Wasm {
  public static final Name PROGRAM = Name.of("source/program");

  private static final Name MAIN = Name.of("source/main");

  private Entry() {}

  /** Whether lowering wrote this function, which then treats memory as lowering does. */
  public static boolean isLowered(Function f) {
    return f.locals().contains(Heap.SCRATCH);
  }

  public static List<Item> items(StaticData data, HostImports imports) {
    List<Slot> settings =
        List.of("maxHeapMegabytes", "stress").map(name -> new Slot(Name.of(name), ValueType.I32));
    List<Expr> layout = List.of(StaticData.START, data.globalsEnd(), data.end()).map(I32::of);
    Expr start =
        Call.of(
            SourceRuntime.name("start"),
            layout.appendAll(settings.map(setting -> LocalGet.of(setting.name()))));
    List<Item> main =
        List.of(
            Function.of(
                MAIN,
                settings,
                List.of(ValueType.I64),
                List.empty(),
                Block.of(start, Call.of(PROGRAM))),
            Export.of("main", ExportKind.FUNCTION, MAIN),
            Export.of("heap_use", ExportKind.FUNCTION, SourceRuntime.name("heap_use")));
    return imports.anyReturnsString()
        ? main.append(
            Export.of("new_string", ExportKind.FUNCTION, SourceRuntime.name("new_string")))
        : main;
  }
}
