package dev.inquest.benchmarks.paper;

import dev.inquest.core.Cancellation;
import dev.inquest.core.CancelledException;
import dev.inquest.core.Diagnosis;
import dev.inquest.core.Dpi;
import dev.inquest.core.IndexSet;
import dev.inquest.core.QPartition;
import dev.inquest.core.Query;
import dev.inquest.core.measure.QueryCostMeasure;
import dev.inquest.core.measure.QuerySelectionMeasure;
import dev.inquest.core.reasoning.EntailmentFilter;
import dev.inquest.core.reasoning.Reasoner;
import dev.inquest.core.reasoning.SentenceTable;
import dev.inquest.core.reasoning.Verdict;
import dev.inquest.core.search.QuerySearch;
import dev.inquest.diagnosis.internal.oracle.CachingReasoner;
import dev.inquest.diagnosis.internal.oracle.Demands;
import dev.inquest.diagnosis.spi.EntailmentBudget;
import dev.inquest.diagnosis.spi.QuestionContext;
import dev.inquest.diagnosis.spi.QuestionSource;
import dev.inquest.measures.internal.CardinalityCost;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;

/** The choice of one question for given diagnoses. It starts with an empty cache of verdicts. */
final class Trial<S> implements QuestionContext<S> {
  private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();
  private static final QueryCostMeasure COST = new CardinalityCost();

  /**
   * What a source returned, and what that took. Times are milliseconds of this thread's CPU.
   *
   * @param query empty if the source had none, or was capped
   */
  record Outcome<S>(
      Optional<Query<S>> query,
      boolean capped,
      double p1,
      double p2,
      double p3,
      double wall,
      long calls) {
    double cpu() {
      return p1 + p2 + p3;
    }
  }

  private final Backends<S> backends;
  private final QuestionSource source;
  private final List<Diagnosis> diagnoses;
  private final QuerySelectionMeasure measure;
  private final double threshold;
  private final SentenceTable<S> table;
  private final CachingReasoner<S> reasoner;
  private final Demands<S> demands;
  private EntailmentFilter entailments = EntailmentFilter.DEFAULT;

  // Only P2 asks for costs, and only P3 for the reasoner, so the first such call starts the phase.
  private long p2Start;
  private long p3Start;

  Trial(
      Backends<S> backends,
      QuestionSource source,
      List<Diagnosis> diagnoses,
      QuerySelectionMeasure measure,
      double threshold) {
    this.backends = backends;
    this.source = source;
    this.diagnoses = diagnoses;
    this.measure = measure;
    this.threshold = threshold;
    table = backends.of(source).table();
    reasoner = new CachingReasoner<>(backends.of(source).reasoner(), backends::capped);
    demands = new Demands<>(backends.dpi, table, reasoner);
  }

  Trial<S> asking(EntailmentFilter filter) {
    entailments = filter;
    return this;
  }

  Outcome<S> run(Duration limit) {
    long calls = reasoner.calls();
    Optional<Query<S>> query = Optional.empty();
    boolean capped = false;
    p2Start = Long.MAX_VALUE;
    p3Start = Long.MAX_VALUE;
    backends.cap = new CpuCap(limit);
    long wall = System.nanoTime();
    long start = THREADS.getCurrentThreadCpuTime();
    try {
      query = source.best(this);
    } catch (CancelledException e) {
      capped = true;
    }
    long end = THREADS.getCurrentThreadCpuTime();
    wall = System.nanoTime() - wall;
    backends.cap = Cancellation.NEVER;
    long p3 = Math.min(p3Start, end);
    long p2 = Math.min(p2Start, p3);
    return new Outcome<>(
        query,
        capped,
        (p2 - start) / 1e6,
        (p3 - p2) / 1e6,
        (end - p3) / 1e6,
        wall / 1e6,
        reasoner.calls() - calls);
  }

  @Override
  public QuerySearch search() {
    return new QuerySearch(measure, COST, this::sentenceCost)
        .withThreshold(threshold)
        .withCancellation(backends::capped);
  }

  private double sentenceCost(int unused) {
    if (p2Start == Long.MAX_VALUE) {
      p2Start = THREADS.getCurrentThreadCpuTime();
    }
    return 1;
  }

  @Override
  public Reasoner<S> reasoner() {
    if (p3Start == Long.MAX_VALUE) {
      p3Start = THREADS.getCurrentThreadCpuTime();
    }
    return reasoner;
  }

  @Override
  public QPartition partition(IndexSet sentences) {
    IndexSet all = IndexSet.range(0, diagnoses.size());
    IntFunction<IndexSet> kept = d -> repaired(diagnoses.get(d).sentences());
    return new QPartition(
        diagnoses,
        all.filter(d -> reasoner.entailed(kept.apply(d), sentences).equals(sentences)),
        all.filter(d -> breaks(kept.apply(d).union(sentences)).isYes()));
  }

  @Override
  public Dpi<S> dpi() {
    return backends.dpi;
  }

  @Override
  public List<Diagnosis> diagnoses() {
    return diagnoses;
  }

  @Override
  public QuerySelectionMeasure measure() {
    return measure;
  }

  @Override
  public double cost(IndexSet sentences) {
    return sentences.size();
  }

  @Override
  public List<IndexSet> skipped(String scenario) {
    return List.of();
  }

  @Override
  public SentenceTable<S> table() {
    return table;
  }

  @Override
  public IndexSet repaired(IndexSet removed) {
    return demands.repaired(removed);
  }

  @Override
  public IndexSet scenario(String name) {
    return demands.given(name);
  }

  @Override
  public Verdict breaks(IndexSet sentences) {
    return demands.conflicts(sentences);
  }

  @Override
  public EntailmentFilter entailments() {
    return entailments;
  }

  @Override
  public Optional<EntailmentBudget> entailmentBudget() {
    return Optional.empty();
  }
}
