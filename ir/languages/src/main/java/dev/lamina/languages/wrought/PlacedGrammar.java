package dev.lamina.languages.wrought;

import dev.lamina.ir.Language;
import dev.lamina.ir.Notation;
import dev.lamina.languages.wasm.Bytes;
import dev.lamina.languages.wrought.meaning.Machine;
import dev.lamina.languages.wrought.meaning.ProgramRules;

/** Wrought, where what memory starts as is apart from the names that refer to it. */
@Language(removing = WroughtGrammar.Static.class)
public interface PlacedGrammar extends WroughtGrammar {
  @Notation("data $address = $bytes")
  record Data(int address, Bytes bytes) implements Item {
    @Override
    public void check(ProgramRules program) {
      program.module.data(this, address, bytes.hex().length() / 2);
    }

    @Override
    public void start(Machine machine) {
      machine.module.memory.write(address, bytes.toArray());
    }
  }
}
