package dev.lamina.ir;

import io.vavr.collection.List;
import java.nio.file.Path;
import java.util.function.Consumer;

/** Turns the text of one language into IR. */
public interface FrontEnd {
  /**
   * Where a program's other files may come from, and who hears of them and of warnings.
   *
   * @param offline whether to refuse anything that needs the network
   * @param files texts that stand in for the files with their names
   * @param sandboxed whether to refuse the network, and any file that is neither in the program's
   *     folder nor in an include folder
   * @param onRead is told of each other file that is read
   * @param onWarning is told of what is doubtful in a program, but does not keep it from compiling
   */
  record Options(
      List<Path> includeFolders,
      boolean offline,
      List<SourceFile> files,
      boolean sandboxed,
      Consumer<SourceFile> onRead,
      Consumer<Diagnostic> onWarning) {
    public static final Options DEFAULT = new Options(List.empty(), false);

    public Options(List<Path> includeFolders, boolean offline) {
      this(includeFolders, offline, List.empty());
    }

    public Options(List<Path> includeFolders, boolean offline, List<SourceFile> files) {
      this(includeFolders, offline, files, false, file -> {});
    }

    public Options(
        List<Path> includeFolders,
        boolean offline,
        List<SourceFile> files,
        boolean sandboxed,
        Consumer<SourceFile> onRead) {
      this(includeFolders, offline, files, sandboxed, onRead, warning -> {});
    }

    public Options withSandbox(boolean isOn) {
      return new Options(includeFolders, offline, files, isOn, onRead, onWarning);
    }

    public Options withOnRead(Consumer<SourceFile> listener) {
      return new Options(includeFolders, offline, files, sandboxed, listener, onWarning);
    }

    public Options withOnWarning(Consumer<Diagnostic> listener) {
      return new Options(includeFolders, offline, files, sandboxed, onRead, listener);
    }
  }

  /** The name that {@code --lang} takes. */
  String name();

  /** The file endings, with their dot, for which this front end is the default. */
  List<String> endings();

  /** The language of the programs that {@link #read} gives. */
  Grammar<?> language();

  /** Reads a whole program, or throws a {@link CompileException}. */
  Node read(SourceFile file, Options options);
}
