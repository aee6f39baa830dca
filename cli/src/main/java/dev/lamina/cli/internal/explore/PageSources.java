package dev.lamina.cli.internal.explore;

import dev.lamina.ir.Position;
import dev.lamina.ir.SourceFile;
import io.vavr.collection.List;

/** The files that a page refers to by number. The user's main file is number 0. */
public final class PageSources {
  private final SourceFile main;
  private final List<SourceFile> parts;
  private final Numbering<SourceFile> files = new Numbering<>();

  /** The {@code parts} are modules whose offsets are those of the text of {@code main}. */
  public PageSources(SourceFile main, List<SourceFile> parts) {
    this.main = main;
    this.parts = parts;
    files.indexOf(main);
  }

  public SourceFile main() {
    return main;
  }

  public int indexOf(SourceFile file) {
    return parts.contains(file) ? 0 : files.indexOf(file);
  }

  List<Integer> place(Position at) {
    return List.of(indexOf(at.file()), at.start(), at.end());
  }

  /** Those that have been given a number so far. */
  List<SourceFile> all() {
    return files.items();
  }
}
