package dev.lamina.ir.internal.notation;

import io.vavr.collection.List;

/** A piece of a {@link Template}, before or after its fields are filled in. */
sealed interface Part {
  enum Gap implements Part {
    SPACE,
    COMMA,
    SEMICOLON
  }

  record Word(String text) implements Part {}

  /** Where a field goes. {@code separator} is empty unless the notation gives one. */
  record Hole(int field, String separator) implements Part {}

  /** What stands in brackets, or between two tildes or backquotes. */
  record Nested(char open, List<Part> parts) implements Part {}

  /** A field that holds one value. */
  record Single(Phrase phrase) implements Part {}

  /** A field that holds a list, set or map with something in it. */
  record Several(List<Phrase> items, String separator) implements Part {}
}
