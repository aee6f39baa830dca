package dev.lamina.check.internal.wrought;

import static dev.lamina.check.Dice.weighing;

import dev.lamina.check.Dice;
import dev.lamina.ir.Name;
import dev.lamina.languages.wrought.Layouts;
import dev.lamina.languages.wrought.Scalar;
import dev.lamina.languages.wrought.Struct;
import dev.lamina.languages.wrought.Type;
import io.vavr.Tuple;
import io.vavr.Tuple2;
import io.vavr.collection.List;
import java.util.Random;
import java.util.function.Supplier;

/** What the program being written has declared so far. */
final class World {
  static final List<Scalar> INTEGERS =
      List.of(Scalar.I32, Scalar.S32, Scalar.U32, Scalar.I64, Scalar.S64, Scalar.U64);
  static final List<Scalar> NUMBERS = INTEGERS.append(Scalar.F32).append(Scalar.F64);
  static final List<Scalar> VALUES = NUMBERS.append(Scalar.BOOL);

  /** A variable, or a field of one at any depth. Its type may be narrow. */
  record Path(String text, Type type, boolean mutable) {}

  record Callee(String name, List<Type> parameters, List<Type> results) {}

  final Dice dice;
  List<Struct> structs = List.empty();
  List<Path> paths = List.empty();
  List<Callee> callees = List.empty();

  private int names;

  World(Random random) {
    this.dice = new Dice(random);
  }

  String fresh(String stem) {
    return stem + "_" + ++names;
  }

  List<Layouts.Member> members(Type type) {
    return new Layouts(structs).members(type).values().toList();
  }

  /** Brings a variable and its fields into scope. */
  void declare(String name, Type type, boolean mutable) {
    paths = paths.prepend(new Path(name, type, mutable));
    members(type).forEach(field -> declare(name + "." + field.name(), field.type(), mutable));
  }

  /** Runs {@code write}, then forgets the variables that it declared. */
  String scoped(Supplier<String> write) {
    List<Path> outer = paths;
    String text = write.get();
    paths = outer;
    return text;
  }

  Type valueType() {
    return memoryType().widened();
  }

  Type memoryType() {
    return dice.choose(
        weighing(12, this::plainType),
        weighing(1, () -> plainType().pointer(offset())),
        weighing(2, () -> plainType().slice(offset())));
  }

  private Type plainType() {
    return !structs.isEmpty() && dice.percent(30)
        ? Type.named(dice.oneOf(structs).name().text())
        : Type.of(dice.oneOf(Scalar.values()));
  }

  int offset() {
    return dice.percent(80) ? 0 : dice.between(1, 16);
  }

  /** The structs and slices that have a field of this type, each with that field. */
  List<Tuple2<Type, Name>> owners(Type type) {
    return structs
        .map(struct -> Type.named(struct.name().text()))
        .append(Type.of(Scalar.U16).slice(0))
        .flatMap(
            owner ->
                members(owner)
                    .filter(field -> field.type().equals(type))
                    .map(field -> Tuple.of(owner, field.name())));
  }
}
