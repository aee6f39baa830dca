package dev.lamina.ir;

import dev.lamina.ir.internal.dump.DumpParser;
import dev.lamina.ir.internal.dump.DumpPrinter;
import io.vavr.collection.List;
import java.util.regex.Pattern;

/** The text form of programs, whatever their language. */
public final class Dump {
  private static final Pattern HEADING =
      Pattern.compile("(?:[\\s\\h]|;.*+)*+" + DumpPrinter.MAGIC + "\\h+\\d");

  private Dump() {}

  /** A complete dump, which parses back to an equal tree. */
  public static String of(Node program) {
    return Listing.of(program, DumpPrinter.WIDTH, true).text();
  }

  /** A dump for reading: definitions that came from library files are left out. */
  public static String withoutLibrary(Node program) {
    return Listing.of(program, DumpPrinter.WIDTH, false).text();
  }

  /** Whether the text starts as a dump does. */
  public static boolean isDump(SourceFile file) {
    return HEADING.matcher(file.text()).region(file.start(), file.text().length()).lookingAt();
  }

  /** Reads a dump in whichever of {@code languages} it names. */
  public static Node parse(SourceFile dump, List<Grammar<?>> languages) {
    return DumpParser.languageOf(dump, languages).parse(dump);
  }
}
