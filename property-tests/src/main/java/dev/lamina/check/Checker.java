package dev.lamina.check;

import dev.lamina.check.Verdict.Broken;
import dev.lamina.ir.Behaviour;
import dev.lamina.ir.CompileException;
import dev.lamina.ir.DeepStack;
import dev.lamina.ir.Diagnostic;
import dev.lamina.ir.Grammar;
import dev.lamina.ir.Node;
import dev.lamina.ir.PassException;
import dev.lamina.ir.Pipeline;
import dev.lamina.ir.Pipeline.Stage;
import dev.lamina.ir.Position;
import dev.lamina.ir.SourceFile;
import dev.lamina.ir.Step;
import io.vavr.collection.List;
import io.vavr.control.Option;
import io.vavr.control.Try;
import java.util.ArrayList;
import java.util.function.Consumer;

/**
 * Takes one program through a pipeline. After each pass the result must verify, parse back from its
 * dump, and behave as the source does; and so must the compiled module. Run it on a {@link
 * DeepStack}.
 */
public final class Checker {
  /** The name under which the program as it was read is blamed. */
  public static final String FRONT_END = "the front end";

  // One step of Source is a few steps of each lower language, and some dozens of WebAssembly.
  private static final long STEPS_PER_SOURCE_STEP = 400;
  private static final long SPARE_STEPS = 200_000;

  /** A program that takes no more steps has ended quickly. */
  private static final long FEW_STEPS = 50_000;

  private static final long STEPS_OF_PATIENCE = 20_000_000;
  private static final String RUNS_ON = "makes a program that ended quickly run on without end";

  private final Subject subject;
  private final Pipeline<?, ?> pipeline;
  private final long budget;
  private final Option<String> only;
  private final Option<Pipeline<?, ?>> original;
  private final boolean isHasty;

  /**
   * {@code budget} bounds the steps of the source program; later stages get theirs in proportion.
   */
  public Checker(Subject subject, Pipeline<?, ?> pipeline, long budget) {
    this(subject, pipeline, budget, Option.none(), Option.none(), false);
  }

  private Checker(
      Subject subject,
      Pipeline<?, ?> pipeline,
      long budget,
      Option<String> only,
      Option<Pipeline<?, ?>> original,
      boolean isHasty) {
    this.original = original;
    this.subject = subject;
    this.pipeline = pipeline;
    this.budget = budget;
    this.only = only;
    this.isHasty = isHasty;
  }

  /** A quicker checker, which compares only what goes into that pass with what comes out. */
  public Checker only(String pass) {
    return pipeline.steps().exists(step -> step.includes(pass))
        ? new Checker(subject, pipeline, budget, Option.some(pass), original, isHasty)
        : this;
  }

  /**
   * A checker that also holds the pass of {@link #only} to what the later passes need of it. They
   * may rely on a rule that no verifier states, such as that names are unique. So if one goes wrong
   * on a program that {@code withoutThePass} gets right, the pass is blamed.
   */
  public Checker against(Pipeline<?, ?> withoutThePass) {
    return new Checker(subject, pipeline, budget, only, Option.some(withoutThePass), isHasty);
  }

  /** A checker that takes any run past its budget for endless, since making sure takes seconds. */
  Checker hasty() {
    return new Checker(subject, pipeline, budget, only, original, true);
  }

  public Verdict check(Node program) {
    return check(program, stage -> {});
  }

  /** Shows {@code observer} each stage before checking it. */
  public Verdict check(Node program, Consumer<Stage> observer) {
    return withLaterPasses(new Run(program).through(observer, Option.none()), program);
  }

  /** Also compares with the subject's references. */
  public Verdict check(Sample sample, Consumer<Stage> observer) {
    return withLaterPasses(
        new Run(sample.program()).through(observer, Option.some(sample)), sample.program());
  }

