package dev.inquest.sat.internal.solver;

import dev.inquest.core.Cancellation;
import dev.inquest.core.IndexSet;
import dev.inquest.core.reasoning.Condition;
import dev.inquest.core.reasoning.DirectSearch;
import dev.inquest.core.reasoning.EntailmentFilter;
import dev.inquest.core.reasoning.Parts;
import dev.inquest.core.reasoning.Reasoner;
import dev.inquest.core.reasoning.SentenceTable;
import dev.inquest.core.reasoning.Verdict;
import dev.inquest.sat.Formula;
import dev.inquest.sat.internal.syntax.AtomNames;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Reasons over propositional formulas with an incremental solver. */
final class SatReasoner implements Reasoner<Formula> {
  private static final NormalFormula FALSE = NormalFormula.clause();

  private static final int MOST_UNFINISHED = 4;
  private static final int MANY_GOALS = 64;

  /** Shrinking a small core among thousands of sentences need not find values for them all. */
  private static final int TINY_SHARE = 512;

  private record Shrinking(IndexSet core, Condition condition) {}

  /** What was cancelled goes on when it is asked for again. */
  private final Map<Shrinking, CoreShrinker> unfinished = new LinkedHashMap<>();

  private final NormalFormulas gates;
  private final Countermodels countermodels;
  private final IndexSet background;
  private final Cancellation cancellation;

  /** By their hard sentences: the background, or none for the rare call that lacks part of it. */
  private final Map<IndexSet, Theory> theories = new HashMap<>();

  SatReasoner(SentenceTable<Formula> table, Cancellation cancellation) {
    this.gates = new NormalFormulas(table, cancellation);
    this.countermodels = new Countermodels(gates);
    this.background = table.background();
    this.cancellation = cancellation;
  }

  private Theory theory(IndexSet sentences) {
    IndexSet hard = sentences.containsAll(background) ? background : IndexSet.EMPTY;
    Theory theory = theories.get(hard);
    if (theory == null || theory.isWorn()) {
      theory = new Theory(gates, hard, cancellation);
      theories.put(hard, theory);
    }
    return theory;
  }

  @Override
  public Verdict violates(IndexSet sentences) {
    if (sentences.size() < gates.size() / TINY_SHARE
        && new Theory(gates, sentences, cancellation).isSatisfiable()) {
      return new Verdict.No(sentences);
    }
    return theory(sentences).entails(sentences, FALSE);
  }

  @Override
  public Verdict entails(IndexSet sentences, int goal) {
    return theory(sentences).entails(sentences, gates.get(goal));
  }

  @Override
  public IndexSet entailed(IndexSet sentences, IndexSet goals) {
    boolean many = goals.size() >= MANY_GOALS;
    IndexSet open = many ? countermodels.unrefuted(sentences, goals) : goals;
    Set<NormalFormula> proven =
        new HashSet<>(
            theory(sentences)
                .entailed(
                    sentences,
                    gates.get(open.minus(sentences)),
                    many ? countermodels::add : model -> {}));
    return open.filter(goal -> sentences.contains(goal) || proven.contains(gates.get(goal)));
  }

  @Override
  public Optional<List<Formula>> consequences(
      IndexSet sentences, IndexSet added, EntailmentFilter filter) {
    SatConsequences consequences = new SatConsequences(gates, sentences, added, filter);
    // A solver of its own, so that thousands of goals do not slow down later calls.
    return Optional.of(consequences.provenBy(new Theory(gates, sentences, cancellation)));
  }

  @Override
  public List<Formula> candidates(IndexSet sentences, IndexSet added, EntailmentFilter filter) {
    return new SatConsequences(gates, sentences, added, filter).candidates();
  }

  @Override
  public Optional<DirectSearch> directSearch(IndexSet suspects, List<Condition> conditions) {
    return Optional.of(new CorrectionSets(gates, suspects, conditions, this::breaks, cancellation));
  }

  @Override
  public Optional<IndexSet> minimalCore(IndexSet core, Condition condition) {
    Shrinking task = new Shrinking(core, condition);
    CoreShrinker shrinker = unfinished.get(task);
    if (shrinker == null) {
      if (unfinished.size() == MOST_UNFINISHED) {
        unfinished.remove(unfinished.keySet().iterator().next());
      }
      shrinker = new CoreShrinker(gates, core, condition, cancellation);
      unfinished.put(task, shrinker);
    }
    IndexSet minimal = shrinker.minimal();
    unfinished.remove(task);
    return Optional.of(minimal);
  }

  private boolean breaks(IndexSet kept, Condition condition) {
    IndexSet sentences = kept.union(condition.given());
    return condition.forbidden().isEmpty()
        ? violates(sentences).isYes()
        : condition.forbidden().stream().allMatch(goal -> entails(sentences, goal).isYes());
  }

  @Override
  public Map<String, String> solution(IndexSet sentences) {
    // A new solver, so that the solution does not depend on earlier calls.
    Map<String, String> values = new TreeMap<>();
    new Theory(gates, sentences, cancellation)
        .model()
        .ifPresent(
            model -> {
              for (NormalFormula gate : gates.get(sentences)) {
                gate.forEachVariable(
                    v -> values.put(AtomNames.typed(gates.name(v)), String.valueOf(model[v])));
              }
            });
    return values;
  }

  @Override
  public Parts parts(IndexSet sentences) {
    return Parts.byNames(
        sentences,
        sentence -> {
          Stream.Builder<Integer> variables = Stream.builder();
          gates.get(sentence).forEachVariable(variables::add);
          return variables.build();
        });
  }

  @Override
  public void close() {
    theories.clear();
    unfinished.clear();
  }
}
