package dev.inquest.workflow.internal.result;

import dev.inquest.core.Cancellation;
import dev.inquest.core.Dpi;
import dev.inquest.core.IndexSet;
import dev.inquest.core.Sentence;
import dev.inquest.core.TestCase;
import dev.inquest.diagnosis.Diagnoser;
import dev.inquest.diagnosis.Settings;
import dev.inquest.workflow.CheckedRepair;
import dev.inquest.workflow.timeout.Timeouts;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The simple consequences that a repair loses.
 *
 * @param first the first few of them
 */
public record Loss(int count, List<String> first) {
  private static final int NAMED = 3;
  private static final Duration PATIENCE = Duration.ofSeconds(10);

  /**
   * Counts them with a reasoner of its own. The count is a courtesy and the repair stands without
   * it, so it gives nothing if it is slow or fails.
   */
  static <S> Optional<Loss> of(Dpi<S> dpi, CheckedRepair<S> repair, Settings settings) {
    long start = System.nanoTime();
    Cancellation limit =
        () -> settings.cancellation().requested() || System.nanoTime() - start > PATIENCE.toNanos();
    try {
      return Optional.of(
          Timeouts.await(() -> count(dpi, repair, settings.withCancellation(limit)), limit));
    } catch (RuntimeException | OutOfMemoryError e) {
      return Optional.empty();
    }
  }

  private static <S> Loss count(Dpi<S> dpi, CheckedRepair<S> repair, Settings settings) {
    IndexSet removed = dpi.positions(repair.change().removed().stream().map(Sentence::id).toList());
    List<TestCase<S>> stated = repair.replaced().values().stream().map(TestCase::positive).toList();
    Map<S, Sentence<S>> lost = new LinkedHashMap<>();
    try (Diagnoser<S> whole = Diagnoser.open(dpi, settings)) {
      Diagnoser<S> quick = whole.firstStage().orElse(whole);
      for (int wrong : removed.toArray()) {
        List<Sentence<S>> own =
            repair.replaced().getOrDefault(dpi.knowledge().get(wrong).id(), List.of());
        quick
            .with(stated.stream().filter(test -> !test.sentences().equals(own)).toList())
            .fixer(removed, wrong)
            .check(own.stream().map(Sentence::formula).toList())
            .orElseThrow()
            .lost()
            .forEach(sentence -> lost.putIfAbsent(sentence.formula(), sentence));
      }
    }
    return new Loss(lost.size(), lost.values().stream().limit(NAMED).map(dpi::text).toList());
  }
}
