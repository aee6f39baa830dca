package dev.lamina.passes.source.lowering.internal;

import dev.lamina.ir.Name;
import dev.lamina.languages.wasm.Access;
import dev.lamina.languages.wasm.Opcode;
import dev.lamina.languages.wasm.Slot;
import dev.lamina.languages.wasm.ValueType;
import dev.lamina.languages.wasm.Wasm;
import io.vavr.collection.List;

/** The code that allocates, polls, and keeps roots on the shadow stack. */
public final class Heap implements Wasm {
  /** A local that every function needs: the address of the object or frame in hand. */
  public static final Slot SCRATCH = new Slot(Name.of("source/at"), ValueType.I32);

  private static final Expr AT = LocalGet.of(SCRATCH.name());
  private static final Name NEXT = SourceRuntime.name("next");
  private static final Name LIMIT = SourceRuntime.name("limit");
  public static final Name STACK = SourceRuntime.name("stack");

  private Heap() {}

  /** A new object with these words, which must not allocate themselves. */
  static Expr allocate(Words.Tag tag, List<Expr> words) {
    int size = words.size() * Words.BYTES;
    List<Expr> stores =
        words.zipWithIndex((word, i) -> Store.of(Access.I64, i * Words.BYTES, AT, word));
    return Block.of(
        stores
            .prepend(pointAt(GlobalGet.of(NEXT)))
            .append(move(NEXT, size))
            .append(Words.tagged(tag, AT)));
  }

  /**
   * Stores a word in an object. The collector must hear of it if the object is old. Gives
   * undefined.
   */
  static Expr overwrite(Expr object, int index, Expr value) {
    Expr address = Words.payload(object);
    Expr isOld = Op.of(Opcode.I32_GE_U, address, GlobalGet.of(SourceRuntime.name("old")));
    return Block.of(
        Store.of(Access.I64, index * Words.BYTES, address, value),
        Instructions.rarelyWhen(
            isOld, SourceRuntime.call("remember", Instructions.plus(address, index * Words.BYTES))),
        Words.UNDEFINED);
  }

  /**
   * Stores a word that may be overwritten again and again. The write barrier lets the collector
   * hear of it only if the word is old and the value is young.
   */
  static Expr assign(Expr address, int offset, Expr value) {
    if (Words.isOffHeap(value)) {
      return Store.of(Access.I64, offset, address, value);
    }
    Expr old = GlobalGet.of(SourceRuntime.name("old"));
    Expr pointsBack =
        Op.of(
            Opcode.I32_AND,
            Op.of(Opcode.I32_GE_U, AT, old),
            Op.of(Opcode.I32_LT_U, Words.payload(value), old));
    Expr note =
        Instructions.rarelyWhen(
            pointsBack, SourceRuntime.call("before_store", Instructions.plus(AT, offset), value));
    return Block.of(
        pointAt(address),
        Instructions.when(Words.isReference(value), note),
        Store.of(Access.I64, offset, AT, value));
  }

  /** Whether a reference is to something other than static data. */
  static Expr isDynamic(Expr reference) {
    return Op.of(
        Opcode.I32_GE_U, Words.payload(reference), GlobalGet.of(SourceRuntime.name("nursery")));
  }

  public static Expr poll(List<Name> roots) {
    return Instructions.rarelyWhen(
        Op.of(Opcode.I32_GE_U, GlobalGet.of(NEXT), GlobalGet.of(LIMIT)),
        keeping(roots, SourceRuntime.call("collect")));
  }

  /**
   * Saves the roots in a new frame, does {@code step}, and reloads them. The frame's first word
   * says that the collector has yet to scan it. The stack grows down towards address 0, so that
   * running over its end traps without a check.
   */
  public static Expr keeping(List<Name> roots, Expr step) {
    if (roots.isEmpty()) {
      return step;
    }
    int size = (roots.size() + 1) * Words.BYTES;

    List<Expr> saves =
        roots.zipWithIndex(
            (root, i) -> Store.of(Access.I64, (i + 1) * Words.BYTES, AT, LocalGet.of(root)));
    List<Expr> reloads =
        roots.zipWithIndex(
            (root, i) -> LocalSet.of(root, Load.of(Access.I64, (i + 1) * Words.BYTES, AT)));
    Expr mark = Store.of(Access.I32, Words.BYTES / 2, AT, I32.of(Words.Tag.FRAME.code));
    List<Expr> push =
        List.of(
            pointAt(Instructions.plus(GlobalGet.of(STACK), -size)), GlobalSet.of(STACK, AT), mark);
    return Block.of(
        push.appendAll(saves)
            .append(step)
            .append(pointAt(GlobalGet.of(STACK)))
            .appendAll(reloads)
            .append(move(STACK, size)));
  }

  private static Expr pointAt(Expr address) {
    return LocalSet.of(SCRATCH.name(), address);
  }

  private static Expr move(Name pointer, int bytes) {
    return GlobalSet.of(pointer, Instructions.plus(AT, bytes));
  }
}
