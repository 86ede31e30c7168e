package dev.inquest.testkit;

import dev.inquest.core.measure.QueryCostMeasure;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The promises of a {@link QueryCostMeasure}, on which P2's pruning relies. */
public abstract class CostMeasureContract {
  private final QueryCostMeasure measure;

  protected CostMeasureContract(QueryCostMeasure measure) {
    this.measure = measure;
  }

  @Test
  final void isMonotonicAndIgnoresOrder() {
    Round.requireName(measure);
    Round.play(measure, 200, this::compare);
  }

  private void compare(Round round) {
    // Quarters add up without rounding.
    List<Double> costs =
        round.random.ints(1 + round.seed % 6, 0, 12).mapToObj(n -> n / 4.0).toList();
    List<Double> other = new ArrayList<>(costs);
    round.showing(
        () -> "%s costs %s, and %s costs %s.".formatted(costs, cost(costs), other, cost(other)));
    Collections.shuffle(other, round.random);
    double slack = 1e-9 * Math.abs(cost(costs));
    round.require(
        Math.abs(cost(other) - cost(costs)) <= slack,
        "A cost is a number, the same in any order of the sentences.",
        "It is not.");
    if (round.random.nextBoolean()) {
      other.add(round.random.nextInt(12) / 4.0);
    } else {
      other.set(0, other.get(0) + 1);
    }
    round.require(
        cost(other) >= cost(costs) - slack,
        "One more sentence, or a dearer one, never lowers the cost.",
        "It fell.");
  }

  private double cost(List<Double> costs) {
    return measure.cost(costs.stream().mapToDouble(Double::doubleValue).toArray());
  }
}
