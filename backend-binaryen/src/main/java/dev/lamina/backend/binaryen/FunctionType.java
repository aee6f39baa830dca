package dev.lamina.backend.binaryen;

import io.vavr.collection.List;

/** An entry of a binary's type section, with the types as the text format spells them. */
record FunctionType(List<String> parameters, List<String> results) {
  static FunctionType read(Cursor in) {
    in.nextByte();
    return new FunctionType(types(in), types(in));
  }

  private static List<String> types(Cursor in) {
    return List.fill(in.index(), () -> typeName(in.nextByte()));
  }

  static String typeName(int code) {
    return switch (code) {
      case 0x7f -> "i32";
      case 0x7e -> "i64";
      case 0x7d -> "f32";
      case 0x7c -> "f64";
      case 0x70 -> "funcref";
      default -> throw new IllegalStateException("no type has the code " + code);
    };
  }

  String text() {
    return (parameters.isEmpty() ? "" : parameters.mkString(" (param ", " ", ")")) + resultText();
  }

  String resultText() {
    return results.isEmpty() ? "" : results.mkString(" (result ", " ", ")");
  }
}
