package dev.inquest.owl.internal.reasoning.backend;

import dev.inquest.core.Cancellation;
import dev.inquest.core.CancelledException;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.semanticweb.HermiT.tableau.InterruptFlag;
import org.semanticweb.owlapi.reasoner.ReasonerInterruptedException;

/**
 * Runs HermiT's work, and stops it on request. HermiT polls nothing but its own flag, so a thread
 * passes the request on. That thread ends by itself when there is no work.
 */
public final class ReasonerWatchdog implements AutoCloseable {
  private static final long POLL_NANOS = 50_000_000;

  private final InterruptFlag flag = new InterruptFlag(0);
  private final Cancellation cancellation;
  private @Nullable Thread thread;
  private Runnable interrupt = flag::interrupt;
  private boolean working;
  private boolean workedSincePoll;

  public ReasonerWatchdog(Cancellation cancellation) {
    this.cancellation = cancellation;
  }

  public InterruptFlag flag() {
    return flag;
  }

  public <T> T run(Supplier<T> work) {
    return run(work, flag::interrupt);
  }

  /** Runs the work of any reasoner that can be told to stop. */
  public <T> T run(Supplier<T> work, Runnable stop) {
    cancellation.check();
    begin(stop);
    try {
      return work.get();
    } catch (ReasonerInterruptedException interrupted) {
      throw new CancelledException();
    } catch (CancelledException | Unsupported | Signal ours) {
      throw ours;
    } catch (RuntimeException | StackOverflowError failure) {
      // Reasoners have no one type for what they refuse, and crash on some of it.
      throw new Unsupported(Unsupported.reason(failure), failure);
    } finally {
      end();
    }
  }

  /** Passes through the reasoner's own code to the caller. */
  public static class Signal extends RuntimeException {
    private static final long serialVersionUID = 1;

    protected Signal() {
      super(null, null, false, false);
    }
  }

  private synchronized void begin(Runnable stop) {
    interrupt = stop;
    flag.startTask();
    working = true;
    workedSincePoll = true;
    if (thread == null) {
      thread = new Thread(this::watch, "inquest-hermit-watchdog");
      thread.setDaemon(true);
      thread.start();
    }
  }

  private synchronized void end() {
    working = false;
  }

  private void watch() {
    while (poll()) {
      LockSupport.parkNanos(POLL_NANOS);
    }
  }

  private synchronized boolean poll() {
    if (!working && !workedSincePoll) {
      thread = null;
      return false;
    }
    workedSincePoll = false;
    if (working && cancellation.requested()) {
      interrupt.run();
    }
    return true;
  }

  @Override
  public void close() {
    Thread running;
    synchronized (this) {
      workedSincePoll = false;
      running = thread;
    }
    if (running != null) {
      LockSupport.unpark(running);
      try {
        running.join();
      } catch (InterruptedException interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }
}
