package dev.inquest.core.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.inquest.core.CancelledException;
import dev.inquest.core.Diagnosis;
import dev.inquest.core.IndexSet;
import dev.inquest.core.QPartition;
import dev.inquest.core.measure.QueryCostMeasure;
import dev.inquest.core.measure.QuerySelectionMeasure;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class QuerySearchTest {
  private static final QuerySearch HALVING =
      new QuerySearch(Measures.HALVING, Measures.SUM, s -> 1);

  private static QuerySearch.Result best(QuerySelectionMeasure measure, List<Diagnosis> diagnoses) {
    return new QuerySearch(measure, Measures.SUM, s -> 1).best(diagnoses, List.of()).orElseThrow();
  }

  @Test
  void thePapersExampleHas29Partitions() {
    assertThat(best(Measures.plain(p -> 0), Families.PAPER).generated()).isEqualTo(29);
  }

  @Test
  void thePapersPartitionGetsThePapersQuery() {
    QuerySearch.Result result = best(Measures.wanting(IndexSet.of(3, 4)), Families.PAPER);
    assertThat(result.sentences()).isEqualTo(IndexSet.of(3, 5, 6));
    assertThat(result.cost()).isEqualTo(3);
    assertThat(result.optimal()).isTrue();
  }

  @Test
  void theCanonicalQueryIsWhatNoPositiveDiagnosisHolds() {
    assertThat(QuerySearch.canonicalQuery(QPartition.canonical(Families.PAPER, IndexSet.of(0, 1))))
        .isEqualTo(IndexSet.of(1, 4, 6, 7));
  }

  @Test
  void aTieGoesToTheCheaperQuery() {
    QuerySelectionMeasure tie = Measures.wanting(IndexSet.of(3, 4), IndexSet.of(0, 1, 2));
    assertThat(best(tie, Families.PAPER).sentences()).isEqualTo(IndexSet.of(7));
    QuerySearch dearSeven = new QuerySearch(tie, Measures.SUM, s -> s == 7 ? 10 : 1);
    assertThat(dearSeven.best(Families.PAPER, List.of()).orElseThrow().sentences())
        .isEqualTo(IndexSet.of(3, 5, 6));
  }

  @Test
  void aSearchThatStopsEarlyStillTakesTheCheaperMirrorImage() {
    for (int others : new int[] {3, 40}) {
      List<Diagnosis> diagnoses =
          IntStream.rangeClosed(0, others)
              .mapToObj(i -> new Diagnosis(IndexSet.of(i), i == 0 ? 0.55 : 0.45 / others))
              .toList();
      assertThat(HALVING.withThreshold(0.1).best(diagnoses, List.of()).orElseThrow().sentences())
          .isEqualTo(IndexSet.of(0));
    }
  }

  @Property(tries = 300, seed = "1")
  void anExhaustiveSearchMeetsEveryPartitionOnce(@ForAll long seed) {
    List<Diagnosis> diagnoses = Families.random(new Random(seed));
    // With more, the mirror images of the best are rated once again.
    Assume.that(diagnoses.size() <= 12);
    List<IndexSet> met = new ArrayList<>();
    QuerySearch.Result result =
        best(
            Measures.plain(
                partition -> {
                  met.add(partition.positive());
                  return 0;
                }),
            diagnoses);
    // The last rating is that of the result.
    assertThat(met.subList(0, met.size() - 1))
        .containsExactlyInAnyOrderElementsOf(Families.queries(diagnoses, List.of()).keySet());
    assertThat(result.generated()).isEqualTo(met.size() - 1);
    assertThat(result.optimal()).isTrue();
  }

  @Property(tries = 1500, seed = "2")
  void noQueryThatIsLeftIsBetterOrCheaper(@ForAll long seed) {
    Random random = new Random(seed);
    List<Diagnosis> diagnoses = Families.random(random);
    List<IndexSet> skipped = skipped(random);
    double[] costs =
        random.ints(32 * Families.SENTENCES, 0, 1 + random.nextInt(5)).asDoubleStream().toArray();
    QueryCostMeasure costMeasure =
        List.of(Measures.SUM, Measures.MAX, Measures.COUNT).get(random.nextInt(3));
    Map<IndexSet, List<IndexSet>> queries = Families.queries(diagnoses, skipped);

    Optional<QuerySearch.Result> found =
        new QuerySearch(Measures.HALVING, costMeasure, s -> costs[s]).best(diagnoses, skipped);

    assertThat(found.isEmpty()).isEqualTo(queries.isEmpty());
    found.ifPresent(
        result -> {
          double least =
              queries.keySet().stream()
                  .mapToDouble(
                      positive -> Measures.HALVING.value(QPartition.canonical(diagnoses, positive)))
                  .min()
                  .orElseThrow();
          ToDoubleFunction<IndexSet> cost =
              query -> costMeasure.cost(query.stream().mapToDouble(s -> costs[s]).toArray());
          IndexSet cheapest =
              Collections.min(
                  queries.entrySet().stream()
                      .filter(
                          tie ->
                              diagnoses.size() <= 12
                                  || tie.getKey().equals(result.partition().positive())
                                  || tie.getKey().equals(result.partition().negative()))
                      .filter(
                          tie ->
                              Measures.HALVING.value(QPartition.canonical(diagnoses, tie.getKey()))
                                  < least + 1e-12)
                      .flatMap(tie -> tie.getValue().stream())
                      .toList(),
                  Comparator.comparingDouble(cost)
                      .thenComparingInt(IndexSet::size)
                      .thenComparing(Comparator.naturalOrder()));
          assertThat(result.value()).isCloseTo(least, within(1e-9));
          assertThat(result.sentences()).isEqualTo(cheapest);
          assertThat(result.cost()).isEqualTo(cost.applyAsDouble(cheapest));
          assertThat(result.optimal()).isTrue();
        });
  }

  @Property(tries = 1000, seed = "3")
  void anyBudgetFindsAQueryIfOneIsLeftAndClaimsNoMoreThanItProved(@ForAll long seed) {
    Random random = new Random(seed);
    List<Diagnosis> diagnoses = Families.random(random);
    List<IndexSet> skipped = skipped(random);
    Map<IndexSet, List<IndexSet>> queries = Families.queries(diagnoses, skipped);

    Optional<QuerySearch.Result> found =
        HALVING.withBudget(1 + random.nextInt(1 << random.nextInt(10))).best(diagnoses, skipped);

    assertThat(found.isEmpty()).isEqualTo(queries.isEmpty());
    found.ifPresent(
        result -> {
          List<IndexSet> ofPartition = queries.get(result.partition().positive());
          assertThat(ofPartition).contains(result.sentences());
          assertThat(ofPartition).filteredOn(result.sentences()::containsAll).hasSize(1);
          if (result.optimal()) {
            assertThat(result.value())
                .isCloseTo(HALVING.best(diagnoses, skipped).orElseThrow().value(), within(1e-9));
            assertThat(ofPartition).allMatch(query -> query.size() >= result.cost());
          }
        });
  }

  private static List<IndexSet> skipped(Random random) {
    return Stream.generate(() -> Families.randomSet(random, 1 + random.nextInt(3)))
        .limit(random.nextBoolean() ? 0 : random.nextInt(16))
        .toList();
  }

  @Test
  void skippingEveryQueryEndsWithNone() {
    List<IndexSet> skipped = new ArrayList<>();
    double value = 0;
    Optional<QuerySearch.Result> next = HALVING.best(Families.PAPER, skipped);
    while (next.isPresent()) {
      assertThat(skipped).noneMatch(next.get().sentences()::containsAll);
      assertThat(next.get().value()).isGreaterThan(value - 1e-9);
      value = next.get().value();
      skipped.add(next.get().sentences());
      next = HALVING.best(Families.PAPER, skipped);
    }
    assertThat(Families.queries(Families.PAPER, skipped)).isEmpty();
  }

  @Test
  void aThresholdStopsTheSearchEarly() {
    QuerySearch.Result near =
        HALVING.withThreshold(0.1).best(Families.PAPER, List.of()).orElseThrow();
    assertThat(near.expanded()).isEqualTo(1);
    assertThat(near.partition().negative()).isEqualTo(IndexSet.of(4));
    assertThat(near.optimal()).isTrue();
  }

  @Test
  void aDominantDiagnosisIsProvedBestByTheBoundAlone() {
    List<Diagnosis> diagnoses =
        IntStream.range(0, 101)
            .mapToObj(i -> new Diagnosis(IndexSet.of(i), i == 50 ? 0.9 : 0.001))
            .toList();
    QuerySearch.Result result = best(Measures.HALVING, diagnoses);
    assertThat(result.value()).isCloseTo(0.4, within(1e-9));
    assertThat(result.optimal()).isTrue();
    assertThat(result.expanded()).isLessThan(200);
  }

  @Test
  void aSearchThatRunsOutOfBudgetSaysSoAndStillSplitsEvenly() {
    List<Diagnosis> singles =
        Families.even(IntStream.range(0, 1000).mapToObj(IndexSet::of).toList());
    QuerySearch.Result result = HALVING.withBudget(10_000).best(singles, List.of()).orElseThrow();
    assertThat(result.optimal()).isFalse();
    assertThat(result.expanded()).isLessThanOrEqualTo(10);
    assertThat(result.partition().positiveCount()).isEqualTo(500);
  }

  @Test
  void depthNeedsNoCallStack() throws Exception {
    List<Diagnosis> pairs =
        Families.even(
            IntStream.range(0, 2400).mapToObj(i -> IndexSet.of(2 * i, 2 * i + 1)).toList());
    FutureTask<QuerySearch.Result> task =
        new FutureTask<>(
            () -> HALVING.withBudget(Long.MAX_VALUE).best(pairs, List.of()).orElseThrow());
    new Thread(null, task, "small stack", 160 << 10).start();
    assertThat(task.get().expanded()).isEqualTo(1200);
    assertThat(task.get().sentences().size()).isEqualTo(1200);
    assertThat(task.get().optimal()).isTrue();
  }

  @Test
  void itCanBeCancelledAtEveryStepAndUsedAgain() {
    AtomicInteger polls = new AtomicInteger();
    QuerySearch search = HALVING.withCancellation(() -> polls.decrementAndGet() == 0);
    Optional<QuerySearch.Result> whole = search.best(Families.PAPER, List.of());
    int steps = -polls.get();
    assertThat(steps).isGreaterThan(2);
    for (int step = 1; step <= steps; step++) {
      polls.set(step);
      assertThatThrownBy(() -> search.best(Families.PAPER, List.of()))
          .isInstanceOf(CancelledException.class);
      assertThat(search.best(Families.PAPER, List.of())).isEqualTo(whole);
    }
  }

  @Test
  void misuseIsNamed() {
    assertThatThrownBy(() -> best(Measures.plain(p -> Double.NaN), Families.PAPER))
        .hasMessageContainingAll("'plain'", "NaN");
    assertThatThrownBy(() -> HALVING.withThreshold(Double.NaN)).hasMessageContaining("threshold");
    assertThatThrownBy(() -> HALVING.withBudget(0)).hasMessageContaining("budget");
    assertThatThrownBy(() -> HALVING.best(Families.PAPER.subList(0, 1), List.of()))
        .hasMessageContaining("two diagnoses");
    List<Diagnosis> twice = Families.even(List.of(IndexSet.of(1), IndexSet.of(1)));
    assertThat(HALVING.best(twice, List.of())).isEmpty();
  }

  @Test
  void aMeasureMayRateEveryPartitionInfinite() {
    assertThat(
            best(Measures.plain(p -> Double.POSITIVE_INFINITY), Families.PAPER)
                .partition()
                .discriminates())
        .isTrue();
  }
}
