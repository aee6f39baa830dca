package dev.lamina.languages.wrought;

import static dev.lamina.ir.Effect.MAY_FAIL;
import static dev.lamina.ir.Effect.READS_HEAP;

import dev.lamina.ir.Does;
import dev.lamina.ir.Language;
import dev.lamina.ir.Notation;
import dev.lamina.languages.wasm.meaning.Gives;
import dev.lamina.languages.wrought.meaning.BodyRules;
import dev.lamina.languages.wrought.meaning.Frame;
import dev.lamina.languages.wrought.meaning.Location;
import io.vavr.collection.List;

/** Assigned, where memory is read and written one scalar at a time. */
@Language
public interface ScatteredGrammar extends AssignedGrammar {
  @Does({READS_HEAP, MAY_FAIL})
  @Notation("memory<$type>[$address~ + $offset~]")
  record Deref(Scalar type, int offset, Expr address) implements Place {
    @Override
    public Gives check(BodyRules in) {
      return in.memory(this, List.of(address)).then(Gives.of(type.valueType()));
    }

    @Override
    public Location locate(Frame in) {
      return in.memory(Type.of(type), offset, address);
    }
  }
}
