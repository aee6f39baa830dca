package dev.lamina.cli.internal.serve;

import dev.lamina.api.Reading;
import dev.lamina.cli.internal.options.HostOptions;
import dev.lamina.cli.internal.options.TimeoutOption;
import dev.lamina.cli.internal.plugins.PluginLoader;
import dev.lamina.cli.internal.serve.worker.Setup;
import dev.lamina.cli.internal.terminal.ExitStatus;
import dev.lamina.cli.internal.terminal.Streams;
import dev.lamina.ir.Registry;
import dev.lamina.ir.SourceFile;
import dev.lamina.ir.UsageException;
import io.vavr.collection.List;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = "Start the playground: edit a program or a pass, and see every stage change.",
    sortOptions = false)
public final class ServeCommand implements Callable<Integer> {
  private static final int HIGHEST_PORT = 65_535;

  /** A program runs after every edit, and nobody may be watching. */
  private static final Duration USUAL_LIMIT = Duration.ofSeconds(30);

  @Parameters(
      paramLabel = "FILE",
      description = "A program to start from, then the modules that it imports; and a .java pass.")
  java.util.List<Path> files = new ArrayList<>();

  @Option(
      names = "--port",
      paramLabel = "N",
      description = "Listen on this port of this machine. The default, 0, is any free one.")
  int port;

  @Option(names = "--no-open", description = "Only print the address, and open no browser.")
  boolean opensNothing;

  @Option(
      names = "--lang",
      paramLabel = "LANG",
      description = "The language of FILE. By default from its ending.")
  @Nullable String language;

  @Option(
      names = "--plugin",
      paramLabel = "FILE.java|JAR",
      description = "Load passes, languages, front ends or back ends, too. Repeatable.")
  java.util.List<Path> plugins = new ArrayList<>();

  @Mixin final HostOptions host = new HostOptions();
  @Mixin final TimeoutOption timeout = new TimeoutOption();

  private final Streams streams;

  public ServeCommand(Streams streams) {
    this.streams = streams;
  }

  @Override
  public Integer call() {
    if (port < 0 || port > HIGHEST_PORT) {
      throw new UsageException("--port takes a number from 0 to " + HIGHEST_PORT);
    }
    var passesAndPrograms =
        List.ofAll(files).partition(file -> Reading.hasEnding(file.toString(), ".java"));
    if (passesAndPrograms._1().size() > 1) {
      throw new UsageException("the editor holds one .java file; give the others by --plugin");
    }
    List<Path> programs = passesAndPrograms._2();
    Registry registry =
        plugins.isEmpty()
            ? Registry.load()
            : Registry.load().with(PluginLoader.load(List.ofAll(plugins), name -> false));
    Opening opening =
        new Opening(
            new Reading(registry, io.vavr.control.Option.of(language)),
            programs.headOption().map(SourceFile::read),
            passesAndPrograms._1().headOption().map(SourceFile::read));
    Setup setup =
        new Setup(
            programs.drop(1).map(module -> asImported(module, programs.head())),
            List.ofAll(plugins).map(Path::toAbsolutePath),
            timeout.limiting(host.runOptions().withTimeout(USUAL_LIMIT)));
    try (Playground playground = new Playground(port, opening, setup)) {
      Runtime.getRuntime().addShutdownHook(new Thread(playground::close));
      streams.print("The playground is at " + playground.address() + "\n");
      streams.warn("Whoever has this address can run Java as you. Ctrl-C stops the playground.\n");
      if (!opensNothing) {
        open(playground.addressForOneVisit());
      }
      new CountDownLatch(1).await();
    } catch (IOException failure) {
      throw new UsageException("cannot listen on port " + port + ": " + failure.getMessage());
    } catch (InterruptedException stopped) {
      Thread.currentThread().interrupt();
    }
    return ExitStatus.SUCCESS;
  }

  private static SourceFile asImported(Path module, Path program) {
    Path folder = program.toAbsolutePath().normalize().resolveSibling("");
    return SourceFile.of(
        folder.relativize(module.toAbsolutePath().normalize()).toString(),
        SourceFile.read(module).text());
  }

  private void open(String address) {
    String opener = System.getProperty("os.name").startsWith("Mac") ? "open" : "xdg-open";
    try {
      new ProcessBuilder(opener, address)
          .redirectOutput(ProcessBuilder.Redirect.DISCARD)
          .redirectError(ProcessBuilder.Redirect.DISCARD)
          .start();
    } catch (IOException noOpener) {
      streams.warn("There is no " + opener + " here, so open the address in a browser yourself.\n");
    }
  }
}