  private Verdict withLaterPasses(Verdict alone, Node program) {
    if (!(alone instanceof Verdict.Preserved)
        || only.isEmpty()
        || !original.exists(each -> !each.steps().exists(step -> step.includes(only.get())))) {
      return alone;
    }
    ArrayList<Stage> runs = new ArrayList<>();
    Verdict whole =
        new Checker(subject, pipeline, budget, Option.none(), Option.none(), isHasty)
            .check(program, runs::add);
    Option<Stage> own = List.ofAll(runs).findLast(stage -> only.contains(stage.step().name()));
    if (whole instanceof Broken later
        && own.isDefined()
        && new Checker(subject, original.get(), budget).check(program)
            instanceof Verdict.Preserved) {
      return new Broken(
          only.get(),
          "gives a program on which a later pass goes wrong: "
              + later.pass()
              + " "
              + later.problem(),
          own.get().before(),
          Option.some(own.get().after()),
          later.expected(),
          later.actual());
    }
    return alone;
  }

  private static final class Found extends RuntimeException {
    private static final long serialVersionUID = 1;

    final transient Broken verdict;

    Found(Broken verdict) {
      super(null, null, false, false);
      this.verdict = verdict;
    }
  }

  private final class Run {
    private final Node source;
    private Node current;
    private Option<Behaviour> expected = Option.none();
    private Option<Verdict> doubt = Option.none();
    private long stepsBefore;

    Run(Node source) {
      this.source = source;
      this.current = source;
    }

    Verdict through(Consumer<Stage> observer, Option<Sample> sample) {
      try {
        if (only.isEmpty()) {
          requireForm(FRONT_END, source, source);
          start(FRONT_END, source, budget);
        }
        List<Step> needed = pipeline.steps().dropRightUntil(step -> only.forAll(step::includes));
        Pipeline.of(pipeline.from(), needed)
            .run(
                source,
                stage -> {
                  observer.accept(stage);
                  examine(stage);
                });
        if (only.isEmpty() && doubt.isEmpty()) {
          subject.compiled(current).forEach(witness -> hear(witness, current));
          sample
              .toList()
              .flatMap(each -> subject.references(each, expected.get()))
              .forEach(witness -> hear(witness, source));
        }
        return doubt.getOrElse(() -> new Verdict.Preserved(expected.get()));
      } catch (Found found) {
        return found.verdict;
      } catch (CompileException error) {
        // A sample is known to be valid. Any other program may have an error that a pass reports.
        Step culprit = sample.flatMap(unused -> rejecting(current)).getOrElseThrow(() -> error);
        String problem = "rejects a valid program: " + error.diagnostics().head().message();
        return new Broken(culprit.name(), problem, current, Option.none(), expected, Option.none());
      } catch (PassException crash) {
        return new Broken(
            crash.pass(), crash.problem(), current, Option.none(), expected, Option.none());
      }
    }

    private void examine(Stage stage) {
      String pass = stage.step().name();
      if (only.forAll(pass::equals)) {
        if (expected.isEmpty()) {
          start("what precedes " + pass, stage.before(), budget * STEPS_PER_SOURCE_STEP);
        }
        if (!isSame(stage.before(), stage.after())) {
          requireForm(pass, stage.before(), stage.after());
          compare(stage);
        }
      }
      current = stage.after();
    }

    private void requireForm(String pass, Node before, Node after) {
      for (String problem : faultInForm(after.grammar(), after)) {
        throw new Found(
            new Broken(pass, problem, before, Option.some(after), expected, Option.none()));
      }
    }

    /** Notes the behaviour that all later stages must have. */
    private void start(String origin, Node program, long steps) {
      Behaviour behaviour = noting(origin, subject.interpret(program, steps));
      if (behaviour.ending() instanceof Behaviour.Stuck) {
        throw new Found(
            new Broken(
                origin,
                "gives a program that gets stuck",
                program,
                Option.none(),
                Option.none(),
                Option.some(behaviour)));
      }
      expected = Option.some(behaviour);
      stepsBefore = behaviour.steps();
    }

