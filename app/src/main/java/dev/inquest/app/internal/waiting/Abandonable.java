package dev.inquest.app.internal.waiting;

import dev.inquest.core.Cancellation;
import dev.inquest.core.CancelledException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;

/** Waits for work that cannot be interrupted, such as a read, by leaving it to another thread. */
public final class Abandonable {
  private static final long POLL_MILLIS = 50;

  private Abandonable() {}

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
      return get(outcome, cancellation);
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
      get(outcome, cancellation);
    } catch (ExecutionException e) {
      // Most likely it has noticed the cancellation after all.
    }
  }

  private static <T> T get(Future<T> outcome, Cancellation cancellation) throws ExecutionException {
    while (true) {
      try {
        return outcome.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
      } catch (TimeoutException e) {
        cancellation.check();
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
