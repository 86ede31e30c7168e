package dev.inquest.app.waiting;

import dev.inquest.core.Cancellation;

/** Stops work on Ctrl-C, or when its time is up. */
public final class Deadline implements Cancellation {
  private final Cancellation interrupt;
  private final long nanos;
  private volatile boolean stopped;
  private volatile long start = System.nanoTime();

  /** Starts the clock. The limit may be infinite. */
  public Deadline(Cancellation interrupt, double seconds) {
    this.interrupt = interrupt;
    nanos = (long) (seconds * 1e9);
  }

  /** Grants the whole time again. */
  public void restart() {
    stopped = false;
    start = System.nanoTime();
  }

  /** Stops the work under way, as if by Ctrl-C, until the next {@link #restart}. */
  public void stop() {
    stopped = true;
  }

  public boolean timeIsUp() {
    return System.nanoTime() - start >= nanos;
  }

  @Override
  public boolean requested() {
    return stopped || interrupt.requested() || timeIsUp();
  }
}
