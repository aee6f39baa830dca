package dev.lamina.ir;

import io.vavr.control.Option;

/** Something wrong in a user's program, with a hint at the fix where there is one. */
public record Diagnostic(Position position, String message, Option<String> hint) {
  private static final int EXCERPT_WIDTH = 120;

  public Diagnostic(Position position, String message) {
    this(position, message, Option.none());
  }

  public Diagnostic withHint(String hint) {
    return new Diagnostic(position, message, Option.some(hint));
  }

  /** The message under its position, then the source line with a caret, then the hint. */
  public String render() {
    return render("error");
  }

  /** As {@link #render()}, but under another word than "error", such as "warning". */
  public String render(String severity) {
    return (position.isKnown() ? position + ": " : "")
        + severity
        + ": "
        + message
        + "\n"
        + (position.file().text().isEmpty() ? "" : excerpt())
        + hint.map(text -> "  hint: " + text + "\n").getOrElse("");
  }

  private String excerpt() {
    SourceFile file = position.file();
    int caret = position.offset();
    int from = Math.max(file.lineStart(caret), caret - EXCERPT_WIDTH / 2);
    int to = Math.min(file.lineEnd(caret), from + EXCERPT_WIDTH);
    String cut = from > file.lineStart(caret) ? "..." : "";
    String number = String.valueOf(position.line());
    // Control characters would reach the terminal; tabs stay, so that the caret lines up.
    String line = file.text().substring(from, to).replaceAll("[\\p{Cc}&&[^\t]]", "?");
    String padding = (cut + line.substring(0, caret - from)).replaceAll("[^\t]", " ");
    int width = Math.max(1, Math.min(position.end(), to) - caret);
    return "  "
        + number
        + " | "
        + cut
        + line
        + (to < file.lineEnd(caret) ? "..." : "")
        + "\n"
        + "  "
        + " ".repeat(number.length())
        + " | "
        + padding
        + "^".repeat(width)
        + "\n";
  }
}
