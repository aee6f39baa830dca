package dev.lamina.backend.binaryen;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lamina.languages.wasm.Wasm;
import java.io.ByteArrayOutputStream;
import java.util.HexFormat;

/**
 * Appends a program's custom sections to its binary. They bypass Binaryen, which would try to read
 * a section named like one of its own.
 */
final class StringSections {
  private static final int CUSTOM_SECTION = 0;

  private StringSections() {}

  static byte[] append(byte[] binary, Wasm.Program program) {
    byte[] module = binary;
    for (Wasm.Item item : program.items()) {
      if (item instanceof Wasm.Strings strings) {
        ByteArrayOutputStream section = new ByteArrayOutputStream();
        writeSized(section, strings.section().getBytes(UTF_8));
        section.writeBytes(content(strings));
        module = withCustom(module, section.toByteArray());
      }
    }
    return module;
  }

  static byte[] withCustom(byte[] binary, byte[] section) {
    ByteArrayOutputStream module = new ByteArrayOutputStream();
    module.writeBytes(binary);
    module.write(CUSTOM_SECTION);
    writeSized(module, section);
    return module.toByteArray();
  }

  static byte[] content(Wasm.Strings strings) {
    return strings.entries().map(StringSections::quoted).mkString("[", ",", "]").getBytes(UTF_8);
  }

  static void writeSized(ByteArrayOutputStream out, byte[] bytes) {
    writeNumber(out, bytes.length);
    out.writeBytes(bytes);
  }

  /** In LEB128. */
  static void writeNumber(ByteArrayOutputStream out, int number) {
    int rest = number;
    for (; rest >= 0x80; rest >>>= 7) {
      out.write(rest | 0x80);
    }
    out.write(rest);
  }

  /** Surrogates are escaped, since UTF-8 has no way to hold one that lacks its partner. */
  static String quoted(String text) {
    StringBuilder json = new StringBuilder("\"");
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '"' || c == '\\' || c == '\n') {
        json.append('\\').append(c == '\n' ? 'n' : c);
      } else if (c < ' ' || Character.isSurrogate(c)) {
        json.append("\\u").append(HexFormat.of().toHexDigits(c));
      } else {
        json.append(c);
      }
    }
    return json.append('"').toString();
  }
}
