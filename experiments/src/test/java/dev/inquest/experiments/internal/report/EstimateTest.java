package dev.inquest.experiments.internal.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.junit.jupiter.api.Test;

class EstimateTest {
  /** With one degree of freedom, t is Cauchy, whose quantile is a tangent. */
  @Test
  void twoRunsHaveTheIntervalOfTheClosedForm() {
    Estimate estimate = Estimate.mean(3, 5);
    assertThat(estimate.value()).isEqualTo(4);
    assertThat(estimate.margin()).isCloseTo(Math.tan(0.475 * Math.PI), within(1e-6));
  }

  /** Student's sleep data, whose paired interval is 0.7001 to 2.4599. */
  @Test
  void aPairedDifferenceHasTheTextbookInterval() {
    double[] first = {0.7, -1.6, -0.2, -1.2, -0.1, 3.4, 3.7, 0.8, 0.0, 2.0};
    double[] second = {1.9, 0.8, 1.1, 0.1, -0.1, 4.4, 5.5, 1.6, 4.6, 3.4};
    Estimate estimate = Estimate.difference(second, first);
    assertThat(estimate.value() - estimate.margin()).isCloseTo(0.7001, within(1e-4));
    assertThat(estimate.value() + estimate.margin()).isCloseTo(2.4599, within(1e-4));
    assertThat(estimate.excludesZero()).isTrue();
  }

  @Test
  void theIntervalOfAPercentageCoversTheTruthNineteenTimesInTwenty() {
    Random random = new Random(1);
    int covered = 0;
    for (int study = 0; study < 2000; study++) {
      double[] ours = new double[30];
      double[] baseline = new double[30];
      for (int run = 0; run < 30; run++) {
        int hardness = random.nextInt(9);
        ours[run] = hardness + random.nextInt(5);
        baseline[run] = 2 * hardness + random.nextInt(5);
      }
      // The true means are 6 and 10.
      Estimate estimate = Estimate.percent(ours, baseline);
      covered += Math.abs(estimate.value() + 40) <= estimate.margin() ? 1 : 0;
    }
    assertThat(covered).isBetween(1870, 1930);
  }

  @Test
  void tooLittleDataClaimsNothing() {
    assertThat(Estimate.mean().known()).isFalse();
    assertThat(Estimate.mean(7).hasInterval()).isFalse();
    assertThat(Estimate.mean(7).excludesZero()).isFalse();
    assertThat(Estimate.mean(7, 7, 7).margin()).isZero();
    assertThat(Estimate.percent(new double[] {1, 2}, new double[] {0, 0}).known()).isFalse();
  }
}
