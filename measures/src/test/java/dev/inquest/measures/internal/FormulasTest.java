package dev.inquest.measures.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.inquest.core.Diagnosis;
import dev.inquest.core.IndexSet;
import dev.inquest.core.QPartition;
import dev.inquest.core.measure.QuerySelectionMeasure;
import dev.inquest.core.search.QuerySearch;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class FormulasTest {
  private static final QPartition PAPERS = QPartition.canonical(Problems.PAPER, IndexSet.of(3, 4));
  private static final List<Diagnosis> FOUR = Problems.singles(4, 2, 1, 1);

  private static QuerySearch.Result best(QuerySelectionMeasure measure, List<Diagnosis> diagnoses) {
    return new QuerySearch(measure, new SumCost(), s -> 1).best(diagnoses, List.of()).orElseThrow();
  }

  private static QPartition firstOf(int count, int n) {
    return QPartition.canonical(Problems.even(n), IndexSet.range(0, count));
  }

  @Test
  void entGivesThePapersValue() {
    Entropy ent = new Entropy();
    assertThat(ent.value(PAPERS)).isCloseTo(0.001154, within(5e-7));
    assertThat(ent.value(QPartition.canonical(Problems.PAPER, IndexSet.of(0, 1, 2))))
        .isCloseTo(0.001154, within(5e-7));
    assertThat(best(ent, Problems.PAPER).value()).isCloseTo(0.001154, within(5e-7));
  }

  @Test
  void entSharesTheNeutralBetweenTheAnswersAndChargesForIt() {
    assertThat(new Entropy().value(new QPartition(FOUR, IndexSet.of(1), IndexSet.of(2, 3))))
        .isCloseTo(0.5, within(1e-12));
  }

  @Test
  void entTestsADominantDiagnosisAtOnce() {
    QuerySearch.Result result = best(new Entropy(), Problems.singles(1, 2, 90, 3, 4));
    assertThat(result.sentences()).isEqualTo(IndexSet.of(2));
  }

  @Test
  void splCountsTheDifferenceAndTheNeutral() {
    assertThat(new SplitInHalf().value(PAPERS)).isEqualTo(2);
    assertThat(new SplitInHalf().value(new QPartition(FOUR, IndexSet.of(1), IndexSet.of(2, 3))))
        .isEqualTo(2);
    assertThat(best(new SplitInHalf(), Problems.even(7)).value()).isEqualTo(1);
  }

  @Test
  void rioRanksTheJustCautiousThenTheMoreCautiousThenTheLeastRisky() {
    RiskOptimization rio = new RiskOptimization();
    assertThat(
            IntStream.of(8, 9, 10, 7, 6, 1).mapToDouble(k -> rio.value(firstOf(k, 20))).toArray())
        .isSorted()
        .doesNotHaveDuplicates();
    assertThat(best(rio, Problems.even(20)).partition().positiveCount()).isIn(8, 12);
  }

  @Test
  void rioLearnsFromTheShareThatAnAnswerRemoved() {
    RiskOptimization rio = new RiskOptimization();
    // With 10 diagnoses, L = 0.4 and A = 0.45 - e.
    assertThat(rio.after(firstOf(4, 10), true).cautiousness()).isCloseTo(0.28, within(1e-12));
    assertThat(rio.after(firstOf(4, 10), false).cautiousness()).isCloseTo(0.44, within(1e-12));
    assertThat(rio.after(firstOf(1, 10), true).cautiousness()).isEqualTo(0.1);
    assertThat(rio.after(firstOf(1, 10), false).cautiousness()).isEqualTo(0.5);
  }

  @Test
  void klWeighsEachSidesSurpriseByItsSize() {
    assertThat(new KullbackLeibler().value(QPartition.canonical(FOUR, IndexSet.of(2, 3))))
        .isCloseTo(-1.207519, within(1e-6));
  }

  @Test
  void mpsSinglesOutTheLikeliest() {
    assertThat(best(new MostProbableSingleton(), Problems.PAPER).partition().negative())
        .isEqualTo(IndexSet.of(4));
    assertThat(new MostProbableSingleton().value(QPartition.canonical(FOUR, IndexSet.of(0, 2, 3))))
        .isEqualTo(-0.25);
  }

  @Test
  void bmeCountsTheLikelierSide() {
    assertThat(new BiasedMaximalElimination().value(PAPERS)).isEqualTo(4);
    assertThat(best(new BiasedMaximalElimination(), Problems.singles(3, 3, 1, 1, 1)).value())
        .isEqualTo(2);
  }

  @Test
  void randomSpreadsEvenlyOverThePapersPartitions() {
    Map<IndexSet, Long> counts =
        LongStream.range(0, 2900)
            .mapToObj(
                seed ->
                    best(new RandomChoice().seeded(seed), Problems.PAPER).partition().positive())
            .collect(Collectors.groupingBy(positive -> positive, Collectors.counting()));
    assertThat(counts.values()).hasSize(29).allMatch(count -> count > 60 && count < 140);
  }

  @Test
  void randomReachesEverySizeAmongManyDiagnoses() {
    List<Diagnosis> diagnoses = Problems.even(40);
    assertThat(
            LongStream.range(0, 100)
                .mapToObj(
                    seed ->
                        best(new RandomChoice().seeded(seed), diagnoses).partition().positiveCount()
                            / 10)
                .distinct())
        .containsExactlyInAnyOrder(0, 1, 2, 3);
  }

  @Test
  void randomRepeatsWithItsSeedAndDrawsAnewAfterAnAnswer() {
    RandomChoice random = new RandomChoice().seeded(7);
    assertThat(random.value(PAPERS))
        .isEqualTo(new RandomChoice().seeded(7).value(PAPERS))
        .isNotEqualTo(random.after(PAPERS, true).value(PAPERS));
  }

  @Test
  void costs() {
    double[] costs = {2, 0.5, 4};
    assertThat(new SumCost().cost(costs)).isEqualTo(6.5);
    assertThat(new MaxCost().cost(costs)).isEqualTo(4);
    assertThat(new CardinalityCost().cost(costs)).isEqualTo(3);
  }
}
