package dev.lamina.engine;

import io.vavr.collection.List;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;

/** How a {@link ScriptProcess} and its parent talk: each message is a list of strings. */
final class Messages {
  private Messages() {}

  /** In UTF-16, which unlike any encoder keeps a lone surrogate. */
  static void send(DataOutputStream out, Object... fields) throws IOException {
    out.writeInt(fields.length);
    for (Object field : fields) {
      String text = field.toString();
      ByteBuffer bytes = ByteBuffer.allocate(Character.BYTES * text.length());
      bytes.asCharBuffer().put(text);
      out.writeInt(bytes.capacity());
      out.write(bytes.array());
    }
    out.flush();
  }

  /** Throws if the other side has ended. */
  static List<String> receive(DataInputStream in) throws IOException {
    List<String> reversed = List.empty();
    for (int count = in.readInt(); count > 0; count--) {
      int length = in.readInt();
      byte[] bytes = in.readNBytes(Math.max(0, length));
      if (bytes.length != length) {
        throw new java.io.EOFException();
      }
      reversed = reversed.prepend(ByteBuffer.wrap(bytes).asCharBuffer().toString());
    }
    return reversed.reverse();
  }
}
