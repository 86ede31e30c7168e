package dev.inquest.testkit;

import dev.inquest.core.Diagnosis;
import dev.inquest.core.IndexSet;
import dev.inquest.core.QPartition;
import dev.inquest.core.measure.QueryCostMeasure;
import dev.inquest.core.measure.QuerySelectionMeasure;
import dev.inquest.core.search.QuerySearch;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The promises of a {@link QuerySelectionMeasure}, at the start of an inquiry and within one. */
public abstract class MeasureContract {
  private static final int ROUNDS = 200;
  private static final double ROUNDING = 1e-7;

  private final QuerySelectionMeasure original;

  protected MeasureContract(QuerySelectionMeasure measure) {
    original = measure;
  }

  @Test
  final void describesItself() {
    Round.requireName(original);
    new Round(original, 0)
        .require(
            original.threshold() >= 0,
            "A threshold is 0 or more.",
            "It is %s.",
            original.threshold());
  }

  @Test
  final void ratesEveryPartition() {
    play(
        (round, measure, diagnoses) -> {
          for (QPartition split : splits(diagnoses)) {
            QPartition partial =
                new QPartition(
                    diagnoses, round.some(split.positive()), round.some(split.negative()));
            for (QPartition partition : List.of(split, partial)) {
              round.require(
                  !Double.isNaN(measure.value(partition))
                      && !Double.isNaN(measure.heuristic(partition)),
                  "Every partition has a value, also with an empty side or a probability of 0.",
                  "The value or the heuristic of %s is NaN.",
                  partition);
            }
          }
        });
  }

  @Test
  final void isImmutableAndRepeatable() {
    play(
        (round, measure, diagnoses) -> {
          List<QPartition> splits = splits(diagnoses);
          List<Double> values = values(measure, splits);
          QPartition asked = round.any(splits);
          boolean yes = round.random.nextBoolean();
          List<Double> next = values(measure.seeded(round.seed).after(asked, yes), splits);
          round.require(
              values(measure, splits).equals(values),
              "A measure is immutable: value, after and seeded leave it as it is.",
              "Its values changed after they were read, and %s was answered.",
              asked);
          round.require(
              values(measure.seeded(round.seed).after(asked, yes), splits).equals(next),
              "The same seed and answers give the same values.",
              "Its values differ between two runs in which %s was answered.",
              asked);
        });
  }

  private static List<Double> values(QuerySelectionMeasure measure, List<QPartition> splits) {
    return splits.stream().map(measure::value).toList();
  }

  @Test
  final void hasNoValueBelowItsOptimum() {
    play(
        (round, measure, diagnoses) -> {
          double optimum = measure.optimum(diagnoses);
          for (QPartition split : splits(diagnoses)) {
            round.require(
                measure.value(split) >= optimum - ROUNDING,
                "No partition has a value below the optimum.",
                "%s has the value %s, and the optimum is %s.",
                split,
                measure.value(split),
                optimum);
          }
        });
  }

  @Test
  final void hasNoValueBelowItsBound() {
    play(
        (round, measure, diagnoses) -> {
          for (QPartition split : splits(diagnoses)) {
            QPartition least = QPartition.canonical(diagnoses, round.some(split.positive()));
            QPartition most = split.moving(round.some(split.negative()).toArray());
            for (QPartition from : List.of(least, split)) {
              for (QPartition to : List.of(split, most)) {
                round.require(
                    measure.value(split) >= measure.bound(from, to) - ROUNDING,
                    "No partition between two others has a value below their bound.",
                    "%s has the value %s, and bound(%s, %s) is %s.",
                    split,
                    measure.value(split),
                    from,
                    to,
                    measure.bound(from, to));
              }
            }
          }
        });
  }

  @Test
  final void leadsTheSearchToTheBestOfBruteForce() {
    play(
        (round, measure, diagnoses) -> {
          double best =
              splits(diagnoses).stream()
                  .filter(MeasureContract::isCanonical)
                  .mapToDouble(measure::value)
                  .min()
                  .orElseThrow();
          for (double threshold : new double[] {0, measure.threshold()}) {
            QuerySearch.Result found =
                new QuerySearch(measure, new Count(), sentence -> 1)
                    .withThreshold(threshold)
                    .best(diagnoses, List.of())
                    .orElseThrow();
            round.require(
                found.optimal()
                    && found.value() >= best - ROUNDING
                    && found.value() <= best + threshold + ROUNDING,
                "The search ends within its threshold of the best value.",
                "With the threshold %s it took %s, of value %s. The best is %s.",
                threshold,
                found.partition(),
                found.value(),
                best);
          }
        });
  }

