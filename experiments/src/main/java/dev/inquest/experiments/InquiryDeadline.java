package dev.inquest.experiments;

import dev.inquest.core.Cancellation;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Stops one thread's inquiry when its time is up, or when the whole study is stopped. */
final class InquiryDeadline implements Cancellation {
  private final Cancellation study;
  private final long nanos;
  private volatile long start = System.nanoTime();

  InquiryDeadline(Cancellation study, @Nullable Duration limit) {
    this.study = study;
    nanos = limit == null ? Long.MAX_VALUE : TimeUnit.NANOSECONDS.convert(limit);
  }

  void restart() {
    start = System.nanoTime();
  }

  boolean timeIsUp() {
    return System.nanoTime() - start >= nanos;
  }

  @Override
  public boolean requested() {
    return study.requested() || timeIsUp();
  }
}
