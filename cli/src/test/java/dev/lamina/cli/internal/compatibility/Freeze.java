package dev.lamina.cli.internal.compatibility;

import dev.lamina.cli.internal.files.Installation;
import dev.lamina.cli.internal.plugins.Javac;
import dev.lamina.ir.DeepStack;
import dev.lamina.ir.Dump;
import dev.lamina.ir.Node;
import dev.lamina.ir.SourceFile;
import io.vavr.collection.HashSet;
import io.vavr.collection.List;
import io.vavr.collection.Set;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;

/** Records the Lamina on the class path in a release's folder. See compatibility/README.md. */
final class Freeze {
  /** Internal, but the code generated into a user's jar links to them. */
  private static final List<String> LINKED_TO = List.of("AbstractNode", "DeclaredBy", "Nodes");

  private final Release release;

  private Freeze(Release release) {
    this.release = release;
  }

  public static void main(String[] arguments) throws IOException {
    Freeze freeze = new Freeze(new Release(Path.of(arguments[0])));
    freeze.api();
    freeze.dumps();
    freeze.pipelines();
    freeze.jar();
    freeze.answers();
  }

  private void write(String file, String text) throws IOException {
    Path path = release.folder().resolve(file);
    Files.createDirectories(path.getParent());
    Files.writeString(path, text);
  }

  private void api() throws IOException {
    List<Class<?>> classes = List.empty();
    for (Path jar : Installation.classPath()) {
      if (jar.getFileName().toString().matches("lamina-.*\\.jar")) {
        try (JarFile file = new JarFile(jar.toFile())) {
          classes =
              List.ofAll(file.stream().map(JarEntry::getName))
                  .filter(name -> name.endsWith(".class"))
                  .map(name -> PublicApi.load(name.replace(".class", "").replace('/', '.')).get())
                  .<Class<?>>map(type -> type)
                  .filter(type -> Signatures.isVisible(type) && !Signatures.isInternal(type))
                  .appendAll(classes);
        }
      }
    }
    classes =
        classes.appendAll(
            LINKED_TO.flatMap(name -> PublicApi.load("dev.lamina.ir.internal." + name)));
    // Of the helpers in Nodes, generated code calls three.
    var types = PublicApi.of(classes).types();
    String nodes = "dev.lamina.ir.internal.Nodes";
    Set<String> called =
        types.get(nodes).get().filter(line -> line.matches(".* (at|listOf|following)\\(.*"));
    write("api.txt", new PublicApi(types.put(nodes, called)).text());
  }

  /** Keeps each stage of a sample that shows a production of its language for the first time. */
  private void dumps() throws IOException {
    for (Path sample : release.samples()) {
      String stem = sample.getFileName().toString().replaceAll("^all-|\\.\\w+$", "");
      Set<Class<?>> seen = HashSet.empty();
      for (int level : List.of(0, 2)) {
        List<Node> stages = DeepStack.call(() -> Release.stages(sample, level));
        // Typed Source joins the chain of Source after its first pass.
        for (Node stage : stem.equals("typed") ? stages.take(1) : stages.reverse()) {
          Set<Class<?>> used = stage.descendants(Node.class).<Class<?>>map(Node::getClass).toSet();
          String file = "dumps/" + stem + "-" + stage.grammar() + "-O" + level + ".lir";
          if (!seen.containsAll(used) && !Files.exists(release.folder().resolve(file))) {
            write(file, DeepStack.call(() -> Dump.of(stage)));
            seen = seen.union(used);
          }
        }
      }
    }
    String dumps =
        release.files("dumps").map(file -> "@/dumps/" + file.getFileName()).mkString(" ");
    write("answers/dumps.txt", "$ run --json --host @/programs/host.js " + dumps + "\n");
  }

  private void pipelines() throws IOException {
    StringBuilder commands = new StringBuilder();
    for (Path sample : release.samples()) {
      Node program = Release.read(sample);
      for (int level = 0; level <= 3; level++) {
        var steps = Release.REGISTRY.pipeline(program.grammar(), level).steps();
        String file = "pipelines/" + program.grammar() + "-O" + level + ".txt";
        if (!steps.isEmpty()) {
          write(file, steps.mkString("lamina-pipeline 1\n", ", ", "\n"));
          commands.append("$ run --json --host @/programs/host.js -O" + level);
          commands.append(" --passes @/" + file + " @/programs/" + sample.getFileName() + "\n");
        }
      }
    }
    write("answers/pipelines.txt", commands.toString());
  }

  /** A plug-in's jar, with the sources that the generator wrote in place of their classes. */
  private void jar() throws IOException {
    Path jar = Files.createDirectories(release.folder().resolve("jar"));
    Javac.compile(
        release.files("plugins/own/tiny").map(SourceFile::read), Installation.classPath(), jar);
    for (Path file : release.files("jar").filter(file -> file.toString().endsWith(".class"))) {
      Files.delete(file);
    }
  }

  private void answers() throws IOException {
    for (Path file : release.files("answers")) {
      Files.writeString(
          file,
          Recording.in(release, file).map(each -> each.with(each.run()).text()).mkString().strip()
              + "\n");
    }
  }
}
