package dev.inquest.testkit;

import dev.inquest.core.Cancellation;
import dev.inquest.core.IndexSet;
import dev.inquest.core.reasoning.DirectSearch;
import dev.inquest.core.reasoning.Verdict;
import dev.inquest.diagnosis.spi.SearchSpace;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;

/** A search space made of random conflicts, of which one may hold another, as test cases' do. */
final class RandomSpace implements SearchSpace {
  private static final int MOST_TESTS = 1_000_000;

  private final Round round;
  private final RandomStops stops;
  private final long[] weights;
  private final boolean clever;
  private final boolean direct;
  private final List<IndexSet> conflicts;

  /** The minimal diagnoses, best first. */
  final List<IndexSet> diagnoses;

  private int tests;

  private RandomSpace(
      Round round,
      RandomStops stops,
      long[] weights,
      boolean clever,
      boolean direct,
      List<IndexSet> conflicts) {
    this.round = round;
    this.stops = stops;
    this.weights = weights;
    this.clever = clever;
    this.direct = direct;
    this.conflicts = conflicts;
    diagnoses =
        BruteForce.minimalDiagnoses(suspects(), kept -> within(kept).isEmpty()).stream()
            .sorted(order())
            .toList();
  }

  static RandomSpace draw(Round round, RandomStops stops) {
    Random random = round.random;
    long[] weights = random.longs(3 + random.nextInt(7), 1, round.any(List.of(2, 4, 99))).toArray();
    return new RandomSpace(
            round, stops, weights, random.nextBoolean(), random.nextInt(3) == 0, List.of())
        .narrowed(1 + random.nextInt(5));
  }

  /** Returns this space with more conflicts, as an answer leaves it. */
  RandomSpace narrowed(int more) {
    Stream<IndexSet> added =
        Stream.generate(
            () -> IndexSet.of(round.random.ints(1 + round.random.nextInt(5), 0, weights.length)));
    List<IndexSet> all = Stream.concat(conflicts.stream(), added.limit(more)).toList();
    return new RandomSpace(round, stops, weights, clever, direct, all);
  }

  private List<IndexSet> within(IndexSet kept) {
    return conflicts.stream().filter(kept::containsAll).toList();
  }

  private List<IndexSet> test(IndexSet kept) {
    stops.check();
    round.require(
        ++tests < MOST_TESTS, "A search comes to an end.", "It has made %d tests.", tests);
    return within(kept);
  }

  @Override
  public IndexSet suspects() {
    return IndexSet.range(0, weights.length);
  }

  @Override
  public long weight(int suspect) {
    return weights[suspect];
  }

  @Override
  public Verdict conflicts(IndexSet kept) {
    List<IndexSet> found = test(kept);
    if (!clever) {
      return Verdict.of(!found.isEmpty(), kept);
    }
    if (!found.isEmpty()) {
      return new Verdict.Yes(found.get(0));
    }
    IndexSet grown = kept;
    for (int suspect : suspects().toArray()) {
      grown = within(grown.with(suspect)).isEmpty() ? grown.with(suspect) : grown;
    }
    return new Verdict.No(grown);
  }

  @Override
  public List<IndexSet> conflictsIn(IndexSet kept) {
    return test(kept).stream().distinct().limit(clever ? 2 : 1).toList();
  }

  @Override
  public List<IndexSet> roughConflictsIn(IndexSet kept) {
    return conflictsIn(kept).stream().map(c -> clever ? c : c.with(kept.next(0))).toList();
  }

  @Override
  public Optional<DirectSearch> directSearch() {
    if (!direct) {
      return Optional.empty();
    }
    List<IndexSet> left = new ArrayList<>(diagnoses);
    Collections.shuffle(left, new Random(round.seed));
    return Optional.of(
        new DirectSearch() {
          @Override
          public Optional<IndexSet> next() {
            stops.check();
            return left.isEmpty() ? Optional.empty() : Optional.of(left.remove(0));
          }

          @Override
          public void exclude(IndexSet diagnosis) {
            left.remove(diagnosis);
          }
        });
  }

  @Override
  public Cancellation cancellation() {
    return stops;
  }

  @Override
  public String toString() {
    return "The conflicts: %s\nThe weights: %s\nThe minimal diagnoses, best first: %s"
        .formatted(conflicts, Arrays.toString(weights), diagnoses);
  }
}
