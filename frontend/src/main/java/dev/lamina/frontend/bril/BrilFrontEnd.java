package dev.lamina.frontend.bril;

import dev.lamina.ir.FrontEnd;
import dev.lamina.ir.Grammar;
import dev.lamina.ir.Node;
import dev.lamina.ir.Register;
import dev.lamina.ir.SourceFile;
import dev.lamina.ir.syntax.Problems;
import dev.lamina.languages.bril.Bril;
import io.vavr.collection.List;

/** Reads Bril, as text or as JSON. */
@Register
public final class BrilFrontEnd implements FrontEnd {
  @Override
  public String name() {
    return "bril";
  }

  @Override
  public List<String> endings() {
    return List.of(".bril");
  }

  @Override
  public Grammar<?> language() {
    return Bril.GRAMMAR;
  }

  @Override
  public Node read(SourceFile file, Options options) {
    boolean isJson = file.text().substring(file.start()).stripLeading().startsWith("{");
    return Problems.gather(
        options,
        problems -> {
          Written written =
              isJson ? JsonReader.read(file, problems) : TextReader.read(file, problems);
          problems.throwIfAny();
          return TreeBuilder.build(written, problems);
        });
  }
}
