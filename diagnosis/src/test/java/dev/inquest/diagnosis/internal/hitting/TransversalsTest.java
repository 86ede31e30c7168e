package dev.inquest.diagnosis.internal.hitting;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inquest.core.Cancellation;
import dev.inquest.core.IndexSet;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class TransversalsTest {
  private static final IndexSet MEMBERS = IndexSet.range(0, 11);

  private static IndexSet subset(int bits) {
    return MEMBERS.filter(member -> (bits >> member & 1) == 1);
  }

  @Test
  void theLastWalkMeetsEachMinimalHittingSetOfAHiddenFamilyOnce() {
    Random random = new Random(1);
    for (int size = 0; size < 200; size++) {
      List<IndexSet> hidden =
          Stream.generate(() -> subset(1 + random.nextInt(2047)))
              .filter(set -> set.size() == 5 || random.nextInt(50) == 0)
              .limit(size)
              .toList();
      Predicate<IndexSet> hits = set -> hidden.stream().allMatch(set::intersects);
      List<IndexSet> known = new ArrayList<>();
      List<IndexSet> met = new ArrayList<>();
      Function<IndexSet, List<IndexSet>> missedBy =
          candidate -> {
            List<IndexSet> missed =
                hidden.stream().filter(set -> !set.intersects(candidate)).limit(2).toList();
            known.addAll(missed);
            met.add(candidate);
            return missed;
          };
      while (!Transversals.walk(
          MEMBERS, List.copyOf(known), missedBy, () -> false, Cancellation.NEVER)) {
        met.clear();
      }
      assertThat(met.stream().sorted().toList())
          .isEqualTo(
              IntStream.range(0, 2048)
                  .mapToObj(TransversalsTest::subset)
                  .filter(
                      set -> hits.test(set) && set.stream().mapToObj(set::without).noneMatch(hits))
                  .sorted()
                  .toList());
    }
  }
}
