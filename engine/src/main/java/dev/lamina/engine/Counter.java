package dev.lamina.engine;

import io.vavr.collection.List;
import io.vavr.control.Option;

/** Asks for a run to be counted, and takes the report of the host's {@code counting.js}. */
final class Counter {
  final List<Integer> watched;
  volatile Option<String> report = Option.none();

  Counter(List<Integer> watched) {
    this.watched = watched;
  }

  Counts counts(Outcome outcome) {
    return new Counts(
        outcome,
        report
            .filter(unused -> !(outcome instanceof Outcome.TimedOut))
            .map(text -> List.ofAll(text.lines().map(Counter::tally))));
  }

  private static Counts.Tally tally(String line) {
    String[] fields = line.split(" ", -1);
    return new Counts.Tally(
        Integer.parseInt(fields[0]),
        Integer.parseInt(fields[1]),
        Long.parseLong(fields[2]),
        Long.parseLong(fields[3]),
        Long.parseLong(fields[4]));
  }
}
