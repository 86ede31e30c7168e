package dev.inquest.workflow.internal.result;

import dev.inquest.core.Dpi;
import dev.inquest.core.IndexSet;
import dev.inquest.core.Sentence;
import dev.inquest.diagnosis.Diagnoser;
import dev.inquest.diagnosis.Settings;
import dev.inquest.workflow.CheckedRepair;
import dev.inquest.workflow.timeout.Timeouts;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * The simple consequences that a repair loses.
 *
 * @param first the first few of them
 */
public record Loss(int count, List<String> first) {
  private static final int NAMED = 3;

  /**
   * Counts them with a reasoner of its own, so that earlier work does not move the limit. The count
   * is a courtesy and the repair stands without it, so it gives nothing if it fails.
   */
  static <S> Optional<Loss> of(Dpi<S> dpi, CheckedRepair<S> repair, Settings settings) {
    IndexSet removed = dpi.positions(repair.change().removed().stream().map(Sentence::id).toList());
    Supplier<Optional<List<Sentence<S>>>> count =
        () -> {
          try (Diagnoser<S> diagnoser = Diagnoser.open(dpi, settings)) {
            return diagnoser.lostBy(removed, repair.replaced());
          }
        };
    try {
      return Timeouts.await(count, settings.cancellation())
          .map(lost -> new Loss(lost.size(), lost.stream().limit(NAMED).map(dpi::text).toList()));
    } catch (RuntimeException | OutOfMemoryError e) {
      return Optional.empty();
    }
  }
}
