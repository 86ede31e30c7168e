package dev.inquest.diagnosis.internal.problem;

import dev.inquest.core.Dpi;
import dev.inquest.core.IndexSet;
import dev.inquest.core.TestCase;
import dev.inquest.diagnosis.Fault;
import dev.inquest.diagnosis.internal.engine.ConflictSearch;
import dev.inquest.diagnosis.internal.oracle.CachingReasoner;
import dev.inquest.diagnosis.internal.oracle.Demands;
import dev.inquest.diagnosis.internal.oracle.ProblemSpace;
import dev.inquest.diagnosis.internal.oracle.Scouting;
import dev.inquest.diagnosis.internal.oracle.Weights;
import dev.inquest.diagnosis.spi.ConflictFinder;
import dev.inquest.diagnosis.spi.DiagnosisEngine;
import dev.inquest.diagnosis.spi.SearchSpace;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One problem with all that is known of it, behind a diagnoser or one state of an inquiry. */
public final class ProblemState<S> {
  private static final long POLLS_FOR_FAULTS = 20_000;
  private static final long POLLS_PER_SUSPECT = 20;

  public final Dpi<S> dpi;
  public final Configuration settings;
  public final ReasonerSession<S> session;
  public final CachingReasoner<S> reasoner;
  public final Demands<S> demands;
  public final Weights weights;
  public final SearchSpace space;
  public final StatusCheck status;
  public final ExplanationFinder<S> explainer;
  public final SymptomLister<S> symptoms;
  public final ConflictLister conflicts;
  public final DiagnosisLister diagnoses;
  private final @Nullable ProblemState<S> parent;
  private final WatchedFinder listFinder;
  private @Nullable ProblemState<S> part;

  private ProblemState(
      Dpi<S> dpi,
      Configuration settings,
      ReasonerSession<S> session,
      CachingReasoner<S> reasoner,
      @Nullable ProblemState<S> parent) {
    this.dpi = dpi;
    this.settings = settings;
    this.session = session;
    this.reasoner = reasoner;
    this.parent = parent;
    DiagnosisEngine engine = settings.choose(DiagnosisEngine.class, settings.engine);
    ConflictFinder finder = settings.choose(ConflictFinder.class, settings.conflictFinder);
    weights =
        parent != null && parent.dpi.knowledge().equals(dpi.knowledge())
            ? parent.weights
            : new Weights(dpi);
    demands = new Demands<>(dpi, session.table, reasoner);

    space =
        new ProblemSpace<>(
            demands, weights, finder, reasoner, session.meter.aroundSearch(session.cancellation));
    status = new StatusCheck(demands, dpi, this::omissions);
    explainer = new ExplanationFinder<>(session, dpi);
    symptoms = new SymptomLister<>(dpi, demands, explainer);
    listFinder = new WatchedFinder(finder);
    Scouting scouting = session.scouting(dpi, finder, reasoner);
    ConflictSearch search = new ConflictSearch(demands, listFinder, scouting, session.cancellation);
    conflicts =
        new ConflictLister(search, symptoms, status, parent == null ? null : parent.conflicts);
    diagnoses =
        new DiagnosisLister(
            engine, space, weights, status, parent == null ? null : parent.diagnoses);
  }

  /** Opens a reasoner, which the caller must close through the session. */
  public static <S> ProblemState<S> open(Dpi<S> dpi, Configuration settings) {
    ReasonerSession<S> session = new ReasonerSession<>(dpi, settings);
    try {
      return new ProblemState<>(dpi, settings, session, session.whole, null);
    } catch (RuntimeException e) {
      session.close();
      throw e;
    }
  }

  public ProblemState<S> with(List<TestCase<S>> tests) {
    return tests.isEmpty()
        ? this
        : new ProblemState<>(dpi.with(tests), settings, session, reasoner, this);
  }

  public ProblemState<S> with(Configuration other) {
    return new ProblemState<>(dpi, other, session, reasoner, this);
  }

  public ProblemState<S> withProbabilities(IntToDoubleFunction probabilities) {
    AtomicInteger position = new AtomicInteger();
    Dpi<S> changed =
        dpi.toBuilder()
            .mapSuspects(
                s -> s.withProbability(probabilities.applyAsDouble(position.getAndIncrement())))
            .build();
    return new ProblemState<>(changed, settings, session, reasoner, this);
  }

  /** Returns the separate faults, if it takes little work to find them all. */
  public List<Fault> faults() {
    List<Fault> faults = new ArrayList<>();
    if (firstStage().isEmpty()) {
      session.meter.attempt(
          POLLS_FOR_FAULTS + POLLS_PER_SUSPECT * demands.suspects().size(),
          () -> faults.addAll(conflicts.faults()));
    }
    return List.copyOf(faults);
  }

  public List<String> omissions() {
    return Stream.concat(dpi.omissions().stream(), reasoner.omissions().stream()).toList();
  }

  /** Returns the same problem as its reasoner's first stage sees it, if that is to go first. */
  public Optional<ProblemState<S>> firstStage() {
    return isFirstStage() || !session.isStaged() ? Optional.empty() : Optional.of(part());
  }

  private ProblemState<S> part() {
    if (part == null) {
      ProblemState<S> earlier = parent;
      while (earlier != null && earlier.part == null) {
        earlier = earlier.parent;
      }
      part =
          new ProblemState<>(
              dpi,
              settings,
              session,
              Objects.requireNonNull(session.part),
              earlier == null ? null : earlier.part);
    }
    return part;
  }

  /** Looks in this problem and then in its first stage, if that has begun. */
  public <T> Optional<T> ofAnyStage(Function<ProblemState<S>, Optional<T>> known) {
    return known.apply(this).or(() -> Optional.ofNullable(part).flatMap(known));
  }

  public Optional<IndexSet> unfinishedConflict() {
    return listFinder.unfinished();
  }

  private boolean isFirstStage() {
    return !reasoner.equals(session.whole);
  }

  /** Notes that the latest result is this stage's, and returns it. */
  public <T> T show(T result) {
    session.showsPart = isFirstStage();
    return result;
  }

  public IndexSet requireSuspects(IndexSet positions) {
    if (!demands.suspects().containsAll(positions)) {
      throw new IllegalArgumentException(
          "there are no suspects at " + positions.minus(demands.suspects()));
    }
    return positions;
  }
}
