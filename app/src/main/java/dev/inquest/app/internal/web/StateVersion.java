package dev.inquest.app.internal.web;

import java.time.Duration;
import java.util.concurrent.TimeUnit;

/** Counts the changes of what a page shows, and lets threads wait for the next. Thread-safe. */
final class StateVersion {
  private long version = 1;

  private boolean ended;

  synchronized void announce() {
    version++;
    notifyAll();
  }

  /** Ends every wait, now and later, so that an open page does not hold up the server's stop. */
  synchronized void end() {
    ended = true;
    notifyAll();
  }

  synchronized long version() {
    return version;
  }

  /** Returns when the version is another than {@code seen}, or the time is up. */
  synchronized void await(long seen, Duration limit) throws InterruptedException {
    long end = System.nanoTime() + limit.toNanos();
    while (version == seen && !ended && System.nanoTime() - end < 0) {
      TimeUnit.NANOSECONDS.timedWait(this, end - System.nanoTime());
    }
  }
}
