package dev.lamina.cli.internal.scaffold;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lamina.cli.internal.options.InputOptions;
import dev.lamina.cli.internal.terminal.ExitStatus;
import dev.lamina.cli.internal.terminal.Streams;
import dev.lamina.ir.Registry;
import dev.lamina.ir.Step;
import dev.lamina.ir.UsageException;
import io.vavr.collection.List;
import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import javax.lang.model.SourceVersion;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description =
        "Write a working starting point: a pass, a Maven project with a compiler, or one around a folder of plug-ins.",
    customSynopsis = {
      "lamina new pass NAME",
      "       lamina new compiler DIR [--course]",
      "       lamina new project DIR"
    })
public final class NewCommand implements Callable<Integer> {
  enum Kind {
    PASS,
    COMPILER,
    PROJECT
  }

  /** Names that a class cannot have, or that the new file uses for something else. */
  private static final List<String> TAKEN =
      List.of("var", "yield", "record", "sealed", "permits", "dev", "io", "java")
          .appendAll(List.of("CoreRewriter", "List", "Override", "Register"));

  @Parameters(index = "0", paramLabel = "pass|compiler|project", description = "What to write.")
  Kind kind = Kind.PASS;

  @Parameters(
      index = "1",
      paramLabel = "NAME|DIR",
      description = "The pass's class, written to NAME.java; or the project's folder.")
  String name = "";

  @Option(
      names = "--course",
      description = "Write a compiler that reaches WebAssembly, with a lab.")
  boolean isCourse;

  @Mixin final InputOptions input = new InputOptions();

  private final Streams streams;

  public NewCommand(Streams streams) {
    this.streams = streams;
  }

  @Override
  public Integer call() {
    if (isCourse && kind != Kind.COMPILER) {
      throw new UsageException("--course goes with 'new compiler'");
    }
    try {
      streams.print(
          switch (kind) {
            case PASS -> writePass(Path.of(""), name, input.registry());
            case COMPILER -> writeCompiler();
            case PROJECT -> writeProject();
          });
      return ExitStatus.SUCCESS;
    } catch (FileAlreadyExistsException taken) {
      throw new UsageException(taken.getFile() + " exists already; choose another name");
    } catch (IOException failure) {
      boolean saysWhy =
          !(failure instanceof FileSystemException about) || about.getReason() != null;
      throw new UsageException(
          "cannot write " + failure.getMessage() + (saysWhy ? "" : ": permission denied"));
    }
  }

  /** Gives what to tell the user. */
  public static String writePass(Path folder, String given, Registry registry) throws IOException {
    String type = given.replaceFirst("\\.java$", "");
    if (!type.matches("[A-Za-z]\\w*") || !SourceVersion.isName(type) || TAKEN.contains(type)) {
      String guess =
          Pattern.compile("(?:^|[-_ ])([a-z])")
              .matcher(type)
              .replaceAll(start -> start.group(1).toUpperCase(Locale.ROOT));
      throw new UsageException(
          "'"
              + given
              + "' cannot be the name of a pass's class; try one like "
              + (guess.matches("[A-Z]\\w*") && !TAKEN.contains(guess) ? guess : "FoldConstants"));
    }
    String pass = Step.nameOf(type);
    if (registry.passes().exists(step -> step.name().equals(pass))) {
      throw new UsageException("there is a pass called " + pass + " already; try My" + type);
    }
    Path file = folder.resolve(type + ".java");
    String text = Templates.read("Pass.java").replace("{{pass}}", pass).replace("{{Class}}", type);
    Files.writeString(file, text, UTF_8, StandardOpenOption.CREATE_NEW);
    return """
        Wrote %1$s. Edit it, and then:
          see what it changes    lamina dump PROGRAM.js --plugin %1$s --after %2$s --diff
          test it                lamina fuzz --plugin %1$s --pass %2$s
          run with it            lamina run PROGRAM.js --plugin %1$s
        """
        .formatted(file, pass);
  }

  private String writeProject() throws IOException {
    if (!Files.isDirectory(Path.of(name))) {
      throw new UsageException(name + " is not a folder; 'new project' takes a folder of plug-ins");
    }
    MavenProject.PLUGINS.write(Path.of(name));
    return "Wrote pom.xml and lamina/ in " + name + ". Open it in an IDE as a Maven project.\n";
  }

  private String writeCompiler() throws IOException {
    Path folder = Path.of(name);
    String[] entries = folder.toAbsolutePath().toFile().list();
    if (Files.exists(folder) && (entries == null || entries.length > 0)) {
      throw new UsageException(name + " exists and is not an empty folder; choose another name");
    }
    (isCourse ? MavenProject.COURSE : MavenProject.LOGIC).write(folder);
    return "Wrote a Maven project in " + name + ". Run 'mvn test' there, and see its README.md.\n";
  }
}
