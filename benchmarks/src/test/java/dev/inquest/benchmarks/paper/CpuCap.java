package dev.inquest.benchmarks.paper;

import dev.inquest.core.Cancellation;
import java.lang.management.ManagementFactory;
import java.time.Duration;

/** Stops the thread that made it after so much CPU time, so a busy machine caps no run early. */
final class CpuCap implements Cancellation {
  private final long thread = Thread.currentThread().getId();
  private final long end;

  /** The wall time before which the cap cannot be reached. The CPU clock is dear to read. */
  private volatile long notBefore = System.nanoTime();

  CpuCap(Duration limit) {
    end = used() + limit.toNanos();
  }

  private long used() {
    return ManagementFactory.getThreadMXBean().getThreadCpuTime(thread);
  }

  @Override
  public boolean requested() {
    long now = System.nanoTime();
    if (now - notBefore < 0) {
      return false;
    }
    long left = end - used();
    notBefore = now + left;
    return left <= 0;
  }
}
