package dev.lamina.check;

import dev.lamina.check.Verdict.Broken;
import dev.lamina.check.internal.verdict.Examination;
import dev.lamina.ir.DeepStack;
import dev.lamina.ir.Node;
import dev.lamina.ir.Pipeline;
import dev.lamina.ir.Pipeline.Stage;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.function.Consumer;

/**
 * Takes one program through a pipeline. After each pass the result must verify, parse back from its
 * dump, and behave as the source does; and so must the compiled module. A pass that reads a {@link
 * dev.lamina.ir.Threshold} is also checked with that small. Run it on a {@link DeepStack}.
 */
public final class Checker {
  /** The name under which the program as it was read is blamed. */
  public static final String FRONT_END = "the front end";

  private final Subject subject;
  private final Pipeline<?, ?> pipeline;
  private final long budget;
  private final Option<String> only;
  private final Option<Pipeline<?, ?>> original;
  private final boolean isHasty;
  private final Consumer<Stage> onPreserved;

  /**
   * {@code budget} bounds the steps of the source program; later stages get theirs in proportion.
   */
  public Checker(Subject subject, Pipeline<?, ?> pipeline, long budget) {
    this(subject, pipeline, budget, Option.none(), Option.none(), false, stage -> {});
  }

  private Checker(
      Subject subject,
      Pipeline<?, ?> pipeline,
      long budget,
      Option<String> only,
      Option<Pipeline<?, ?>> original,
      boolean isHasty,
      Consumer<Stage> onPreserved) {
    this.onPreserved = onPreserved;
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
        ? new Checker(subject, pipeline, budget, Option.some(pass), original, isHasty, onPreserved)
        : this;
  }

  /**
   * A checker that also holds the pass of {@link #only} to what the later passes need of it. They
   * may rely on a rule that no verifier states, such as that names are unique. So if one goes wrong
   * on a program that {@code withoutThePass} gets right, the pass is blamed.
   */
  public Checker against(Pipeline<?, ?> withoutThePass) {
    return new Checker(
        subject, pipeline, budget, only, Option.some(withoutThePass), isHasty, onPreserved);
  }

  /**
   * A checker that reads no dump back, and takes any long run for endless: making sure takes
   * seconds.
   */
  Checker hasty() {
    return new Checker(subject, pipeline, budget, only, original, true, onPreserved);
  }

  /** A checker that shows {@code listener} the stages of each program that turns out preserved. */
  Checker telling(Consumer<Stage> listener) {
    return new Checker(subject, pipeline, budget, only, original, isHasty, listener);
  }

  public Verdict check(Node program) {
    return check(program, stage -> {});
  }

  /** Shows {@code observer} each stage before checking it. */
  public Verdict check(Node program, Consumer<Stage> observer) {
    return check(program, Option.none(), observer);
  }

  /** Also compares with the subject's references. */
  public Verdict check(Sample sample, Consumer<Stage> observer) {
    return check(sample.program(), Option.some(sample), observer);
  }

  private Verdict check(Node program, Option<Sample> sample, Consumer<Stage> observer) {
    ArrayList<Stage> stages = new ArrayList<>();
    Verdict verdict =
        withLaterPasses(
            new Examination(subject, pipeline, budget, only, isHasty, program)
                .through(observer.andThen(stages::add), sample),
            program);
    if (verdict instanceof Verdict.Preserved) {
      stages.forEach(onPreserved);
    }
    return verdict;
  }

  private Verdict withLaterPasses(Verdict alone, Node program) {
    if (!(alone instanceof Verdict.Preserved)
        || only.isEmpty()
        || !original.exists(each -> !each.steps().exists(step -> step.includes(only.get())))) {
      return alone;
    }
    ArrayList<Stage> runs = new ArrayList<>();
    Verdict whole =
        new Checker(subject, pipeline, budget, Option.none(), Option.none(), isHasty, stage -> {})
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
}
