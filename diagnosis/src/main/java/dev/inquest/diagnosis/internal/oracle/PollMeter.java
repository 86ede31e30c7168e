package dev.inquest.diagnosis.internal.oracle;

import dev.inquest.core.Cancellation;
import dev.inquest.core.CancelledException;
import dev.inquest.core.UndecidedException;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * Measures a reasoner's work by how often it polls its cancellation. Unlike the time, that count is
 * the same in every run, so results may depend on it.
 */
public final class PollMeter {
  private static final int SEARCH_STEPS_PER_POLL = 16;

  private final AtomicLong searchSteps = new AtomicLong();
  private final AtomicLong polls = new AtomicLong();
  private volatile long limit = Long.MAX_VALUE;

  /** The thread that does the work. Others poll by the clock, and do not count. */
  private volatile @Nullable Thread worker;

  /** Returns the cancellation to give to the reasoner in place of {@code stop}. */
  public Cancellation around(Cancellation stop) {
    return new Cancellation() {
      @Override
      public boolean requested() {
        if (worker == null || Thread.currentThread().equals(worker)) {
          polls.incrementAndGet();
        }
        return polls.get() > limit || stop.requested();
      }

      @Override
      public void check() {
        worker = Thread.currentThread();
        Cancellation.super.check();
      }
    };
  }

  /** Returns the cancellation for a search among sets, whose steps are far shorter. */
  public Cancellation aroundSearch(Cancellation stop) {
    return () ->
        (searchSteps.incrementAndGet() % SEARCH_STEPS_PER_POLL == 0
                && polls.incrementAndGet() > limit)
            || stop.requested();
  }

  public long polls() {
    return polls.get();
  }

  /**
   * Does work that may be left undone, and gives it up after so many polls. Within another attempt,
   * it ends with that one.
   */
  public void attempt(long allowed, Runnable work) {
    long outer = limit;
    long own = polls() + allowed;
    limit = Math.min(outer, own);
    try {
      work.run();
    } catch (CancelledException e) {
      if (polls() <= own || polls() > outer) {
        throw e;
      }
    } catch (UndecidedException e) {
      // What the reasoner cannot tell is given up as well.
    } finally {
      limit = outer;
    }
  }
}
