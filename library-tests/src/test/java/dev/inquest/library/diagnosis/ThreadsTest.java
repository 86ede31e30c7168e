package dev.inquest.library.diagnosis;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inquest.core.Cancellation;
import dev.inquest.core.Diagnosis;
import dev.inquest.core.IndexSet;
import dev.inquest.core.Plugins;
import dev.inquest.core.reasoning.ForwardingReasoner;
import dev.inquest.core.reasoning.Reasoner;
import dev.inquest.core.reasoning.ReasonerProvider;
import dev.inquest.core.reasoning.SentenceTable;
import dev.inquest.core.reasoning.Verdict;
import dev.inquest.diagnosis.Diagnoser;
import dev.inquest.diagnosis.Listing;
import dev.inquest.diagnosis.Settings;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The second reasoner, on small problems whose every call is made to look dear. */
class ThreadsTest {
  private static final int PROBLEMS = 60;

  private final AtomicInteger mostOpen = new AtomicInteger();
  private final AtomicInteger open = new AtomicInteger();
  private final Set<String> threads = ConcurrentHashMap.newKeySet();

  @Test
  void oneThreadAndTwoGiveTheSameAndAgreeWithBruteForce() {
    for (int seed = 0; seed < PROBLEMS; seed++) {
      RandomProblem problem = new RandomProblem(seed);
      assertThat(results(problem, 2)).as("seed %d", seed).isEqualTo(results(problem, 1));
    }
    assertThat(threads).contains("inquest-scout");
    assertThat(open).hasValue(0);
  }

  private List<Object> results(RandomProblem problem, int count) {
    List<Object> results = new ArrayList<>();
    try (Diagnoser<Object> diagnoser = Diagnoser.open(problem.dpi, settings(true, count))) {
      results.add(diagnoser.conflicts(3));
      assertThat(diagnoser.conflicts(Diagnoser.ALL).items())
          .containsExactlyInAnyOrderElementsOf(problem.bruteForce().conflicts());
      results.add(diagnoser.stats().diagnosisCalls());
    }
    try (Diagnoser<Object> diagnoser = Diagnoser.open(problem.dpi, settings(true, count))) {
      results.add(diagnoser.diagnoses(2));
      assertThat(diagnoser.diagnoses(Diagnoser.ALL).items())
          .extracting(Diagnosis::sentences)
          .containsExactlyInAnyOrderElementsOf(problem.bruteForce().diagnoses());
      results.add(diagnoser.stats().diagnosisCalls());
    }
    return results;
  }

  @Test
  void cancellingAtRandomMomentsLosesNothing() {
    AtomicLong pollsLeft = new AtomicLong();
    Random random = new Random(1);
    for (int seed = 0; seed < PROBLEMS; seed++) {
      RandomProblem problem = new RandomProblem(seed);
      Settings settings =
          settings(true, 1 + seed % 2).withCancellation(() -> pollsLeft.decrementAndGet() < 0);
      try (Diagnoser<Object> diagnoser = Diagnoser.open(problem.dpi, settings)) {
        List<IndexSet> truth = problem.bruteForce().conflicts();
        List<IndexSet> before = List.of();
        Listing<IndexSet> conflicts;
        do {
          pollsLeft.set(random.nextInt(30_000));
          conflicts = diagnoser.conflicts(Diagnoser.ALL);
          assertThat(truth).containsAll(conflicts.items());
          assertThat(conflicts.items().containsAll(before)).isTrue();
          diagnoser
              .unfinishedConflict()
              .ifPresent(core -> assertThat(truth).anyMatch(core::containsAll));
          before = conflicts.items();
        } while (conflicts.undecided().isPresent());
        assertThat(before).containsExactlyInAnyOrderElementsOf(truth);

        Listing<Diagnosis> diagnoses;
        do {
          pollsLeft.set(random.nextInt(30_000));
          diagnoses = diagnoser.diagnoses(Diagnoser.ALL);
        } while (diagnoses.undecided().isPresent());
        assertThat(diagnoses.items())
            .extracting(Diagnosis::sentences)
            .containsExactlyInAnyOrderElementsOf(problem.bruteForce().diagnoses());
      }
    }
    assertThat(mostOpen).hasValue(2);
    assertThat(open).hasValue(0);
  }

  @Test
  void aProviderThatDoesNotAllowItIsOpenedOnce() {
    for (int seed = 0; seed < PROBLEMS; seed++) {
      try (Diagnoser<?> diagnoser =
          Diagnoser.open(new RandomProblem(seed).dpi, settings(false, 2))) {
        diagnoser.conflicts(Diagnoser.ALL);
      }
    }
    assertThat(mostOpen).hasValue(1);
    assertThat(threads).containsExactly(Thread.currentThread().getName());
  }

  private Settings settings(boolean twice, int count) {
    return Settings.defaults()
        .withPlugins(Plugins.installed().with(new Dear(twice)))
        .withReasoner("dear")
        .withThreads(count);
  }

  /** Sat4j with many more polls. It fails if two threads are in one reasoner. */
  private final class Dear implements ReasonerProvider<Object> {
    private final boolean twice;

    Dear(boolean twice) {
      this.twice = twice;
    }

    @Override
    public String name() {
      return "dear";
    }

    @Override
    public String logic() {
      return "propositional";
    }

    @Override
    public boolean allowsSecondReasoner() {
      return twice;
    }

    @Override
    @SuppressWarnings("unchecked")
    public Reasoner<Object> open(SentenceTable<Object> table, Cancellation cancellation) {
      ReasonerProvider<Object> sat = Plugins.installed().named(ReasonerProvider.class, "sat4j");
      AtomicBoolean busy = new AtomicBoolean();
      mostOpen.accumulateAndGet(open.incrementAndGet(), Math::max);
      return new ForwardingReasoner<>(sat.open(table, cancellation)) {
        @Override
        public Verdict violates(IndexSet sentences) {
          return slowly(() -> super.violates(sentences));
        }

        @Override
        public Verdict inconsistent(IndexSet sentences) {
          return slowly(() -> super.inconsistent(sentences));
        }

        @Override
        public Verdict entails(IndexSet sentences, int goal) {
          return slowly(() -> super.entails(sentences, goal));
        }

        private Verdict slowly(Supplier<Verdict> call) {
          assertThat(busy.getAndSet(true)).isFalse();
          threads.add(Thread.currentThread().getName());
          try {
            IntStream.range(0, 2000).forEach(unused -> cancellation.check());
            return call.get();
          } finally {
            busy.set(false);
          }
        }

        @Override
        public void close() {
          assertThat(busy).isFalse();
          open.decrementAndGet();
        }
      };
    }
  }
}
