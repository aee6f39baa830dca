package dev.lamina.cli.internal.profile;

import static dev.lamina.cli.internal.terminal.Columns.format;

import dev.lamina.cli.internal.terminal.Columns;
import dev.lamina.ir.SourceFile;
import io.vavr.collection.List;
import io.vavr.collection.Set;

/** Writes a profile as three tables: its parts, its functions, and its lines. */
record ProfileText(Profile profile, int mostRows) {
  private static final List<String> HEADINGS =
      List.of("instructions", "share", "allocations", "bytes", "checks");
  private static final int LONGEST_EXCERPT = 60;

  /** The library gets fewer rows, lest it crowd out the lines that the user can change. */
  private static final int LIBRARYS_PART = 4;

  String text() {
    List<List<String>> parts =
        profile
            .parts()
            .toList()
            .map(part -> row(part._2(), part._1().toString(), ""))
            .append(row(profile.total(), "total", ""));
    List<List<String>> functions =
        profile.functions().take(mostRows).map(f -> row(f.figures(), f.name(), placeOf(f)));
    List<Profile.Line> ran = profile.lines().filter(each -> each.figures().instructions() > 0);
    Set<Profile.Line> costliest =
        ran.sortBy(each -> -each.figures().instructions())
            .groupBy(each -> each.file().isLibrary())
            .flatMap(group -> group._2().take(group._1() ? mostRows / LIBRARYS_PART : mostRows))
            .toSet();
    List<List<String>> lines =
        ran.filter(costliest::contains)
            .map(each -> row(each.figures(), place(each.file(), each.line()), excerpt(each)));
    return List.of(
            table("part", parts, parts.size()),
            table("function", functions, profile.functions().size()),
            table("line", lines, ran.size()))
        .mkString("\n");
  }

  private static String table(String kind, List<List<String>> rows, int all) {
    List<Integer> words = List.of(HEADINGS.size(), HEADINGS.size() + 1);
    return Columns.aligned(rows.prepend(HEADINGS.append(kind).append("")), words)
        + (all > rows.size()
            ? "  ... and " + (all - rows.size()) + " more; --top shows them\n"
            : "");
  }

  private List<String> row(Figures figures, String name, String detail) {
    return List.of(
        format("%,d", figures.instructions()),
        format(
            "%.1f%%", 100.0 * figures.instructions() / Math.max(1, profile.total().instructions())),
        count(figures.allocations()),
        count(figures.allocatedBytes()),
        count(figures.checks()),
        printable(name),
        printable(detail));
  }

  private static String count(long count) {
    return count == 0 ? "" : format("%,d", count);
  }

  private static String placeOf(Profile.Function f) {
    return f.position().isKnown()
        ? place(f.position().file(), f.position().line())
        : f.part().toString();
  }

  private static String place(SourceFile file, int line) {
    return file.name().replaceFirst(".*[/\\\\]", "") + ":" + line;
  }

  private static String excerpt(Profile.Line each) {
    SourceFile file = each.file();
    String text =
        file.text()
            .substring(
                file.at(each.line(), 1).start(), file.at(each.line(), Integer.MAX_VALUE).start())
            .strip();
    return text.codePointCount(0, text.length()) <= LONGEST_EXCERPT
        ? text
        : text.substring(0, text.offsetByCodePoints(0, LONGEST_EXCERPT - 3)) + "...";
  }

  /** A control character would reach the terminal. */
  private static String printable(String text) {
    return text.replaceAll("\\p{Cc}", " ");
  }
}
