package dev.lamina.cli.internal.dump;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.github.difflib.DiffUtils;
import com.github.difflib.UnifiedDiffUtils;
import dev.lamina.cli.internal.CompletionCommand;
import dev.lamina.cli.internal.files.OutputFiles;
import dev.lamina.cli.internal.options.InputOptions;
import dev.lamina.cli.internal.options.PipelineOptions;
import dev.lamina.cli.internal.options.RemarksOption;
import dev.lamina.cli.internal.terminal.ExitStatus;
import dev.lamina.cli.internal.terminal.JsonLine;
import dev.lamina.cli.internal.terminal.Streams;
import dev.lamina.ir.Listing;
import dev.lamina.ir.Listing.Style;
import dev.lamina.ir.Node;
import dev.lamina.ir.Pipeline;
import dev.lamina.ir.Registry;
import dev.lamina.ir.Remarks;
import dev.lamina.ir.Spelling;
import dev.lamina.ir.Step;
import dev.lamina.ir.UsageException;
import io.vavr.collection.LinkedHashMap;
import io.vavr.collection.List;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Show the IR after every pass.", sortOptions = false)
public final class DumpCommand implements Callable<Integer> {
  private static final int DIFF_CONTEXT = 3;

  @Parameters(paramLabel = "FILE", description = "A program or a dump; - is standard input.")
  String file = "";

  @Option(
      names = "--after",
      completionCandidates = CompletionCommand.Passes.class,
      paramLabel = "PASS",
      description =
          "Only after this pass; piped, it is a complete dump that run and opt accept. 'read' is the front end, and 'binaryen-input' and 'binaryen-output' are the Wasm.")
  @Nullable String after;

  @Option(names = "--diff", description = "Show what each pass changes.")
  boolean isDiff;

  @Option(names = "--changed", description = "Skip the passes that change nothing.")
  boolean onlyChanged;

  @Option(
      names = "--function",
      paramLabel = "NAME",
      description = "Show only the definitions of this name.")
  @Nullable String function;

  @Option(
      names = "--out-dir",
      paramLabel = "DIR",
      description = "Write a complete .lir file for each pass, and the Wasm as .wat, instead.")
  @Nullable Path folder;

  @Option(
      names = "--facts",
      paramLabel = "ANALYSIS",
      split = ",",
      description =
          "Show this at each basic block: liveness, available-values or dominators. By default, a plug-in's own analyses.")
  java.util.List<String> analyses = new ArrayList<>();

  @Option(names = "--timing", description = "Print each pass's time on standard error.")
  boolean showsTiming;

  @Mixin final DumpStyleOptions reading = new DumpStyleOptions();
  @Mixin final InputOptions input = new InputOptions();
  @Mixin final PipelineOptions passes = new PipelineOptions();
  @Mixin final RemarksOption remarking = new RemarksOption();

  private final Streams streams;
  private GraphFacts facts = new GraphFacts(LinkedHashMap.empty(), false);

  public DumpCommand(Streams streams) {
    this.streams = streams;
  }

  @Override
  public Integer call() {
    Registry registry = input.registry();
    facts = GraphFacts.named(registry, List.ofAll(analyses));
    Node program = input.read(registry, InputOptions.open(file, streams));
    Remarks remarks = new Remarks();
    PassHistory trace =
        trace(
            registry,
            program,
            remarking.heard(passes.pipeline(registry, program.grammar()), remarks));
    List<Snapshot> all = trace.snapshots();
    if (function != null
        && trace.failure().isEmpty()
        && all.forAll(each -> body(each, Style.DUMP).isEmpty())) {
      throw new UsageException(file + " defines nothing called '" + function + "'");
    }
    int wanted = after == null ? -1 : all.lastIndexWhere(each -> each.name().equals(after));
    for (int index = 0; index < all.size(); index++) {
      if (showsTiming && index > 0) {
        double time = JsonLine.milliseconds(all.get(index).time());
        streams.warn(String.format(Locale.ROOT, "%9.2f ms  %s\n", time, all.get(index).name()));
      }
      if (after == null || index == wanted) {
        show(index, all.get(index), trace.before(index).getOrNull());
      }
    }
    remarking.print(remarks, streams);
    trace.throwIfFailed();
    return ExitStatus.SUCCESS;
  }

