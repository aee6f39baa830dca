package dev.lamina.check.internal.wrought;

import static dev.lamina.check.Dice.weighing;

import dev.lamina.check.Dice;
import dev.lamina.ir.Name;
import dev.lamina.languages.wrought.Scalar;
import dev.lamina.languages.wrought.Type;
import io.vavr.Tuple2;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.function.Supplier;

/** Writes an expression of exactly the type asked for. It can be an operand as it is. */
final class ExpressionWriter {
  private static final Type U32 = Type.of(Scalar.U32);
  private static final Type BOOL = Type.of(Scalar.BOOL);

  private final World world;
  private final Dice dice;
  private final LiteralWriter literals;
  private final Supplier<String> statement;

  /** {@code statement} writes a one-line statement, for effects in the middle of an expression. */
  ExpressionWriter(World world, Supplier<String> statement) {
    this.world = world;
    this.dice = world.dice;
    this.literals = new LiteralWriter(world);
    this.statement = statement;
  }

  String of(Type type, int depth) {
    if (depth <= 0) {
      return leaf(type);
    }
    int inner = depth - 1;
    return dice.choose(
        weighing(4, () -> leaf(type)),
        weighing(10, () -> operation(type, inner)),
        weighing(type.levels().isEmpty() ? 3 : 1, () -> load(type, inner)),
        weighing(2, () -> field(type, inner)),
        weighing(8, () -> call(List.of(type), inner).getOrElse(() -> leaf(type))),
        weighing(
            1,
            () ->
                "(if %s { %s } else { %s })"
                    .formatted(of(BOOL, inner), of(type, inner), of(type, inner))),
        weighing(
            1, () -> world.scoped(() -> "({ " + statement.get() + " " + of(type, inner) + " })")));
  }

  private String leaf(Type type) {
    List<World.Path> paths = world.paths.filter(path -> path.type().widened().equals(type));
    return paths.isEmpty() || dice.percent(25) ? literals.of(type) : dice.oneOf(paths).text();
  }

  /** A call of one of the functions with these results. */
  Option<String> call(List<Type> results, int depth) {
    List<World.Callee> callees = world.callees.filter(callee -> callee.results().equals(results));
    return Option.when(!callees.isEmpty(), () -> call(dice.oneOf(callees), depth));
  }

  String call(World.Callee callee, int depth) {
    return callee
        .parameters()
        .map(type -> of(type, depth))
        .mkString(callee.name() + "(", ", ", ")");
  }

  private String field(Type type, int depth) {
    List<Tuple2<Type, Name>> owners = world.owners(type);
    return owners.isEmpty()
        ? leaf(type)
        : dice.oneOf(owners).apply((owner, field) -> of(owner, depth) + "." + field);
  }

  private String load(Type type, int depth) {
    List<Type> stored =
        List.of(Scalar.values()).map(Type::of).filter(each -> each.widened().equals(type));
    return memory(stored.isEmpty() ? type : dice.oneOf(stored), depth);
  }

  /** A place in memory that holds a {@code type}. */
  String memory(Type type, int depth) {
    List<Tuple2<Type, Name>> owners = world.owners(type);
    return dice.choose(
        weighing(2, () -> "(*" + of(type.pointer(world.offset()), depth) + ")"),
        weighing(1, () -> of(type.pointer(0), depth) + "[" + small(depth) + "]"),
        weighing(2, () -> of(type.slice(world.offset()), depth) + "[" + index(depth) + "]"),
        weighing(
            owners.isEmpty() ? 0 : 3,
            () -> dice.oneOf(owners).apply((owner, field) -> memory(owner, depth) + "." + field)));
  }

  /** From 0 to 3. */
  String small(int depth) {
    return "(" + of(U32, depth) + " & 3)";
  }

  private String index(int depth) {
    return dice.percent(85) ? "(" + of(U32, depth) + " & 1)" : of(Type.of(Scalar.S32), depth);
  }

  /** A value that may be stored, or have its bits taken: not a NaN. */
  String tame(Type type, int depth) {
    String value = of(type.widened(), depth);
    return !type.isAggregate() && type.scalar().isFloat()
        ? "tame_" + type + "(" + value + ")"
        : value;
  }

