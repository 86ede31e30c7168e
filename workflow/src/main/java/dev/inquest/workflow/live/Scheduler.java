package dev.inquest.workflow.live;

import dev.inquest.core.Cancellation;
import dev.inquest.core.UndecidedException;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.ReentrantLock;

/**
 * Runs the tasks of an agenda on a thread of its own. When another thread waits for the lock, the
 * running task is cancelled, and is run again afterwards.
 */
final class Scheduler implements Cancellation, AutoCloseable {
  /** Is told how each turn ends, on the scheduler's thread. */
  interface Observer {
    void undecided(Task task, String reason);

    void outOfTime(Task task);

    void failed(Task task, Throwable failure);

    void turnEnded();
  }

  private static final long PATIENCE_SECONDS = 10;

  /** Given up when memory runs out, so that there is room to say so. */
  @SuppressWarnings("UnusedVariable")
  private byte[] reserve = new byte[4 << 20];

  private final Agenda agenda;
  private final Duration timeout;
  private final Observer observer;
  private final ReentrantLock lock = new ReentrantLock(true);
  private final Condition work = lock.newCondition();
  private volatile Cancellation turnOver = Cancellation.NEVER;
  private volatile boolean running;
  private volatile boolean cut;
  private volatile boolean closed;

  /** The time-out limits each turn of an urgent task. */
  Scheduler(Agenda agenda, Duration timeout, Observer observer) {
    this.agenda = agenda;
    this.timeout = timeout;
    this.observer = observer;
  }

  /** Starts the thread, which runs {@code last} before it ends. */
  void start(Runnable last) {
    Thread thread = new Thread(() -> serve(last), "inquest-inquiry");
    thread.setDaemon(true);
    thread.start();
  }

  /** Does something quick with what the tasks use, between two turns. */
  void stepIn(Runnable action) {
    if (!tryLock()) {
      throw new OutdatedException("the work under way does not stop; try again later");
    }
    try {
      action.run();
      work.signal();
    } finally {
      lock.unlock();
    }
  }

  private boolean tryLock() {
    try {
      return lock.tryLock(PATIENCE_SECONDS, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return false;
    }
  }

  @Override
  public boolean requested() {
    boolean requested = running && (closed || lock.hasQueuedThreads() || turnOver.requested());
    if (requested) {
      cut = true;
    }
    return requested;
  }

  private void serve(Runnable last) {
    while (!closed) {
      lock.lock();
      try {
        while (!closed && agenda.peek().isEmpty()) {
          work.awaitUninterruptibly();
        }
        agenda.peek().filter(turn -> !closed).ifPresent(this::take);
      } finally {
        lock.unlock();
      }
    }
    last.run();
  }

  private void take(Agenda.Turn turn) {
    turnOver =
        switch (turn.task().pace()) {
          case URGENT -> Cancellation.after(timeout);
          case AT_ONCE -> Cancellation.NEVER;
          case IN_TURNS, FOR_A_WHILE -> Cancellation.after(turn.length());
        };
    cut = false;
    try {
      run(turn.task());
      agenda.finish(turn);
    } catch (UndecidedException e) {
      if (!cut) {
        agenda.finish(turn);
        observer.undecided(turn.task(), String.valueOf(e.getMessage()));
      } else if (turnOver.requested()) {
        agenda.postpone(turn);
        observer.outOfTime(turn.task());
      }
    } catch (RuntimeException | Error e) {
      reserve = new byte[0];
      agenda.clear();
      observer.failed(turn.task(), e);
    }
    observer.turnEnded();
  }

  private void run(Task task) {
    running = true;
    try {
      task.work().run();
    } finally {
      running = false;
    }
  }

  /** Tells whether the task under way was told to stop, so that its outcome may be partial. */
  boolean wasCut() {
    return cut;
  }

  /** Does not wait for the thread, which a plug-in may hold up. */
  @Override
  public void close() {
    closed = true;
    if (!running && tryLock()) {
      work.signal();
      lock.unlock();
    }
  }
}
