package dev.lamina.backend.binaryen;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;

/** Reads a stretch of a binary that Binaryen wrote, and that is therefore well formed. */
final class Cursor {
  private final byte[] bytes;
  private final int end;
  private int offset;

  Cursor(byte[] bytes, int offset, int end) {
    this.bytes = bytes;
    this.offset = offset;
    this.end = end;
  }

  int offset() {
    return offset;
  }

  int remaining() {
    return end - offset;
  }

  int nextByte() {
    return bytes[offset++] & 0xff;
  }

  /** An unsigned number in LEB128. */
  long unsigned() {
    long value = 0;
    for (int shift = 0; ; shift += 7) {
      int next = nextByte();
      value |= (long) (next & 0x7f) << shift;
      if (next < 0x80) {
        return value;
      }
    }
  }

  int index() {
    return (int) unsigned();
  }

  long signed() {
    int start = offset;
    long value = unsigned();
    int spare = Math.max(0, Long.SIZE - 7 * (offset - start));
    return value << spare >> spare;
  }

  long littleEndian(int count) {
    long value = 0;
    for (int i = 0; i < count; i++) {
      value |= (long) nextByte() << (Byte.SIZE * i);
    }
    return value;
  }

  /** Skips a length and that many bytes, and gives a cursor for the bytes. */
  Cursor sized() {
    int length = index();
    offset += length;
    return new Cursor(bytes, offset - length, offset);
  }

  byte[] rest() {
    return Arrays.copyOfRange(bytes, offset, end);
  }

  String name() {
    return new String(sized().rest(), UTF_8);
  }

  Cursor copy() {
    return new Cursor(bytes, offset, end);
  }
}
