package dev.lamina.cli.internal.terminal;

import io.vavr.collection.List;
import java.util.Locale;

/** Lays out a table as text. */
public final class Columns {
  private Columns() {}

  /** The columns with these indices go to the left, and the others to the right. */
  public static String aligned(List<List<String>> rows, List<Integer> leftwards) {
    List<Integer> widths =
        List.transpose(rows).map(column -> column.map(String::length).max().get());
    return rows.map(
            row ->
                row.zipWithIndex(
                        (cell, i) -> {
                          String padding = " ".repeat(widths.get(i) - cell.length());
                          return leftwards.contains(i) ? cell + padding : padding + cell;
                        })
                    .mkString("  ", "  ", "")
                    .stripTrailing())
        .mkString("", "\n", "\n");
  }

  /** The same in every locale. */
  public static String format(String pattern, Object... values) {
    return String.format(Locale.ROOT, pattern, values);
  }
}