  @Test
  final void asksWhatItsFormulaAloneAsks() {
    play(
        (round, measure, diagnoses) -> {
          IndexSet own = query(measure, diagnoses);
          IndexSet plain = query(new Formula(measure), diagnoses);
          round.require(
              own.equals(plain),
              "Equal formulas give equal queries: optimum, bound, heuristic and threshold only save"
                  + " time.",
              "It asks %s, and a measure with only its values asks %s.",
              own,
              plain);
        });
  }

  private static IndexSet query(QuerySelectionMeasure measure, List<Diagnosis> diagnoses) {
    return new QuerySearch(measure, new Count(), sentence -> 1)
        .best(diagnoses, List.of())
        .orElseThrow()
        .sentences();
  }

  /** The values of a measure, without its help for the search. */
  private record Formula(QuerySelectionMeasure measure) implements QuerySelectionMeasure {
    @Override
    public String name() {
      return "formula";
    }

    @Override
    public double value(QPartition partition) {
      return measure.value(partition);
    }
  }

  private record Count() implements QueryCostMeasure {
    @Override
    public String name() {
      return "count";
    }

    @Override
    public double cost(double[] sentenceCosts) {
      return sentenceCosts.length;
    }
  }

  private static boolean isCanonical(QPartition split) {
    IndexSet query = QuerySearch.canonicalQuery(split);
    return split.negative().stream()
        .allMatch(d -> split.diagnoses().get(d).sentences().intersects(query));
  }

  private static List<QPartition> splits(List<Diagnosis> diagnoses) {
    return BruteForce.subsets(IndexSet.range(0, diagnoses.size())).stream()
        .map(positive -> QPartition.canonical(diagnoses, positive))
        .filter(QPartition::discriminates)
        .toList();
  }

  /** Returns 2 to 7 minimal diagnoses, with even, mixed or very skewed probabilities. */
  private static List<Diagnosis> diagnoses(Round round) {
    int count = 2 + round.random.nextInt(6);
    List<IndexSet> sets = new ArrayList<>();
    while (sets.size() < 2) {
      sets.clear();
      int size = 1 + round.random.nextInt(4);
      for (int tries = 0; tries < 30 && sets.size() < count; tries++) {
        IndexSet next = IndexSet.of(round.random.ints(size + round.random.nextInt(2), 0, 9));
        if (sets.stream().noneMatch(set -> set.containsAll(next) || next.containsAll(set))) {
          sets.add(next);
        }
      }
    }
    int skew = round.any(List.of(0, 1, 4, 9));
    double[] weights =
        round.random.doubles(sets.size(), 0.2, 1).map(w -> Math.pow(w, skew)).toArray();
    if (round.random.nextInt(10) == 0) {
      // The probability of a large diagnosis can underflow.
      weights[weights.length - 1] = 0;
    }
    double sum = DoubleStream.of(weights).sum();
    return IntStream.range(0, sets.size())
        .mapToObj(i -> new Diagnosis(sets.get(i), weights[i] / sum))
        .toList();
  }

  private interface Promise {
    void check(Round round, QuerySelectionMeasure measure, List<Diagnosis> diagnoses);
  }

  private void play(Promise promise) {
    Round.play(
        original,
        ROUNDS,
        round -> {
          QuerySelectionMeasure measure = original.seeded(round.seed);
          int answers = round.random.nextInt(3);
          for (int i = 0; i < answers; i++) {
            measure =
                measure.after(round.any(splits(diagnoses(round))), round.random.nextBoolean());
          }
          List<Diagnosis> diagnoses = diagnoses(round);
          round.showing(() -> "The diagnoses, after " + answers + " answers: " + diagnoses);
          promise.check(round, measure, diagnoses);
        });
  }
}
