package dev.inquest.app.waiting;

import dev.inquest.core.Cancellation;

/** Stops work on Ctrl-C, or when its time is up. */
public final class Deadline implements Cancellation {
  private final Cancellation interrupt;
  private final long nanos;
  private volatile long start = System.nanoTime();

  /** Starts the clock. The limit may be infinite. */
  public Deadline(Cancellation interrupt, double seconds) {
    this.interrupt = interrupt;
    nanos = (long) (seconds * 1e9);
  }

  /** Grants the whole time again. */
  public void restart() {
    start = System.nanoTime();
  }

  public boolean timeIsUp() {
    return System.nanoTime() - start >= nanos;
  }

  @Override
  public boolean requested() {
    return interrupt.requested() || timeIsUp();
  }
}
