package dev.lamina.ir;

import io.vavr.collection.List;
import java.util.Locale;

/** The front end of a language that has no syntax but that of its dumps. */
record DumpReader(Grammar<?> language) implements FrontEnd {
  @Override
  public String name() {
    return language.name().toLowerCase(Locale.ROOT);
  }

  @Override
  public List<String> endings() {
    return List.empty();
  }

  @Override
  public Node read(SourceFile file, Options options) {
    return language.parse(file);
  }
}
