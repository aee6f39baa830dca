package dev.lamina.languages.blocks.meaning;

import dev.lamina.languages.blocks.Type;
import dev.lamina.languages.wasm.Console;
import io.vavr.collection.List;

/** What a slot or a cell holds while a program is interpreted. */
final class Tags {
  static final byte UNSET = 0;
  static final byte UNDEF = 1;
  static final byte INT = 2;
  static final byte BOOL = 3;
  static final byte FLOAT = 4;
  static final byte CHAR = 5;
  static final byte POINTER = 6;

  private static final List<String> NAMES =
      List.of("nothing", "undef", "an int", "a bool", "a float", "a char", "a pointer");

  private Tags() {}

  static byte of(Type type) {
    return of(type.kind());
  }

  static byte of(Type.Kind kind) {
    return switch (kind) {
      case INT -> INT;
      case BOOL -> BOOL;
      case FLOAT -> FLOAT;
      case CHAR -> CHAR;
      case POINTER -> POINTER;
      case UNKNOWN -> UNSET;
    };
  }

  static String describe(byte tag) {
    return NAMES.get(tag);
  }

  /** A value as {@code print} shows it. Bril leaves a pointer's text open. */
  static String text(byte tag, long bits) {
    return switch (tag) {
      case INT -> Long.toString(bits);
      case BOOL -> Boolean.toString(bits != 0);
      case FLOAT -> Console.decimals(Double.longBitsToDouble(bits));
      case CHAR -> Character.toString((int) bits);
      default -> Machine.POINTER_TEXT;
    };
  }
}
