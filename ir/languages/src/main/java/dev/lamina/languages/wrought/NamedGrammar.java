package dev.lamina.languages.wrought;

import dev.lamina.ir.Language;
import dev.lamina.ir.Name;
import dev.lamina.ir.Notation;
import dev.lamina.ir.Pure;
import dev.lamina.ir.Verbatim;
import dev.lamina.languages.wasm.meaning.Gives;
import dev.lamina.languages.wrought.meaning.BodyRules;
import dev.lamina.languages.wrought.meaning.Frame;
import dev.lamina.languages.wrought.meaning.Location;

/** Scattered, where only variables have their fields taken. */
@Language
public interface NamedGrammar extends ScatteredGrammar {
  @Pure
  @Notation("$whole.$field`<$owner>`")
  record Part(Type owner, @Verbatim Name field, Place whole) implements Place {
    @Override
    public Gives check(BodyRules in) {
      return in.part(this, owner, field, whole);
    }

    @Override
    public boolean isAssignable(BodyRules in) {
      return whole.isAssignable(in);
    }

    @Override
    public Location locate(Frame in) {
      return in.part(owner, field, whole);
    }
  }
}
