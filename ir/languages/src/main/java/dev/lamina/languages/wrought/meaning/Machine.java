package dev.lamina.languages.wrought.meaning;

import static java.util.Objects.requireNonNull;

import dev.lamina.ir.Execution;
import dev.lamina.ir.Name;
import dev.lamina.languages.wasm.ExportKind;
import dev.lamina.languages.wasm.ExportedFunction;
import dev.lamina.languages.wasm.ImportName;
import dev.lamina.languages.wasm.Numerics;
import dev.lamina.languages.wasm.Opcode;
import dev.lamina.languages.wasm.Signature;
import dev.lamina.languages.wasm.WasmGrammar;
import dev.lamina.languages.wasm.meaning.LinearMemory;
import dev.lamina.languages.wasm.meaning.ModuleInstance;
import dev.lamina.languages.wrought.Intrinsic;
import dev.lamina.languages.wrought.Layouts;
import dev.lamina.languages.wrought.Operator;
import dev.lamina.languages.wrought.Scalar;
import dev.lamina.languages.wrought.Struct;
import dev.lamina.languages.wrought.Type;
import dev.lamina.languages.wrought.WroughtGrammar.Item;
import dev.lamina.languages.wrought.internal.Opcodes;
import io.vavr.collection.List;
import java.util.ArrayList;

/**
 * A program while it is interpreted. It stands on the instance of a WebAssembly module, so a host
 * sees the same of it at every stage.
 */
public final class Machine {
  public final ModuleInstance module;
  public final Layouts layouts;

  private final java.util.Map<Name, Location> globals = new java.util.HashMap<>();
  private final java.util.Map<Name, String> descriptions = new java.util.HashMap<>();
  private final ArrayList<String> exported = new ArrayList<>();

  public Machine(Execution execution, List<Struct> structs) {
    this.module = new ModuleInstance(execution);
    this.layouts = new Layouts(structs);
  }

  public String run(List<Item> items) {
    items.forEach(item -> item.install(this));
    items.forEach(item -> item.start(this));
    module.sections.put(ExportedFunction.SECTION, List.ofAll(exported));
    return module.run();
  }

  public Signature declareFunction(Name name, List<Type> parameters, List<Type> results) {
    List<Scalar> in = layouts.scalars(parameters);
    List<Scalar> out = layouts.scalars(results);
    descriptions.put(
        name,
        new ExportedFunction(name.text(), in.map(Scalar::exported), out.map(Scalar::exported), "")
            .entry());
    return new Signature(in.map(Scalar::valueType), out.map(Scalar::valueType));
  }

  public void declareGlobal(Name name, List<Long> scalars) {
    globals.put(name, Location.holding(scalars));
  }

  /** Imports each scalar as WebAssembly would. */
  public void importGlobal(Name name, ImportName from, Type type) {
    declareGlobal(
        name,
        layouts
            .leaves(type)
            .map(
                leaf -> {
                  Name part = leaf.of(name).name();
                  ImportName source = new ImportName(from.module(), from.field() + leaf.path());
                  module.link(part, leaf.scalar().valueType(), source);
                  return requireNonNull(module.globals.get(part));
                }));
  }

  Location global(Name name) {
    return requireNonNull(globals.get(name));
  }

  public void export(ExportKind kind, Name name) {
    if (kind == ExportKind.FUNCTION) {
      exported.add(requireNonNull(descriptions.get(name)));
    }
    new WasmGrammar.Export(name.text(), kind, name).install(module);
  }

  /** The slice of as many elements as fit in {@code bytes}. */
  public List<Long> slice(Type type, long address, long bytes) {
    return Frame.word(address).appendAll(Frame.word(bytes / layouts.size(type.element())));
  }

  public long apply(Operator operator, Scalar type, List<Long> operands) {
    if (operator == Operator.TO_BITS || operator == Operator.COPYSIGN) {
      reveal(type, operands.last());
    }
    for (Opcode opcode : Opcodes.of(operator, type)) {
      return Numerics.apply(module::trap, opcode, operands);
    }
    long first = operands.head();
    return switch (operator) {
      case NEGATE -> apply(Operator.SUBTRACT, type, operands.prepend(0L));
      case NOT -> ~first;
      case MIN -> apply(Operator.LESS, type, operands) != 0 ? first : operands.last();
      case MAX -> apply(Operator.GREATER, type, operands) != 0 ? first : operands.last();
      default -> throw module.execution().stuck(operator + " does not take " + type);
    };
  }

  /** Gives up on a run that could show the bits of a NaN, which WebAssembly leaves open. */
  void reveal(Scalar type, long bits) {
    if (type.isFloat() && Double.isNaN(Numerics.number(type.valueType(), bits))) {
      throw module.execution().inconclusive("it could depend on the bits of a NaN");
    }
  }

  public long cast(Scalar from, Scalar to, long bits) {
    if (to == Scalar.BOOL) {
      return bits == 0 ? 0 : 1;
    }
    return to.truncated(
        Opcodes.conversion(from, to)
            .map(opcode -> Numerics.apply(module::trap, opcode, List.of(bits)))
            .getOrElse(bits));
  }

  /** The arguments are unsigned. */
  public List<Long> invoke(Intrinsic intrinsic, List<Long> arguments) {
    LinearMemory memory = module.memory;
    return switch (intrinsic) {
      case MEMORY_SIZE -> List.of(memory.pages());
      case MEMORY_GROW -> List.of(memory.grow(arguments.head()));
      case MEMORY_COPY -> {
        memory.copy(arguments.get(0), arguments.get(1), arguments.get(2));
        yield List.empty();
      }
      case MEMORY_FILL -> {
        memory.fill(arguments.get(0), arguments.get(1), arguments.get(2));
        yield List.empty();
      }
      case TRAP -> throw module.trap("unreachable");
    };
  }
}
