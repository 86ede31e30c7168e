package dev.inquest.testkit;

import dev.inquest.core.Cancellation;
import dev.inquest.core.UndecidedException;
import java.util.Random;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Cancels calls at random points, and then repeats them. */
final class RandomStops implements Cancellation {
  private static final long NO_STOP = Long.MAX_VALUE;

  private final @Nullable Random random;
  private final AtomicLong polls = new AtomicLong();
  private volatile long stopAt = NO_STOP;

  private RandomStops(@Nullable Random random) {
    this.random = random;
  }

  static RandomStops never() {
    return new RandomStops(null);
  }

  /** Runs a test with stops, and blames them for a failure only if it passes without them. */
  static RandomStops during(Round round, BiConsumer<Round, RandomStops> test) {
    RandomStops stops = new RandomStops(new Random(round.seed));
    try {
      round.run(r -> test.accept(r, stops));
    } catch (BrokenPromise e) {
      new Round(round.plugin, round.seed).run(r -> test.accept(r, never()));
      BrokenPromise broken =
          round.broken(
              "A stopped call throws CancelledException or is still right, and so are the calls"
                  + " after it.",
              "With calls stopped at random points: " + e.seen);
      broken.initCause(e);
      throw broken;
    }
    return stops;
  }

  @Override
  public boolean requested() {
    return polls.incrementAndGet() > stopAt;
  }

  long polls() {
    return polls.get();
  }

  /** Makes a call, and makes it again if it was stopped. */
  <T> T around(Supplier<T> call) {
    if (random != null) {
      stopAt = polls.get() + random.nextInt(1 << random.nextInt(8));
      try {
        return call.get();
      } catch (UndecidedException e) {
        if (polls.get() <= stopAt) {
          throw e;
        }
      } finally {
        stopAt = NO_STOP;
      }
    }
    return call.get();
  }
}
