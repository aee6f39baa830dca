package dev.lamina.passes.blocks.flow;

import dev.lamina.ir.Name;
import dev.lamina.ir.Node;
import dev.lamina.ir.Register;
import dev.lamina.passes.blocks.EquationRewriter;
import dev.lamina.passes.blocks.Equations;
import dev.lamina.passes.blocks.internal.Renaming;
import io.vavr.control.Option;

/**
 * Copy propagation: after {@code x = y}, reads {@code y} in place of {@code x} until either is
 * assigned.
 */
@Register
public class PropagateCopies extends EquationRewriter {
  @Override
  protected Option<Instr> instr(Instr instr, Equations known) {
    return Option.some(Renaming.ofUses(name -> read(instr, name, known)).instr(instr));
  }

  @Override
  protected Exit exit(Exit exit, Equations known) {
    return Renaming.ofUses(name -> read(exit, name, known)).exit(exit);
  }

  private Name read(Node reader, Name name, Equations known) {
    Name original = original(name, known);
    if (!original.text().equals(name.text())) {
      did(reader, "reads %s in place of its copy %s", original, name);
    }
    return original;
  }

  private Name original(Name name, Equations known) {
    for (Value value : known.valuesOf(name)) {
      if (value instanceof Variable source && typeOf(source.name()).equals(typeOf(name))) {
        return original(source.name(), known);
      }
    }
    return name;
  }
}
