package dev.inquest.experiments.internal.report;

import java.util.Arrays;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.StatUtils;

/**
 * A value with its 95% confidence interval, {@code value ± margin}. The margin is NaN for fewer
 * than two observations, and so is the value for none.
 */
record Estimate(int count, double value, double margin) {
  static Estimate mean(double... sample) {
    int n = sample.length;
    if (n < 2) {
      return new Estimate(n, StatUtils.mean(sample), Double.NaN);
    }
    double t = new TDistribution(null, n - 1).inverseCumulativeProbability(0.975);
    return new Estimate(n, StatUtils.mean(sample), t * Math.sqrt(StatUtils.variance(sample) / n));
  }

  /** The mean of {@code a[i] - b[i]}. */
  static Estimate difference(double[] a, double[] b) {
    return mean(residuals(a, b, 1));
  }

  /**
   * By how many per cent the mean of {@code a} exceeds that of {@code b}, paired. The mean of
   * {@code b} is uncertain too, which the delta method allows for.
   */
  static Estimate percent(double[] a, double[] b) {
    double base = StatUtils.mean(b);
    if (Double.isNaN(base) || base == 0) {
      return new Estimate(a.length, Double.NaN, Double.NaN);
    }
    double ratio = StatUtils.mean(a) / base;
    return new Estimate(
        a.length, 100 * (ratio - 1), 100 * mean(residuals(a, b, ratio)).margin / base);
  }

  boolean known() {
    return !Double.isNaN(value);
  }

  boolean hasInterval() {
    return !Double.isNaN(margin);
  }

  /** Runs that all agree have no spread to judge by; six are the fewest that pass a sign test. */
  boolean excludesZero() {
    return Math.abs(value) > margin && (margin > 1e-9 || count >= 6);
  }

  private static double[] residuals(double[] a, double[] b, double factor) {
    double[] residuals = new double[a.length];
    Arrays.setAll(residuals, i -> a[i] - factor * b[i]);
    return residuals;
  }
}