  private String operation(Type type, int depth) {
    if (type.isStruct()) {
      return literals.struct(type, field -> tame(field, depth));
    } else if (type.isSlice()) {
      return "(memory[%s:%s + %d] as %s)"
          .formatted(
              small(depth), small(depth), dice.percent(5) ? 0 : LiteralWriter.BUSY_BYTES, type);
    } else if (type.isPointer()) {
      return pointer(type, depth);
    } else if (type.scalar() == Scalar.BOOL) {
      return test(depth);
    }
    return dice.choose(
        weighing(3, () -> binary(type, dice.oneOf("+", "-", "*"), depth)),
        weighing(1, () -> "(-" + of(type, depth) + ")"),
        weighing(
            1, () -> dice.oneOf("min(", "max(") + of(type, depth) + ", " + of(type, depth) + ")"),
        weighing(2, () -> cast(type, depth)),
        weighing(
            5, () -> type.scalar().isFloat() ? onFloats(type, depth) : onIntegers(type, depth)));
  }

  private String binary(Type type, String operator, int depth) {
    boolean isBare = !type.isPointer() && !type.equals(BOOL) && dice.percent(25);
    return "(%s %s %s)"
        .formatted(
            of(type, depth), operator, isBare ? literals.number(type.scalar()) : of(type, depth));
  }

  private String pointer(Type type, int depth) {
    List<Tuple2<Type, Name>> owners = world.owners(type.element());
    return dice.choose(
        weighing(
            4,
            () ->
                "(%s %s %s)"
                    .formatted(of(type, depth), dice.percent(90) ? "+" : "-", small(depth))),
        weighing(2, () -> "(%s as %s)".formatted(small(depth), type)),
        weighing(
            owners.isEmpty() ? 0 : 8,
            () ->
                dice.oneOf(owners)
                    .apply(
                        (owner, field) ->
                            "(%s + 0).%s"
                                .formatted(of(owner.pointer(type.offset()), depth), field))));
  }

  private String test(int depth) {
    Type compared =
        dice.percent(10) ? world.memoryType().pointer(0) : Type.of(dice.oneOf(World.NUMBERS));
    return dice.choose(
        weighing(5, () -> binary(compared, dice.oneOf("<", "<=", ">", ">=", "==", "!="), depth)),
        weighing(
            3,
            () -> binary(BOOL, dice.oneOf("and", "or", "and", "or", "&", "|", "^", "=="), depth)),
        weighing(1, () -> "(!" + of(BOOL, depth) + ")"),
        weighing(1, () -> "(" + of(Type.of(dice.oneOf(World.INTEGERS)), depth) + " as bool)"));
  }

  private String cast(Type type, int depth) {
    boolean toFloat = type.scalar().isFloat();
    Scalar from =
        dice.oneOf(
            toFloat || dice.percent(30) ? World.NUMBERS : World.INTEGERS.append(Scalar.BOOL));
    List<Scalar> targets = List.of(Scalar.values()).filter(each -> each.widened() == type.scalar());
    return "(%s as %s)"
        .formatted(of(Type.of(from), depth), from.isFloat() ? type : dice.oneOf(targets));
  }

  private String onIntegers(Type type, int depth) {
    return dice.choose(
        weighing(6, () -> binary(type, dice.oneOf("&", "|", "^", "<<", ">>", ">>>"), depth)),
        weighing(
            2,
            () ->
                "(%s %s (%s | %d))"
                    .formatted(
                        of(type, depth),
                        dice.oneOf("/", "%"),
                        of(type, depth),
                        dice.percent(85) ? 1 : 0)),
        weighing(1, () -> "(!" + of(type, depth) + ")"),
        weighing(
            1, () -> dice.oneOf("rotl(", "rotr(") + of(type, depth) + ", " + of(type, depth) + ")"),
        weighing(2, () -> "(" + measure(depth) + " as " + type + ")"));
  }

  private String measure(int depth) {
    Type type = world.memoryType();
    Type real = Type.of(dice.oneOf(Scalar.F32, Scalar.F64));
    return dice.choose(
        weighing(2, () -> type + "::size"),
        weighing(2, () -> binary(type.pointer(0), "-", depth)),
        weighing(2, () -> real + "::to_bits(" + tame(real, depth) + ")"),
        weighing(1, () -> "memory::size()"),
        weighing(1, () -> "memory::grow(" + small(depth) + ")"));
  }

  private String onFloats(Type type, int depth) {
    Type bits = Type.of(type.scalar() == Scalar.F32 ? Scalar.U32 : Scalar.U64);
    return dice.choose(
        weighing(2, () -> binary(type, "/", depth)),
        weighing(1, () -> "round(" + of(type, depth) + ")"),
        weighing(
            3,
            () ->
                "%s::%s(%s)"
                    .formatted(
                        type,
                        dice.oneOf("abs", "trunc", "floor", "ceil", "sqrt"),
                        of(type, depth))),
        weighing(
            1, () -> "%s::copysign(%s, %s)".formatted(type, of(type, depth), tame(type, depth))),
        weighing(1, () -> "%s::from_bits(%s)".formatted(type, of(bits, depth))));
  }
}
