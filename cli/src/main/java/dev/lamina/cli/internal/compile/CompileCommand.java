package dev.lamina.cli.internal.compile;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lamina.api.Lowering;
import dev.lamina.api.Reading;
import dev.lamina.cli.internal.files.OutputFiles;
import dev.lamina.cli.internal.options.HostOptions;
import dev.lamina.cli.internal.options.InputOptions;
import dev.lamina.cli.internal.options.InvokeOption;
import dev.lamina.cli.internal.options.PipelineOptions;
import dev.lamina.cli.internal.options.RemarksOption;
import dev.lamina.cli.internal.options.TimeoutOption;
import dev.lamina.cli.internal.terminal.ExitStatus;
import dev.lamina.cli.internal.terminal.Streams;
import dev.lamina.engine.Bundle;
import dev.lamina.engine.RunOptions;
import dev.lamina.ir.BackEnd;
import dev.lamina.ir.Node;
import dev.lamina.ir.Registry;
import dev.lamina.ir.Remarks;
import dev.lamina.ir.SourceFile;
import dev.lamina.ir.UsageException;
import io.vavr.Tuple2;
import io.vavr.collection.LinkedHashMap;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import java.io.File;
import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = "Compile to a WebAssembly module, its text, a script or a page.",
    sortOptions = false)
public final class CompileCommand implements Callable<Integer> {
  /** The formats that wrap a module in its host. All others are the back end's own. */
  private static final List<String> BUNDLES = List.of("js", "html");

  /** The endings that are not simply the name of their format. */
  private static final Map<String, String> ENDINGS =
      LinkedHashMap.of(".wast", "wat", ".mjs", "js", ".cjs", "js", ".json", "bril-json");

  @Parameters(paramLabel = "FILE", description = "A program or a dump; - is standard input.")
  String file = "";

  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT",
      required = true,
      description = "The file to write; - is standard output.")
  String output = "";

  @Option(
      names = "--emit",
      paramLabel = "FORMAT",
      description =
          "wasm, wat, js (one script for Node or a browser), html, bril, bril-json, or another of the back end's. By default from OUT's ending.")
  @Nullable String format;

  @Option(
      names = "--source-map",
      description = "Write OUT.map beside a module. In wat, give positions as comments.")
  boolean wantsSourceMap;

  @Mixin final InputOptions input = new InputOptions();
  @Mixin final PipelineOptions passes = new PipelineOptions();
  @Mixin final RemarksOption remarking = new RemarksOption();
  @Mixin final HostOptions host = new HostOptions();
  @Mixin final TimeoutOption timeout = new TimeoutOption();
  @Mixin final InvokeOption invocation = new InvokeOption();

  private final Streams streams;

  public CompileCommand(Streams streams) {
    this.streams = streams;
  }

  @Override
  public Integer call() {
    Registry registry = input.registry();
    SourceFile source = InputOptions.open(file, streams);
    Node program = input.read(registry, source);
    Remarks remarks = new Remarks();
    Lowering lowering = remarking.heard(passes.lowering(registry, program), remarks);
    String chosen = chooseFormat(lowering.formats().appendAll(BUNDLES));
    if (output.equals("-") && chosen.equals("wasm")) {
      throw new UsageException("a module is not text; name a file, or add --emit wat");
    }
    if (!BUNDLES.contains(chosen) && !invocation.words().isEmpty()) {
      throw new UsageException("--invoke goes with --emit js or html, not with " + chosen);
    }
    if (!BUNDLES.contains(chosen) && timeout.seconds != null) {
      throw new UsageException("--timeout goes with --emit js or html, not with " + chosen);
    }
    if (wantsSourceMap && !chosen.equals("wasm") && !chosen.equals("wat")) {
      throw new UsageException("--source-map goes with --emit wasm or wat, not with " + chosen);
    }
    BackEnd.Options options =
        wantsSourceMap ? passes.backEndOptions().withSourceMap(mapUrl()) : passes.backEndOptions();
    String emitted = BUNDLES.contains(chosen) ? "wasm" : chosen;
    Lowering.Lowered lowered = lowering.lowerFor(emitted, program);
    remarking.print(remarks, streams);
    byte[] module = lowered.emit(options);
    byte[] content =
        switch (chosen) {
          case "js" -> Bundle.script(module, runOptions()).getBytes(UTF_8);
          case "html" -> Bundle.page(source.name(), module, runOptions()).getBytes(UTF_8);
          default -> module;
        };
    if (output.equals("-")) {
      streams.print(new String(content, UTF_8));
      return ExitStatus.SUCCESS;
    }
    Map<Path, byte[]> files = LinkedHashMap.of(Path.of(output), content);
    if (wantsSourceMap && chosen.equals("wasm")) {
      Path map = Path.of(output + ".map");
      files =
          files.put(map, MapSources.relativeTo(map, sourceMap(lowered, options)).getBytes(UTF_8));
    }
    OutputFiles.write(files, input.files());
    return ExitStatus.SUCCESS;
  }

  private static String sourceMap(Lowering.Lowered lowered, BackEnd.Options options) {
    BackEnd backEnd = lowered.backEnd();
    return backEnd
        .sourceMap(lowered.program(), options)
        .getOrElseThrow(() -> new UsageException(backEnd.name() + " writes no source maps"));
  }

  /** Relative to the module, so that the two can move together. */
  private String mapUrl() {
    return MapSources.escaped(new File(output).getName() + ".map");
  }

  private RunOptions runOptions() {
    return timeout.limiting(host.runOptions()).withInvocation(invocation.words());
  }

  private String chooseFormat(List<String> formats) {
    String choices = formats.init().mkString(", ") + " or " + formats.last();
    if (format != null) {
      String named = format.toLowerCase(Locale.ROOT);
      String chosen = ENDINGS.getOrElse("." + named, named);
      if (!formats.contains(chosen)) {
        throw new UsageException("--emit takes " + choices + ", not '" + format + "'");
      }
      return chosen;
    }
    return formats
        .find(each -> Reading.hasEnding(output, "." + each))
        .orElse(
            () ->
                ENDINGS
                    .find(each -> Reading.hasEnding(output, each._1()))
                    .map(Tuple2::_2)
                    .filter(formats::contains))
        .getOrElseThrow(
            () ->
                new UsageException(
                    "cannot tell the format from '" + output + "'; add --emit " + choices));
  }
}
