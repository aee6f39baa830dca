package dev.lamina.languages.source;

import dev.lamina.ir.Footnote;

/**
 * The function in the source text that a piece of code stands for. From Linked on, two function
 * values are identical when their origins have one {@code id}, unless {@link HostFunction#STAMP}
 * has told them apart.
 *
 * @param id different for each function in a program's text
 * @param name what messages call it; empty for an anonymous lambda
 * @param text what it prints as
 */
@Footnote
public record Origin(int id, String name, Blame blame, String text) {
  /** Where an error inside the function is reported. */
  public enum Blame {
    /** Where it happens. */
    SELF,
    /** At the call: the function stands in for a host function or for a set of overloads. */
    CALLER,
    /** At the call that entered the bundled library, naming the function entered. */
    LIBRARY
  }

  public Origin blaming(Blame other) {
    return new Origin(id, name, other, text);
  }
}
