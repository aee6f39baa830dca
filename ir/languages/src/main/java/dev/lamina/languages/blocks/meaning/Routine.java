package dev.lamina.languages.blocks.meaning;

import io.vavr.collection.List;
import dev.lamina.ir.Name;
import io.vavr.control.Option;
import dev.lamina.languages.blocks.Type;

import dev.lamina.languages.blocks.BlocksGrammar.Parameter;

/** A function, whatever its body is made of. */
public interface Routine {
  Name name();

  List<Parameter> parameters();

  Option<Type> result();

  void check(Rules in);

  void assemble(Assembler out);
}
