package dev.inquest.workflow.timeout;

import dev.inquest.core.Cancellation;
import dev.inquest.core.CancelledException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Supplier;

/** One thread that takes calls in turn, and that its caller can stop waiting for. */
final class ReasonerThread {
  private final ExecutorService thread = Executors.newSingleThreadExecutor(Timeouts::daemon);
  private final Cancellation cancellation;
  private Future<?> last = CompletableFuture.completedFuture(true);
  private volatile boolean abandoned;

  ReasonerThread(Cancellation cancellation) {
    this.cancellation = cancellation;
  }

  /** A call that was given up must end before the next begins. */
  <T> T call(Supplier<T> work) {
    if (busy()) {
      Timeouts.settle(last, cancellation);
    }
    abandoned = false;
    Future<T> outcome = thread.submit(work::get);
    last = outcome;
    try {
      return Timeouts.await(outcome, cancellation);
    } finally {
      abandoned = busy();
    }
  }

  /** Stays true for a call that was given up, which might otherwise miss a short request. */
  boolean isUnwanted() {
    return abandoned || cancellation.requested();
  }

  boolean busy() {
    return !last.isDone();
  }

  /** Ends the thread after one more task, which is not waited for once a stop is requested. */
  void close(Runnable task) {
    if (thread.isShutdown()) {
      return;
    }
    boolean stuck = busy();
    Future<?> closing = thread.submit(task);
    thread.shutdown();
    try {
      if (!stuck) {
        Timeouts.await(closing, cancellation);
      }
    } catch (CancelledException e) {
      // The result is there already, and must not be lost to the tidying up.
    }
  }
}
