package dev.lamina.frontend.source.internal.parsing;

import io.vavr.collection.List;

/** What sets the dialects of Source apart. */
public enum Dialect {
  SOURCE_1("source1"),
  SOURCE_1_WASM("source1-wasm"),
  SOURCE_2("source2"),
  SOURCE_2_TYPED("source2-typed");

  private final String label;

  Dialect(String label) {
    this.label = label;
  }

  /** Whether there are pairs and {@code null}. */
  boolean hasLists() {
    return this == SOURCE_2 || hasTypes();
  }

  /** Whether there are annotations, aliases, {@code as} and {@code typeof}. */
  public boolean hasTypes() {
    return this == SOURCE_2_TYPED;
  }

  /** What is added to a module's name if no file has that name, in the order tried. */
  public List<String> endings() {
    return hasTypes() ? List.of(".source", ".js", ".ts") : List.of(".source", ".js");
  }

  /** The bundled modules whose names need no import. */
  public List<String> predeclared() {
    return switch (this) {
      case SOURCE_1 -> List.of(BundledFiles.MISC, BundledFiles.MATH);
      case SOURCE_1_WASM -> List.empty();
      case SOURCE_2, SOURCE_2_TYPED -> BundledFiles.PUBLIC;
    };
  }

  @Override
  public String toString() {
    return label;
  }
}
