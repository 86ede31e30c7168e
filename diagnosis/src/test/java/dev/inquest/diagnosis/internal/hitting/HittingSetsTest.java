package dev.inquest.diagnosis.internal.hitting;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inquest.core.Cancellation;
import dev.inquest.core.IndexSet;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class HittingSetsTest {
  @Property(tries = 500, seed = "1")
  void areTheLightestMinimalOnesOfAllSubsets(@ForAll long seed) {
    Random random = new Random(seed);
    long[] weights = random.longs(11, 1, 2 + random.nextInt(20)).toArray();
    List<IndexSet> sets =
        Stream.generate(() -> IndexSet.of(random.ints(1 + random.nextInt(4), 0, weights.length)))
            .limit(random.nextInt(12))
            .toList();
    Predicate<IndexSet> hits = set -> sets.stream().allMatch(set::intersects);
    Function<IndexSet, Long> weight = set -> set.stream().mapToLong(i -> weights[i]).sum();
    List<IndexSet> expected =
        LongStream.range(0, 1 << weights.length)
            .mapToObj(bits -> IndexSet.of(BitSet.valueOf(new long[] {bits})))
            .filter(set -> hits.test(set) && set.stream().noneMatch(i -> hits.test(set.without(i))))
            .sorted(Comparator.comparing(weight).thenComparing(Comparator.naturalOrder()))
            .toList();

    HittingSets search = new HittingSets(i -> weights[i], Cancellation.NEVER);
    for (int count : new int[] {1, 2, 7, Integer.MAX_VALUE}) {
      assertThat(search.lightest(sets, count)).isEqualTo(expected.stream().limit(count).toList());
      Hypergraph graph = new Hypergraph(sets, i -> weights[i]);
      assertThat(new BranchAndBound(graph, count, Cancellation.NEVER).solve(0))
          .map(Weighted::members)
          .isEqualTo(search.lightest(sets, count));
    }
    long least = weight.apply(expected.get(0));
    assertThat(search.anyWithin(sets, least)).isTrue();
    assertThat(search.anyWithin(sets, least - 1)).isFalse();
    assertThat(new KnownConflicts(sets).greedyHittingSet(Comparator.naturalOrder())).isIn(expected);
  }
}
