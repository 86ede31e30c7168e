package dev.inquest.diagnosis.internal.engine;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inquest.core.Cancellation;
import dev.inquest.core.IndexSet;
import dev.inquest.core.reasoning.Verdict;
import dev.inquest.diagnosis.spi.SearchSpace;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * The default engine where conflicts are so large that it tries a failed candidate's neighbours.
 */
class LargeConflictsTest {
  private static final int SUSPECTS = 150;
  private static final int WANTED = 25;

  private record Space(List<IndexSet> conflicts, List<Long> weights) implements SearchSpace {
    @Override
    public IndexSet suspects() {
      return IndexSet.range(0, SUSPECTS);
    }

    @Override
    public long weight(int suspect) {
      return weights.get(suspect);
    }

    @Override
    public List<IndexSet> conflictsIn(IndexSet kept) {
      return conflicts.stream().filter(kept::containsAll).limit(1).toList();
    }

    @Override
    public Verdict conflicts(IndexSet kept) {
      return Verdict.of(!conflictsIn(kept).isEmpty(), kept);
    }

    @Override
    public Cancellation cancellation() {
      return Cancellation.NEVER;
    }

    boolean isHitBy(IndexSet removed) {
      return conflicts.stream().allMatch(removed::intersects);
    }
  }

  @Test
  void findsTheBestDiagnosesOfBruteForce() {
    for (int seed = 0; seed < 20; seed++) {
      Random random = new Random(seed);
      IndexSet all = IndexSet.range(0, SUSPECTS);
      Space space =
          new Space(
              Stream.generate(() -> all.filter(i -> random.nextInt(10) < 6))
                  .limit(8 + seed)
                  .toList(),
              random.longs(SUSPECTS, 1000, seed % 2 == 0 ? 1001 : 1300).boxed().toList());
      // Any three suspects weigh more than any two.
      List<IndexSet> expected =
          all.stream()
              .boxed()
              .flatMap(a -> IntStream.rangeClosed(0, a).mapToObj(b -> IndexSet.of(a).with(b)))
              .filter(
                  d -> space.isHitBy(d) && d.stream().noneMatch(i -> space.isHitBy(d.without(i))))
              .sorted(space.order())
              .limit(WANTED)
              .toList();
      List<IndexSet> found = new ArrayList<>();
      new HittingSetEngine().open(space).best(WANTED, found::add);
      found.sort(space.order());
      assertThat(expected).hasSize(WANTED);
      assertThat(found.subList(0, WANTED)).isEqualTo(expected);
    }
  }
}
