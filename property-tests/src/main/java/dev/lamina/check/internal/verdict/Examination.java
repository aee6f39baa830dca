package dev.lamina.check.internal.verdict;

import dev.lamina.check.Checker;
import dev.lamina.check.Sample;
import dev.lamina.check.Subject;
import dev.lamina.check.Verdict;
import dev.lamina.check.Verdict.Broken;
import dev.lamina.ir.Behaviour;
import dev.lamina.ir.CompileException;
import dev.lamina.ir.Node;
import dev.lamina.ir.PassException;
import dev.lamina.ir.Pipeline;
import dev.lamina.ir.Pipeline.Stage;
import dev.lamina.ir.Position;
import dev.lamina.ir.Step;
import dev.lamina.ir.Threshold;
import dev.lamina.ir.UsageException;
import dev.lamina.languages.wasm.Wasm;
import io.vavr.collection.List;
import io.vavr.control.Option;
import io.vavr.control.Try;
import java.util.function.Consumer;

/** One program's way through a pipeline, up to the first thing that goes wrong. */
public final class Examination {
  // One step of Source is a few steps of each lower language, and some dozens of WebAssembly.
  private static final long STEPS_PER_SOURCE_STEP = 400;
  private static final long STEPS_PER_SOURCE_STEP_ABOVE_WASM = 20;
  private static final long SPARE_STEPS = 200_000;

  /** A program that takes no more steps has ended quickly. */
  private static final long FEW_STEPS = 50_000;

  private static final long STEPS_OF_PATIENCE = 20_000_000;
  private static final String RUNS_ON = "makes a program that ended quickly run on without end";
  private static final String WHEN_SMALL = "with its thresholds made small, ";

  private static final class Found extends RuntimeException {
    private static final long serialVersionUID = 1;

    final transient Broken verdict;

    Found(Broken verdict) {
      super(null, null, false, false);
      this.verdict = verdict;
    }
  }

  private final Subject subject;
  private final Pipeline<?, ?> pipeline;
  private final long budget;
  private final Option<String> only;
  private final boolean isHasty;
  private final Node source;

  private Node current;
  private Option<Behaviour> expected = Option.none();

  /** The run of the last stage that was interpreted, as its interpreter gave it. */
  private Option<Behaviour> latest = Option.none();

  private Option<Verdict> doubt = Option.none();
  private List<Stage> modules = List.empty();
  private boolean hasReadThreshold;
  private boolean hasChanged;
  private String manner = "";

  public Examination(
      Subject subject,
      Pipeline<?, ?> pipeline,
      long budget,
      Option<String> only,
      boolean isHasty,
      Node source) {
    this.subject = subject;
    this.pipeline = pipeline;
    this.budget = budget;
    this.only = only;
    this.isHasty = isHasty;
    this.source = source;
    this.current = source;
  }

  public Verdict through(Consumer<Stage> observer, Option<Sample> sample) {
    try {
      if (only.isEmpty()) {
        requireForm(Checker.FRONT_END, source, source);
        start(Checker.FRONT_END, source, budget);
      }
      List<Step> needed = pipeline.steps().dropRightUntil(step -> only.forAll(step::includes));
      Threshold.choosing(
          (usual, small) -> {
            hasReadThreshold = true;
            return usual;
          },
          () -> PassTimer.run(needed, source, isHasty, stage -> examine(stage, observer)));
      if (doubt.isEmpty() && (only.isEmpty() || hasChanged)) {
        hearWitnesses(sample);
      }
      return doubt.getOrElse(() -> new Verdict.Preserved(expected.get()));
    } catch (Found found) {
      return found.verdict;
    } catch (CompileException error) {
      // A sample is known to be valid. Any other program may have an error that a pass reports.
      Step culprit = sample.flatMap(unused -> rejecting(current)).getOrElseThrow(() -> error);
      String problem = "rejects a valid program: " + error.diagnostics().head().message();
      return broken(culprit.name(), problem, current, Option.none(), Option.none());
    } catch (PassException crash) {
      return broken(crash.pass(), crash.problem(), current, Option.none(), Option.none());
    } catch (UsageException refusal) {
      if (!refusal.isUnhandled()) {
        throw refusal;
      }
      return Verdict.Inconclusive.skipped(String.valueOf(refusal.getMessage()));
    }
  }

