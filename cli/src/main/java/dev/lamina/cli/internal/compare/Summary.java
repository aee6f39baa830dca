package dev.lamina.cli.internal.compare;

import static dev.lamina.cli.internal.terminal.Columns.format;

import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.function.Function;

/** One configuration over all the programs, each relative to its baseline. */
record Summary(String configuration, List<Measurement> measurements) {
  static List<Summary> of(List<Measurement> all) {
    return all.groupBy(Measurement::configuration)
        .toList()
        .map(group -> new Summary(group._1(), group._2()));
  }

  /** In an ablation, a row that needs more than the baseline shows what an optimization gains. */
  static List<String> headings(boolean isAblation, boolean isTimed) {
    return List.of("config", "modules changed", "instructions", "size")
        .appendAll(isTimed ? List.of("time", "verdict") : List.empty())
        .appendAll(
            isAblation
                ? List.of("gains most in instructions", "in allocation", "in time")
                    .dropRight(isTimed ? 0 : 1)
                : List.empty());
  }

  List<String> cells(boolean isAblation, boolean isTimed) {
    int changed = measurements.count(each -> !each.isIdentical());
    boolean isBaseline = measurements.forAll(Measurement::isBaseline);
    String verdict =
        changed > 0
            ? time().map(Estimate::verdict).getOrElse("-")
            : isBaseline ? "baseline" : "identical";
    List<String> gains =
        isBaseline
            ? List.of("", "", "")
            : List.of(
                greatest(Measurement::relativeInstructions),
                greatest(Summary::allocation),
                greatest(Summary::clearTime));
    return List.of(
            configuration,
            changed + " of " + measurements.size(),
            instructions().map(mean -> format("%.4f", mean)).getOrElse("-"),
            format("%.2f", mean(measurements.map(Summary::size))))
        .appendAll(
            isTimed
                ? List.of(
                    changed == 0 ? "" : time().map(Estimate::toString).getOrElse("-"), verdict)
                : List.empty())
        .appendAll(isAblation ? gains.dropRight(isTimed ? 0 : 1) : List.empty());
  }

  /** Over the programs that have a count. */
  Option<Double> instructions() {
    List<Double> ratios =
        measurements.flatMap(Measurement::relativeInstructions).filter(it -> it > 0);
    return Option.when(!ratios.isEmpty(), () -> mean(ratios));
  }

  /** Each round, averaged over the programs, is one sample. */
  Option<Estimate> time() {
    List<List<Double>> ratios = measurements.map(Measurement::timeRatios).reject(List::isEmpty);
    return ratios
        .map(List::size)
        .min()
        .map(
            rounds ->
                Estimate.of(
                    List.transpose(ratios.map(each -> each.take(rounds))).map(Summary::mean)));
  }

  private String greatest(Function<Measurement, Option<Double>> ratio) {
    return measurements
        .filter(each -> ratio.apply(each).exists(it -> it > 1))
        .maxBy(each -> ratio.apply(each).get())
        .map(
            each ->
                times(ratio.apply(each).get()) + " on " + each.file().replaceFirst(".*[/\\\\]", ""))
        .getOrElse(measurements.exists(each -> ratio.apply(each).isDefined()) ? "none" : "-");
  }

  private static String times(double ratio) {
    return Double.isInfinite(ratio)
        ? "all"
        : ratio < 1.00005 ? "under 1.0001" : format("%.4f", ratio);
  }

  private static Option<Double> allocation(Measurement one) {
    return Option.when(
        one.status().equals("ok") && !one.differs(),
        () ->
            Measurement.ratio(
                    one.trial().heap().allocatedBytes(), one.baseline().heap().allocatedBytes())
                .getOrElse(Double.POSITIVE_INFINITY));
  }

  /** A difference that is not clear counts as none. */
  private static Option<Double> clearTime(Measurement one) {
    return one.verdict()
        .map(verdict -> verdict.equals("slower") ? one.relativeTime().get().mean() : 1.0);
  }

  private static double size(Measurement one) {
    return (double) one.trial().wasmBytes() / one.baseline().wasmBytes();
  }

  private static double mean(List<Double> ratios) {
    return Math.exp(ratios.map(Math::log).average().get());
  }
}
