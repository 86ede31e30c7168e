package dev.inquest.workflow.timeout;

import dev.inquest.core.Cancellation;
import dev.inquest.core.CancelledException;
import dev.inquest.diagnosis.spi.ReasonerDecorator;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;

/**
 * Makes a {@link Cancellation} hold for work that does not poll it. The work runs on a daemon
 * thread, and is left running there when the caller stops waiting.
 */
public final class Timeouts {
  private static final long POLL_MILLIS = 50;

  /** Work that stops by itself can say what was under way, so it gets a moment to do so. */
  private static final int GRACE_POLLS = 4;

  private Timeouts() {}

  /**
   * Returns the decorator, for {@code Settings.withReasonerDecorator}, that does so for each
   * reasoner call. The search then ends with what it has found.
   */
  public static ReasonerDecorator reasoners() {
    return StoppableReasoner::open;
  }

  /**
   * Returns what the work returns, and throws what it throws.
   *
   * @throws CancelledException if the wait is given up; the work then runs on unheeded
   */
  public static <T> T await(Supplier<T> work, Cancellation cancellation) {
    // Unlike a CompletableFuture, this needs no memory to record that memory ran out.
    FutureTask<T> task = new FutureTask<>(work::get);
    daemon(task).start();
    return await(task, cancellation);
  }

  static <T> T await(Future<T> outcome, Cancellation cancellation) {
    try {
      return get(outcome, cancellation, GRACE_POLLS);
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException failure
          ? failure
          : new IllegalStateException(e);
    }
  }

  /** Waits for the end of work whose outcome is no longer wanted. */
  static void settle(Future<?> outcome, Cancellation cancellation) {
    try {
      get(outcome, cancellation, 0);
    } catch (ExecutionException e) {
      // Most likely it has noticed the cancellation after all.
    }
  }

  private static <T> T get(Future<T> outcome, Cancellation cancellation, int polls)
      throws ExecutionException {
    int grace = polls;
    while (true) {
      try {
        return outcome.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
      } catch (TimeoutException e) {
        if (cancellation.requested() && grace-- == 0) {
          throw new CancelledException();
        }
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new CancelledException();
      }
    }
  }

  static Thread daemon(Runnable task) {
    Thread thread = new Thread(task, "inquest-wait");
    thread.setDaemon(true);
    return thread;
  }
}
