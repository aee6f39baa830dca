package dev.lamina.languages.blocks.meaning;

import io.vavr.collection.List;

import dev.lamina.languages.blocks.BlocksGrammar.Instr;

/** An instruction that holds others. */
public interface Enclosing {
  List<Instr> body();
}
