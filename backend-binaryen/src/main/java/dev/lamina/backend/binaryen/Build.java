package dev.lamina.backend.binaryen;

import dev.lamina.ir.Name;
import dev.lamina.ir.Position;
import io.vavr.Lazy;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** A binary, with the origins of its instructions as Binaryen gave them while writing it. */
final class Build {
  /** A pass may leave a note without its instruction. This many such do not hide another. */
  private static final int STALE_NOTES = 64;

  private record Note(int offset, Origin origin) {
    boolean isOf(Instruction instruction, String kind) {
      return origin.kind().equals(kind)
          && (origin.label().isEmpty() || offset == instruction.offset());
    }
  }

  final Binary binary;
  private final Map<String, Name> functions;
  private final boolean hasOrigins;
  private final Lazy<NavigableMap<Integer, List<Origin>>> notes;

  Build(Binary binary, String map, Vector<Origin> numbered, Map<String, Name> functions) {
    this.functions = functions;
    this.binary = binary;
    this.hasOrigins = numbered.nonEmpty();
    this.notes = Lazy.of(() -> byOffset(map, numbered));
  }

  /** From its identifier in the section of names. A pass may have made up a function. */
  Name functionNamed(String identifier) {
    return functions.getOrDefault(identifier, Name.of(identifier));
  }

  boolean hasOrigins() {
    return hasOrigins;
  }

  private static NavigableMap<Integer, List<Origin>> byOffset(String map, Vector<Origin> numbered) {
    NavigableMap<Integer, List<Origin>> found = new TreeMap<>();
    for (Mappings.Entry entry : Mappings.read(map)) {
      found
          .computeIfAbsent(entry.offset(), offset -> new ArrayList<>())
          .add(numbered.get(entry.line() - Origins.FIRST_LINE));
    }
    return found;
  }

  /**
   * The origin of each instruction. New versions put a note at the instruction, and old ones at the
   * start of its first operand; so a note is open until an instruction of its kind closes it. An
   * instruction without a note belongs to the expression around it, or else to the one before.
   */
  List<Origin> origins(Body body) {
    ArrayList<Origin> origins = new ArrayList<>();
    ArrayList<Note> open = new ArrayList<>();
    Map<Integer, List<Origin>> starting = notes.get();
    Origin last = Origin.NONE;
    for (Instruction instruction : body.instructions()) {
      for (Origin origin : starting.getOrDefault(instruction.offset(), List.of())) {
        open.add(new Note(instruction.offset(), origin));
      }
      Origin near = open.isEmpty() ? last : open.get(open.size() - 1).origin();
      Origin origin = close(open, instruction).getOrElse(near::nearby);
      origins.add(origin);
      last = origin;
    }
    return origins;
  }

  private static Option<Origin> close(List<Note> open, Instruction instruction) {
    String kind = instruction.kind();
    // An instruction that Binaryen made up must not close a note that a trap will need.
    boolean isInsideTraced = false;
    for (int i = open.size() - 1; i >= Math.max(0, open.size() - 1 - STALE_NOTES); i--) {
      Note note = open.get(i);
      if (note.isOf(instruction, kind) && (note.origin().isTraced() || !isInsideTraced)) {
        open.subList(i, open.size()).clear();
        return Option.some(note.origin());
      }
      isInsideTraced |= note.origin().isTraced();
    }
    return Option.none();
  }

  /** That of the instruction that holds the byte at {@code offset}. */
  Option<Position> positionAt(int offset) {
    Position found = Position.NONE;
    for (Cursor code : binary.bodies()) {
      if (code.offset() <= offset && offset < code.offset() + code.remaining()) {
        Body body = Body.read(code);
        List<Origin> origins = origins(body);
        for (int i = 0; i < origins.size() && body.instructions().get(i).offset() <= offset; i++) {
          found = origins.get(i).position();
        }
      }
    }
    return Option.when(found.isKnown(), found);
  }
}
