package dev.lamina.backend.binaryen;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lamina.ir.Name;
import dev.lamina.languages.wasm.Hints;
import dev.lamina.languages.wasm.WasmRewriter;
import io.vavr.collection.List;
import java.io.ByteArrayOutputStream;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * Carries the marks of {@link Hints} through Binaryen, which knows nothing of them. Each goes in as
 * a call of an empty function. In the binary, that call is overwritten with {@code nop}, and its
 * {@code if} is listed in the standard section of branch hints.
 */
final class BranchHints extends WasmRewriter {
  static final Name MARKER = Name.of("hint/marker");
  private static final String SECTION = "metadata.code.branch_hint";
  private static final byte NOP = 1;

  /** The arm of the {@code if} at {@code offset} that begins with instruction {@code start}. */
  private record Open(int offset, int start, boolean isInElse) {
    static final Open OTHER = new Open(0, -1, false);
  }

  private boolean hasMarks;

  @Override
  protected Program program(Program p) {
    Program marked = super.program(p);
    Item marker = Function.of(MARKER, List.empty(), List.empty(), List.empty(), Block.of());
    return hasMarks ? marked.withItems(marked.items().append(marker)) : p;
  }

  @Override
  protected Expr labelled(Labelled e) {
    hasMarks |= Hints.isRare(e);
    return Hints.isRare(e) ? Block.of(Call.of(MARKER), super.labelled(e)) : super.labelled(e);
  }

  /** The marker is the last of so many functions, imported ones included. */
  static byte[] written(byte[] module, int functions) {
    java.util.List<Cursor> bodies = new Binary(module).bodies();
    ByteArrayOutputStream section = new ByteArrayOutputStream();
    StringSections.writeSized(section, SECTION.getBytes(UTF_8));
    StringSections.writeNumber(section, bodies.size());
    for (int i = 0; i < bodies.size(); i++) {
      SortedMap<Integer, Boolean> hints = takeMarks(module, bodies.get(i), functions - 1);
      StringSections.writeNumber(section, functions - bodies.size() + i);
      StringSections.writeNumber(section, hints.size());
      hints.forEach(
          (offset, isLikely) -> {
            StringSections.writeNumber(section, offset);
            StringSections.writeSized(section, new byte[] {(byte) (isLikely ? 1 : 0)});
          });
    }
    return StringSections.withCustom(module, section.toByteArray());
  }

  /** For each {@code if} with one rare arm, whether its test is likely to hold. Failing is rare. */
  private static SortedMap<Integer, Boolean> takeMarks(byte[] module, Cursor body, int marker) {
    SortedMap<Integer, Boolean> hints = new TreeMap<>();
    ArrayDeque<Open> open = new ArrayDeque<>(java.util.List.of(Open.OTHER));
    java.util.List<Instruction> code = Body.read(body).instructions();
    // What follows a way out of an arm says nothing about the whole arm.
    int lastExit = -1;
    for (int i = 0; i + 1 < code.size(); i++) {
      Instruction it = code.get(i);
      switch (it.name()) {
        case "if" -> open.push(new Open(it.offset() - body.offset(), i, false));
        case "else" -> open.push(new Open(open.pop().offset(), i, true));
        case "block" -> open.push(open.element());
        case "loop" -> open.push(Open.OTHER);
        case "end" -> open.pop();
        case "br", "br_if", "br_table", "return", "return_call", "return_call_indirect" ->
            lastExit = i;
        case "call" -> {
          boolean isMark = it.index() == marker;
          if (isMark) {
            Arrays.fill(module, it.offset(), code.get(i + 1).offset(), NOP);
          }
          Open arm = open.element();
          if (arm.start() > lastExit && (isMark || code.get(i + 1).name().equals("unreachable"))) {
            hints.putIfAbsent(arm.offset(), arm.isInElse());
          }
        }
        default -> {}
      }
    }
    return hints;
  }
}
