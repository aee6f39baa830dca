package dev.lamina.cli.internal.serve.worker;

import dev.lamina.ir.SourceFile;
import io.vavr.collection.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * The text of the program editor. If it starts with a line {@code --- NAME}, as a counterexample
 * may, each such line starts a module, and the last is the program.
 *
 * @param parts each with blanks in place of all that comes before it, so that offsets agree
 */
record ProgramText(SourceFile whole, List<SourceFile> parts) {
  private static final Pattern HEADING = Pattern.compile("(?m)^--- (\\w[\\w./-]*)$");
  private static final int MOST_PARTS = 20;

  static ProgramText of(String name, String text) {
    SourceFile whole = SourceFile.of(name, text);
    List<MatchResult> headings = List.ofAll(HEADING.matcher(text).results());
    if (headings.isEmpty() || headings.head().start() > 0 || headings.size() > MOST_PARTS) {
      return new ProgramText(whole, List.of(whole));
    }
    List<Integer> ends = headings.tail().map(MatchResult::start).append(text.length());
    return new ProgramText(
        whole,
        headings.zipWith(
            ends,
            (heading, end) ->
                SourceFile.of(
                    // The program's name is never the user's, since its folder may be read.
                    end == text.length() ? name : heading.group(1),
                    blank(text.substring(0, heading.end())) + text.substring(heading.end(), end))));
  }

  private static String blank(String text) {
    StringBuilder spaces = new StringBuilder();
    text.chars().forEach(unit -> spaces.append(unit == '\n' ? '\n' : ' '));
    return spaces.toString();
  }

  SourceFile main() {
    return parts.last();
  }
}
