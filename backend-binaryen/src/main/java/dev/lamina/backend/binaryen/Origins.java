package dev.lamina.backend.binaryen;

import dev.lamina.ir.Name;
import dev.lamina.ir.Position;
import dev.lamina.languages.wasm.Wasm;
import io.vavr.collection.Vector;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * Notes where expressions came from, and has Binaryen turn the notes into offsets. Binaryen knows
 * each note only by its number, which it takes for a line.
 */
final class Origins {
  /** Binaryen leaves out a position that equals the one before, and starts from line 1. */
  static final int FIRST_LINE = 2;

  /** Which expressions get a note. */
  enum Detail {
    NONE,

    /** Those that a stack trace can hold. */
    TRACED,
    ALL
  }

  private final Detail detail;
  private final ArrayList<Origin> numbered = new ArrayList<>();
  private final Map<Name, Map<Long, Integer>> byFunction = new LinkedHashMap<>();
  private Map<Long, Integer> current = new LinkedHashMap<>();

  private Position inUsersCode = Position.NONE;

  Origins(Arena arena, Detail detail) {
    this.detail = detail;
    Binaryen.addSourceFile(arena.module, arena.text("origins"));
  }

  /** The notes that follow are about the body of {@code function}. */
  void enter(Name function) {
    current = new LinkedHashMap<>();
    byFunction.put(function, current);
  }

  /** Gives what {@link #leave} needs once the parts of {@code e} are built. */
  Position reach(Wasm.Expr e) {
    Position outer = inUsersCode;
    if (detail != Detail.NONE && e.position().isKnown() && !e.position().file().isLibrary()) {
      inUsersCode = e.position();
    }
    return outer;
  }

  void leave(Wasm.Expr e, long built, Position outer) {
    // The mark of a rare branch leaves no instruction to take a note.
    if (detail != Detail.NONE
        && !(e instanceof Wasm.Call call && call.function().equals(BranchHints.MARKER))) {
      note(built, e);
    }
    inUsersCode = outer;
  }

  /** Where several nodes become one expression, the innermost comes first and counts. */
  private void note(long expression, Wasm.Expr from) {
    if ((detail == Detail.ALL || Traps.isTraced(from)) && !current.containsKey(expression)) {
      Origin origin = Origin.of(from, inUsersCode);
      if (!origin.kind().isEmpty()) {
        current.put(expression, numbered.size());
        numbered.add(origin);
      }
    }
  }

  /**
   * Best done after the passes: in old versions, an expression that takes the place of another also
   * takes its position, so a division would be reported where its result is used.
   */
  void attach(Declarations declared) {
    byFunction.forEach(
        (name, notes) -> {
          long function = declared.function(name);
          if (function != Binaryen.NULL) {
            notes.forEach(
                (expression, number) ->
                    Binaryen.locate(function, expression, 0, number + FIRST_LINE, 0));
          }
        });
  }

  Vector<Origin> numbered() {
    return Vector.ofAll(numbered);
  }
}
