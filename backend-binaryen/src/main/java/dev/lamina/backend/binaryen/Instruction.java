package dev.lamina.backend.binaryen;

import dev.lamina.languages.wasm.Opcode;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import java.util.ArrayList;

/**
 * An instruction of a binary, at {@code offset} from the module's start. Only the features that the
 * back end switches on are known here.
 *
 * @param name its name in the text format
 * @param immediates the numbers that follow its code; for a float, its bits
 */
record Instruction(int offset, String name, List<Long> immediates) {
  private static final int PREFIX = 0xfc;

  /** By code. A prefix such as {@code i32.} holds for the names after it, and - is no code. */
  private static final Vector<String> NAMES =
      names(
          """
          unreachable nop block loop if else - - - - - end br br_if br_table return call
          call_indirect return_call return_call_indirect - - - - - - drop select - - - -
          local. get set tee global. get set - - -
          i32. load i64. load f32. load f64. load i32. load8_s load8_u load16_s load16_u
          i64. load8_s load8_u load16_s load16_u load32_s load32_u
          i32. store i64. store f32. store f64. store i32. store8 store16 i64. store8 store16 store32
          memory. size grow i32. const i64. const f32. const f64. const
          i32. %1$s i64. %1$s f32. %2$s f64. %2$s i32. %3$s i64. %3$s f32. %4$s f64. %4$s
          i32. wrap_i64 %5$s i64. extend_i32_s extend_i32_u %5$s f32. %6$s demote_f64
          f64. %6$s promote_f32 i32. reinterpret_f32 i64. reinterpret_f64 f32. reinterpret_i32
          f64. reinterpret_i64 i32. extend8_s extend16_s i64. extend8_s extend16_s extend32_s"""
              .formatted(
                  "eqz eq ne lt_s lt_u gt_s gt_u le_s le_u ge_s ge_u",
                  "eq ne lt gt le ge",
                  "clz ctz popcnt add sub mul div_s div_u rem_s rem_u and or xor shl shr_s shr_u"
                      + " rotl rotr",
                  "abs neg ceil floor trunc nearest sqrt add sub mul div min max copysign",
                  "trunc_f32_s trunc_f32_u trunc_f64_s trunc_f64_u",
                  "convert_i32_s convert_i32_u convert_i64_s convert_i64_u"));

  private static final Vector<String> PREFIXED_NAMES =
      names(
          "i32. %1$s i64. %1$s - - memory. copy fill"
              .formatted("trunc_sat_f32_s trunc_sat_f32_u trunc_sat_f64_s trunc_sat_f64_u"));

  private static final Map<String, Opcode> OPCODES =
      List.of(Opcode.values()).toMap(Opcode::toString, opcode -> opcode);

  private static Vector<String> names(String table) {
    ArrayList<String> names = new ArrayList<>();
    String prefix = "";
    for (String word : table.split("\\s", -1)) {
      if (word.endsWith(".")) {
        prefix = word;
      } else {
        names.add(prefix + word);
      }
    }
    return Vector.ofAll(names);
  }

  static Instruction read(Cursor in) {
    int offset = in.offset();
    int code = in.nextByte();
    String name = code == PREFIX ? PREFIXED_NAMES.get(in.index()) : NAMES.get(code);
    List<Long> immediates =
        switch (kindOf(name)) {
          case "block", "loop", "if", "i32.const", "i64.const" -> List.of(in.signed());
          case "f32.const" -> List.of(in.littleEndian(Float.BYTES));
          case "f64.const" -> List.of(in.littleEndian(Double.BYTES));
          case "br_table" -> numbers(in, in.index() + 1);
          case "call" -> numbers(in, name.endsWith("indirect") ? 2 : 1);
          case "load", "store", "memory.copy" -> numbers(in, 2);
          case "br", "local.get", "local.set", "global.get", "global.set" -> numbers(in, 1);
          case "memory.size", "memory.grow", "memory.fill" -> numbers(in, 1);
          default -> List.empty();
        };
    return new Instruction(offset, name, immediates);
  }

  private static List<Long> numbers(Cursor in, int count) {
    return List.fill(count, in::unsigned);
  }

  /** Its name, or one word for instructions that a pass may turn into one another. */
  String kind() {
    return kindOf(name);
  }

  private static String kindOf(String name) {
    return switch (name) {
      case "call_indirect", "return_call", "return_call_indirect" -> "call";
      case "br_if" -> "br";
      case "local.tee" -> "local.set";
      default -> name.contains(".load") ? "load" : name.contains(".store") ? "store" : name;
    };
  }

  /** The operator, if it is one. */
  Option<Opcode> opcode() {
    return OPCODES.get(name);
  }

  int index() {
    return immediates.head().intValue();
  }
}
