package dev.lamina.cli.internal.options;

import static java.util.Objects.requireNonNull;

import dev.lamina.api.Reading;
import dev.lamina.cli.internal.CompletionCommand;
import dev.lamina.cli.internal.plugins.PluginLoader;
import dev.lamina.cli.internal.terminal.CommandText;
import dev.lamina.cli.internal.terminal.Streams;
import dev.lamina.ir.CompileException;
import dev.lamina.ir.Diagnostic;
import dev.lamina.ir.FrontEnd;
import dev.lamina.ir.Node;
import dev.lamina.ir.Registry;
import dev.lamina.ir.SourceFile;
import dev.lamina.ir.Step;
import dev.lamina.ir.UsageException;
import io.vavr.collection.List;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options that say how files are read, and the reading itself. */
public final class InputOptions {
  private static final String STANDARD_INPUT = "<stdin>";

  @Spec(Spec.Target.MIXEE)
  @Nullable CommandSpec command;

  @Option(
      names = "--lang",
      paramLabel = "LANG",
      completionCandidates = CompletionCommand.Languages.class,
      description =
          "The language, such as source1, source2, source3 or source4. By default from the file's ending.")
  public @Nullable String language;

  @Option(names = "-I", paramLabel = "DIR", description = "Also look for modules in this folder.")
  java.util.List<Path> includeFolders = new ArrayList<>();

  @Option(names = "--offline", description = "Refuse to import from URLs.")
  boolean isOffline;

  @Option(
      names = "--sandbox",
      description = "Import only from the program's folder, the -I folders and the library.")
  boolean isSandboxed;

  @Option(
      names = "--plugin",
      paramLabel = "FILE.java|JAR",
      description =
          "Load passes, languages, front ends or back ends from this file or folder. Repeatable.")
  public java.util.List<Path> plugins = new ArrayList<>();

  @Mixin public final FilterOptions filters = new FilterOptions();

  /** By name, and none is forgotten: they are the files that no output may replace. */
  private final java.util.Set<String> namesRead = new java.util.LinkedHashSet<>();

  /** Everything that a command may use. Each call looks afresh, so keep the result. */
  public Registry registry() {
    return filters.addedTo(
        plugins.isEmpty()
            ? Registry.load()
            : Registry.load().with(PluginLoader.load(List.ofAll(plugins), name -> false)));
  }

  public static SourceFile open(String file, Streams streams) {
    try {
      return file.equals("-")
          ? SourceFile.read(STANDARD_INPUT, streams.in())
          : SourceFile.read(Path.of(file));
    } catch (IOException | java.nio.file.InvalidPathException failure) {
      throw new CompileException(
          SourceFile.of(file, "").span(0, 0), "cannot read this file: " + failure.getMessage());
    }
  }

  /** The front end that {@code --lang} names, or else the one for the file's ending. */
  public FrontEnd frontEnd(Registry registry, String file) {
    return reading(registry).frontEnd(file);
  }

  /** With no file to go by and no {@code --lang}, one whose chain has a plug-in pass in it. */
  public FrontEnd frontEndForPlugins(Registry registry) {
    FrontEnd named = frontEnd(registry, "");
    if (language != null || registry.pluginPasses().isEmpty()) {
      return named;
    }
    return registry
        .frontEnds()
        .prepend(named)
        .find(
            each ->
                registry
                    .pipeline(each.language(), 0)
                    .steps()
                    .exists(step -> step.passes().exists(own -> isPlugin(own, registry))))
        .getOrElseThrow(
            () ->
                new UsageException(
                    "no front end leads to "
                        + registry.pluginPasses().mkString(" or ")
                        + "; try 'dump' or 'check' on a dump"));
  }

  /** A pass of a user's own language may have the name of one of ours. */
  private static boolean isPlugin(Step step, Registry registry) {
    return registry
        .pluginPasses()
        .exists(pass -> pass.name().equals(step.name()) && pass.from().equals(step.from()));
  }

  /** A program's text or a dump, as IR. Warnings go to standard error. */
  public Node read(Registry registry, SourceFile file) {
    return read(registry, file, each -> {});
  }

  /** {@code onRead} is told of the file, and of each module that it imports. */
  public Node read(Registry registry, SourceFile file, Consumer<SourceFile> onRead) {
    return read(registry, file, onRead, warning -> {});
  }

  /** {@code onWarning} is told of each warning, which still goes to standard error. */
  public Node read(
      Registry registry,
      SourceFile file,
      Consumer<SourceFile> onRead,
      Consumer<Diagnostic> onWarning) {
    Consumer<SourceFile> listener = onRead.andThen(this::note);
    listener.accept(file);
    FrontEnd.Options options = new FrontEnd.Options(List.ofAll(includeFolders), isOffline);
    return reading(registry)
        .read(
            file,
            options
                .withSandbox(isSandboxed)
                .withOnRead(listener)
                .withOnWarning(onWarning.andThen(warning -> warn(warning, command))));
  }

  private Reading reading(Registry registry) {
    return new Reading(registry, io.vavr.control.Option.of(language));
  }

  private void note(SourceFile file) {
    namesRead.add(file.name().equals(STANDARD_INPUT) ? "/dev/stdin" : file.name());
  }

  static void warnAbout(SourceFile file, @Nullable CommandSpec command) {
    file.warning().forEach(warning -> warn(warning, command));
  }

  private static void warn(Diagnostic warning, @Nullable CommandSpec command) {
    requireNonNull(command).commandLine().getErr().append(warning.render("warning")).flush();
  }

  /** The files read so far, and the files and folders that the command's options name. */
  public List<String> files() {
    return List.of("--plugin", "--host", "--passes")
        .flatMap(option -> CommandText.valuesOf(requireNonNull(command), option))
        .map(name -> name.replaceFirst("^@", ""))
        .prependAll(namesRead);
  }

  /** These options as they would be typed. */
  public List<String> spelling() {
    return CommandText.option("--lang", io.vavr.control.Option.of(language))
        .appendAll(CommandText.option("-I", includeFolders))
        .appendAll(isSandboxed ? List.of("--sandbox") : List.empty())
        .appendAll(CommandText.option("--plugin", plugins))
        .appendAll(filters.spelling());
  }
}
