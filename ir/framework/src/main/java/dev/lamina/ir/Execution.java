package dev.lamina.ir;

import dev.lamina.ir.internal.Meanings;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import io.vavr.collection.TreeMap;
import io.vavr.control.Option;
import java.util.IdentityHashMap;
import java.util.Objects;
import java.util.function.Supplier;

/** One run of an interpreter: its output, its step budget, and the ways to end it early. */
public final class Execution {
  /**
   * How to run.
   *
   * @param services what the language needs from outside, found by type with {@link #service}
   */
  public record Options(long budget, List<Object> services) {
    public static Options withBudget(long steps) {
      return new Options(steps, List.empty());
    }

    public Options with(Object service) {
      return new Options(budget, services.prepend(service));
    }
  }

  /** A service that gives a program its input. Without one, the input is empty. */
  public interface Input {
    /** The next line, or none at the end. */
    Option<String> line();
  }

  /** A service that takes each line as it is printed. The {@link Behaviour} then holds none. */
  public interface Output {
    void line(String text);
  }

  /**
   * A service for a run that a user has asked for, and that no other is compared with.
   *
   * @param words a function to call and its arguments, as after {@code --invoke}; or none
   */
  public record Invocation(List<String> words) {}

  private static final class End extends RuntimeException {
    private static final long serialVersionUID = 1;

    final transient Behaviour.Ending ending;

    End(Behaviour.Ending ending) {
      super(null, null, false, false);
      this.ending = ending;
    }
  }

  private final Meanings meanings;
  private final Options options;
  private final IdentityHashMap<Class<?>, long[]> operations = new IdentityHashMap<>();
  private List<String> reversedOutput = List.empty();
  private final StringBuilder unfinishedLine = new StringBuilder();
  private List<String> unreadWords = List.empty();
  private long steps;
  private final IdentityHashMap<Object, long[]> awaitedAt = new IdentityHashMap<>();
  private long stack;
  private long deepestStack;
  private long deepestRecursion;
  private long tailCalls;
  private long mostLive;

  Execution(Meanings meanings, Options options) {
    this.meanings = meanings;
    this.options = options;
  }

  /** Counts one evaluation of {@code rule}, and ends the run as inconclusive past the budget. */
  public void step(Object rule) {
    if (stepsLeft() == 0) {
      throw outOfSteps();
    }
    count(rule, 1);
  }

  /** Counts many evaluations at once, for an interpreter that keeps its own tally for speed. */
  public void steps(Object rule, long times) {
    long left = stepsLeft();
    count(rule, Math.min(times, left));
    if (times > left) {
      throw outOfSteps();
    }
  }

  public long stepsLeft() {
    return Math.max(0, options.budget() - steps);
  }

  private void count(Object rule, long times) {
    if (Thread.currentThread().isInterrupted()) {
      throw inconclusive("it was stopped");
    } else if (times > 0) {
      steps += times;
      operations.computeIfAbsent(rule.getClass(), unused -> new long[1])[0] += times;
    }
  }

  private RuntimeException outOfSteps() {
    return inconclusive("it did not end within " + options.budget() + " steps");
  }

  /**
   * Makes a call whose result the production {@code rule} waits for. If an interpreter reports
   * these and its {@link #tailCall}s, the checker finds the passes that lose a tail call.
   */
  public <T> T awaiting(Object rule, Supplier<T> call) {
    long[] here = awaitedAt.computeIfAbsent(rule, unused -> new long[1]);
    deepestStack = Math.max(deepestStack, ++stack);
    deepestRecursion = Math.max(deepestRecursion, ++here[0]);
    try {
      return call.get();
    } finally {
      stack--;
      here[0]--;
    }
  }

  /** Counts a call that takes the place of its caller. */
  public void tailCall() {
    tailCalls++;
  }

  /** Reports how many objects the rest of the run can reach now. Once in a while is enough. */
  public void alive(long objects) {
    mostLive = Math.max(mostLive, objects);
  }

  /** Prints {@code line}, and ends the line. */
  public void print(String line) {
    String whole = unfinishedLine.append(line).toString();
    unfinishedLine.setLength(0);
    Option<Output> output = optional(Output.class);
    if (output.isDefined()) {
      output.get().line(whole);
    } else {
      reversedOutput = reversedOutput.prepend(whole);
    }
  }

  /** Prints {@code text}, in which only a line break ends the line. */
  public void write(String text) {
    List<String> lines = List.of(text.split("\n", -1));
    lines.init().forEach(this::print);
    unfinishedLine.append(lines.last());
  }

  /** The next word of the {@link Input}, or none at its end. White space separates words. */
  public Option<String> read() {
    while (unreadWords.isEmpty()) {
      Option<String> line = optional(Input.class).flatMap(Input::line);
      if (line.isEmpty()) {
        return line;
      }
      unreadWords = List.of(line.get().split("\\s+", -1)).filter(word -> !word.isEmpty());
    }
    String word = unreadWords.head();
    unreadWords = unreadWords.tail();
    return Option.some(word);
  }

  /** Where {@code rule}, one of the declaration's records in this program, came from. */
  public Position positionOf(Object rule) {
    return meanings.positionOf(rule);
  }

  public <S> S service(Class<S> type) {
    return optional(type)
        .getOrElseThrow(
            () -> new UsageException("this interpreter needs a " + type.getSimpleName()));
  }

  /** A service that the interpreter can do without. */
  public <S> Option<S> optional(Class<S> type) {
    return options.services().find(type::isInstance).map(type::cast);
  }

  /** To be thrown for an error that the language defines. */
  public RuntimeException failure(String position, String message) {
    return new End(new Behaviour.Failure(message, position));
  }

  /** To be thrown where the language gives the program no meaning. */
  public RuntimeException stuck(String reason) {
    return new End(new Behaviour.Stuck(reason));
  }

  /** Likewise, for a mistake of the program's own at {@code rule}, which no verifier can find. */
  public RuntimeException stuck(Object rule, String reason) {
    Position position = positionOf(rule);
    return stuck(position.isKnown() ? position + ": " + reason : reason);
  }

  /** To be thrown where the interpreter reaches a limit of its own. */
  public RuntimeException inconclusive(String reason) {
    return new End(new Behaviour.Inconclusive(reason));
  }

  Behaviour run(Interpretable program) {
    Behaviour.Ending ending;
    try {
      ending = new Behaviour.Value(Objects.toString(program.interpret(this), ""));
    } catch (End end) {
      ending = end.ending;
    } catch (StackOverflowError overflow) {
      ending = new Behaviour.Inconclusive("it recursed too deeply for the interpreter");
    }
    // A run that was cut short may have had more to put on its last line.
    if (!unfinishedLine.isEmpty() && !(ending instanceof Behaviour.Inconclusive)) {
      print("");
    }
    Map<String, Long> counts = TreeMap.empty();
    for (var entry : operations.entrySet()) {
      counts = counts.put(entry.getKey().getSimpleName(), entry.getValue()[0], Long::sum);
    }
    return new Behaviour(
        reversedOutput.reverse(),
        ending,
        counts,
        new Behaviour.Space(deepestStack, deepestRecursion, tailCalls, mostLive));
  }
}
