package dev.lamina.cli.internal.files;

import static java.util.Objects.requireNonNull;

import dev.lamina.ir.UsageException;
import io.vavr.Tuple2;
import io.vavr.collection.LinkedHashMap;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import java.io.File;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;

/** Writes output files whole or not at all, and never over an input. */
public final class OutputFiles {
  private OutputFiles() {}

  /** {@code inputs} are the files that the output was made from, or folders of plug-ins. */
  public static void write(Path file, byte[] content, List<String> inputs) {
    write(LinkedHashMap.of(file, content), inputs);
  }

  /** No file is replaced until all have been drafted. */
  public static void write(Map<Path, byte[]> files, List<String> inputs) {
    java.util.Map<Path, Path> drafts = new java.util.LinkedHashMap<>();
    Path current = Path.of("");
    try {
      for (Tuple2<Path, byte[]> file : files) {
        current = file._1();
        if (Files.isRegularFile(current) && isAmong(current, inputs)) {
          throw new UsageException("the output " + current + " would overwrite the input");
        } else if (Files.exists(current) && !Files.isRegularFile(current)) {
          // A device or a pipe cannot be replaced.
          Files.write(current, file._2());
        } else {
          draft(Files.exists(current) ? current.toRealPath() : current, file._2(), drafts);
        }
      }
      for (var draft : drafts.entrySet()) {
        current = draft.getValue();
        Files.move(draft.getKey(), current, StandardCopyOption.ATOMIC_MOVE);
      }
    } catch (IOException failure) {
      throw new UsageException("cannot write " + current + ": " + reason(current, failure));
    } finally {
      drafts.keySet().forEach(Installation::delete);
    }
  }

  private static boolean isAmong(Path file, List<String> inputs) throws IOException {
    for (String name : inputs.filter(each -> new File(each).exists())) {
      List<Path> members =
          Files.isDirectory(Path.of(name))
              ? Installation.filesIn(Path.of(name))
                  .filter(each -> each.toString().matches("(?i).*\\.(java|jar)"))
              : List.of(Path.of(name));
      for (Path input : members) {
        if (Files.isSameFile(file, input)) {
          return true;
        }
      }
    }
    return false;
  }

  private static void draft(Path file, byte[] content, java.util.Map<Path, Path> drafts)
      throws IOException {
    Path folder = requireNonNull(file.toAbsolutePath().getParent());
    if (!Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
    Path draft =
        folder.resolve(".lamina-" + ProcessHandle.current().pid() + "-" + System.nanoTime());
    drafts.put(draft, file);
    // For Ctrl-C, which skips the caller's clean-up.
    draft.toFile().deleteOnExit();
    Files.write(draft, content);
    if (Files.exists(file)
        && file.getFileSystem().supportedFileAttributeViews().contains("posix")) {
      Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(file));
    }
  }

  private static String reason(Path file, IOException failure) {
    if (failure instanceof AccessDeniedException) {
      return "permission denied";
    } else if (failure instanceof java.nio.file.FileAlreadyExistsException) {
      return failure.getMessage() + " is not a folder";
    }
    return Files.isDirectory(file) ? "it is a folder" : String.valueOf(failure.getMessage());
  }
}
