package dev.inquest.diagnosis.internal.oracle;

import dev.inquest.core.Cancellation;
import dev.inquest.core.Dpi;
import dev.inquest.core.IndexSet;
import dev.inquest.core.UndecidedException;
import dev.inquest.core.reasoning.SentenceTable;
import dev.inquest.core.reasoning.Verdict;
import dev.inquest.diagnosis.internal.hitting.KnownConflicts;
import dev.inquest.diagnosis.spi.ConflictFinder;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Finds and shrinks conflicts on a second reasoner, once a list of conflicts proves dear.
 *
 * <p>A reasoner's cores depend on its earlier calls. So each of the two gets the same calls with
 * one thread as with two, and a trip's conflicts are handed over not when they are ready, but when
 * the search has done as much work as the trip took.
 */
public final class Scout<S> {
  /** The polls that a search takes alone, which a second reasoner's start would not repay. */
  private static final long HEAD_START = 4000;

  private static final long POLLS_OF_DEAR_CALL = 8;
  private static final long WAIT_NANOS = 200_000;

  private final SentenceTable<S> table;
  private final CachingReasoner<S> first;
  private final PollMeter firstMeter;
  private final BiFunction<PollMeter, Cancellation, CachingReasoner<S>> open;
  private final Cancellation cancellation;
  private final boolean parallel;
  private final AtomicLong calls = new AtomicLong();
  private @Nullable Outing outing;

  public Scout(
      SentenceTable<S> table,
      CachingReasoner<S> first,
      PollMeter firstMeter,
      BiFunction<PollMeter, Cancellation, CachingReasoner<S>> open,
      Cancellation cancellation,
      boolean parallel) {
    this.table = table;
    this.first = first;
    this.firstMeter = firstMeter;
    this.open = open;
    this.cancellation = cancellation;
    this.parallel = parallel;
  }

  public Scouting of(Dpi<S> dpi, ConflictFinder finder) {
    return new Scouting() {
      @Override
      public List<IndexSet> exchange(Supplier<List<IndexSet>> known) {
        if (outing == null || !outing.owner.equals(this)) {
          recall();
          outing = new Outing(this, dpi, finder);
        }
        return outing.exchange(known);
      }
    };
  }

  /** Returns the calls of the trips that were handed over. */
  public long calls() {
    return calls.get();
  }

  /** Ends the trip under way. How far it came is a matter of timing, so its reasoner goes too. */
  public void recall() {
    Outing ended = outing;
    outing = null;
    if (ended != null) {
      ended.close();
    }
  }

  /** The trips beside one search. */
  private final class Outing {
    final Scouting owner;
    private final Dpi<S> dpi;
    private final ConflictFinder finder;
    private final PollMeter meter = new PollMeter();
    private final Random random = new Random(0);
    private final long startPolls = firstMeter.polls();
    private final long startCalls = first.calls();
    private volatile boolean recalled;
    private @Nullable CachingReasoner<S> second;
    private @Nullable Demands<S> demands;
    private @Nullable CompletableFuture<List<IndexSet>> trip;

    /** How far the search's polls were ahead of the scout's when the trip began. */
    private long lead;

    private long counted;

    /** The polls of the search before which no trip begins. */
    private long rest = HEAD_START;

    Outing(Scouting owner, Dpi<S> dpi, ConflictFinder finder) {
      this.owner = owner;
      this.dpi = dpi;
      this.finder = finder;
    }

    List<IndexSet> exchange(Supplier<List<IndexSet>> known) {
      long spent = firstMeter.polls() - startPolls;
      List<IndexSet> found = List.of();
      if (trip != null) {
        if (!isDue(trip)) {
          return found;
        }
        found = outcome(trip);
        trip = null;
        // Conflicts have become rare or too hard, and with one thread a vain trip costs time.
        rest = found.isEmpty() ? 4 * spent : rest;
      }

      if (spent >= Math.max(rest, POLLS_OF_DEAR_CALL * (first.calls() - startCalls))) {
        KnownConflicts avoided = new KnownConflicts(known.get());
        found.forEach(avoided::add);
        begin(avoided, spent);
      }
      return found;
    }

    private boolean isDue(Future<?> running) {
      long due = firstMeter.polls() - lead;
      while (!running.isDone() && meter.polls() <= due) {
        cancellation.check();
        LockSupport.parkNanos(WAIT_NANOS);
      }
      return meter.polls() <= due;
    }

    private List<IndexSet> outcome(CompletableFuture<List<IndexSet>> done) {
      long all = Objects.requireNonNull(second).calls();
      calls.addAndGet(all - counted);
      counted = all;
      try {
        return done.join();
      } catch (CompletionException e) {
        if (e.getCause() instanceof Error error) {
          throw error;
        } else if (e.getCause() instanceof UndecidedException) {
          return List.of();
        }
        throw e.getCause() instanceof RuntimeException failure ? failure : e;
      }
    }

    /** A trip may take as much work as the search has so far, since any test can be endless. */
    private void begin(KnownConflicts avoided, long allowed) {
      if (demands == null) {
        second = open.apply(meter, () -> recalled || cancellation.requested());
        demands = new Demands<>(dpi, table, second);
      }
      Demands<S> oracle = demands;
      int salt = random.nextInt() | 1;
      IndexSet kept =
          oracle.suspects().minus(avoided.greedyHittingSet(Comparator.comparing(i -> i * salt)));
      lead = firstMeter.polls() - meter.polls();
      trip =
          CompletableFuture.supplyAsync(
              () -> {
                List<IndexSet> found = new ArrayList<>();
                meter.attempt(
                    allowed,
                    () -> {
                      if (oracle.conflicts(kept) instanceof Verdict.Yes yes) {
                        found.addAll(finder.minimize(yes.core(), oracle));
                      }
                    });
                return found;
              },
              parallel ? Scout::onNewThread : Runnable::run);
    }

    void close() {
      recalled = true;
      if (trip != null) {
        trip.exceptionally(unwanted -> List.of()).join();
      }
      if (second != null) {
        second.close();
      }
    }
  }

  private static void onNewThread(Runnable trip) {
    Thread thread = new Thread(trip, "inquest-scout");
    thread.setDaemon(true);
    thread.start();
  }
}
