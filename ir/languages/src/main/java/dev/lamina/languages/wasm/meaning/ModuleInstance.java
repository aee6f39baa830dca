package dev.lamina.languages.wasm.meaning;

import static java.util.Objects.requireNonNull;

import dev.lamina.ir.Execution;
import dev.lamina.ir.Name;
import dev.lamina.languages.wasm.Access;
import dev.lamina.languages.wasm.ImportName;
import dev.lamina.languages.wasm.Signature;
import dev.lamina.languages.wasm.ValueType;
import dev.lamina.languages.wasm.WasmHost;
import io.vavr.Tuple;
import io.vavr.Tuple2;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.function.Function;

/** A module while it is interpreted. The verifier has seen to it that every name is declared. */
public final class ModuleInstance implements WasmHost.Instance {
  private record Callee(Signature signature, Function<List<Long>, List<Long>> body) {}

  public final LinearMemory memory = new LinearMemory(this);
  public final java.util.Map<Name, Long> globals = new java.util.HashMap<>();
  public final java.util.Map<String, Name> exports = new java.util.HashMap<>();
  public final java.util.Map<String, List<String>> sections = new java.util.HashMap<>();

  private final Execution execution;
  private final WasmHost host;
  private final java.util.Map<Name, Callee> functions = new java.util.HashMap<>();
  private final java.util.Map<Tuple2<Name, Long>, Name> tables = new java.util.HashMap<>();

  public ModuleInstance(Execution execution) {
    this.execution = execution;
    this.host = execution.service(WasmHost.class);
  }

  public String run() {
    return host.run(this);
  }

  public void define(Name name, Signature signature, Function<List<Long>, List<Long>> body) {
    functions.put(name, new Callee(signature, body));
  }

  public void link(Name name, Signature signature, ImportName from) {
    define(name, signature, arguments -> host.call(this, from, signature, arguments));
  }

  public void link(Name name, ValueType type, ImportName from) {
    globals.put(name, host.global(this, from, type));
  }

  public void setElement(Name table, long index, Name function) {
    tables.put(Tuple.of(table, index), function);
  }

  public Name element(Name table, long index, Signature signature) {
    Name function = tables.get(Tuple.of(table, index));
    if (function == null || !callee(function).signature().equals(signature)) {
      throw trap("null function or function signature mismatch");
    }
    return function;
  }

  /** A tail call unwinds to here, and so takes no stack. */
  public List<Long> call(Name function, List<Long> arguments) {
    while (true) {
      try {
        return callee(function).body().apply(arguments);
      } catch (Activation.Leave leave) {
        if (leave.target == null) {
          return leave.values;
        }
        function = leave.target;
        arguments = leave.values;
      }
    }
  }

  public RuntimeException trap(String reason) {
    return host.trap(execution, reason);
  }

  private Callee callee(Name function) {
    return requireNonNull(functions.get(function));
  }

  @Override
  public Execution execution() {
    return execution;
  }

  @Override
  public List<Long> callExport(String name, List<Long> arguments) {
    return call(
        Option.of(exports.get(name))
            .getOrElseThrow(() -> execution.stuck("the module exports no " + name)),
        arguments);
  }

  @Override
  public long load(Access access, long address) {
    return memory.load(access, address);
  }

  @Override
  public void store(Access access, long address, long value) {
    memory.store(access, address, value);
  }

  @Override
  public List<String> strings(String section) {
    return sections.getOrDefault(section, List.empty());
  }
}
