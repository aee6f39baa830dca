package dev.lamina.languages.blocks;

import dev.lamina.ir.Defines;
import dev.lamina.ir.Language;
import dev.lamina.ir.Name;
import dev.lamina.ir.Notation;
import dev.lamina.languages.blocks.meaning.Assembler;
import dev.lamina.languages.blocks.meaning.Routine;
import dev.lamina.languages.blocks.meaning.Routines;
import dev.lamina.languages.blocks.meaning.Rules;
import io.vavr.collection.List;
import io.vavr.control.Option;

/** Blocks that are all reachable, and whose every cycle is entered at one block only. */
@Language(root = ReducibleGrammar.Program.class)
public interface ReducibleGrammar extends BlocksGrammar {
  @Notation("~arguments $arguments~; $functions")
  record Program(List<String> arguments, List<Function> functions) implements Routines {}

  /** A variable need be assigned only on the paths that can be taken. */
  @Defines
  @Notation("function $name($parameters)~: $result~ { $blocks }")
  record Function(Name name, List<Parameter> parameters, Option<Type> result, List<Block> blocks)
      implements Routine {
    @Override
    public void check(Rules in) {
      in.graph(this, blocks).forEach(in::requireReducible);
    }

    @Override
    public void assemble(Assembler out) {
      out.blocks(blocks);
    }
  }
}
