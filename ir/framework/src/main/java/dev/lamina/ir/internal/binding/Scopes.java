package dev.lamina.ir.internal.binding;

import dev.lamina.ir.Name;
import io.vavr.collection.List;
import java.util.HashMap;
import org.jspecify.annotations.Nullable;

/** For each name, the binders that a walk is within. A name is looked up once for each binder. */
final class Scopes {
  /** What a binder can be to the place where the walk is. */
  static final int IN_SCOPE = 0;

  /** Of a field that the walk is inside, where its binding place looks it up. */
  static final int BEING_BOUND = 1;

  /** Met already in the scope whose binders are being listed. */
  static final int LISTED = 2;

  /** A name of some kind that is bound in one scope, and what it is to be called. */
  record Binder(String kind, Name renamed, Stacks stacks) {
    void push(int which) {
      stacks.tops[which] = new Cell(this, stacks.tops[which]);
    }

    void pop(int which) {
      Cell top = stacks.tops[which];
      stacks.tops[which] = top == null ? null : top.outer;
    }
  }

  private record Cell(Binder binder, @Nullable Cell outer) {}

  /** The binders of one name, innermost first. */
  static final class Stacks {
    private final @Nullable Cell[] tops = new Cell[LISTED + 1];

    @Nullable Binder find(int which, String kind) {
      for (Cell cell = tops[which]; cell != null; cell = cell.outer) {
        if (cell.binder.kind.equals(kind)) {
          return cell.binder;
        }
      }
      return null;
    }
  }

  private final HashMap<Name, Stacks> byName = new HashMap<>();

  Stacks of(Name name) {
    Stacks stacks = byName.get(name);
    if (stacks == null) {
      stacks = new Stacks();
      byName.put(name, stacks);
    }
    return stacks;
  }

  @Nullable Binder find(int which, String kind, Name name) {
    Stacks stacks = byName.get(name);
    return stacks == null ? null : stacks.find(which, kind);
  }

  List<String> kindsInScope(Name name) {
    List<String> kinds = List.empty();
    for (Cell cell = of(name).tops[IN_SCOPE]; cell != null; cell = cell.outer) {
      kinds = kinds.prepend(cell.binder.kind);
    }
    return kinds.reverse();
  }

  static void push(int which, Binder[] binders) {
    for (int i = binders.length - 1; i >= 0; i--) {
      binders[i].push(which);
    }
  }

  static void pop(int which, Binder[] binders) {
    for (Binder binder : binders) {
      binder.pop(which);
    }
  }
}
