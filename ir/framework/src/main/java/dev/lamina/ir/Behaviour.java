package dev.lamina.ir;

import io.vavr.collection.List;
import io.vavr.collection.Map;

/**
 * What a program does: its output, then how it ends.
 *
 * @param operations how often each production was evaluated; no part of the behaviour proper
 */
public record Behaviour(List<String> output, Ending ending, Map<String, Long> operations) {
  private static final int CONTEXT_LINES = 5;

  /** How a run ends. */
  public sealed interface Ending {}

  /** With a value. */
  public record Value(String text) implements Ending {}

  /** With an error that the language defines. {@code position} reads {@code file:line:column}. */
  public record Failure(String message, String position) implements Ending {}

  /** By doing what the language gives no meaning to, which only a wrong pass brings about. */
  public record Stuck(String reason) implements Ending {}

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

  /** Likewise, but of a long output only the lines around its first difference from another's. */
  public String describeAgainst(Behaviour other) {
    if (output.size() <= 3 * CONTEXT_LINES) {
      return describe();
    }
    int alike = output.zipWith(other.output, String::equals).prefixLength(same -> same);
    int start = Math.max(0, alike - CONTEXT_LINES);
    List<String> shown = output.drop(start).take(2 * CONTEXT_LINES);
    return omitted(start)
        + shown.map(line -> "prints " + line + "\n").mkString()
        + omitted(output.size() - start - shown.size())
        + describeEnding();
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