  private void examine(Stage stage, Consumer<Stage> observer) {
    boolean hasThreshold = hasReadThreshold;
    observer.accept(stage);
    String pass = stage.step().name();
    if (only.forAll(pass::equals)) {
      Option<Behaviour> after = judge(stage);
      if (hasThreshold) {
        judgeSmall(stage, observer);
      }
      latest = after.orElse(latest);
      hasChanged |= after.isDefined();
      if (only.isDefined() && doubt.isEmpty()) {
        judgeSequel(stage);
      }
    }
    if (stage.after() instanceof Wasm.Program) {
      modules = modules.append(stage);
    }
    current = stage.after();
    hasReadThreshold = false;
  }

  /** A pass that prepares for the next may keep the meaning, and yet leave its work undone. */
  private void judgeSequel(Stage stage) {
    List<Step> sequel = subject.relyingOn(stage.step());
    if (sequel.isEmpty()) {
      return;
    }
    String problem = "gives a program on which a later pass goes wrong: " + sequel.last();
    Option<Behaviour> actual =
        PassTimer.attempt(sequel, stage.after())
            .filter(result -> WellFormed.brokenRule(result).isEmpty())
            .map(result -> subject.interpret(result, stepsAfterAPass()));
    if (actual.forAll(expected.get()::contradicts)) {
      throw new Found(
          broken(stage.step().name(), problem, stage.before(), Option.some(stage.after()), actual));
    }
  }

  private long stepsAfterAPass() {
    Behaviour wanted = expected.get();
    return wanted.isConclusive() ? SPARE_STEPS + STEPS_PER_SOURCE_STEP * wanted.steps() : budget;
  }

  /** The later passes go on from the usual result, so this costs just one more stage. */
  private void judgeSmall(Stage usual, Consumer<Stage> observer) {
    manner = WHEN_SMALL;
    Consumer<Stage> judging =
        small -> {
          if (!isSame(usual.after(), small.after())) {
            observer.accept(small);
            judge(small);
          }
        };
    Threshold.allSmall(
        () -> PassTimer.run(List.of(usual.step()), usual.before(), isHasty, judging));
    manner = "";
  }

  /** Gives the run of what the pass made, if it changed anything. */
  private Option<Behaviour> judge(Stage stage) {
    boolean isChanged = !isSame(stage.before(), stage.after());
    if (isChanged) {
      requireForm(stage.step().name(), stage.before(), stage.after());
    }
    if (expected.isEmpty()) {
      boolean isWasm = stage.before() instanceof Wasm.Program;
      long steps = budget * (isWasm ? STEPS_PER_SOURCE_STEP : STEPS_PER_SOURCE_STEP_ABOVE_WASM);
      start("what precedes " + stage.step(), stage.before(), steps);
    }
    return Option.when(isChanged, () -> compare(stage));
  }

  private void requireForm(String pass, Node before, Node after) {
    for (String problem : isHasty ? WellFormed.brokenRule(after) : WellFormed.faultIn(after)) {
      throw new Found(broken(pass, problem, before, Option.some(after), Option.none()));
    }
  }

  /** Notes the behaviour that all later stages must have. */
  private void start(String origin, Node program, long steps) {
    Behaviour behaviour = noting(origin, subject.interpret(program, steps));
    if (behaviour.ending() instanceof Behaviour.Stuck) {
      String problem = "gives a program that gets stuck";
      throw new Found(broken(origin, problem, program, Option.none(), Option.some(behaviour)));
    }
    expected = Option.some(behaviour);
    latest = expected;
  }

