package dev.lamina.cli.internal.compatibility;

import dev.lamina.cli.internal.files.Installation;
import dev.lamina.cli.internal.options.InputOptions;
import dev.lamina.ir.Node;
import dev.lamina.ir.Registry;
import dev.lamina.ir.SourceFile;
import io.vavr.collection.List;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;

/** What was frozen from one release: a folder in {@code compatibility}, whose README explains. */
record Release(Path folder) {
  static final Registry REGISTRY = Registry.load();

  static List<Release> all() {
    return List.of(new File("../compatibility").listFiles(File::isDirectory))
        .sorted()
        .map(folder -> new Release(folder.toPath()));
  }

  List<Path> files(String subfolder) {
    try {
      return Installation.filesIn(folder.resolve(subfolder));
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  /** The programs that between them use every production. */
  List<Path> samples() {
    return files("programs").filter(file -> file.getFileName().toString().startsWith("all-"));
  }

  PublicApi api() throws IOException {
    // A released signature that showed an internal class now shows its public successor.
    return PublicApi.parse(
        Files.readString(folder.resolve("api.txt"))
            .replaceAll("(languages\\.\\w+)\\.internal\\.", "$1.meaning."));
  }

  static Node read(Path file) {
    return new InputOptions().read(REGISTRY, SourceFile.read(file));
  }

  /** The program as it is read, and after each pass of a level. */
  static List<Node> stages(Path file, int level) {
    Node program = read(file);
    ArrayList<Node> stages = new ArrayList<>();
    REGISTRY.pipeline(program.grammar(), level).run(program, stage -> stages.add(stage.after()));
    return List.ofAll(stages).prepend(program);
  }

  @Override
  public String toString() {
    return folder.getFileName().toString();
  }
}
