package dev.lamina.backend.binaryen;

import io.vavr.collection.List;
import java.util.ArrayList;

/** A function of a binary: the codes of its locals' types, and its instructions. */
record Body(List<Integer> locals, java.util.List<Instruction> instructions) {
  static Body read(Cursor body) {
    Cursor in = body.copy();
    List<Integer> locals = locals(in);
    ArrayList<Instruction> instructions = new ArrayList<>();
    while (in.remaining() > 0) {
      instructions.add(Instruction.read(in));
    }
    return new Body(locals, instructions);
  }

  static List<Integer> locals(Cursor in) {
    List<Integer> reversed = List.empty();
    for (int groups = in.index(); groups > 0; groups--) {
      int count = in.index();
      reversed = reversed.prependAll(List.fill(count, in.nextByte()));
    }
    return reversed.reverse();
  }
}
