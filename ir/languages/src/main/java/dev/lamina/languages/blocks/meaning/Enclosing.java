package dev.lamina.languages.blocks.meaning;

import dev.lamina.languages.blocks.BlocksGrammar.Instr;
import io.vavr.collection.List;

/** An instruction that holds others. */
public interface Enclosing {
  List<Instr> body();
}
