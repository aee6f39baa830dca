package dev.lamina.backend.binaryen;

import dev.lamina.ir.Position;
import dev.lamina.languages.wasm.Opcode;
import io.vavr.collection.List;
import java.util.ArrayList;

/** Writes one function of a binary as folded text, with each operand inside its instruction. */
final class FunctionText {
  /** What a branch can leave. It is given an identifier only if one does. */
  private static final class Label {
    final int number;
    final String wanted;
    final int values;
    String symbol = "";

    Label(int number, String wanted, int values) {
      this.number = number;
      this.wanted = wanted;
      this.values = values;
    }
  }

  private static final int NO_RESULT = -64;

  private final ModuleText module;
  private final int index;
  private final FunctionType type;
  private final Symbols locals;
  private final Body body;
  private final java.util.List<Origin> origins;
  private final Symbols labelSymbols = new Symbols("");
  private final ArrayList<Label> labels = new ArrayList<>();
  private int next;

  FunctionText(
      ModuleText module, int index, Symbols locals, Body body, java.util.List<Origin> origins) {
    this.module = module;
    this.index = index;
    this.type = module.functionTypes.get(index);
    this.locals = locals;
    this.body = body;
    this.origins = origins;
  }

  Form function() {
    int first = type.parameters().size();
    String parameters =
        type.parameters()
            .zipWithIndex((name, i) -> " (param " + locals.of(i) + " " + name + ")")
            .mkString();
    List<Form> declarations =
        body.locals()
            .map(FunctionType::typeName)
            .zipWithIndex((name, i) -> Form.of("local " + locals.of(first + i) + " " + name));
    return Form.of(
        "func " + module.functions.of(index) + parameters + type.resultText(),
        declarations.appendAll(sequence()));
  }

  /** Reads as far as an {@code end} or an {@code else}, which is then the last one read. */
  private List<Form> sequence() {
    ArrayList<Form> stack = new ArrayList<>();
    while (true) {
      Origin origin = origins.get(next);
      Instruction instruction = body.instructions().get(next++);
      switch (instruction.name()) {
        case "end", "else" -> {
          return List.ofAll(stack);
        }
        case "block", "loop", "if" -> stack.add(structured(instruction, origin, stack));
        default -> stack.add(simple(instruction, origin.position(), stack));
      }
    }
  }

  private Form structured(Instruction start, Origin origin, java.util.List<Form> stack) {
    int code = start.index();
    FunctionType gives =
        code >= 0
            ? module.types.get(code)
            : new FunctionType(
                List.empty(),
                code == NO_RESULT ? List.empty() : List.of(FunctionType.typeName(code & 0x7f)));
    int results = gives.results().size();
    String wanted =
        origin.label().map(it -> Identifiers.safe(it.toString())).getOrElse(start.name());
    Label label = new Label(next, wanted, start.name().equals("loop") ? 0 : results);
    labels.add(label);
    List<Form> parts = start.name().equals("if") ? arms(operands(stack, 1)) : sequence();
    labels.remove(labels.size() - 1);
    String head = start.name() + label.symbol + gives.resultText();
    return new Form(head, parts, results, origin.position());
  }

  private List<Form> arms(List<Form> test) {
    List<Form> parts = test.append(Form.of("then", sequence()));
    boolean hasElse = body.instructions().get(next - 1).name().equals("else");
    return hasElse ? parts.append(Form.of("else", sequence())) : parts;
  }

  /** An instruction's text after its name, and how many values it takes and gives. */
  private record Shape(String immediates, int takes, int gives) {}

  private Form simple(Instruction instruction, Position position, java.util.List<Form> stack) {
    Shape shape = shape(instruction);
    String head = plain(instruction, module) + shape.immediates();
    return new Form(head, operands(stack, shape.takes()), shape.gives(), position);
  }

