package dev.lamina.ir;

import io.vavr.collection.List;
import io.vavr.control.Option;

/** Turns the last language of a chain into bytes. */
public interface BackEnd {
  /**
   * How to emit.
   *
   * @param level the optimization level, from 0 to 3
   * @param passes the back end's own passes, to run in place of those of the level
   * @param sourceMapUrl where the output is to say its source map is; none for no map
   */
  record Options(int level, Option<List<String>> passes, Option<String> sourceMapUrl) {
    public Options(int level, Option<List<String>> passes) {
      this(level, passes, Option.none());
    }

    public Options withSourceMap(String url) {
      return new Options(level, passes, Option.some(url));
    }

    public static Options atLevel(int level) {
      return new Options(level, Option.none());
    }
  }

  String name();

  /** The name and version of the library that does the work, if there is one. */
  default Option<String> version() {
    return Option.none();
  }

  /** Its own passes that a level runs, in order, for finding one that goes wrong. */
  default List<String> passesAt(int level) {
    return List.empty();
  }

  /** The language of the programs that {@link #emit} takes. */
  Grammar<?> language();

  /** The formats that {@link #emit} can write. */
  List<String> formats();

  /**
   * Writes a whole program. Throws a {@link UsageException} for options that it does not know, and
   * a {@link PassException} for an ill-formed program.
   */
  byte[] emit(Node program, String format, Options options);

  /** What to tell a user who asks for these of its own passes: a sentence for each known fault. */
  default List<String> warningsAbout(List<String> passes) {
    return List.empty();
  }

  /** The source map of the binary that {@link #emit} writes with these options, if it has one. */
  default Option<String> sourceMap(Node program, Options options) {
    return Option.none();
  }

  /**
   * Where in the source the instructions came from that are at these offsets of the binary that
   * {@link #emit} writes with these options. An offset of unknown origin is left out.
   */
  default List<Position> positionsAt(List<Integer> offsets, Node program, Options options) {
    return List.empty();
  }

  /**
   * The functions of each module in the binary that {@link #emit} writes with these options; no
   * module if the back end cannot tell. The first is the binary itself, which may carry others.
   */
  default List<List<CompiledFunction>> functions(Node program, Options options) {
    return List.empty();
  }
}
