package dev.inquest.app.internal.cli;

import dev.inquest.core.Cancellation;
import java.time.Duration;
import java.util.function.Supplier;

/** Stops work on Ctrl-C, or when its time is up. */
public final class Deadline implements Cancellation {
  private final Cancellation interrupt;
  private final long nanos;
  private volatile boolean stopped;
  private volatile long start;

  /**
   * Starts the clock. The limit may be infinite.
   *
   * @param spent the time that is gone already; asked for only under a limit, as that takes a while
   */
  public Deadline(Cancellation interrupt, double seconds, Supplier<Duration> spent) {
    this.interrupt = interrupt;
    nanos = (long) (seconds * 1e9);
    long gone = Double.isFinite(seconds) ? spent.get().toNanos() : 0;
    start = System.nanoTime() - gone;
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

  public boolean interrupted() {
    return stopped || interrupt.requested();
  }

  public boolean timeIsUp() {
    return System.nanoTime() - start >= nanos;
  }

  @Override
  public boolean requested() {
    return interrupted() || timeIsUp();
  }
}
