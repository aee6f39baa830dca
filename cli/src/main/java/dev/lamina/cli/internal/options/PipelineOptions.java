package dev.lamina.cli.internal.options;

import dev.lamina.api.Lowering;
import dev.lamina.api.Reading;
import dev.lamina.cli.internal.CompletionCommand;
import dev.lamina.cli.internal.terminal.CommandText;
import dev.lamina.ir.BackEnd;
import dev.lamina.ir.CompileException;
import dev.lamina.ir.FrontEnd;
import dev.lamina.ir.Grammar;
import dev.lamina.ir.Node;
import dev.lamina.ir.Pipeline;
import dev.lamina.ir.Registry;
import dev.lamina.ir.SourceFile;
import dev.lamina.ir.Step;
import dev.lamina.ir.UsageException;
import io.vavr.collection.List;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options that choose passes, ours and Binaryen's. */
public final class PipelineOptions {
  @Spec(Spec.Target.MIXEE)
  @Nullable CommandSpec command;

  private boolean hasWarned;

  @Option(
      names = "-O",
      paramLabel = "LEVEL",
      description = "Optimize: -O0 to -O3. The default is -O2.")
  public int level = Lowering.DEFAULT_LEVEL;

  @Option(
      names = "--passes",
      paramLabel = "PIPELINE",
      description =
          "The passes to run, as 'a,b,repeat(c,d)'; or edits of the default ones, as 'insert a after b; remove c; repeat d'; or a file of either.")
  public @Nullable String passes;

  @Option(
      names = "--disable",
      paramLabel = "PASS",
      split = ",",
      completionCandidates = CompletionCommand.Passes.class,
      description = "Leave this pass out.")
  java.util.List<String> disabled = new ArrayList<>();

  @Option(
      names = "--binaryen-passes",
      paramLabel = "A,B,...",
      description = "Run these of Binaryen's passes instead of the level's.")
  @Nullable String binaryenPasses;

  public Pipeline<?, ?> pipeline(Registry registry, Grammar<?> language) {
    Pipeline<?, ?> defaults = registry.pipeline(language, level());
    for (Step filter : FilterOptions.in(registry).removeAll(defaults.steps())) {
      throw new UsageException(
          "the filter " + filter + " reads Bril, but this program is in " + language);
    }
    if (passes == null && disabled.isEmpty()) {
      return defaults;
    }
    return registry.pipeline(
        text(Objects.toString(passes, ""))
            + List.ofAll(disabled).map(name -> "\nremove " + name).mkString(),
        defaults);
  }

  private static String text(String inlineOrFile) {
    boolean isFile =
        inlineOrFile.startsWith("@")
            || Reading.hasEnding(inlineOrFile, ".pipeline")
            || new File(inlineOrFile).isFile();
    try {
      return isFile
          ? SourceFile.read(Path.of(inlineOrFile.replaceFirst("^@", ""))).text()
          : inlineOrFile;
    } catch (CompileException unreadable) {
      throw new UsageException(String.valueOf(unreadable.getMessage()).strip());
    }
  }

  public Lowering lowering(Registry registry, Node program) {
    return new Lowering(registry, pipeline(registry, program.grammar()));
  }

  /** Whether these options make a pipeline for the programs of {@code frontEnd}. */
  public boolean fit(Registry registry, FrontEnd frontEnd) {
    try {
      pipeline(registry, frontEnd.language());
      return true;
    } catch (UsageException misfit) {
      return false;
    }
  }

  /** Warns, the first time, of the passes named that are known to be faulty. */
  public synchronized BackEnd.Options backEndOptions() {
    if (binaryenPasses != null && command != null && !hasWarned) {
      hasWarned = true;
      for (BackEnd backEnd : Registry.load().backEnds()) {
        for (String warning : backEnd.warningsAbout(names(binaryenPasses))) {
          command.commandLine().getErr().append("warning: " + warning + "\n").flush();
        }
      }
    }
    return new BackEnd.Options(
        level(), io.vavr.control.Option.of(binaryenPasses).map(PipelineOptions::names));
  }

  /** These options as they would be typed. */
  public List<String> spelling() {
    return List.of("-O" + level)
        .appendAll(io.vavr.control.Option.of(passes).map("--passes="::concat))
        .appendAll(CommandText.option("--disable", disabled))
        .appendAll(io.vavr.control.Option.of(binaryenPasses).map("--binaryen-passes="::concat));
  }

  private int level() {
    return Lowering.checkedLevel(level);
  }

  private static List<String> names(String list) {
    return List.of(list.split("[,\\s]+", -1)).filter(name -> !name.isEmpty());
  }
}
