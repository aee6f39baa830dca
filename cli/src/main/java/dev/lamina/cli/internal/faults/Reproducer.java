package dev.lamina.cli.internal.faults;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lamina.cli.internal.Version;
import dev.lamina.cli.internal.files.CacheFolder;
import dev.lamina.cli.internal.files.Installation;
import dev.lamina.cli.internal.files.OutputFiles;
import dev.lamina.cli.internal.options.InputOptions;
import dev.lamina.cli.internal.terminal.CommandText;
import dev.lamina.ir.Cache;
import dev.lamina.ir.PassException;
import dev.lamina.ir.SourceFile;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import picocli.CommandLine.Model.CommandSpec;

/** Saves what it takes to see a fault of the compiler again: its input, and a report. */
final class Reproducer {
  private static final int NAME_LENGTH = 12;

  /** The options that still matter once the input has been saved. */
  private static final List<String> KEPT_OPTIONS =
      List.of("--plugin", "--filter", "--lang", "-I", "-O", "--binaryen-passes", "--host");

  private Reproducer() {}

  /** Gives a sentence that says where it is. */
  static String save(Throwable failure, CommandSpec command) {
    try {
      List<SourceFile> input =
          failure instanceof PassException fault ? fault.input() : List.empty();
      List<String> words = List.ofAll(command.root().commandLine().getParseResult().originalArgs());
      Path folder = folderFor(failure + input.map(SourceFile::text).mkString());
      Map<Path, byte[]> files =
          input.toLinkedMap(file -> placeOf(file, folder), file -> file.text().getBytes(UTF_8));
      String replay =
          CommandText.of(input.isEmpty() ? words : replay(files.head()._1(), failure, command));
      byte[] report = report(failure, CommandText.of(words), replay).getBytes(UTF_8);
      OutputFiles.write(files.put(folder.resolve("report.txt"), report), List.empty());
      return "a reproducer is saved in " + folder + "; to see it again: " + replay;
    } catch (IOException | RuntimeException | StackOverflowError unsaved) {
      return "no reproducer could be saved: " + unsaved.getMessage();
    }
  }

  /** The same fault on the same input gets the same folder. */
  private static Path folderFor(String content) throws IOException {
    for (Path all : Cache.folder("reproducers")) {
      CacheFolder.dropUnused(all);
      String digest = Installation.digest("SHA-256", content.getBytes(UTF_8));
      return all.resolve(digest.substring(0, NAME_LENGTH));
    }
    return Files.createTempDirectory("lamina-reproducer");
  }

  /** Modules keep their places relative to each other, so that their imports still work. */
  private static Path placeOf(SourceFile file, Path folder) {
    Path original = Path.of(file.name()).toAbsolutePath().normalize();
    return file.name().equals(PassException.INPUT_DUMP)
        ? folder.resolve(file.name())
        : folder.resolve("files").resolve(original.subpath(0, original.getNameCount()));
  }

  private static List<String> replay(Path main, Throwable failure, CommandSpec command) {
    List<String> options =
        KEPT_OPTIONS.flatMap(name -> CommandText.option(name, CommandText.valuesOf(command, name)));
    // A dump does not say how far it has come among the passes that stay in its language.
    List<String> onlyPass =
        failure instanceof PassException fault && isPass(fault.pass(), command)
            ? List.of("--passes", fault.pass())
            : List.empty();
    return List.of("check", main.toString()).appendAll(options).appendAll(onlyPass);
  }

  private static boolean isPass(String name, CommandSpec command) {
    return List.ofAll(command.mixins().values())
        .map(CommandSpec::userObject)
        .exists(
            mixin ->
                mixin instanceof InputOptions input
                    && input.registry().passes().exists(pass -> pass.name().equals(name)));
  }

  private static String report(Throwable failure, String original, String replay) {
    StringWriter text = new StringWriter();
    text.append("Command: " + original + "\nTo see it again: " + replay + "\n\n");
    text.append(
        io.vavr.control.Try.of(Version::lines).getOrElse(List.empty()).mkString("", "\n", "\n\n"));
    failure.printStackTrace(new PrintWriter(text, true));
    return text.toString();
  }
}
