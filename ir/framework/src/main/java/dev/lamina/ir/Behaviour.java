package dev.lamina.ir;

import io.vavr.collection.List;
import io.vavr.collection.Map;
import io.vavr.control.Option;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What a program does: its output, then how it ends.
 *
 * @param operations how often each production was evaluated; no part of the behaviour proper
 * @param space how much the run needed, as far as its interpreter keeps account
 */
public record Behaviour(
    List<String> output, Ending ending, Map<String, Long> operations, Space space) {
  private static final int CONTEXT_LINES = 5;
  private static final int CONTEXT_CHARACTERS = 50;

  public Behaviour(List<String> output, Ending ending, Map<String, Long> operations) {
    this(output, ending, operations, new Space(0, 0, 0, 0));
  }

  /**
   * What {@link Execution} was told of the stack and the heap.
   *
   * @param deepestStack the most calls that were awaited at once
   * @param deepestRecursion the most that were awaited at once at one place in the program
   * @param mostLive the most objects that were found alive; 0 if they were never counted
   */
  public record Space(long deepestStack, long deepestRecursion, long tailCalls, long mostLive) {}

  /** How a run ends. */
  public sealed interface Ending {}

  /** With a value. */
  public record Value(String text) implements Ending {}

  /** With an error that the language defines. {@code position} reads {@code file:line:column}. */
  public record Failure(String message, String position) implements Ending {}

  /** By doing what the language gives no meaning to, which only a wrong pass brings about. */
  public record Stuck(String reason) implements Ending {
    private static final Pattern PLACED = Pattern.compile("(.*?:\\d+:\\d+): (.*)", Pattern.DOTALL);

    /** The program's own mistake, if the reason starts with its position. */
    public Option<Failure> mistake() {
      Matcher placed = PLACED.matcher(reason);
      return Option.when(placed.matches(), () -> new Failure(placed.group(2), placed.group(1)));
    }
  }

  /** Not within the budget, so that nothing is known. */
  public record Inconclusive(String reason) implements Ending {}

  /** How many times the interpreter called {@link Execution#step}. */
  public long steps() {
    return operations.values().sum().longValue();
  }

  public boolean isConclusive() {
    return !(ending instanceof Inconclusive);
  }

  /** Whether both runs ended properly and alike. An inconclusive or stuck run agrees with none. */
  public boolean agreesWith(Behaviour other) {
    return (ending instanceof Value || ending instanceof Failure)
        && ending.equals(other.ending)
        && output.equals(other.output);
  }

  /** Whether the two surely differ. A run that was cut short can differ only in what it printed. */
  public boolean contradicts(Behaviour other) {
    if (ending instanceof Stuck || other.ending instanceof Stuck) {
      return true;
    }
    if (isConclusive() && other.isConclusive()) {
      return !agreesWith(other);
    }
    return !mayGoOnTo(other) && !other.mayGoOnTo(this);
  }

  private boolean mayGoOnTo(Behaviour other) {
    return !isConclusive() && other.output.startsWith(output);
  }

  /** The output, a line each, and then the ending. */
  public String describe() {
    return output.map(line -> "prints " + line + "\n").mkString() + describeEnding();
  }

  /** Likewise, but whatever is long is cut around its first difference from another run's. */
  public String describeAgainst(Behaviour other) {
    boolean isShort = output.size() <= 3 * CONTEXT_LINES;
    int alike = output.zipWith(other.output, String::equals).prefixLength(same -> same);
    int start = isShort ? 0 : Math.max(0, alike - CONTEXT_LINES);
    List<String> shown = isShort ? output : output.drop(start).take(2 * CONTEXT_LINES);
    return omitted(start)
        + shown
            .zipAll(other.output.drop(start).take(shown.size()), "", "")
            .map(lines -> "prints " + cut(lines._1(), lines._2()) + "\n")
            .mkString()
        + omitted(output.size() - start - shown.size())
        + cut(describeEnding(), other.describeEnding());
  }

  private static String cut(String text, String other) {
    int[] own = text.codePoints().toArray();
    if (own.length <= 6 * CONTEXT_CHARACTERS) {
      return text;
    }
    int difference = Arrays.mismatch(own, other.codePoints().toArray());
    int start = Math.max(CONTEXT_CHARACTERS, difference - CONTEXT_CHARACTERS);
    int end = Math.min(own.length, start + 2 * CONTEXT_CHARACTERS);
    return new String(own, 0, CONTEXT_CHARACTERS)
        + (start > CONTEXT_CHARACTERS ? " ... " : "")
        + new String(own, start, end - start)
        + (end < own.length ? " ..." : "");
  }

  private static String omitted(int lines) {
    return lines == 0 ? "" : "... prints " + lines + (lines == 1 ? " line\n" : " lines\n");
  }

  private String describeEnding() {
    if (ending instanceof Value value) {
      return "gives " + value.text();
    } else if (ending instanceof Failure failure) {
      return "fails at " + failure.position() + ": " + failure.message();
    } else if (ending instanceof Stuck stuck) {
      return "gets stuck: " + stuck.reason();
    }
    return "is inconclusive: " + ((Inconclusive) ending).reason();
  }
}
