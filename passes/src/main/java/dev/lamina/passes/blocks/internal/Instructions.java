package dev.lamina.passes.blocks.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.lamina.ir.Name;
import dev.lamina.ir.SourceFile;
import dev.lamina.languages.blocks.Operator;
import dev.lamina.languages.blocks.Type;
import dev.lamina.languages.blocks.meaning.Machine;
import dev.lamina.languages.wasm.Access;
import dev.lamina.languages.wasm.Console;
import dev.lamina.languages.wasm.ExportedFunction;
import dev.lamina.languages.wasm.Opcode;
import dev.lamina.languages.wasm.ValueType;
import dev.lamina.languages.wasm.Wasm;
import io.vavr.Lazy;
import io.vavr.collection.List;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;

/** WebAssembly for each operator. A pointer is an address, and a cell takes eight bytes. */
public final class Instructions implements Wasm {
  private static final Lazy<List<Item>> ALLOCATOR = Lazy.of(Instructions::readAllocator);

  private Instructions() {}

  public static ValueType held(Type type) {
    return type.equals(Type.INT)
        ? ValueType.I64
        : type.equals(Type.FLOAT) ? ValueType.F64 : ValueType.I32;
  }

  /** How the host reads an argument of this type. */
  public static String exported(Type type) {
    return type.equals(Type.INT) ? "s64" : type.equals(Type.FLOAT) ? "f64" : type.toString();
  }

  public static Expr literal(Type type, long bits) {
    return type.equals(Type.INT)
        ? I64.of(bits)
        : type.equals(Type.FLOAT) ? F64.of(Double.longBitsToDouble(bits)) : I32.of((int) bits);
  }

  /** {@code operands} may be evaluated any number of times. */
  public static Expr of(Operator operator, List<Expr> operands, List<Type> types, Type result) {
    return switch (operator) {
      case PRINT ->
          Block.of(
              operands
                  .zipWith(types, Instructions::write)
                  .intersperse(Console.write(" "))
                  .append(Console.write("\n")));
      case ALLOC, FREE -> Call.of(Name.of(operator.toString()), operands);
      case LOAD -> Load.of(Access.valueOf(held(result).name()), 0, operands.head());
      case STORE ->
          Store.of(Access.valueOf(held(types.last()).name()), 0, operands.head(), operands.last());
      case PTRADD ->
          op(
              Opcode.I32_ADD,
              operands.head(),
              op(Opcode.I32_SHL, op(Opcode.I32_WRAP_I64, operands.last()), I32.of(3)));
      // WebAssembly traps on the least integer over -1, where Bril wraps around.
      case DIV ->
          If.of(
              op(Opcode.I64_EQ, operands.last(), I64.of(-1)),
              op(Opcode.I64_SUB, I64.of(0), operands.head()),
              Op.of(Opcode.I64_DIV_S, operands));
      default -> Op.of(opcode(operator), operands);
    };
  }

  private static Opcode opcode(Operator operator) {
    String name = operator.name();
    return switch (operator) {
      case ADD, SUB, MUL, EQ -> Opcode.valueOf("I64_" + name);
      case LT, GT, LE, GE -> Opcode.valueOf("I64_" + name + "_S");
      case AND, OR -> Opcode.valueOf("I32_" + name);
      case NOT -> Opcode.I32_EQZ;
      case CEQ -> Opcode.I32_EQ;
      case CLT, CGT, CLE, CGE -> Opcode.valueOf("I32_" + name.substring(1) + "_U");
      case CHAR2INT -> Opcode.I64_EXTEND_I32_U;
      case INT2CHAR -> Opcode.I32_WRAP_I64;
      case FLOAT2BITS -> Opcode.I64_REINTERPRET_F64;
      case BITS2FLOAT -> Opcode.F64_REINTERPRET_I64;
      default -> Opcode.valueOf("F64_" + name.substring(1));
    };
  }

  private static Expr write(Expr value, Type type) {
    return switch (type.kind()) {
      case INT -> Console.write(ExportedFunction.Type.S64, value);
      case BOOL -> Console.write(ExportedFunction.Type.BOOL, value);
      case FLOAT -> Console.writeDecimals(value);
      case CHAR -> Console.writeCharacter(value);
      default -> Console.write(Machine.POINTER_TEXT);
    };
  }

  private static Expr op(Opcode opcode, Expr... operands) {
    return Op.of(opcode, List.of(operands));
  }

  public static boolean usesMemory(Operator operator) {
    return List.of(Operator.ALLOC, Operator.FREE, Operator.LOAD, Operator.STORE).contains(operator);
  }

  /** The memory, and the functions {@code alloc} and {@code free}. */
  public static List<Item> allocator() {
    return ALLOCATOR.get();
  }

  private static List<Item> readAllocator() {
    try (InputStream text =
        requireNonNull(Instructions.class.getResourceAsStream("allocator.lir"))) {
      return Wasm.GRAMMAR
          .parse(SourceFile.library("allocator.lir", new String(text.readAllBytes(), UTF_8)))
          .items();
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
