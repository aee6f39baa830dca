package dev.lamina.backend.binaryen;

import io.vavr.collection.List;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.function.ObjIntConsumer;

/** The sections of a module in the binary format. */
final class Binary {
  /** In the order of their numbers. */
  enum Section {
    CUSTOM,
    TYPE,
    IMPORT,
    FUNCTION,
    TABLE,
    MEMORY,
    GLOBAL,
    EXPORT,
    START,
    ELEMENT,
    CODE,
    DATA
  }

  private static final int HEADER_BYTES = 8;

  final byte[] bytes;

  Binary(byte[] bytes) {
    this.bytes = bytes;
  }

  /** Only custom sections can be several. */
  @SuppressWarnings("EnumOrdinal") // The format fixes the numbers.
  List<Cursor> sections(Section kind) {
    List<Cursor> found = List.empty();
    for (Cursor in = new Cursor(bytes, HEADER_BYTES, bytes.length); in.remaining() > 0; ) {
      boolean isWanted = in.nextByte() == kind.ordinal();
      Cursor content = in.sized();
      found = isWanted ? found.append(content) : found;
    }
    return found;
  }

  int count(Section kind) {
    return sections(kind).map(Cursor::index).getOrElse(0);
  }

  /** Has {@code reader} read each entry of a section, given its number. */
  void forEach(Section kind, ObjIntConsumer<Cursor> reader) {
    for (Cursor in : sections(kind)) {
      for (int i = 0, count = in.index(); i < count; i++) {
        reader.accept(in, i);
      }
    }
  }

  /** Whether the two have the same instructions at the same offsets. */
  boolean hasCodeOf(Binary other) {
    return sections(Section.CODE)
        .corresponds(
            other.sections(Section.CODE),
            (a, b) -> a.offset() == b.offset() && Arrays.equals(a.rest(), b.rest()));
  }

  /** Each function's locals and instructions. */
  java.util.List<Cursor> bodies() {
    ArrayList<Cursor> bodies = new ArrayList<>();
    forEach(Section.CODE, (in, i) -> bodies.add(in.sized()));
    return bodies;
  }
}
