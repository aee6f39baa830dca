package dev.lamina.ir;

import io.vavr.collection.List;
import io.vavr.control.Option;

/** A function of a binary that a {@link BackEnd} has written, as a profile needs to know it. */
public record CompiledFunction(Name name, Position position, List<Instruction> instructions) {
  /**
   * One instruction.
   *
   * @param offset from the start of its module
   * @param name as the text format spells it
   * @param position where it came from; for library code that was inlined, the user's code around
   *     it
   * @param callee for a direct call of a function of the module
   * @param isCheck whether it is a branch of which just one way is sure to fail
   */
  public record Instruction(
      int offset, String name, Position position, Option<Name> callee, boolean isCheck) {}
}
