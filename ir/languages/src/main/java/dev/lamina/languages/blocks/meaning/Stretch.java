package dev.lamina.languages.blocks.meaning;

import dev.lamina.ir.graphs.BasicBlock;
import dev.lamina.ir.graphs.Statement;
import dev.lamina.languages.blocks.BlocksGrammar.Exit;
import dev.lamina.languages.blocks.BlocksGrammar.Instr;
import dev.lamina.languages.blocks.BlocksGrammar.Parameter;
import io.vavr.collection.List;

/** A basic block, with or without parameters. */
public interface Stretch extends BasicBlock {
  default List<Parameter> parameters() {
    return List.empty();
  }

  List<Instr> instrs();

  Exit exit();

  default List<Statement> statements() {
    return List.<Statement>of(exit()).prependAll(instrs()).prependAll(parameters());
  }
}