  private Shape shape(Instruction it) {
    for (Opcode opcode : it.opcode()) {
      return new Shape("", opcode.operands().size(), 1);
    }
    return switch (it.name()) {
      case "local.get" -> new Shape(" " + locals.of(it.index()), 0, 1);
      case "local.set" -> new Shape(" " + locals.of(it.index()), 1, 0);
      case "local.tee" -> new Shape(" " + locals.of(it.index()), 1, 1);
      case "global.set", "drop" -> new Shape("", 1, 0);
      case "select" -> new Shape("", 3, 1);
      case "memory.grow" -> new Shape("", 1, 1);
      case "memory.copy", "memory.fill" -> new Shape("", 3, 0);
      case "nop", "unreachable" -> new Shape("", 0, 0);
      case "return" -> new Shape("", type.results().size(), 0);
      case "br", "br_if", "br_table" -> branch(it);
      default ->
          switch (it.kind()) {
            case "call" -> call(it);
            case "load" -> new Shape(access(it), 1, 1);
            case "store" -> new Shape(access(it), 2, 0);
            default -> new Shape("", 0, 1);
          };
    };
  }

  private Shape branch(Instruction it) {
    List<Label> targets = it.immediates().map(up -> labels.get(labels.size() - 1 - up.intValue()));
    targets.forEach(label -> label.symbol = " " + labelSymbols.name(label.number, label.wanted));
    int values = targets.head().values;
    return new Shape(
        targets.map(label -> label.symbol).mkString(),
        it.name().equals("br") ? values : values + 1,
        it.name().equals("br_if") ? values : 0);
  }

  private Shape call(Instruction it) {
    boolean isIndirect = it.name().endsWith("indirect");
    FunctionType callee = (isIndirect ? module.types : module.functionTypes).get(it.index());
    String target =
        isIndirect
            ? module.tables.of(it.immediates().last().intValue()) + " (type $t" + it.index() + ")"
            : module.functions.of(it.index());
    return new Shape(
        " " + target,
        callee.parameters().size() + (isIndirect ? 1 : 0),
        it.name().startsWith("return") ? 0 : callee.results().size());
  }

  /** The alignment is given if it is not the width of the access, which is the default. */
  private static String access(Instruction it) {
    String bits = it.name().replaceFirst(".*?(\\d+)\\D*$", "$1");
    int alignment = 1 << it.index();
    long offset = it.immediates().last();
    return (offset == 0 ? "" : " offset=" + offset)
        + (alignment * Byte.SIZE == Integer.parseInt(bits) ? "" : " align=" + alignment);
  }

  /** Takes the forms that give the last {@code count} values. Others may wait on the stack. */
  private static List<Form> operands(java.util.List<Form> stack, int count) {
    List<Form> operands = List.empty();
    for (int missing = count; !stack.isEmpty(); ) {
      int results = stack.get(stack.size() - 1).results();
      if (results == 0 || results > missing) {
        break;
      }
      missing -= results;
      operands = operands.prepend(stack.remove(stack.size() - 1));
    }
    return operands;
  }

  /** An instruction's name, with its constant or its global if it has one. */
  static String plain(Instruction it, ModuleText module) {
    return switch (it.name()) {
      case "i32.const", "i64.const" -> it.name() + " " + it.immediates().head();
      case "global.get", "global.set" -> it.name() + " " + module.globals.of(it.index());
      case "f32.const" -> {
        int bits = it.index();
        yield "f32.const " + number(Float.toString(Float.intBitsToFloat(bits)), bits, 23);
      }
      case "f64.const" -> {
        long bits = it.immediates().head();
        yield "f64.const " + number(Double.toString(Double.longBitsToDouble(bits)), bits, 52);
      }
      default -> it.name();
    };
  }

  /** A NaN keeps its sign and payload, in which a program may hold a value. */
  private static String number(String decimal, long bits, int payloadBits) {
    if (decimal.equals("NaN")) {
      long payload = bits & ((1L << payloadBits) - 1);
      return (bits < 0 ? "-nan:0x" : "nan:0x") + Long.toHexString(payload);
    }
    return decimal.replace("Infinity", "inf").replaceFirst("\\.0(?=E|$)", "").replace('E', 'e');
  }
}
