package dev.inquest.sat.internal.solver;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inquest.core.Cancellation;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class WatchdogTest {
  @Test
  void opposedBoundsOnTheSameLiteralsClash() {
    SatSolver solver = new SatSolver(Cancellation.NEVER);
    TseitinEncoder encoder = new TseitinEncoder(solver);
    int[] literals = IntStream.rangeClosed(1, 200).toArray();
    long[] ones = Arrays.stream(literals).mapToLong(literal -> 1).toArray();
    int fewerThan90 = encoder.selector(NormalFormula.threshold(literals, ones, 90).negate());
    assertThat(
            solver.solve(
                fewerThan90, encoder.selector(NormalFormula.threshold(literals, ones, 89))))
        .isTrue();
    assertThat(
            solver.solve(
                fewerThan90, encoder.selector(NormalFormula.threshold(literals, ones, 110))))
        .isFalse();
  }

  @Test
  void aThresholdAndItsNegationAgreeWithArithmetic() {
    Random random = new Random(1);
    for (int round = 0; round < 1500; round++) {
      int size = random.nextInt(24);
      int variables = size + 1;
      long heaviest = new long[] {1, 3, 20, 1L << 40}[round % 4];
      long[] weights = random.longs(size, 1, heaviest + 1).toArray();
      int[] literals =
          random.ints(size, 1, variables + 1).map(v -> random.nextBoolean() ? v : -v).toArray();
      boolean[] model = new boolean[variables + 1];
      double density = random.nextDouble();
      IntStream.rangeClosed(1, variables).forEach(v -> model[v] = random.nextDouble() < density);
      long sum =
          IntStream.range(0, size)
              .filter(i -> model[Math.abs(literals[i])] == (literals[i] > 0))
              .mapToLong(i -> weights[i])
              .sum();
      long least = sum + random.nextInt(4) - 1;
      NormalFormula gate = NormalFormula.threshold(literals, weights, least);
      assertThat(gate.holds(model)).isEqualTo(sum >= least);
      SatSolver solver = new SatSolver(Cancellation.NEVER);
      TseitinEncoder encoder = new TseitinEncoder(solver);
      int[] values =
          IntStream.rangeClosed(0, variables)
              .map(v -> v == 0 ? 0 : encoder.literal(model[v] ? v : -v))
              .toArray();
      for (boolean positive : new boolean[] {true, false}) {
        NormalFormula side = positive ? gate : gate.negate();
        // Within a parity, the threshold is defined in both directions.
        NormalFormula nested = NormalFormula.oddOf(List.of(side, NormalFormula.clause()));
        values[0] = encoder.selector(round % 3 == 0 ? nested : side);
        assertThat(solver.solve(values))
            .as("%s %s >= %d", Arrays.toString(literals), Arrays.toString(weights), least)
            .isEqualTo(positive == (sum >= least));
      }
    }
  }
}
