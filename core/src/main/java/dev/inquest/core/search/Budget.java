package dev.inquest.core.search;

import dev.inquest.core.Cancellation;

/** The work that one phase may still do. It counts steps, not time, so that runs repeat. */
final class Budget {
  private final Cancellation cancellation;
  private long left;
  private boolean ranOut;

  Budget(long limit, Cancellation cancellation) {
    this.left = limit;
    this.cancellation = cancellation;
  }

  void spend(long work) {
    cancellation.check();
    left -= work;
  }

  /** Tells whether more work is allowed. Ask only when there is some: a refusal is recorded. */
  boolean allowsMore() {
    ranOut = left <= 0;
    return !ranOut;
  }

  /** Tells whether any work was refused. */
  boolean ranOut() {
    return ranOut;
  }
}
