package dev.lamina.cli.internal.dump;

import dev.lamina.cli.internal.options.InputOptions;
import dev.lamina.cli.internal.options.PipelineOptions;
import dev.lamina.cli.internal.options.RemarksOption;
import dev.lamina.cli.internal.terminal.ExitStatus;
import dev.lamina.cli.internal.terminal.Streams;
import dev.lamina.ir.Listing;
import dev.lamina.ir.Node;
import dev.lamina.ir.Registry;
import dev.lamina.ir.Remarks;
import io.vavr.collection.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(description = "Read a dump, apply --passes, and print the result.", sortOptions = false)
public final class OptCommand implements Callable<Integer> {
  @Parameters(paramLabel = "FILE.lir", description = "A dump; - is standard input.")
  String file = "";

  @Mixin final DumpStyleOptions reading = new DumpStyleOptions();
  @Mixin final InputOptions input = new InputOptions();
  @Mixin final PipelineOptions passes = new PipelineOptions();
  @Mixin final RemarksOption remarking = new RemarksOption();

  private final Streams streams;

  public OptCommand(Streams streams) {
    this.streams = streams;
  }

  @Override
  public Integer call() {
    Registry registry = input.registry();
    Node program = input.read(registry, InputOptions.open(file, streams));
    Remarks remarks = new Remarks();
    Node result =
        passes.passes == null
            ? program
            : remarking.heard(passes.pipeline(registry, program.grammar()), remarks).run(program);
    remarking.print(remarks, streams);
    Listing listing =
        Listing.of(result, reading.width(streams), reading.isComplete(streams), reading.style());
    String text = listing.text();
    streams.print(
        reading.isColoured(streams) ? Colours.code(text, List.of(listing), reading.style()) : text);
    return ExitStatus.SUCCESS;
  }
}
