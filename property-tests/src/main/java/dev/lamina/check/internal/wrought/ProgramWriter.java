package dev.lamina.check.internal.wrought;

import dev.lamina.check.Dice;
import dev.lamina.ir.Name;
import dev.lamina.languages.wrought.Scalar;
import dev.lamina.languages.wrought.Struct;
import dev.lamina.languages.wrought.Type;
import dev.lamina.languages.wrought.Variable;
import io.vavr.collection.List;
import java.util.Random;

/**
 * Writes a valid program that ends, though perhaps in a trap. Functions call only earlier ones, and
 * loops share a little fuel. It shows values through imports, and its memory through a checksum.
 */
final class ProgramWriter {
  private static final String PRELUDE =
      """
      from host import show: fn(i64);
      from host import show_float: fn(f64);
      let mut fuel: s32;
      fn tame_f32(x: f32) -> f32 { if x - x == 0.0 { x } else { 0.5 } }
      fn tame_f64(x: f64) -> f64 { if x - x == 0.0 { x } else { 0.5 } }
      """;
  private static final String CHECKSUM =
      """
      export fn checksum() -> u64 {
        let mut sum: u64 = 0;
        for word in heap[:192] as Slice[u64] { sum = sum * 31 + *word; }
        sum
      }
      """;

  private final World world;
  private final Dice dice;
  private final LiteralWriter literals;

  ProgramWriter(Random random) {
    this.world = new World(random);
    this.dice = world.dice;
    this.literals = new LiteralWriter(world);
  }

  String program() {
    world.callees = List.of(new World.Callee("show", List.of(Type.of(Scalar.I64)), List.empty()));
    return PRELUDE
        + dice.oneOf(
            "memory heap[1, 2];\n",
            "export mem heap[1, 3];\n",
            "from host import heap: mem[1, 2];\n")
        + dice.some(1, 3, this::struct).mkString()
        + dice.some(0, 3, this::global).mkString()
        + dice.some(0, 2, this::staticItem).mkString()
        + dice.some(0, 1, this::functionImport).mkString()
        + dice.some(0, 2, () -> function(false)).mkString()
        + dice.some(0, 1, this::table).mkString()
        + dice.some(1, 2, () -> function(true)).mkString()
        + CHECKSUM;
  }

  private String struct() {
    Struct struct =
        new Struct(
            Name.of(world.fresh("S")),
            dice.some(1, 3, () -> new Variable(Name.of(world.fresh("f")), world.memoryType())));
    world.structs = world.structs.append(struct);
    return "struct " + struct.name() + " { " + bindings(struct.fields()) + " }\n";
  }

  private static String bindings(List<Variable> variables) {
    return variables.map(each -> each.name() + ": " + each.type()).mkString(", ");
  }

  private String global() {
    String name = world.fresh("g");
    Type type = world.valueType();
    boolean mutable = dice.percent(60);
    world.declare(name, type, mutable);
    if (dice.percent(20)) {
      return "from host import %s: %s %s;\n".formatted(name, mutable ? "mut" : "const", type);
    }
    String initial = mutable && dice.percent(20) ? "" : " = " + literals.of(type);
    return "%slet %s%s: %s%s;\n"
        .formatted(dice.percent(20) ? "export " : "", mutable ? "mut " : "", name, type, initial);
  }

  private String staticItem() {
    String name = world.fresh("data");
    int start = dice.between(0, LiteralWriter.BUSY_BYTES);
    Scalar scalar = dice.oneOf(Scalar.U8, Scalar.U16, Scalar.U32, Scalar.U64);
    boolean isNumber = dice.percent(30);
    world.declare(name, isNumber ? Type.of(scalar).pointer(0) : Type.of(Scalar.U8).slice(0), false);
    int size = isNumber ? scalar.access().bytes() : dice.between(8, 16);
    String content =
        isNumber
            ? literals.number(scalar)
            : dice.oneOf(
                "\"a\\n\\u00e9\"",
                "r#\"q\"\\\"#",
                dice.some(0, 8, () -> dice.between(0, 120)).mkString("[", ", ", "]"));
    return "let %s @ heap[%d:%d] = %s;\n".formatted(name, start, start + size, content);
  }

  private String functionImport() {
    World.Callee callee = signature();
    world.callees = world.callees.prepend(callee);
    return "from host import %s: fn(%s) -> (%s);\n"
        .formatted(
            callee.name(), callee.parameters().mkString(" "), callee.results().mkString(", "));
  }

  private String table() {
    String name = world.fresh("table");
    List<String> functions = dice.some(0, 3, () -> dice.oneOf(world.callees).name());
    return dice.percent(25)
        ? "from host import " + name + ": table[2];\n"
        : "%stable %s[4] = [%s];\n"
            .formatted(dice.oneOf("", "export "), name, functions.mkString(", "));
  }

  private World.Callee signature() {
    return new World.Callee(
        world.fresh("fn"),
        dice.some(0, 3, world::valueType),
        dice.some(0, dice.percent(40) ? 3 : 1, world::valueType));
  }

  /** Nothing calls an exported function but the host, so it can safely take on fuel. */
  private String function(boolean isExported) {
    World.Callee callee = signature();
    List<Variable> parameters =
        callee.parameters().map(type -> new Variable(Name.of(world.fresh("a")), type));
    String body =
        world.scoped(
            () -> {
              parameters.forEach(each -> world.declare(each.name().text(), each.type(), false));
              return (isExported ? "fuel = 6;\n" : "")
                  + new BodyWriter(world, callee.results()).body();
            });
    world.callees = isExported ? world.callees : world.callees.prepend(callee);
    return "%sfn %s(%s) -> (%s) {\n%s}\n"
        .formatted(
            isExported ? "export " : "",
            callee.name(),
            bindings(parameters),
            callee.results().mkString(", "),
            body.indent(2));
  }
}
