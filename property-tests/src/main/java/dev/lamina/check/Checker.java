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

  private final Subject subject;
  private final Pipeline<?, ?> pipeline;
  private final long budget;
  private final Option<String> only;

  /**
   * {@code budget} bounds the steps of the source program; later stages get theirs in proportion.
   */
  public Checker(Subject subject, Pipeline<?, ?> pipeline, long budget) {
    this(subject, pipeline, budget, Option.none());
  }

  private Checker(Subject subject, Pipeline<?, ?> pipeline, long budget, Option<String> only) {
    this.subject = subject;
    this.pipeline = pipeline;
    this.budget = budget;
    this.only = only;
  }

  /** A quicker checker, which compares only what goes into that pass with what comes out. */
  public Checker only(String pass) {
    List<Step> steps = pipeline.steps().dropRightUntil(step -> step.includes(pass));
    return steps.isEmpty()
        ? this
        : new Checker(subject, Pipeline.of(pipeline.from(), steps), budget, Option.some(pass));
  }

  public Verdict check(Node program) {
    return check(program, stage -> {});
  }

  /** Shows {@code observer} each stage before checking it. */
  public Verdict check(Node program, Consumer<Stage> observer) {
    return new Run(program).through(observer, Option.none());
  }

  /** Also compares with the subject's references. */
  public Verdict check(Sample sample, Consumer<Stage> observer) {
    return new Run(sample.program()).through(observer, Option.some(sample));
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

    Run(Node source) {
      this.source = source;
      this.current = source;
    }

    Verdict through(Consumer<Stage> observer, Option<Sample> sample) {
      try {
        if (only.isEmpty()) {
          examine(FRONT_END, source, source);
        }
        pipeline.run(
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
      } catch (PassException crash) {
        return new Broken(
            crash.pass(), crash.problem(), current, Option.none(), expected, Option.none());
      }
    }

    private void examine(Stage stage) {
      String pass = stage.step().name();
      if (only.forAll(pass::equals)) {
        if (expected.isEmpty()) {
          expected =
              Option.some(
                  behaviourOf(
                      "what precedes " + pass, stage.before(), budget * STEPS_PER_SOURCE_STEP));
        }
        if (!isSame(stage.before(), stage.after())) {
          examine(pass, stage.before(), stage.after());
        }
      }
      current = stage.after();
    }

    private void examine(String pass, Node before, Node after) {
      for (String problem : faultInForm(after.grammar(), after)) {
        throw new Found(
            new Broken(pass, problem, before, Option.some(after), expected, Option.none()));
      }
      Behaviour actual =
          behaviourOf(
              pass,
              after,
              expected.filter(Behaviour::isConclusive).map(Checker::budgetAfter).getOrElse(budget));
      if (expected.getOrElse(actual).contradicts(actual)) {
        throw new Found(
            new Broken(
                pass,
                "changes the program's behaviour",
                before,
                Option.some(after),
                expected,
                Option.some(actual)));
      }
      expected = expected.orElse(Option.some(actual));
    }

    private void hear(Subject.Witness witness, Node program) {
      Behaviour actual = noting(witness.name(), witness.behaviour().get());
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

    private Behaviour behaviourOf(String stage, Node program, long steps) {
      return noting(stage, subject.interpret(program, steps));
    }

    private Behaviour noting(String stage, Behaviour behaviour) {
      if (doubt.isEmpty() && behaviour.ending() instanceof Behaviour.Inconclusive cut) {
        doubt = Option.some(new Verdict.Inconclusive(stage, cut.reason()));
      }
      return behaviour;
    }
  }

  private static long budgetAfter(Behaviour source) {
    return SPARE_STEPS + STEPS_PER_SOURCE_STEP * source.operations().values().sum().longValue();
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
    for (Diagnostic problem : language.verify(program)) {
      return Option.some(
          "breaks a rule of " + language + ", at " + problem.position() + ": " + problem.message());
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
