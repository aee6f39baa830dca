package dev.lamina.languages.swat.internal;

import dev.lamina.ir.Name;
import dev.lamina.languages.wasm.ImportName;

/** Where a Swat module finds what it imports. */
public final class Imports {
  private Imports() {}

  /**
   * {@code math:sin} is {@code sin} of the module {@code math}. Any other name is of {@code ""}.
   */
  public static ImportName source(Name name) {
    String[] parts = name.text().split(":", -1);
    return parts.length == 2 && !parts[0].isEmpty() && !parts[1].isEmpty()
        ? new ImportName(parts[0], parts[1])
        : new ImportName("", name.text());
  }
}
