package dev.inquest.app.internal.cli;

import dev.inquest.core.Cancellation;
import dev.inquest.core.CancelledException;
import dev.inquest.workflow.timeout.Timeouts;
import java.util.function.Supplier;

/**
 * Passes a cancellation on to some work, and gives that work up if it does not even look. Work that
 * has seen the request is left the time to report what it found.
 */
public final class CommandWatchdog implements Cancellation {
  private static final long PATIENCE_NANOS = 500_000_000;

  private final Cancellation cancellation;
  private volatile boolean seen;

  public CommandWatchdog(Cancellation cancellation) {
    this.cancellation = cancellation;
  }

  @Override
  public boolean requested() {
    boolean requested = cancellation.requested();
    if (requested) {
      seen = true;
    }
    return requested;
  }

  /**
   * Runs work that polls this watchdog.
   *
   * @throws CancelledException if it is given up; it then runs on unheeded
   */
  public <T> T watch(Supplier<T> work) {
    long[] calm = {System.nanoTime()};
    return Timeouts.await(
        work,
        () -> {
          if (seen || !cancellation.requested()) {
            calm[0] = System.nanoTime();
          }
          return System.nanoTime() - calm[0] > PATIENCE_NANOS;
        });
  }
}
