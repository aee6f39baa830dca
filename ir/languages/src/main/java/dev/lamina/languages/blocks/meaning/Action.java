package dev.lamina.languages.blocks.meaning;

import dev.lamina.ir.graphs.Statement;

/** An instruction or an exit: its rules, and what it does. */
public interface Action extends Statement {
  void check(Rules in);

  void assemble(Assembler out);

  /** Whether control never goes on to the next instruction of a nested body. */
  default boolean isLast() {
    return false;
  }
}
