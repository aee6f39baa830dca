package dev.lamina.cli.internal.compare;

import dev.lamina.cli.internal.terminal.Columns;
import io.vavr.collection.List;
import io.vavr.control.Option;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.StatUtils;

/**
 * The geometric mean of some times, or of ratios of times. A busy machine slows a run by a factor,
 * so it is the logarithms that are taken to be normal.
 *
 * @param interval by Student's t; none from a single sample
 */
record Estimate(double mean, Option<Interval> interval) {
  /** High, since a report holds many intervals, and one in twenty would mislead at 95%. */
  static final int CONFIDENCE_PERCENT = 99;

  /** Where code happens to lie in memory can change its speed by this much, run after run. */
  private static final double LEAST_DIFFERENCE = 1.02;

  record Interval(double low, double high) {}

  static Estimate of(List<Double> samples) {
    double[] logarithms = samples.toJavaStream().mapToDouble(Math::log).toArray();
    double mean = StatUtils.mean(logarithms);
    int count = logarithms.length;
    if (count == 1) {
      return new Estimate(Math.exp(mean), Option.none());
    }
    double t =
        new TDistribution(count - 1).inverseCumulativeProbability(0.5 + CONFIDENCE_PERCENT / 200.0);
    double margin = t * Math.sqrt(StatUtils.variance(logarithms) / count);
    return new Estimate(
        Math.exp(mean),
        Option.some(new Interval(Math.exp(mean - margin), Math.exp(mean + margin))));
  }

  /** What an estimate of a ratio says of the time above the line. */
  String verdict() {
    if (interval.exists(each -> each.high < 1) && mean < 1 / LEAST_DIFFERENCE) {
      return "faster";
    }
    return interval.exists(each -> each.low > 1) && mean > LEAST_DIFFERENCE
        ? "slower"
        : "no clear difference";
  }

  String intervalText() {
    return interval.map(each -> Columns.format("%.2f..%.2f", each.low, each.high)).getOrElse("-");
  }

  @Override
  public String toString() {
    return Columns.format("%.2f", mean) + (interval.isEmpty() ? "" : " (" + intervalText() + ")");
  }
}
