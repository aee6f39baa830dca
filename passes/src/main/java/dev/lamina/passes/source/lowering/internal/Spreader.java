package dev.lamina.passes.source.lowering.internal;

import dev.lamina.ir.Name;
import dev.lamina.languages.source.Faults;
import dev.lamina.languages.source.Type;
import dev.lamina.languages.wasm.Opcode;
import dev.lamina.languages.wasm.ValueType;
import dev.lamina.languages.wasm.Wasm;
import io.vavr.collection.List;

/**
 * The code that calls a function with the elements of an array. A Wasm call has a fixed number of
 * arguments, so there is a case for each arity that the program's functions have.
 */
final class Spreader implements Wasm {
  static final Name NAME = Name.of("source/spread");

  private static final Name SITE = Name.of("site");
  private static final Name CALLEE = Name.of("callee");
  private static final Name ARRAY = Name.of("array");

  private Spreader() {}

  static Item code(List<Integer> arities, HostTables tables) {
    Expr site = LocalGet.of(SITE);
    Expr callee = LocalGet.of(CALLEE);
    Expr array = LocalGet.of(ARRAY);
    Expr count = Mutables.length(array);
    Expr message = tables.text(Faults.mismatch(Type.FUNCTION, Faults.CALLEE));
    Expr check =
        If.of(
            Words.hasType(Type.FUNCTION, callee),
            Block.of(),
            SourceRuntime.call("fail", site, message, callee));
    List<Expr> cases =
        arities.map(
            arity ->
                Instructions.when(
                    Op.of(
                        Opcode.I32_AND,
                        Op.of(Opcode.I32_EQ, count, I32.of(arity)),
                        Closures.takes(callee, count)),
                    Closures.tailCall(
                        site,
                        callee,
                        List.tabulate(arity, i -> Mutables.element(array, I32.of(i))))));
    Expr otherwise =
        Block.of(
            LocalSet.of(
                CALLEE, SourceRuntime.call("unwrap_variadic", site, Words.payload(callee), count)),
            LocalSet.of(ARRAY, SourceRuntime.call("list_of_array", array)),
            Closures.enterVariadic(SITE, CALLEE, ARRAY));
    return Function.of(
        NAME,
        Closures.parameters(SITE, List.of(CALLEE, ARRAY)),
        List.of(ValueType.I64),
        List.of(Heap.SCRATCH),
        Block.of(cases.prepend(check).append(otherwise)));
  }
}
