package dev.lamina.cli.internal.dump;

import dev.lamina.cli.internal.terminal.Streams;
import dev.lamina.ir.Listing.Style;
import dev.lamina.ir.UsageException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say how dumps look. */
public final class DumpStyleOptions {
  private static final int FILE_WIDTH = 100;
  private static final int NARROWEST = 20;
  private static final int WIDEST = 100_000;

  enum When {
    AUTO,
    ALWAYS,
    NEVER
  }

  @Option(
      names = "--notation",
      description = "Write for people, as in 'let t = tail(rest)'. This cannot be read back.")
  boolean usesNotation;

  @Option(
      names = "--details",
      description = "Like --notation, with the sites, messages and numbers that it folds away.")
  boolean showsDetails;

  @Option(names = "--library", description = "Show the bundled library's code too.")
  boolean showsLibrary;

  @Option(
      names = "--width",
      paramLabel = "COLUMNS",
      description = "Break lines to fit. By default the terminal's width, or else 100.")
  @Nullable Integer width;

  @Option(
      names = "--color",
      paramLabel = "WHEN",
      description = "always, never, or auto (the default): on a terminal, unless NO_COLOR is set.")
  When colour = When.AUTO;

  Style style() {
    return showsDetails ? Style.DETAILS : usesNotation ? Style.NOTATION : Style.DUMP;
  }

  /** Whether a lone dump has its library: it does wherever a program may be the reader. */
  boolean isComplete(Streams streams) {
    return showsLibrary || (style() == Style.DUMP && streams.terminalWidth().get().isEmpty());
  }

  int width(Streams streams) {
    return width != null
        ? fileWidth()
        : streams.terminalWidth().get().filter(each -> each >= NARROWEST).getOrElse(FILE_WIDTH);
  }

  int fileWidth() {
    return width == null ? FILE_WIDTH : checked(width);
  }

  public static int checked(int width) {
    if (width < NARROWEST || width > WIDEST) {
      throw new UsageException("--width takes from " + NARROWEST + " to " + WIDEST + " columns");
    }
    return width;
  }

  boolean isColoured(Streams streams) {
    return colour == When.AUTO
        ? System.getenv().getOrDefault("NO_COLOR", "").isEmpty()
            && !"dumb".equals(System.getenv("TERM"))
            && streams.terminalWidth().get().isDefined()
        : colour == When.ALWAYS;
  }
}
