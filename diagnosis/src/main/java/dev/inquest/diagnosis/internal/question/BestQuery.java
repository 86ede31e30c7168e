package dev.inquest.diagnosis.internal.question;

import dev.inquest.core.Query;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Keeps the query of the lowest value; of equals the cheapest, and then the first. */
final class BestQuery<S> {
  /** Sums of the same probabilities in another order differ by less. */
  static final double SAME = 1e-12;

  private @Nullable Query<S> best;

  void enter(Query<S> query) {
    if (best == null
        || query.value() < best.value() - SAME
        || (query.value() <= best.value() + SAME && query.cost() < best.cost())) {
      best = query;
    }
  }

  Optional<Query<S>> winner() {
    return Optional.ofNullable(best);
  }
}
