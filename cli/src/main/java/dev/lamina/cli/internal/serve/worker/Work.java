package dev.lamina.cli.internal.serve.worker;

import dev.lamina.api.Lowering;
import dev.lamina.ir.BackEnd;
import io.vavr.collection.List;
import io.vavr.collection.Set;

/**
 * All in the page that a compilation depends on. Each request carries it, so that a new worker can
 * carry on where an old one ended.
 *
 * @param pass the Java in the second editor
 * @param off the names of the optimizations that are switched off
 * @param order the optimizations as the user has ordered them, by {@link Arrangement}'s ids
 */
record Work(
    String name,
    String program,
    String language,
    int level,
    String pass,
    Set<String> off,
    List<String> order) {
  /** What {@code off} calls all of the back end's own passes. */
  static final String BINARYEN = "binaryen";

  static Work of(Fields fields) {
    String name = fields.text("name");
    return new Work(
        name.matches("\\w[\\w-]{0,60}") ? name : "program",
        fields.text("program"),
        fields.text("language"),
        Lowering.checkedLevel(fields.number("level")),
        fields.text("pass"),
        fields.texts("off").toSet(),
        fields.texts("order"));
  }

  BackEnd.Options backEndOptions() {
    return BackEnd.Options.atLevel(off.contains(BINARYEN) ? 0 : level);
  }
}
