package dev.lamina.engine;

import io.vavr.collection.List;
import io.vavr.control.Option;

/**
 * How a run ended, and what it executed. An instruction is any of the module's but {@code block},
 * {@code loop}, {@code else}, {@code end}, {@code nop} and {@code drop}, which do no work.
 *
 * @param tallies one for each instruction that ran; none if the run was stopped, or if the module
 *     is too large to take counters
 */
public record Counts(Outcome outcome, Option<List<Tally>> tallies) {
  /**
   * What one instruction did.
   *
   * @param module 0, or in a module that carries others, the number of one of those
   * @param allocations how many of its executions allocated, if it was watched
   */
  public record Tally(int module, int offset, long times, long allocations, long bytes) {}

  /**
   * The number of instructions executed, which is the same in every run. There is none without
   * tallies, nor if the stack was exhausted, since the engine decides when that happens.
   */
  public Option<Long> instructions() {
    boolean isCutShort =
        outcome instanceof Outcome.Failed failed
            && failed.message().startsWith("the stack is exhausted");
    return tallies
        .filter(unused -> !isCutShort)
        .map(all -> all.foldLeft(0L, (sum, each) -> sum + each.times()));
  }
}
