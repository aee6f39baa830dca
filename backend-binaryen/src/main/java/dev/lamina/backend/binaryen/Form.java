package dev.lamina.backend.binaryen;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lamina.ir.Position;
import io.vavr.collection.List;
import java.util.HexFormat;

/**
 * A part of the text format in parentheses, with a line for each of its own parts.
 *
 * @param results how many values it leaves on the stack
 */
record Form(String head, List<Form> parts, int results, Position position) {
  static Form of(String head, List<Form> parts) {
    return new Form(head, parts, 0, Position.NONE);
  }

  static Form of(String head) {
    return of(head, List.empty());
  }

  static String string(String text) {
    return string(text.getBytes(UTF_8));
  }

  static String string(byte[] bytes) {
    StringBuilder text = new StringBuilder("\"");
    for (byte each : bytes) {
      if (each < ' ' || each == 0x7f) {
        text.append('\\').append(HexFormat.of().toHexDigits(each));
      } else {
        text.append(each == '"' || each == '\\' ? "\\" : "").append((char) each);
      }
    }
    return text.append('"').toString();
  }

  /** Writes this as an item of a module. A position is a comment, and holds until the next. */
  void print(StringBuilder out, boolean withPositions) {
    print(out, 1, withPositions, Position.NONE);
  }

  private Position print(StringBuilder out, int depth, boolean withPositions, Position before) {
    Position shown = before;
    if (withPositions && position.isKnown() && !position.equals(before)) {
      shown = position;
      // A line's end in the name would close the comment.
      String file = position.file().name().replaceAll("\\R|\\p{Cntrl}", " ");
      out.append(" ".repeat(depth)).append(";;@ ").append(file).append(':');
      out.append(position.line()).append(':').append(position.column() - 1).append('\n');
    }
    out.append(" ".repeat(depth)).append('(').append(head);
    if (parts.nonEmpty()) {
      out.append('\n');
      for (Form part : parts) {
        shown = part.print(out, depth + 1, withPositions, shown);
      }
      out.append(" ".repeat(depth));
    }
    out.append(")\n");
    return shown;
  }
}
