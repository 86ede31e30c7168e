package dev.inquest.core.search;

import dev.inquest.core.Cancellation;

/** The work that one phase may still do. It counts steps, not time, so that runs repeat. */
final class SearchBudget {
  private final Cancellation cancellation;
  private long left;
  private boolean ranOut;

  SearchBudget(long limit, Cancellation cancellation) {
    this.left = limit;
    this.cancellation = cancellation;
  }

  void spend(long work) {
    cancellation.check();
    left -= work;
  }

  /** Tells whether more work is allowed. A no marks the search as cut short. */
  boolean allowsMore() {
    ranOut = left <= 0;
    return !ranOut;
  }

  /** Tells whether any work was refused. */
  boolean ranOut() {
    return ranOut;
  }
}
