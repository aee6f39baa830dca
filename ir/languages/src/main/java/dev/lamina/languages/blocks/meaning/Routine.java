package dev.lamina.languages.blocks.meaning;

import dev.lamina.ir.Name;
import dev.lamina.languages.blocks.BlocksGrammar.Parameter;
import dev.lamina.languages.blocks.Type;
import io.vavr.collection.List;
import io.vavr.control.Option;

/** A function, whatever its body is made of. */
public interface Routine {
  Name name();

  List<Parameter> parameters();

  Option<Type> result();

  void check(Rules in);

  void assemble(Assembler out);
}
