package dev.lamina.check.internal.bril;

import static dev.lamina.check.Dice.weighing;

import dev.lamina.check.Dice;
import dev.lamina.ir.Name;
import dev.lamina.languages.blocks.Operator;
import dev.lamina.languages.blocks.Type;
import dev.lamina.languages.blocks.meaning.Routines;
import dev.lamina.languages.bril.Bril;
import io.vavr.collection.List;
import io.vavr.collection.Set;
import java.util.ArrayList;

/** Writes the instructions of one function, and those that compute a value of a type. */
final class Values implements Bril {
  /** A variable that is sure to be assigned. A fixed one, such as a loop's counter, stays so. */
  record Local(Name name, Type type, boolean isFixed) {}

  private static final List<String> ODD_NAMES =
      List.of("const", "%t", "_", "x.y", "print", "true", "main");

  final List<Type> types;
  final boolean isConventional;

  /** Those in scope, the latest first. */
  List<Local> locals = List.empty();

  private final Dice dice;
  private final ArrayList<Instr> instrs = new ArrayList<>();
  private final int copyChance;
  private List<String> oddNames;
  private List<Assign> earlier = List.empty();
  private int names;

  Values(Dice dice, List<Type> types, boolean isConventional) {
    this.dice = dice;
    this.types = types;
    this.isConventional = isConventional;
    this.copyChance = dice.oneOf(0, 0, 10, 50);
    this.oddNames = isConventional ? List.empty() : dice.distinct(2, ODD_NAMES);
  }

  List<Instr> written() {
    return List.ofAll(instrs);
  }

  void add(Instr instr) {
    instrs.add(instr);
  }

  Name name(String stem) {
    String odd = oddNames.getOrElse("");
    oddNames = oddNames.drop(1);
    return Name.of(odd.isEmpty() ? stem + names++ : odd);
  }

  void assign(Name target, Type type, Value value) {
    boolean needsType = value instanceof Real || type.kind() == Type.Kind.POINTER;
    add(
        Assign.of(
            target, isConventional || needsType || dice.percent(90) ? type : Type.UNKNOWN, value));
  }

  Name define(Type type, Value value, boolean isFixed) {
    Name name = name("v");
    assign(name, type, value);
    locals = locals.prepend(new Local(name, type, isFixed));
    return name;
  }

  /** A number that is needed as it is, for what is written next. */
  Name exactly(long value) {
    return define(Type.INT, Int.of(value), true);
  }

  static Op op(Operator operator, Name... operands) {
    return Op.of(operator, List.of(operands).map(Variable::of));
  }

  List<Local> of(Type type) {
    return locals.filter(local -> local.type().equals(type));
  }

  /** Mostly a variable that there is already, and now and then through a needless copy. */
  Name operand(Type type) {
    List<Local> fitting = of(type);
    if (fitting.isEmpty() || (type.kind() != Type.Kind.POINTER && dice.percent(20))) {
      return define(
          type,
          type.equals(Type.BOOL) && dice.percent(70) ? comparison() : literal(type),
          dice.percent(50));
    }
    Name name = dice.oneOf(dice.percent(50) ? fitting.take(3) : fitting).name();
    return dice.percent(copyChance) ? define(type, Variable.of(name), true) : name;
  }

  /** It may repeat an earlier one, whose operands may have changed since. */
  Value value(Type type) {
    Set<Name> inScope = locals.map(Local::name).toSet();
    List<Assign> repeatable =
        earlier.filter(a -> a.type().equals(type) && inScope.containsAll(a.used())).take(4);
    if (!repeatable.isEmpty() && dice.percent(25)) {
      Op again = (Op) dice.oneOf(repeatable).value();
      boolean isTurned = again.operator() != Operator.DIV && dice.percent(30);
      return isTurned ? again.withOperands(again.operands().reverse()) : again;
    }
    Value value =
        dice.choose(
            weighing(2, () -> literal(type)),
            weighing(2, () -> Variable.of(operand(type))),
            weighing(8, () -> operation(type)));
    earlier =
        value instanceof Op ? earlier.prepend(Assign.of(Routines.MAIN, type, value)) : earlier;
    return value;
  }

