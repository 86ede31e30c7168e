package dev.inquest.diagnosis.internal.oracle;

import dev.inquest.core.Cancellation;
import dev.inquest.core.IndexSet;
import dev.inquest.core.reasoning.Abduction;
import dev.inquest.core.reasoning.Check;
import dev.inquest.core.reasoning.Condition;
import dev.inquest.core.reasoning.DirectSearch;
import dev.inquest.core.reasoning.EntailmentFilter;
import dev.inquest.core.reasoning.ForwardingReasoner;
import dev.inquest.core.reasoning.Reasoner;
import dev.inquest.core.reasoning.Symptom;
import dev.inquest.core.reasoning.Verdict;
import dev.inquest.core.reasoning.VerdictCache;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;

/**
 * Caches the verdicts of a reasoner, and counts the calls that reach it. A verdict is about
 * sentences alone, so it stays true whatever is answered or withdrawn.
 */
public final class CachingReasoner<S> extends ForwardingReasoner<S> {
  private static final int MOST_CLOSURES = 1024;
  private static final int MOST_CORES = 1024;
  private static final int MOST_SOUND = 128;
  private static final int MOST_SHRUNK = 64;

  /** A core up to this size takes few verdicts to shrink, and those are of use later. */
  static final int SMALL_CORE = 32;

  /** The goals that follow from some sentences. Adding those that follow changes nothing. */
  private record Closure(IndexSet sentences, IndexSet goals, IndexSet entailed) {}

  private record Shrunk(Condition condition, IndexSet minimal) {}

  private final Deque<Shrunk> shrunk = new ArrayDeque<>();
  private final Deque<Closure> closures = new ArrayDeque<>();
  private final Cancellation cancellation;
  private final Map<String, VerdictCache> violations = new HashMap<>();
  private final Map<Integer, VerdictCache> entailments = new HashMap<>();
  private final AtomicLong calls = new AtomicLong();

  public CachingReasoner(Reasoner<S> reasoner, Cancellation cancellation) {
    super(reasoner);
    this.cancellation = cancellation;
  }

  /** Returns how many calls have reached the reasoner. Any thread may ask. */
  public long calls() {
    return calls.get();
  }

  private Reasoner<S> call() {
    cancellation.check();
    calls.incrementAndGet();
    return delegate();
  }

  @Override
  public Verdict violates(IndexSet sentences) {
    return violates("", sentences);
  }

  /** Tests a scenario for consistency only. Each has its own cache, as they share few verdicts. */
  Verdict violates(String scenario, IndexSet sentences) {
    cancellation.check();
    return violations
        .computeIfAbsent(scenario, unused -> new VerdictCache(MOST_CORES, MOST_SOUND))
        .decide(
            sentences,
            () -> scenario.isEmpty() ? call().violates(sentences) : call().inconsistent(sentences));
  }

  @Override
  public Verdict inconsistent(IndexSet sentences) {
    return call().inconsistent(sentences);
  }

  @Override
  public Verdict entails(IndexSet sentences, int goal) {
    if (sentences.contains(goal)) {
      return new Verdict.Yes(IndexSet.of(goal));
    }
    for (Closure known : closures) {
      if (known.entailed.contains(goal) && sentences.containsAll(known.sentences)) {
        return new Verdict.Yes(known.sentences);
      }
      if (known.goals.contains(goal)
          && !known.entailed.contains(goal)
          && known.sentences.containsAll(sentences)) {
        return new Verdict.No(known.sentences);
      }
    }
    return entailments
        .computeIfAbsent(goal, unused -> new VerdictCache(MOST_CORES, MOST_SOUND))
        .decide(sentences, () -> call().entails(sentences, goal));
  }

  @Override
  public List<Check> checks(IndexSet sentences) {
    return call().checks(sentences).stream().<Check>map(Counted::new).toList();
  }

  @Override
  public IndexSet entailed(IndexSet sentences, IndexSet goals) {
    IndexSet open = goals.minus(sentences);
    if (open.isEmpty()) {
      return goals;
    }
    for (Closure known : closures) {
      if (known.goals.equals(goals)
          && sentences.containsAll(known.sentences)
          && known.entailed.containsAll(sentences.minus(known.sentences))) {
        return known.entailed;
      }
    }
    IndexSet entailed = call().entailed(sentences, open).union(goals.intersection(sentences));
    if (closures.size() == MOST_CLOSURES) {
      closures.removeLast();
    }
    closures.addFirst(new Closure(sentences, goals, entailed));
    return entailed;
  }

  @Override
  public Optional<List<S>> consequences(
      IndexSet sentences, IndexSet added, EntailmentFilter filter) {
    return call().consequences(sentences, added, filter);
  }

  @Override
  public Optional<Abduction<S>> abduce(IndexSet sentences, int goal) {
    return call().abduce(sentences, goal);
  }

  @Override
  public Optional<DirectSearch> directSearch(IndexSet suspects, List<Condition> conditions) {
    return super.directSearch(suspects, conditions).map(CountedSearch::new);
  }

  @Override
  public Optional<IndexSet> minimalCore(IndexSet core, Condition condition) {
    if (core.size() <= SMALL_CORE) {
      return Optional.empty();
    }
    cancellation.check();
    for (Shrunk known : shrunk) {
      if (known.condition.equals(condition) && core.containsAll(known.minimal)) {
        return Optional.of(known.minimal);
      }
    }
    Optional<IndexSet> minimal = super.minimalCore(core, condition);
    if (minimal.isPresent()) {
      if (!core.containsAll(minimal.get())) {
        throw new IllegalStateException("the reasoner returned a minimal core that is no subset");
      }
      // A reasoner that declines has done no work, so only this counts as a call.
      calls.incrementAndGet();
      if (shrunk.size() == MOST_SHRUNK) {
        shrunk.removeLast();
      }
      shrunk.addFirst(new Shrunk(condition, minimal.get()));
    }
    return minimal;
  }

  @Override
  public Map<String, String> solution(IndexSet sentences) {
    return call().solution(sentences);
  }

  private final class Counted implements Check {
    private final Check check;

    Counted(Check check) {
      this.check = check;
    }

    @Override
    public Symptom symptom() {
      return check.symptom();
    }

    @Override
    public IndexSet scope() {
      return check.scope();
    }

    @Override
    public Verdict fails(IndexSet sentences) {
      call();
      return check.fails(sentences);
    }

    @Override
    public boolean hidesOthers() {
      return check.hidesOthers();
    }

    @Override
    public int[] argument(IndexSet explanation) {
      return check.argument(explanation);
    }
  }

  private final class CountedSearch implements DirectSearch {
    private final DirectSearch search;

    CountedSearch(DirectSearch search) {
      this.search = search;
    }

    @Override
    public Optional<IndexSet> next() {
      call();
      return search.next();
    }

    @Override
    public void exclude(IndexSet diagnosis) {
      search.exclude(diagnosis);
    }
  }
}
