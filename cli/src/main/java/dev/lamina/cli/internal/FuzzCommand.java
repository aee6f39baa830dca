package dev.lamina.cli.internal;

import dev.lamina.check.Counterexample;
import dev.lamina.check.Preservation;
import dev.lamina.check.Subject;
import dev.lamina.ir.FrontEnd;
import dev.lamina.ir.Registry;
import dev.lamina.ir.Step;
import dev.lamina.ir.UsageException;
import io.vavr.collection.LinkedHashMap;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import java.util.Random;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    description =
        "Check every pass on generated programs, and shrink the first that shows one wrong.",
    sortOptions = false)
final class FuzzCommand implements Callable<Integer> {
  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "The seed of the first program. By default a fresh one.")
  long seed = new Random().nextInt(Integer.MAX_VALUE);

  @Option(
      names = "--tries",
      paramLabel = "N",
      description = "How many programs to check. The default is ${DEFAULT-VALUE}.")
  int tries = 1000;

  @Option(
      names = "--pass",
      completionCandidates = CompletionCommand.Passes.class,
      paramLabel = "PASS",
      description = "Check only this pass, which is quicker.")
  @Nullable String pass;

  @Option(names = "--json", description = "Print the result as one line of JSON.")
  boolean isJson;

  @Mixin final InputOptions input = new InputOptions();
  @Mixin final PipelineOptions passes = new PipelineOptions();

  private final Streams streams;

  FuzzCommand(Streams streams) {
    this.streams = streams;
  }

  @Override
  public Integer call() {
    requireTries(tries);
    Registry registry = input.registry();
    FrontEnd frontEnd = input.frontEndForPlugins(registry);
    Progress progress = new Progress(streams);
    Preservation preservation =
        Preservation.of(
                passes.pipeline(registry, frontEnd.language()),
                Subject.of(frontEnd, new Subject.Options(passes.backEndOptions(), List.empty())))
            .seed(seed)
            .tries(tries)
            .onProgress(coverage -> progress.report(() -> "seed " + seed + ", " + coverage));
    Preservation.Result result =
        (pass == null ? preservation : preservation.only(registry.pass(pass).name())).run();
    streams.print(isJson ? JsonLine.of(json(result)) : describe(result));
    if (result.counterexample().isDefined()) {
      return ExitStatus.PASS_AT_FAULT;
    }
    registry
        .pluginPasses()
        .map(Step::name)
        .filter(name -> pass == null || name.equals(pass))
        .retainAll(result.coverage().idlePasses())
        .forEach(
            name ->
                streams.warn(
                    "lamina: "
                        + name
                        + " changed none of these programs, so they did not test it\n"));
    return ExitStatus.SUCCESS;
  }

  static void requireTries(int tries) {
    if (tries < 1) {
      throw new UsageException("--tries takes a number of programs, at least 1");
    }
  }

  private String describe(Preservation.Result result) {
    return result
        .counterexample()
        .map(
            found ->
                found.describe()
                    + "\nFound on try "
                    + found.tries()
                    + ". To see it again: "
                    + command(found)
                    + "\n")
        .getOrElse(
            () ->
                "ok, no pass was found wrong from seed " + seed + "; " + result.coverage() + "\n");
  }

  private Map<String, Object> json(Preservation.Result result) {
    return result
        .counterexample()
        .map(
            found ->
                CheckCommand.json(found.verdict())
                    .put("source", found.sample().toString())
                    .put("seed", found.seed())
                    .put("tries", found.tries())
                    .put("command", command(found)))
        .getOrElse(
            () ->
                LinkedHashMap.of(
                    "status",
                    "ok",
                    "seed",
                    seed,
                    "tries",
                    tries,
                    "withoutError",
                    result.coverage().withoutError(),
                    "inconclusive",
                    result.coverage().inconclusive()));
  }

  private String command(Counterexample found) {
    return CommandText.of(
        List.of("fuzz", "--seed", String.valueOf(found.seed()), "--tries", "1")
            .appendAll(CommandText.option("--pass", io.vavr.control.Option.of(pass)))
            .appendAll(input.spelling())
            .appendAll(passes.spelling()));
  }
}