  /** Runs no further than {@code --after} needs. */
  private PassHistory trace(Registry registry, Node program, Pipeline<?, ?> pipeline) {
    String last = after;
    List<String> ofBackEnd = PassHistory.backEndSteps(registry, pipeline.to());
    if (last == null || ofBackEnd.contains(last)) {
      return PassHistory.of(program, pipeline).throughBackEnd(registry, passes.backEndOptions());
    }
    List<String> names =
        pipeline.steps().flatMap(Step::passes).map(Step::name).prepend(PassHistory.READ);
    if (!names.contains(last)) {
      throw new UsageException(
          "there is no pass '"
              + last
              + "' in this pipeline; "
              + Spelling.suggestion(last, names.appendAll(ofBackEnd))
                  .getOrElse("'lamina passes' lists them"));
    }
    List<Step> steps = pipeline.steps().dropRightUntil(step -> step.includes(last));
    return PassHistory.of(program, Pipeline.of(pipeline.from(), steps));
  }

  private void show(int index, Snapshot snapshot, @Nullable Snapshot before) {
    Style style = snapshot instanceof Snapshot.Tree ? reading.style() : Style.DUMP;
    boolean looksSame =
        (onlyChanged || isDiff) && before != null && isSame(before, snapshot, style);
    String foldedChange = looksSame && before != null ? foldedChange(before, snapshot, style) : "";
    if (onlyChanged && looksSame && foldedChange.isEmpty()) {
      return;
    }
    if (folder != null) {
      String ending = style == Style.DUMP ? snapshot.ending() : "txt";
      String name = String.format(Locale.ROOT, "%02d-%s.%s", index, snapshot.name(), ending);
      boolean showsLibrary = reading.style() == Style.DUMP || reading.showsLibrary;
      String text =
          facts.annotated(
              snapshot.listing(reading.fileWidth(), showsLibrary, facts.beside(snapshot, style)));
      OutputFiles.write(folder.resolve(name), text.getBytes(UTF_8), input.files());
      return;
    }
    String heading =
        after == null ? (index == 0 ? "" : "\n") + ";; after " + snapshot.name() + "\n" : "";
    boolean isColoured = reading.isColoured(streams);
    if (before != null && (isDiff || (looksSame && after == null))) {
      String none = foldedChange.isEmpty() ? ";; no change\n" : foldedChange;
      String text = heading + (looksSame ? none : diff(before, snapshot, style));
      streams.print(isColoured ? Colours.diff(text) : text);
    } else {
      List<Listing> listings = listings(snapshot, style);
      String text = heading + listings.map(facts::annotated).mkString();
      streams.print(isColoured ? Colours.code(text, listings, style) : text);
    }
  }

  /** A notation leaves things out, and a pass that changes only those must not look idle. */
  private String foldedChange(Snapshot before, Snapshot snapshot, Style style) {
    if (style == Style.DUMP || isSame(before, snapshot, Style.DUMP)) {
      return "";
    }
    return style == Style.NOTATION && !isSame(before, snapshot, Style.DETAILS)
        ? ";; only details change, which --details shows\n"
        : ";; only the tree's shape changes, which the plain dump shows\n";
  }

  private boolean isSame(Snapshot before, Snapshot snapshot, Style style) {
    return body(before, style).equals(body(snapshot, style));
  }

  private String diff(Snapshot before, Snapshot snapshot, Style style) {
    java.util.List<String> old = body(before, style);
    var patch = DiffUtils.diff(old, body(snapshot, style));
    return List.ofAll(
            UnifiedDiffUtils.generateUnifiedDiff(
                before.language(), snapshot.language(), old, patch, DIFF_CONTEXT))
        .mkString("", "\n", "\n");
  }

  /** The lines shown, less the heading that names the language. */
  private java.util.List<String> body(Snapshot snapshot, Style style) {
    return listings(snapshot, style)
        .map(facts::annotated)
        .mkString()
        .lines()
        .skip(function == null ? snapshot.headingLines() : 0)
        .toList();
  }

  private List<Listing> listings(Snapshot snapshot, Style wanted) {
    Style style = facts.beside(snapshot, wanted);
    int width = reading.width(streams);
    if (function != null) {
      return snapshot.definitions(function, width, style);
    }
    boolean isOneDump = after != null && !isDiff;
    return List.of(
        snapshot.listing(
            width, isOneDump ? reading.isComplete(streams) : reading.showsLibrary, style));
  }
}