  private Value literal(Type type) {
    return switch (type.kind()) {
      case BOOL -> Bool.of(dice.percent(50));
      case FLOAT -> Real.of(dice.oneOf(0.0, 1.0, -1.0, 0.5, 0.1, 2.0, 1e10, 1e-10, 1e300, -3.25));
      case CHAR ->
          Char.of(dice.oneOf("a", "b", "Z", " ", "'", "#", "\t", "é", "𝄞").codePointAt(0));
      default ->
          Int.of(
              dice.percent(88)
                  ? dice.between(-1, 4)
                  : dice.oneOf(7L, 100L, -9L, 1L << 31, 1L << 32, -(1L << 53), (1L << 53) - 1));
    };
  }

  private Value operation(Type type) {
    return switch (type.kind()) {
      case BOOL ->
          dice.choose(
              weighing(5, this::comparison),
              weighing(2, () -> op(Operator.NOT, operand(type))),
              weighing(2, () -> binary(type, Operator.AND, Operator.OR)));
      case FLOAT ->
          dice.percent(5)
              ? op(Operator.BITS2FLOAT, operand(Type.INT))
              : binary(type, Operator.FADD, Operator.FSUB, Operator.FMUL, Operator.FDIV);
      case CHAR -> op(Operator.INT2CHAR, exactly(dice.oneOf(10, 48, 97, 955)));
      default ->
          dice.choose(
              weighing(
                  30, () -> binary(type, Operator.ADD, Operator.ADD, Operator.SUB, Operator.MUL)),
              weighing(
                  3, () -> op(Operator.DIV, operand(type), exactly(dice.oneOf(-1, 1, 2, 3, -4)))),
              weighing(1, () -> binary(type, Operator.DIV)),
              weighing(
                  types.contains(Type.CHAR) ? 2 : 0,
                  () -> op(Operator.CHAR2INT, operand(Type.CHAR))),
              weighing(
                  types.contains(Type.FLOAT) ? 1 : 0,
                  () -> op(Operator.FLOAT2BITS, define(Type.FLOAT, literal(Type.FLOAT), true))));
    };
  }

  Name constant(Type type) {
    return define(type, literal(type), true);
  }

  /** A copy of {@code a}, or an operation on the two that cannot fail. */
  Value over(Type type, Name a, Name b) {
    List<Operator> fitting =
        List.of(Operator.values())
            .filter(each -> each.isTotal() && each.operands(0).equals(List.fill(2, type.kind())));
    if (type.equals(Type.INT) && dice.percent(60)) {
      return dice.percent(15)
          ? op(Operator.DIV, a, exactly(dice.oneOf(-1, 2, -2, 4)))
          : op(dice.oneOf(Operator.ADD, Operator.SUB, Operator.MUL), a, b);
    }
    return dice.percent(20) ? Variable.of(a) : op(dice.oneOf(fitting), a, b);
  }

  Value comparison() {
    Type type = dice.oneOf(types);
    return switch (type.kind()) {
      case FLOAT ->
          binary(type, Operator.FEQ, Operator.FLT, Operator.FGT, Operator.FLE, Operator.FGE);
      case CHAR ->
          binary(type, Operator.CEQ, Operator.CLT, Operator.CGT, Operator.CLE, Operator.CGE);
      default -> binary(Type.INT, Operator.EQ, Operator.LT, Operator.GT, Operator.LE, Operator.GE);
    };
  }

  private Value binary(Type type, Operator... operators) {
    return op(dice.oneOf(operators), operand(type), operand(type));
  }

  /** A variable that may be assigned. */
  Name variable(Type type) {
    List<Local> free = of(type).reject(Local::isFixed);
    return free.isEmpty() ? define(type, value(type), false) : dice.oneOf(free).name();
  }

  void print(List<Name> names) {
    add(Perform.of(Op.of(Operator.PRINT, names.map(Variable::of))));
  }

  void label(Name label) {
    add(Label.of(label));
  }

  void jump(Name label) {
    add(Go.of(Jump.of(label)));
  }

  void branch(Name test, Name then, Name otherwise) {
    add(Go.of(Branch.of(Variable.of(test), then, otherwise)));
  }

  /** Writes code whose variables are not used after it, since it may not run. */
  void scoped(Runnable code) {
    List<Local> outer = locals;
    code.run();
    locals = outer;
  }
}
