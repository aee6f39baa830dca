package dev.lamina.ir.lisp;

import dev.lamina.ir.SourceFile;

public final class Lisps {
  private Lisps() {}

  public static Lisp.Program program(String body) {
    return Lisp.GRAMMAR.parse(SourceFile.of("p.lir", "lamina-ir 1 Lisp\n(program\n" + body + ")"));
  }

  public static Lisp.Expr expr(String text) {
    return program(text).body().single();
  }
}
