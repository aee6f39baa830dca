package dev.lamina.ir;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lamina.ir.internal.dump.Keywords;
import dev.lamina.ir.internal.pipelines.PluginClasses;
import io.vavr.collection.List;
import io.vavr.collection.Set;
import io.vavr.control.Option;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;

/**
 * A pass as a pipeline holds it: named, and ready to translate any number of programs. Or else
 * several, repeated to a fixed point.
 */
public final class Step {
  /** Passes that undo each other, or keep renaming, never reach a fixed point. */
  private static final int MOST_ROUNDS = 20;

  private final String name;
  private final Grammar<?> from;
  private final Grammar<?> to;
  private final Option<Supplier<? extends Pass<?, ?>>> factory;
  private final List<Step> repeated;
  private final Predicate<Node> isWanted;

  private Step(
      String name,
      Grammar<?> from,
      Grammar<?> to,
      Option<Supplier<? extends Pass<?, ?>>> factory,
      List<Step> repeated,
      Predicate<Node> isWanted) {
    this.isWanted = isWanted;
    this.name = name;
    this.from = from;
    this.to = to;
    this.factory = factory;
    this.repeated = repeated;
  }

  /** The step for a pass's constructor: {@code Step.of(DesugarLogical::new)}. */
  public static Step of(Supplier<? extends Pass<?, ?>> factory) {
    return named(nameOf(factory.get().getClass().getSimpleName()), factory);
  }

  /** The step for a pass whose class does not name it. */
  static Step named(String name, Supplier<? extends Pass<?, ?>> factory) {
    Pass<?, ?> sample = factory.get();
    return new Step(
        name, sample.from(), sample.to(), Option.some(factory), List.empty(), any -> true);
  }

  /**
   * What a pass with this class name is called: {@code DesugarLogical} is {@code desugar-logical}.
   */
  public static String nameOf(String className) {
    return Keywords.of(className);
  }

  /** Runs {@code steps} until they change nothing, but at most 20 times. */
  public static Step repeating(List<Step> steps) {
    String name = steps.mkString("repeat(", ",", ")");
    if (steps.isEmpty() || !Pipeline.of(steps.head().from, steps).to().equals(steps.head().from)) {
      throw new UsageException(name + " needs passes that end in the language they start from");
    }
    return new Step(name, steps.head().from, steps.head().from, Option.none(), steps, any -> true);
  }

  /** {@code steps} without the passes of these names, inside repetitions too. */
  public static List<Step> without(List<Step> steps, Set<String> names) {
    return steps
        .filter(step -> !step.passes().forAll(pass -> names.contains(pass.name)))
        .map(step -> step.factory.isDefined() ? step : repeating(without(step.repeated, names)));
  }

  /** {@code steps} with {@code others} for each pass of this name, inside repetitions too. */
  static List<Step> replacing(List<Step> steps, String name, List<Step> others) {
    return steps.flatMap(
        step ->
            step.factory.isEmpty()
                ? List.of(repeating(replacing(step.repeated, name, others)))
                : step.name.equals(name) ? others : List.of(step));
  }

  Step reportingTo(Remarks remarks) {
    return new Step(
        name,
        from,
        to,
        factory.map(each -> () -> each.get().reportingTo(remarks, name)),
        repeated.map(step -> step.reportingTo(remarks)),
        isWanted);
  }

  Step onlyIf(Predicate<Node> condition) {
    if (!from.equals(to)) {
      throw new IllegalArgumentException(name + " changes the language, and so cannot be skipped");
    }
    return new Step(
        name,
        from,
        to,
        factory,
        repeated.map(step -> step.onlyIf(condition)),
        isWanted.and(condition));
  }

  /** The class's name as the command line spells it: {@code desugar-logical}. */
  public String name() {
    return name;
  }

  /** The opening sentence of a registered pass's Javadoc; empty for any other. */
  public String rule() {
    return factory
        .map(
            each ->
                each.get() instanceof Filter<?> filter
                    ? filter.rule()
                    : ruleOf(each.get().getClass()))
        .getOrElse("Repeats these until they change nothing.");
  }

  private static String ruleOf(Class<?> type) {
    try (InputStream text = type.getResourceAsStream("/META-INF/lamina/" + type.getName())) {
      return text == null ? "" : new String(text.readAllBytes(), UTF_8);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  /** Whether this is a pass that is marked {@link Added}. */
  public boolean isAdded() {
    return type().exists(each -> each.isAnnotationPresent(Added.class));
  }

  /** The class of the pass; none for a repetition. */
  public Option<Class<?>> type() {
    return factory.map(each -> each.get().getClass());
  }

  public Grammar<?> from() {
    return from;
  }

  public Grammar<?> to() {
    return to;
  }

  /** This step if it is one pass, and else those that it repeats. */
  public List<Step> passes() {
    return factory.isDefined() ? List.of(this) : repeated.flatMap(Step::passes);
  }

  public boolean includes(String pass) {
    return passes().exists(each -> each.name.equals(pass));
  }

  /** Whether this is, or repeats, that very pass. Two compilers may give their passes one name. */
  boolean includes(Step pass) {
    return passes().exists(each -> each.name.equals(pass.name) && each.from.equals(pass.from));
  }

  /** Whether this is the pass that {@code type} defines. */
  boolean isOf(Class<?> type) {
    return type().contains(type);
  }

  /** Translates {@code program}. If a pass crashes, a {@link PassException} names it. */
  public Node run(Node program) {
    return run(program, stage -> {});
  }

  Node run(Node program, Consumer<Pipeline.Stage> observer) {
    if (factory.isEmpty()) {
      return repeat(program, observer, MOST_ROUNDS);
    }
    long start = System.nanoTime();
    Pass<?, ?> pass = factory.get().get();
    Node result;
    try {
      result = isWanted.test(program) ? run(pass, program) : program;
    } catch (CompileException | UsageException | PassException reported) {
      throw reported;
    } catch (RuntimeException | AssertionError | LinkageError | StackOverflowError crash) {
      if (crash instanceof StackOverflowError tooDeep && !PluginClasses.isPlugin(pass.getClass())) {
        throw tooDeep;
      }
      throw PassException.crash(name, pass.getClass(), crash).withInput(program);
    }
    observer.accept(
        new Pipeline.Stage(this, program, result, Duration.ofNanos(System.nanoTime() - start)));
    return result;
  }

  private Node repeat(Node program, Consumer<Pipeline.Stage> observer, int rounds) {
    Node result = repeated.foldLeft(program, (current, step) -> step.run(current, observer));
    return rounds == 1 || result.equals(program) ? result : repeat(result, observer, rounds - 1);
  }

  private static <S extends Node> Node run(Pass<S, ?> pass, Node program) {
    return pass.run(pass.from().cast(program));
  }

  @Override
  public String toString() {
    return name;
  }
}
