package dev.inquest.app.internal.text;

import java.io.PrintWriter;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Shows one line, rewritten in place, while a wait lasts longer than a second. */
public final class ProgressLine implements AutoCloseable {
  private static final long TICK_MILLIS = 200;

  private final PrintWriter err;
  private final boolean visible;
  private Supplier<String> activity = () -> "Loading";
  private @Nullable Thread ticker;
  private long start;
  private int shown;

  /** Makes a line that writes nothing unless it is {@code visible}. */
  public ProgressLine(PrintWriter err, boolean visible) {
    this.err = err;
    this.visible = visible;
  }

  /** Sets what the line says. It is asked from another thread. */
  public synchronized void describe(Supplier<String> activity) {
    this.activity = activity;
  }

  /** Begins a wait, which {@link #close} ends. */
  public synchronized void begin() {
    if (visible && ticker == null) {
      start = System.nanoTime();
      ticker = new Thread(this::tick, "inquest-progress");
      ticker.setDaemon(true);
      ticker.start();
    }
  }

  /** Does work that prints nothing, as one wait. */
  public <T> T during(Supplier<T> work) {
    begin();
    try {
      return work.get();
    } finally {
      close();
    }
  }

  /** Takes the line away while something else is printed. */
  public synchronized void aside(Runnable printing) {
    draw("");
    printing.run();
  }

  private synchronized void tick() {
    try {
      while (Thread.currentThread().equals(ticker)) {
        long seconds = TimeUnit.NANOSECONDS.toSeconds(System.nanoTime() - start);
        if (seconds > 0) {
          draw(activity.get() + " (" + seconds + " s; Ctrl-C stops)");
        }
        wait(TICK_MILLIS);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void draw(String line) {
    if (shown > 0 || !line.isEmpty()) {
      err.print("\r" + line + " ".repeat(Math.max(0, shown - line.length())) + "\r");
      err.flush();
      shown = line.length();
    }
  }

  @Override
  public synchronized void close() {
    ticker = null;
    draw("");
    notifyAll();
  }
}
