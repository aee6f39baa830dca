package dev.lamina.ir.lisp;

import dev.lamina.ir.Bare;
import dev.lamina.ir.Name;
import dev.lamina.ir.Verbatim;

@Bare
public record Typed(Name name, @Verbatim Name type) {
  public Name suffixed(String suffix) {
    return Name.of(type.text() + suffix);
  }
}
