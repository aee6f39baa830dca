package dev.lamina.check.internal.swat;

import dev.lamina.check.Dice;
import dev.lamina.check.internal.swat.Names.Kind;
import dev.lamina.ir.Name;
import dev.lamina.languages.swat.Swat;
import dev.lamina.languages.swat.Type;
import dev.lamina.languages.wasm.Slot;
import dev.lamina.languages.wasm.ValueType;
import io.vavr.collection.List;

/** Makes Swat programs that are well typed and that end, some of them by a trap. */
final class ModuleGenerator implements Swat {
  private static final int DEPTH = 4;

  private static final List<ImportedFunction> SHOWERS =
      List.of(Type.I32, Type.I64, Type.F32, Type.F64)
          .map(
              type ->
                  ImportedFunction.of(
                      ExprGenerator.shower(type), List.of(type.valueType()), Type.VOID));

  private final Dice dice;
  private final ExprGenerator code;
  private Names names = Names.NONE;

  ModuleGenerator(Dice dice) {
    this.dice = dice;
    this.code = new ExprGenerator(dice);
  }

  Program program() {
    return Program.of(List.empty(), List.rangeClosed(1, dice.percent(15) ? 2 : 1).map(this::unit));
  }

  private Unit unit(int number) {
    names = Names.NONE;
    String name = "M" + number;
    List<ImportedGlobal> imports = named(imported("in"), 0, 2).map(this::importedGlobal);
    return Unit.of(
        name,
        imports,
        named(imported("log"), 1, 3).map(this::importedFunction).appendAll(SHOWERS),
        named("g", 0, 3).map(each -> global(each, imports)),
        named("f", 1, 4).map(this::function),
        dice.some(
            0, 1, () -> Line.of("assertEq(" + name + " instanceof WebAssembly.Module, true);")));
  }

  private String imported(String prefix) {
    return dice.percent(30) ? "env:" + prefix : prefix;
  }

  private List<Name> named(String prefix, int least, int most) {
    return List.range(0, dice.between(least, most)).map(index -> Name.of(prefix + index));
  }

  private ImportedGlobal importedGlobal(Name name) {
    Type type = code.numberType();
    return ImportedGlobal.of(name, type.valueType(), declare(name, type));
  }

  private Global global(Name name, List<ImportedGlobal> imports) {
    Type type = code.numberType();
    Expr initial =
        imports
            .find(it -> !it.mutable() && it.type() == type.valueType())
            .<Expr>map(it -> Use.of(it.name()))
            .getOrElse(() -> code.literal(type));
    return Global.of(name, type.valueType(), declare(name, type), dice.percent(30), initial);
  }

  /** Tells whether the global is to be mutable. */
  private boolean declare(Name name, Type type) {
    boolean isMutable = dice.percent(70);
    names = names.with(name, isMutable ? Kind.VARIABLE : Kind.CONSTANT, type);
    return isMutable;
  }

  private ImportedFunction importedFunction(Name name) {
    List<ValueType> parameters = dice.some(1, 2, () -> code.numberType().valueType());
    Type result = dice.percent(50) ? Type.VOID : code.numberType();
    names = names.with(new Names.Callee(name, parameters, result));
    return ImportedFunction.of(name, parameters, result);
  }

  private Function function(Name name) {
    List<Slot> parameters =
        named("p", 0, 3).map(each -> new Slot(each, code.numberType().valueType()));
    Type result = dice.percent(15) ? Type.VOID : code.numberType();
    Names inside =
        parameters.foldLeft(
            names, (outer, each) -> outer.with(each.name(), Kind.VARIABLE, Type.of(each.type())));
    Expr body = code.sequence(result, inside, DEPTH);
    names = names.with(new Names.Callee(name, parameters.map(Slot::type), result));
    return Function.of(name, parameters, result, dice.percent(85), body);
  }
}