    private void compare(Stage stage) {
      Behaviour wanted = expected.get();
      long steps =
          wanted.isConclusive() ? SPARE_STEPS + STEPS_PER_SOURCE_STEP * wanted.steps() : budget;
      Behaviour actual = behaviourOf(stage.after(), steps);
      boolean isSuspect = doubt.isEmpty() && stepsBefore <= FEW_STEPS && isCutAt(steps, actual);
      Option<String> problem =
          Option.when(wanted.contradicts(actual), "changes the program's behaviour")
              .orElse(() -> Option.when(isSuspect && (isHasty || runsOn(stage)), RUNS_ON));
      for (String found : problem) {
        throw new Found(
            new Broken(
                stage.step().name(),
                found,
                stage.before(),
                Option.some(stage.after()),
                expected,
                Option.some(actual)));
      }
      stepsBefore = noting(stage.step().name(), actual).steps();
    }

    /**
     * A sound pass may turn one step into a long loop. So the program gets the speed of compiled
     * code if the later passes lead there, and otherwise many more steps.
     */
    private boolean runsOn(Stage stage) {
      List<Step> later =
          pipeline.steps().dropUntil(step -> step.passes().contains(stage.step())).drop(1);
      for (Node last :
          Try.of(() -> Pipeline.of(stage.after().grammar(), later).run(stage.after()))) {
        for (Subject.Witness witness : subject.compiled(last)) {
          for (Behaviour compiled : Try.ofSupplier(witness.behaviour())) {
            return !subject.restated(compiled, last, expected.get()).agreesWith(expected.get());
          }
        }
      }
      return isCutAt(STEPS_OF_PATIENCE, behaviourOf(stage.after(), STEPS_OF_PATIENCE));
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

    private void hear(Subject.Witness witness, Node program) {
      Behaviour actual =
          noting(
              witness.name(), subject.restated(witness.behaviour().get(), program, expected.get()));
      if (expected.get().contradicts(actual)) {
        throw new Found(
            new Broken(
                witness.name(),
                "disagrees with the interpreter",
                program,
                Option.none(),
                expected,
                Option.some(actual)));
      }
    }

    private Behaviour behaviourOf(Node program, long steps) {
      return subject.restated(subject.interpret(program, steps), program, expected.get());
    }

    private Behaviour noting(String stage, Behaviour behaviour) {
      if (doubt.isEmpty() && behaviour.ending() instanceof Behaviour.Inconclusive cut) {
        doubt = Option.some(new Verdict.Inconclusive(stage, cut.reason()));
      }
      return behaviour;
    }
  }

  private static boolean isCutAt(long budget, Behaviour behaviour) {
    return !behaviour.isConclusive() && behaviour.steps() >= budget;
  }

  /** Positions count here, since errors report them. */
  @SuppressWarnings("ReferenceEquality") // A pass that changes nothing mostly gives back its input.
  private static boolean isSame(Node before, Node after) {
    return before == after || (before.equals(after) && positions(before).equals(positions(after)));
  }

  private static List<Position> positions(Node program) {
    return program.descendants(Node.class).map(Node::position);
  }

  private static <T extends Node> Option<String> faultInForm(Grammar<T> language, Node node) {
    T program = language.cast(node);
    try {
      for (Diagnostic problem : language.verify(program)) {
        return Option.some(
            "breaks a rule of "
                + language
                + ", at "
                + problem.position()
                + ": "
                + problem.message());
      }
    } catch (CompileException tooLarge) {
      throw tooLarge;
    } catch (RuntimeException crash) {
      return Option.some(
          "gives a program on which the verifier of " + language + " crashes: " + crash);
    }
    try {
      return Option.when(
          !language.parse(SourceFile.of("dump", language.print(program))).equals(program),
          "gives a program whose dump parses back to another");
    } catch (CompileException unreadable) {
      return Option.some(
          "gives a program whose dump does not parse: "
              + unreadable.diagnostics().head().message());
    }
  }
}
