package dev.lamina.cli.internal.compare;

import dev.lamina.ir.Behaviour;
import io.vavr.collection.LinkedHashMap;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import io.vavr.control.Option;

/**
 * What one program did under one configuration.
 *
 * @param runMs one for each run, in rising order
 * @param operations the interpreter's count for the last language, or in Bril its instructions;
 *     none past its budget
 */
record Measurement(
    String file,
    String configuration,
    Behaviour behaviour,
    boolean differs,
    List<Double> runMs,
    double compileMs,
    int wasmBytes,
    long allocatedBytes,
    long peakHeapBytes,
    Option<Long> operations) {
  double medianMs() {
    return (runMs.get((runMs.size() - 1) / 2) + runMs.get(runMs.size() / 2)) / 2;
  }

  /** Under the names that CSV and JSON use. A count that is unknown is left out. */
  Map<String, Object> fields() {
    Map<String, Object> fields =
        LinkedHashMap.<String, Object>of(
                "file",
                file,
                "config",
                configuration,
                "status",
                status(),
                "differs",
                differs,
                "medianMs",
                medianMs(),
                "minMs",
                runMs.head(),
                "maxMs",
                runMs.last(),
                "compileMs",
                compileMs,
                "wasmBytes",
                wasmBytes)
            .put("allocatedBytes", allocatedBytes)
            .put("peakHeapBytes", peakHeapBytes);
    return operations.map(count -> fields.put("operations", count)).getOrElse(fields);
  }

  String status() {
    return behaviour.ending() instanceof Behaviour.Value
        ? "ok"
        : behaviour.isConclusive() ? "runtime-error" : "timeout";
  }
}
