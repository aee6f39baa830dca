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

/** Blocks, with types as loose as Bril's: they may be left out, and are checked as it runs. */
@Language(root = UntypedGrammar.Program.class, lowersToParent = true)
public interface UntypedGrammar extends BlocksGrammar {
  @Notation("~arguments $arguments~; $functions")
  record Program(List<String> arguments, List<Function> functions) implements Routines {}

  @Defines
  @Notation("function $name($parameters)~: $result~ { $blocks }")
  record Function(Name name, List<Parameter> parameters, Option<Type> result, List<Block> blocks)
      implements Routine {
    @Override
    public void check(Rules in) {
      in.untyped().graph(this, blocks);
    }

    @Override
    public void assemble(Assembler out) {
      out.blocks(blocks);
    }
  }
}
