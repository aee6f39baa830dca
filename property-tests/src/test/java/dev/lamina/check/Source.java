package dev.lamina.check;

import dev.lamina.ir.FrontEnd;
import dev.lamina.ir.Node;
import dev.lamina.ir.Pipeline;
import dev.lamina.ir.Registry;
import dev.lamina.ir.SourceFile;
import java.util.function.Supplier;

/** The shipped Source compiler, as the tests use it. */
final class Source {
  static final Registry REGISTRY = Registry.load();
  static final FrontEnd FRONT_END = REGISTRY.frontEnd("source2");
  static final Pipeline<?, ?> CHAIN = REGISTRY.pipeline(FRONT_END.language(), 3);
  static final Supplier<Subject> SUBJECTS = Subject.of(FRONT_END, Subject.Options.DEFAULT);
  static final Supplier<Subject> WITH_STATE =
      Subject.of(REGISTRY.frontEnd("source3"), Subject.Options.DEFAULT);

  private Source() {}

  static Node read(String text) {
    return FRONT_END.read(SourceFile.of("main.js", text), FrontEnd.Options.DEFAULT);
  }

  static Node readWithState(String text) {
    return REGISTRY
        .frontEnd("source3")
        .read(SourceFile.of("main.js", text), FrontEnd.Options.DEFAULT);
  }
}
