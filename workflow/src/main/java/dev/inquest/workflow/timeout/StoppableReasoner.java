package dev.inquest.workflow.timeout;

import dev.inquest.core.Cancellation;
import dev.inquest.core.IndexSet;
import dev.inquest.core.reasoning.Abduction;
import dev.inquest.core.reasoning.Check;
import dev.inquest.core.reasoning.Condition;
import dev.inquest.core.reasoning.DirectSearch;
import dev.inquest.core.reasoning.EntailmentFilter;
import dev.inquest.core.reasoning.ForwardingReasoner;
import dev.inquest.core.reasoning.Parts;
import dev.inquest.core.reasoning.Reasoner;
import dev.inquest.core.reasoning.Symptom;
import dev.inquest.core.reasoning.Verdict;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Runs a reasoner on a thread of its own. A call that ignores the cancellation is left behind, and
 * the search ends as it does for any cancelled call: with what it has found.
 */
final class StoppableReasoner<S> extends ForwardingReasoner<S> {

  private final ReasonerThread worker;

  private Optional<String> decidedBy = Optional.empty();
  private volatile List<String> omissions = List.of();
  private List<String> warnings = List.of();

  private StoppableReasoner(ReasonerThread worker, Reasoner<S> reasoner) {
    super(reasoner);
    this.worker = worker;
  }

  static <S> Reasoner<S> open(Function<Cancellation, Reasoner<S>> open, Cancellation cancellation) {
    ReasonerThread worker = new ReasonerThread(cancellation);
    try {
      return new StoppableReasoner<>(worker, worker.call(() -> open.apply(worker::isUnwanted)));
    } catch (RuntimeException e) {
      worker.close(() -> {});
      throw e;
    }
  }

  /** Copies the omissions with each call, as they cannot be read while an abandoned call runs. */
  private <T> T call(Supplier<T> work) {
    return worker.call(
        () -> {
          T outcome = work.get();
          omissions = List.copyOf(super.omissions());
          return outcome;
        });
  }

  @Override
  public Verdict violates(IndexSet sentences) {
    return call(() -> super.violates(sentences));
  }

  @Override
  public Verdict inconsistent(IndexSet sentences) {
    return call(() -> super.inconsistent(sentences));
  }

  @Override
  public Verdict entails(IndexSet sentences, int goal) {
    return call(() -> super.entails(sentences, goal));
  }

  @Override
  public List<Check> checks(IndexSet sentences) {
    return call(
        () ->
            super.checks(sentences).stream()
                .<Check>map(check -> new StoppableCheck(check, check.symptom()))
                .toList());
  }

  @Override
  public IndexSet entailed(IndexSet sentences, IndexSet goals) {
    return call(() -> super.entailed(sentences, goals));
  }

  @Override
  public Optional<List<S>> consequences(
      IndexSet sentences, IndexSet added, EntailmentFilter filter) {
    return call(() -> super.consequences(sentences, added, filter));
  }

  @Override
  public List<S> candidates(IndexSet sentences, IndexSet added, EntailmentFilter filter) {
    return call(() -> super.candidates(sentences, added, filter));
  }

  @Override
  public Optional<Abduction<S>> abduce(IndexSet sentences, int goal) {
    return call(() -> super.abduce(sentences, goal));
  }

  @Override
  public Optional<DirectSearch> directSearch(IndexSet suspects, List<Condition> conditions) {
    return call(() -> super.directSearch(suspects, conditions)).map(StoppableSearch::new);
  }

  @Override
  public Optional<IndexSet> minimalCore(IndexSet core, Condition condition) {
    return call(() -> super.minimalCore(core, condition));
  }

  @Override
  public Map<String, String> solution(IndexSet sentences) {
    return call(() -> super.solution(sentences));
  }

  @Override
  public Parts parts(IndexSet sentences) {
    return call(() -> super.parts(sentences));
  }

  @Override
  public boolean isCostly(IndexSet sentences) {
    return call(() -> super.isCostly(sentences));
  }

  @Override
  public Optional<String> decidedBy() {
    // This and the warnings are wanted for the report, also while a call is left running.
    if (!worker.busy()) {
      decidedBy = super.decidedBy();
    }
    return decidedBy;
  }

  @Override
  public List<String> omissions() {
    return omissions;
  }

  @Override
  public List<String> warnings() {
    if (!worker.busy()) {
      warnings = List.copyOf(super.warnings());
    }
    return warnings;
  }

  @Override
  public void close() {
    worker.close(super::close);
  }

  private final class StoppableCheck implements Check {
    private final Check check;
    private final Symptom symptom;
    private @Nullable IndexSet scope;

    StoppableCheck(Check check, Symptom symptom) {
      this.check = check;
      this.symptom = symptom;
    }

    @Override
    public Symptom symptom() {
      return symptom;
    }

    @Override
    public IndexSet scope() {
      if (scope == null) {
        scope = call(check::scope);
      }
      return scope;
    }

    @Override
    public Verdict fails(IndexSet sentences) {
      return call(() -> check.fails(sentences));
    }

    @Override
    public boolean hidesOthers() {
      return check.hidesOthers();
    }

    @Override
    public int[] argument(IndexSet explanation) {
      return call(() -> check.argument(explanation));
    }
  }

  private final class StoppableSearch implements DirectSearch {
    private final DirectSearch search;
    private final List<IndexSet> toExclude = new ArrayList<>();

    /** What a call returns after it was given up is kept, or that diagnosis would be lost. */
    private final Deque<IndexSet> unclaimed = new ArrayDeque<>();

    StoppableSearch(DirectSearch search) {
      this.search = search;
    }

    @Override
    public Optional<IndexSet> next() {
      List<IndexSet> known = List.copyOf(toExclude);
      call(() -> advance(known));
      toExclude.clear();
      return Optional.ofNullable(unclaimed.poll());
    }

    private boolean advance(List<IndexSet> known) {
      known.forEach(search::exclude);
      unclaimed.removeAll(known);
      return !unclaimed.isEmpty() || search.next().map(unclaimed::add).orElse(false);
    }

    @Override
    public void exclude(IndexSet diagnosis) {
      toExclude.add(diagnosis);
    }
  }
}
