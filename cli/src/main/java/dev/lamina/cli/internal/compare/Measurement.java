package dev.lamina.cli.internal.compare;

import dev.lamina.cli.internal.options.RemarksOption;
import dev.lamina.ir.Behaviour;
import dev.lamina.ir.Remark;
import io.vavr.collection.LinkedHashMap;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import io.vavr.control.Option;

/**
 * What one program did under one configuration.
 *
 * @param baseline the trial of the program's first configuration
 * @param operations the interpreter's count for the last language, or in Bril its instructions;
 *     none past its budget
 */
record Measurement(
    String file,
    String configuration,
    Trial trial,
    Trial baseline,
    boolean isBaseline,
    double compileMs,
    Option<Long> operations,
    Option<List<Remark>> remarks) {

  boolean isIdentical() {
    return trial.equals(baseline);
  }

  boolean differs() {
    return trial.behaviour().contradicts(baseline.behaviour());
  }

  boolean isTimed() {
    return !trial.runMs().isEmpty();
  }

  double medianMs() {
    List<Double> sorted = trial.runMs().sorted();
    return (sorted.get((sorted.size() - 1) / 2) + sorted.get(sorted.size() / 2)) / 2;
  }

  /** In each round, its time over the baseline's. A run that was stopped has no time of its own. */
  List<Double> timeRatios() {
    return trial.behaviour().isConclusive() && baseline.behaviour().isConclusive()
        ? trial.runMs().zipWith(baseline.runMs(), (own, base) -> own / base)
        : List.empty();
  }

  /** None for a module that is the baseline's, about which there is nothing to estimate. */
  Option<Estimate> relativeTime() {
    return Option.when(!isIdentical() && !timeRatios().isEmpty(), () -> Estimate.of(timeRatios()));
  }

  Option<Double> relativeInstructions() {
    return trial
        .instructions()
        .flatMap(own -> baseline.instructions().flatMap(base -> ratio(own, base)));
  }

  static Option<Double> ratio(long own, long base) {
    return own == base ? Option.some(1.0) : Option.when(base > 0, () -> (double) own / base);
  }

  Option<String> verdict() {
    return isIdentical()
        ? Option.some(isBaseline ? "baseline" : "identical")
        : relativeTime().map(Estimate::verdict);
  }

  /** Under the names that CSV and JSON use. A figure that is unknown is left out. */
  Map<String, Object> fields() {
    Option<Estimate.Interval> time =
        Option.when(isTimed(), () -> Estimate.of(trial.runMs())).flatMap(Estimate::interval);
    Option<Estimate.Interval> relative = relativeTime().flatMap(Estimate::interval);
    return LinkedHashMap.<String, Option<?>>empty()
        .put("file", Option.some(file))
        .put("config", Option.some(configuration))
        .put("status", Option.some(status()))
        .put("differs", Option.some(differs()))
        .put("medianMs", Option.when(isTimed(), this::medianMs))
        .put("minMs", trial.runMs().min())
        .put("maxMs", trial.runMs().max())
        .put("compileMs", Option.some(compileMs))
        .put("wasmBytes", Option.some(trial.wasmBytes()))
        .put("allocatedBytes", Option.some(trial.heap().allocatedBytes()))
        .put("peakHeapBytes", Option.some(trial.heap().peakBytes()))
        .put("operations", operations)
        .put("instructions", trial.instructions())
        .put("identical", Option.some(isIdentical()))
        .put("lowMs", time.map(each -> rounded(each.low())))
        .put("highMs", time.map(each -> rounded(each.high())))
        .put("relativeTime", relativeTime().map(each -> rounded(each.mean())))
        .put("relativeTimeLow", relative.map(each -> rounded(each.low())))
        .put("relativeTimeHigh", relative.map(each -> rounded(each.high())))
        .put("verdict", verdict())
        .put("remarks", remarks.map(RemarksOption::json))
        .filterValues(Option::isDefined)
        .mapValues(Option::get);
  }

  private static double rounded(double figure) {
    return Math.rint(figure * 1e3) / 1e3;
  }

  String status() {
    return trial.behaviour().ending() instanceof Behaviour.Value
        ? "ok"
        : trial.behaviour().isConclusive() ? "runtime-error" : "timeout";
  }
}
