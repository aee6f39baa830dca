package dev.lamina.check.internal.wasm;

import dev.lamina.check.Dice;
import dev.lamina.ir.Name;
import dev.lamina.languages.wasm.Bytes;
import dev.lamina.languages.wasm.ExportKind;
import dev.lamina.languages.wasm.ExportedFunction;
import dev.lamina.languages.wasm.ImportName;
import dev.lamina.languages.wasm.Opcode;
import dev.lamina.languages.wasm.Signature;
import dev.lamina.languages.wasm.Slot;
import dev.lamina.languages.wasm.ValueType;
import dev.lamina.languages.wasm.Wasm;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.Locale;

/** Makes well-typed modules that end: helpers of all sizes, and exports that log what they find. */
final class ModuleGenerator implements Wasm {
  static final Name FUEL = Name.of("fuel");
  static final Name TABLE = Name.of("table");

  private static final Name STATE = Name.of("state");
  private static final List<ValueType> TYPES = List.of(ValueType.values());

  private final Dice dice;
  private final Taste taste;

  ModuleGenerator(Dice dice) {
    this.dice = dice;
    this.taste = new Taste(dice);
  }

  /**
   * For each type there is a global {@code g}, an import {@code log} and a function {@code next}.
   */
  static Name named(String stem, ValueType type) {
    return Name.of(stem + "-" + type.name().toLowerCase(Locale.ROOT));
  }

  Program module() {
    List<Function> helpers = List.empty();
    for (int i = dice.between(0, 4); i > 0; i--) {
      helpers = helpers.append(generator(helpers).helper(Name.of("f" + helpers.size())));
    }
    List<Function> callable = helpers;
    List<Function> exported =
        List.range(0, dice.between(1, 3)).map(i -> generator(callable).exported(Name.of("e" + i)));
    String data = dice.some(64, 64, () -> "%02x".formatted(dice.between(0, 255))).mkString();
    return Program.of(
        List.<Item>of(
                Memory.of(Name.of("memory"), Option.none(), 1, Option.some(1)),
                Data.of(0, new Bytes(data)),
                Global.of(FUEL, ValueType.I32, true, I32.of(30)),
                Global.of(STATE, ValueType.I32, true, I32.of(dice.between(0, 99))),
                Table.of(TABLE, Option.none(), helpers.size(), Option.none()),
                Elements.of(TABLE, 0, helpers.map(Function::name)),
                Strings.of(ExportedFunction.SECTION, exported.map(ModuleGenerator::entry)))
            .appendAll(TYPES.flatMap(this::itemsFor))
            .appendAll(helpers)
            .appendAll(exported)
            .appendAll(
                exported.map(f -> Export.of(f.name().text(), ExportKind.FUNCTION, f.name()))));
  }

  private FunctionGenerator generator(List<Function> callable) {
    return new FunctionGenerator(dice, taste, callable);
  }

  private List<Item> itemsFor(ValueType type) {
    Name log = named("log", type);
    return List.of(
        FunctionImport.of(
            log, new ImportName("env", log.text()), new Signature(List.of(type), List.empty())),
        Global.of(named("g", type), type, true, new Operations(dice, taste).constant(type)),
        next(type));
  }

  /** Gives another value each time, so that two calls which look alike are not alike. */
  private static Function next(ValueType type) {
    Expr state = GlobalGet.of(STATE);
    Expr stepped =
        Op.of(Opcode.I32_ADD, Op.of(Opcode.I32_MUL, state, I32.of(-1640531527)), I32.of(1));
    Expr value =
        switch (type) {
          case I32 -> state;
          case I64 -> Op.of(Opcode.I64_EXTEND_I32_S, state);
          case F32 -> Op.of(Opcode.F32_CONVERT_I32_S, state);
          case F64 -> Op.of(Opcode.F64_CONVERT_I32_S, state);
        };
    return Function.of(
        named("next", type),
        List.empty(),
        List.of(type),
        List.empty(),
        Block.of(GlobalSet.of(STATE, stepped), value));
  }

  private static String entry(Function f) {
    return new ExportedFunction(
            f.name().text(),
            f.parameters().map(Slot::type).map(ExportedFunction.Type::of),
            f.results().map(ExportedFunction.Type::of),
            "")
        .entry();
  }
}
