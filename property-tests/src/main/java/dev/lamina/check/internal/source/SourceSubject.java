package dev.lamina.check.internal.source;

import dev.lamina.check.Dice;
import dev.lamina.check.Editing;
import dev.lamina.check.InterpretedSubject;
import dev.lamina.check.Sample;
import dev.lamina.check.Subject;
import dev.lamina.check.Transcript;
import dev.lamina.check.TreeSamples;
import dev.lamina.check.internal.scenarios.Scenarios;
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
import dev.lamina.ir.SourceFile;
import dev.lamina.ir.Step;
import dev.lamina.ir.Threshold;
import dev.lamina.languages.source.Core;
import dev.lamina.languages.source.Imperative;
import dev.lamina.languages.source.Surface;
import dev.lamina.languages.wasm.Wasm;
import dev.lamina.passes.source.lowering.LinkRuntime;
import io.vavr.Lazy;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.time.Duration;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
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
  private final Dialect dialect;
  private final Options options;
  private final Registry registry = Registry.load();
  private final Lazy<List<Step>> front =
      Lazy.of(
          () ->
              registry
                  .pipeline(Imperative.GRAMMAR, 0)
                  .steps()
                  .takeUntil(step -> step.from().equals(Core.GRAMMAR)));
  private final Engine engine = new Engine();
  private final JavaScript javaScript = new JavaScript();
  private final V8Host host;

  private SourceSubject(FrontEnd frontEnd, Options options) {
    this.frontEnd = frontEnd;
    this.dialect = Dialect.named(frontEnd.name());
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
      return List.of(
          StatefulEditing.asText(trees()).withScenarios(scenarios()), SourceEditings.inCore());
    }
    List<Editing> later =
        SourceEditings.along(registry.pipeline(Surface.GRAMMAR, 0))
            .prepend(SourceEditings.inCore());
    return frontEnd.language().equals(Surface.GRAMMAR)
        ? later.prepend(SourceEditings.asText(trees()).withScenarios(scenarios()))
        : later;
  }

  private TreeSamples trees() {
    TreeSamples samples =
        new TreeSamples(
            random -> generated(new Dice(random)),
            SourceShrinks::of,
            tree -> SourceText.files(tree, dialect),
            this::read);
    return dialect.hasTypes() ? WellTyped.only(samples) : samples;
  }

  private Node generated(Dice dice) {
    Node byType =
        dialect.hasState()
            ? new StatefulPrograms(dice, dialect).program()
            : new ProgramGenerator(dice, dialect).program();
    Editing.Scenarios scenarios = scenarios();
    return !scenarios.kinds().isEmpty() && dice.percent(dialect.hasState() ? 30 : 10)
        ? dice.oneOf(scenarios.kinds()).apply(dice)
        : byType;
  }

  private Editing.Scenarios scenarios() {
    if (!dialect.hasLists() || dialect.hasTypes()) {
      return Editing.Scenarios.NONE;
    }
    UnaryOperator<Node> own =
        dialect.hasState() ? StatefulEditing::withoutLibrary : SourceEditings::withoutLibrary;
    return new Editing.Scenarios(
        Scenarios.kinds(dialect.hasState())
            .map(
                kind ->
                    dice -> own.apply(read(List.of(SourceFile.of("main.js", kind.apply(dice)))))),
        dialect.hasState() ? 66 : 20);
  }

  private Node read(List<SourceFile> files) {
    return frontEnd.read(files.last(), new FrontEnd.Options(List.empty(), true, files));
  }

  /** Before Core, a pass that stays in its language is there for the one that leaves it. */
  @Override
  public List<Step> relyingOn(Step pass) {
    List<Step> rest = front.get().dropUntil(step -> step.name().equals(pass.name()));
    return rest.isEmpty() || !pass.from().equals(pass.to())
        ? List.empty()
        : rest.tail().takeWhile(step -> step.from().equals(pass.to()));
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
