package dev.lamina.api;

import dev.lamina.engine.Outcome;
import java.util.List;

/**
 * What a run did.
 *
 * @param output one entry for each call of {@code display} and each diagram, however the run ended
 * @param outcome its value, its error, or that it ran out of time
 */
public record Result(List<String> output, Outcome outcome) {
  public Result {
    output = List.copyOf(output);
  }
}
