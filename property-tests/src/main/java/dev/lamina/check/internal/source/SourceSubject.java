package dev.lamina.check.internal.source;

import dev.lamina.check.Dice;
import dev.lamina.check.Editing;
import dev.lamina.check.InterpretedSubject;
import dev.lamina.check.Sample;
import dev.lamina.check.Subject;
import dev.lamina.check.Transcript;
import dev.lamina.check.TreeSamples;
import dev.lamina.check.internal.verdict.GuiltyPass;
import dev.lamina.check.internal.wasm.Restatement;
import dev.lamina.engine.Engine;
import dev.lamina.engine.JavaScript;
import dev.lamina.engine.RunOptions;
import dev.lamina.ir.BackEnd;
import dev.lamina.ir.Behaviour;
import dev.lamina.ir.Execution;
import dev.lamina.ir.FrontEnd;
import dev.lamina.ir.Name;
import dev.lamina.ir.Node;
import dev.lamina.ir.Registry;
import dev.lamina.ir.Threshold;
import dev.lamina.languages.source.Imperative;
import dev.lamina.languages.source.Surface;
import dev.lamina.languages.wasm.Wasm;
import dev.lamina.passes.source.lowering.LinkRuntime;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.time.Duration;
import java.util.function.Predicate;
import net.jqwik.api.Arbitrary;

/** Source under check: interpreted with the real JavaScript host, and compiled and run on V8. */
public final class SourceSubject implements Subject {
  /** Serves every dialect. */
  public static final class Provider implements Subject.Provider {
    @Override
    public List<String> frontEnds() {
      return List.of("source1", "source1-wasm", "source2", "source2-typed", "source3", "source4");
    }

    @Override
    public Subject open(FrontEnd frontEnd, Options options) {
      return new SourceSubject(frontEnd, options);
    }
  }

  private static final Duration TIME_LIMIT = Duration.ofSeconds(10);
  private static final Name COLLECTOR = Name.of("runtime/collect");

  private final FrontEnd frontEnd;
  private final Options options;
  private final Registry registry = Registry.load();
  private final Engine engine = new Engine();
  private final JavaScript javaScript = new JavaScript();
  private final V8Host host;

  private SourceSubject(FrontEnd frontEnd, Options options) {
    this.frontEnd = frontEnd;
    this.options = options;
    this.host = new V8Host(javaScript, options.hosts().prepend(Transcript.STEADY_HOST));
  }

  @Override
  public Arbitrary<Sample> samples() {
    return trees();
  }

  @Override
  public List<Editing> editings() {
    if (frontEnd.language().equals(Imperative.GRAMMAR)) {
      return List.of(StatefulEditing.asText(trees()), SourceEditings.inCore());
    }
    List<Editing> later =
        SourceEditings.along(registry.pipeline(Surface.GRAMMAR, 0))
            .prepend(SourceEditings.inCore());
    return frontEnd.language().equals(Surface.GRAMMAR)
        ? later.prepend(SourceEditings.asText(trees()))
        : later;
  }

  private TreeSamples trees() {
    Dialect dialect = Dialect.named(frontEnd.name());
    TreeSamples samples =
        new TreeSamples(
            random ->
                dialect.hasState()
                    ? new StatefulPrograms(new Dice(random), dialect).program()
                    : new ProgramGenerator(new Dice(random), dialect).program(),
            SourceShrinks::of,
            tree -> SourceText.files(tree, dialect),
            files -> frontEnd.read(files.last(), new FrontEnd.Options(List.empty(), true, files)));
    return dialect.hasTypes() ? WellTyped.only(samples) : samples;
  }

  @Override
  public Behaviour interpret(Node program, long budget) {
    host.restart();
    Behaviour run =
        InterpretedSubject.run(
            linked(program),
            Execution.Options.withBudget(budget).with(host).with(new SourceOnWasm(host)));
    return host.hasGivenUp()
        ? new Behaviour(
            List.empty(), new Behaviour.Inconclusive(V8Host.TOO_LARGE), run.operations())
        : run;
  }

  /** Until the runtime is linked, a module means what it will mean then. */
  private static Node linked(Node program) {
    return program instanceof Wasm.Program module ? new LinkRuntime().run(module) : program;
  }

  @Override
  public List<Witness> compiled(Node program) {
    return program instanceof Wasm.Program
        ? List.of(new Witness("binaryen", () -> run(linked(program), options.backEnd())))
        : List.empty();
  }

  @Override
  public List<Witness> stressed(Node program) {
    if (!program.descendants(Name.class).contains(COLLECTOR)) {
      return List.empty();
    }
    return List.of(
        new Witness(
            "a run that collects garbage at every allocation",
            () ->
                Restatement.withLimitsInconclusive(
                    run(linked(program), BackEnd.Options.atLevel(0)))));
  }

  @Override
  public Option<String> culprit(Node program, Predicate<Behaviour> isWrong) {
    return GuiltyPass.of(
        registry.backEnd(Wasm.GRAMMAR),
        options.backEnd(),
        level -> isWrong.test(run(linked(program), level)));
  }

  @Override
  public List<Witness> references(Sample sample, Behaviour expected) {
    Witness unoptimized =
        new Witness(
            "the build at -O0 with small thresholds",
            () ->
                run(
                    Threshold.allSmall(
                        () -> registry.pipeline(frontEnd.language(), 0).run(sample.program())),
                    BackEnd.Options.atLevel(0)));
    boolean isJavaScript =
        PlainJavaScript.canRun(sample) && expected.ending() instanceof Behaviour.Value;
    return isJavaScript
        ? List.of(
            unoptimized, new Witness("JavaScript", () -> PlainJavaScript.run(javaScript, sample)))
        : List.of(unoptimized);
  }

  private Behaviour run(Node module, BackEnd.Options level) {
    RunOptions settings =
        RunOptions.DEFAULT
            .withTimeout(TIME_LIMIT)
            .withStressCollector(true)
            // The interpreters have no such limit.
            .withMaxOutputMegabytes(Integer.MAX_VALUE)
            .withHosts(options.hosts());
    Transcript transcript = new Transcript();
    return transcript.behaviour(
        engine.run(
            registry.backEnd(Wasm.GRAMMAR).emit(module, "wasm", level),
            Transcript.steady(settings, module),
            transcript));
  }

  @Override
  public void close() {
    engine.close();
    javaScript.close();
  }
}
