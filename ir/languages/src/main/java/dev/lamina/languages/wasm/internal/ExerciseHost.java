package dev.lamina.languages.wasm.internal;

import dev.lamina.ir.Execution;
import dev.lamina.languages.wasm.Exercise;
import dev.lamina.languages.wasm.ExportedFunction;
import dev.lamina.languages.wasm.ImportName;
import dev.lamina.languages.wasm.Signature;
import dev.lamina.languages.wasm.ValueType;
import dev.lamina.languages.wasm.WasmHost;
import io.vavr.collection.List;

/** Puts an interpreted Wasm-level module through the {@link Exercise}. */
public final class ExerciseHost implements WasmHost {
  @Override
  public String run(Instance instance) {
    return Exercise.run(
        instance.execution(),
        instance.strings(ExportedFunction.SECTION).map(ExportedFunction::parse),
        instance::callExport);
  }

  @Override
  public List<Long> call(
      Instance instance, ImportName function, Signature signature, List<Long> arguments) {
    return Exercise.callImport(instance.execution(), function, signature, arguments);
  }

  @Override
  public long global(Instance instance, ImportName global, ValueType type) {
    return Exercise.global(type);
  }

  @Override
  public RuntimeException trap(Execution execution, String reason) {
    return Exercise.trap(execution, reason);
  }
}
