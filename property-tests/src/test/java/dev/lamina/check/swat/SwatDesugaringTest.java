package dev.lamina.check.swat;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lamina.frontend.swat.SwatFrontEnd;
import dev.lamina.ir.FrontEnd;
import dev.lamina.ir.Node;
import dev.lamina.ir.Pipeline;
import dev.lamina.ir.Registry;
import dev.lamina.ir.SourceFile;
import dev.lamina.languages.swat.Swat;
import dev.lamina.languages.wasm.Scripted;
import io.vavr.collection.List;
import org.junit.jupiter.api.Test;

class SwatDesugaringTest {
  private static final Registry REGISTRY = Registry.load();

  private static Node read(String body) {
    String text = "(defmodule M (defun (f (n i32) (w i64) (a f64) (b f64)) " + body + "))";
    return new SwatFrontEnd().read(SourceFile.of("t.swat", text), FrontEnd.Options.DEFAULT);
  }

  @Test
  void aPipelineMayStartAtExpandShorthands() {
    Pipeline<?, ?> listed =
        REGISTRY.pipeline(
            "expand-shorthands, expand-derived-operators, expand-conditionals, cases-to-jumps,"
                + " search-case-values, assemble-modules",
            Pipeline.from(Swat.GRAMMAR));
    for (String body :
        List.of("(let* () 1)", "(inc! n 2)", "(while n (break))", "(case w)", "(rem a b)")) {
      assertThat(Scripted.GRAMMAR.verify(Scripted.GRAMMAR.cast(listed.run(read(body))))).isEmpty();
    }
  }
}
