package dev.lamina.frontend.source.internal.parsing;

import dev.lamina.frontend.source.internal.tokens.LaterChapters;
import io.vavr.collection.List;

/** What sets the dialects of Source apart. */
public enum Dialect {
  SOURCE_1("source1"),
  SOURCE_1_WASM("source1-wasm"),
  SOURCE_2("source2"),
  SOURCE_2_TYPED("source2-typed"),
  SOURCE_3("source3"),
  SOURCE_4("source4");

  private final String label;

  Dialect(String label) {
    this.label = label;
  }

  /** Whether there are pairs and {@code null}. */
  boolean hasLists() {
    return this != SOURCE_1 && this != SOURCE_1_WASM;
  }

  /** Whether there are assignments, loops, arrays, rest and spread. */
  public boolean hasState() {
    return this == SOURCE_3 || this == SOURCE_4;
  }

  /** Whether there are annotations, aliases, {@code as} and {@code typeof}. */
  public boolean hasTypes() {
    return this == SOURCE_2_TYPED;
  }

  /** What is added to a module's name if no file has that name, in the order tried. */
  public List<String> endings() {
    return hasTypes() ? List.of(".source", ".js", ".ts") : List.of(".source", ".js");
  }

  /** The bundled modules whose names need no import. Where two have one name, the first counts. */
  public List<String> predeclared() {
    return switch (this) {
      case SOURCE_1 -> List.of(BundledFiles.MISC, BundledFiles.MATH);
      case SOURCE_1_WASM -> List.empty();
      case SOURCE_2, SOURCE_2_TYPED -> BundledFiles.FUNCTIONAL;
      case SOURCE_3 ->
          BundledFiles.FUNCTIONAL.prepend(BundledFiles.MUTABLE).append(BundledFiles.STREAM);
      case SOURCE_4 -> SOURCE_3.predeclared().append(BundledFiles.INTERPRETER);
    };
  }

  /** The bundled modules that a program may import. */
  public List<String> importable() {
    return hasState() ? predeclared() : BundledFiles.FUNCTIONAL;
  }

  /** The message for a library name or module, {@code what}, that comes with {@code module}. */
  public static String needs(String what, String module) {
    return LaterChapters.needs(what, SOURCE_3.predeclared().contains(module) ? 3 : 4);
  }

  @Override
  public String toString() {
    return label;
  }
}