  private Behaviour compare(Stage stage) {
    Behaviour wanted = expected.get();
    long steps = stepsAfterAPass();
    Behaviour run = subject.interpret(stage.after(), steps);
    Behaviour actual = subject.restated(run, stage.after(), wanted);
    boolean isSuspect =
        doubt.isEmpty()
            && Math.min(wanted.steps(), latest.get().steps()) <= FEW_STEPS
            && isEndless(actual, steps);
    if (wanted.contradicts(actual)) {
      throw found(stage, "changes the program's behaviour", actual);
    } else if (isSuspect && (isHasty || runsOn(stage))) {
      throw found(stage, RUNS_ON, actual);
    }
    for (Growth.Fault fault : new Growth(subject, stage).faultSuggestedBy(latest.get(), run)) {
      throw new Found(
          new Broken(
              stage.step().name(),
              manner + fault.problem(),
              fault.before(),
              Option.some(fault.after()),
              Option.none(),
              Option.none()));
    }
    noting(stage.step().name(), actual);
    return run;
  }

  /**
   * A sound pass may turn one step into a long loop. So the program gets the speed of compiled code
   * if the later passes lead there, and otherwise many more steps.
   */
  private boolean runsOn(Stage stage) {
    List<Step> later =
        pipeline.steps().dropUntil(step -> step.passes().contains(stage.step())).drop(1);
    for (Node last : PassTimer.attempt(later, stage.after())) {
      for (Subject.Witness witness : subject.compiled(last)) {
        for (Behaviour compiled : Try.ofSupplier(witness.behaviour())) {
          return !subject.restated(compiled, last, expected.get()).agreesWith(expected.get());
        }
      }
    }
    return isEndless(subject.interpret(stage.after(), STEPS_OF_PATIENCE), STEPS_OF_PATIENCE);
  }

  private void hearWitnesses(Option<Sample> sample) {
    Witnesses witnesses = new Witnesses(subject, expected.get(), latest.get(), this::noting);
    Option<Broken> fault =
        only.isEmpty()
            ? witnesses
                .againstBackEnd(current, modules, isHasty)
                .orElse(() -> sample.flatMap(witnesses::againstReferences))
            : witnesses.againstPasses(modules);
    for (Broken found : fault) {
      throw new Found(found);
    }
  }

  private Option<Step> rejecting(Node program) {
    return pipeline
        .steps()
        .flatMap(Step::passes)
        .filter(step -> step.from().equals(program.grammar()))
        .find(
            step ->
                Try.of(() -> step.run(program))
                    .failed()
                    .exists(CompileException.class::isInstance));
  }

  private Behaviour noting(String stage, Behaviour behaviour) {
    if (doubt.isEmpty() && behaviour.ending() instanceof Behaviour.Inconclusive cut) {
      doubt = Option.some(new Verdict.Inconclusive(stage, cut.reason()));
    }
    return behaviour;
  }

  private Found found(Stage stage, String problem, Behaviour actual) {
    String pass = stage.step().name();
    return new Found(
        broken(pass, problem, stage.before(), Option.some(stage.after()), Option.some(actual)));
  }

  private Broken broken(
      String pass, String problem, Node before, Option<Node> after, Option<Behaviour> actual) {
    return new Broken(pass, manner + problem, before, after, expected, actual);
  }

  /** Whether the run used up its steps, or the stack. Other limits say nothing of its end. */
  private static boolean isEndless(Behaviour behaviour, long budget) {
    return behaviour.ending() instanceof Behaviour.Inconclusive cut
        && (behaviour.steps() >= budget || cut.reason().startsWith("it recursed too deeply"));
  }

  /** Positions count here, since errors report them. */
  @SuppressWarnings("ReferenceEquality") // A pass that changes nothing mostly gives back its input.
  public static boolean isSame(Node before, Node after) {
    return before == after || (before.equals(after) && positions(before).equals(positions(after)));
  }

  private static List<Position> positions(Node program) {
    return program.descendants(Node.class).map(Node::position);
  }
}
