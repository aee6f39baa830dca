package dev.lamina.passes.source.lowering.internal;

import dev.lamina.ir.Name;
import dev.lamina.languages.source.HostFunction;
import dev.lamina.languages.source.Representation;
import dev.lamina.languages.source.Type;
import dev.lamina.languages.wasm.ImportName;
import dev.lamina.languages.wasm.Signature;
import dev.lamina.languages.wasm.ValueType;
import dev.lamina.languages.wasm.Wasm;
import io.vavr.collection.List;
import java.util.Locale;
import java.util.function.Supplier;

/**
 * The host functions that a program calls. An import's name tells the host how to convert values.
 */
public final class HostImports implements Wasm {
  private final Numbering<HostFunction> functions = new Numbering<>();

  public Expr call(HostFunction function, Supplier<Expr> site, List<Expr> arguments) {
    Expr call =
        Call.of(name(function), function.isPure() ? arguments : arguments.prepend(site.get()));
    if (function.alwaysFails()) {
      return Block.of(function.result() == Type.UNDEFINED ? call : Drop.of(call), Unreachable.of());
    }
    return function.result() == Type.UNDEFINED ? Instructions.block(call, Words.UNDEFINED) : call;
  }

  boolean anyReturnsString() {
    return functions
        .all()
        .remove(HostFunction.STAMP)
        .exists(function -> function.result().includes(Type.STRING));
  }

  public List<Item> items() {
    return functions
        .all()
        .map(
            function -> {
              List<ValueType> parameters = function.parameters().map(HostImports::type);
              List<ValueType> results =
                  function.result() == Type.UNDEFINED
                      ? List.empty()
                      : List.of(type(function.result()));
              String types =
                  function
                      .parameters()
                      .mkString("(", ",", ")")
                      .concat(function.result().name())
                      .toLowerCase(Locale.ROOT);
              return FunctionImport.of(
                  name(function),
                  new ImportName(
                      function.namespace(), function.entity() + (function.isPure() ? "" : types)),
                  new Signature(
                      function.isPure() ? parameters : parameters.prepend(ValueType.I32), results));
            });
  }

  private Name name(HostFunction function) {
    return new Name("host/" + function.entity(), functions.of(function));
  }

  private static ValueType type(Type type) {
    return Words.type(Representation.of(type));
  }
}
