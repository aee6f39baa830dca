package dev.lamina.check.internal.wasm;

import static dev.lamina.languages.wasm.ValueType.I32;

import dev.lamina.check.Dice;
import dev.lamina.languages.wasm.Opcode;
import dev.lamina.languages.wasm.ValueType;
import io.vavr.collection.List;
import java.util.function.Predicate;
import java.util.function.Supplier;

/**
 * The types, operators and forms that one module is fond of. A bug needs a few things to meet, and
 * they meet more often in a module that has much of some things than in one with a little of all.
 * This is known as swarm testing.
 */
final class Taste {
  /** An engine may choose the bits of a NaN, so nothing may show them. */
  private static final List<Opcode> OPCODES =
      List.of(Opcode.values()).filter(opcode -> !opcode.name().contains("REINTERPRET_F"));

  private final Dice dice;
  private final List<ValueType> types;
  private final List<Opcode> opcodes;
  private final int narrowBits;
  private final java.util.Map<String, Integer> likings = new java.util.HashMap<>();

  Taste(Dice dice) {
    this.dice = dice;
    this.types = dice.some(1, 3, () -> dice.oneOf(List.of(ValueType.values()).append(I32)));
    this.narrowBits = dice.oneOf(8, 16);
    int share = dice.oneOf(25, 50, 100);
    boolean mayTrap = dice.percent(10);
    this.opcodes =
        OPCODES.filter(
            opcode -> dice.percent(share) && (mayTrap || !opcode.name().contains("TRUNC_F")));
  }

  ValueType type() {
    return dice.percent(90) ? dice.oneOf(types) : dice.oneOf(ValueType.values());
  }

  /** An operator with that result, whose operands are of another type only if it converts. */
  Opcode opcode(ValueType result, boolean converts) {
    Predicate<Opcode> fits =
        each -> each.result() == result && converts != each.operands().contains(result);
    return dice.oneOf(
        opcodes
            .filter(fits)
            .orElse(() -> OPCODES.filter(fits.and(each -> each.effects().isEmpty()))));
  }

  int narrowBits() {
    return dice.percent(90) ? narrowBits : dice.oneOf(8, 16);
  }

  /** A choice whose usual weight is scaled by this module's liking for the form of that name. */
  <T> Dice.Choice<T> form(String name, int weight, Supplier<T> make) {
    return Dice.weighing(
        weight * likings.computeIfAbsent(name, unused -> dice.oneOf(0, 1, 2, 8)), make);
  }
}
