package dev.lamina.ir;

import dev.lamina.ir.internal.dump.DumpPrinter;
import io.vavr.collection.List;
import java.time.Duration;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;

/**
 * A list of passes whose languages fit: checked by javac where it is built with {@link #then}, and
 * before anything runs where it is built from data with {@link #of}.
 */
public final class Pipeline<S extends Node, T extends Node> {
  /** What one step of a run did. */
  public record Stage(Step step, Node before, Node after, Duration time) {
    public boolean changed() {
      return !DumpPrinter.sameText(before, after);
    }
  }

  private final Grammar<S> from;
  private final Grammar<T> to;
  private final List<Step> steps;

  private Pipeline(Grammar<S> from, Grammar<T> to, List<Step> steps) {
    this.from = from;
    this.to = to;
    this.steps = steps;
  }

  /** The pipeline that does nothing. */
  public static <S extends Node> Pipeline<S, S> from(Grammar<S> language) {
    return new Pipeline<>(language, language, List.empty());
  }

  /** Chains {@code steps}, or throws a {@link UsageException} at the first that does not fit. */
  public static <S extends Node> Pipeline<S, ?> of(Grammar<S> from, List<Step> steps) {
    return of(from, steps, (misfit, language) -> "");
  }

  /** {@code advice} adds to the message about a step that does not fit the language before it. */
  static <S extends Node> Pipeline<S, ?> of(
      Grammar<S> from, List<Step> steps, BiFunction<Step, Grammar<?>, String> advice) {
    Grammar<?> current = from;
    String source = "the program is in ";
    for (Step step : steps) {
      if (!step.from().equals(current)) {
        throw new UsageException(
            step.name()
                + " reads "
                + step.from()
                + ", but "
                + source
                + current
                + advice.apply(step, current));
      }
      current = step.to();
      source = step.name() + " before it gives ";
    }
    return new Pipeline<>(from, current, steps);
  }

  /** This pipeline followed by a pass: {@code then(DesugarLogical::new)}. */
  public <U extends Node> Pipeline<S, U> then(Supplier<? extends Pass<T, U>> pass) {
    return new Pipeline<>(from, pass.get().to(), steps.append(Step.of(pass)));
  }

  /** This pipeline followed by another. */
  public <U extends Node> Pipeline<S, U> then(Pipeline<T, U> rest) {
    return new Pipeline<>(from, rest.to, steps.appendAll(rest.steps));
  }

  /**
   * The same passes, each of which is skipped unless its input meets the condition. They must stay
   * within one language.
   */
  public Pipeline<S, T> onlyIf(Predicate<? super S> condition) {
    return new Pipeline<>(
        from, to, steps.map(step -> step.onlyIf(p -> condition.test(from.cast(p)))));
  }

  /** The same passes, which now tell {@code remarks} what they do and decline. */
  public Pipeline<S, T> reportingTo(Remarks remarks) {
    return new Pipeline<>(from, to, steps.map(step -> step.reportingTo(remarks)));
  }

  public Grammar<S> from() {
    return from;
  }

  public Grammar<T> to() {
    return to;
  }

  public List<Step> steps() {
    return steps;
  }

  /** Translates a whole program of the first language. */
  public T run(Node program) {
    return run(program, stage -> {});
  }

  /** Translates a whole program of the first language, and shows {@code observer} each stage. */
  public T run(Node program, Consumer<Stage> observer) {
    Node current = from.cast(program);
    for (Step step : steps) {
      current = step.run(current, observer);
    }
    return to.cast(current);
  }
}
