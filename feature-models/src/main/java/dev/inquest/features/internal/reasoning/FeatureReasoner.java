package dev.inquest.features.internal.reasoning;

import dev.inquest.core.IndexSet;
import dev.inquest.core.reasoning.Check;
import dev.inquest.core.reasoning.Condition;
import dev.inquest.core.reasoning.DirectSearch;
import dev.inquest.core.reasoning.ForwardingReasoner;
import dev.inquest.core.reasoning.Reasoner;
import dev.inquest.core.reasoning.SentenceTable;
import dev.inquest.core.reasoning.Symptom;
import dev.inquest.core.reasoning.Verdict;
import dev.inquest.sat.Formula;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Requires, beyond consistency, that none of the {@link Anomalies} follows. */
final class FeatureReasoner extends ForwardingReasoner<Formula> {
  private static final String DEAD = "dead-feature";
  private static final String FALSE_OPTIONAL = "false-optional-feature";

  private final SentenceTable<Formula> table;
  private @Nullable Anomalies anomalies;

  FeatureReasoner(Reasoner<Formula> solver, SentenceTable<Formula> table) {
    super(solver);
    this.table = table;
  }

  private Anomalies anomalies() {
    if (anomalies == null) {
      anomalies = new Anomalies(table, delegate());
    }
    return anomalies;
  }

  @Override
  public Verdict violates(IndexSet sentences) {
    if (anomalies().goals.isEmpty()) {
      return inconsistent(sentences);
    }
    // From inconsistent sentences, all goals follow.
    IndexSet following = entailed(sentences, anomalies().goals);
    return following.isEmpty() ? new Verdict.No(sentences) : entails(sentences, following.next(0));
  }

  @Override
  public List<Check> checks(IndexSet sentences) {
    if (inconsistent(sentences).isYes()) {
      return List.of(Check.of(Symptom.INCONSISTENT, sentences, this::inconsistent));
    }
    Anomalies all = anomalies();
    IndexSet following = entailed(sentences, all.goals);
    Map<String, Integer> dead = shown(all.dead, following);
    Map<String, Integer> forced = shown(all.falseOptional, following);
    Set<String> roots = new DeadRoots(table, all.tree, dead).find(sentences, delegate());
    List<Check> checks = new ArrayList<>();
    // Under a dead parent a feature "comes with it", and may still do so once it is alive.
    dead.forEach(
        (name, goal) ->
            checks.add(
                new Anomaly(
                    new Symptom(DEAD, name, roots.contains(name)),
                    sentences,
                    goal,
                    forced.containsKey(name),
                    this)));
    forced.keySet().removeAll(dead.keySet());
    forced.forEach(
        (name, goal) ->
            checks.add(
                new Anomaly(
                    new Symptom(FALSE_OPTIONAL, name, true), sentences, goal, false, this)));
    checks.sort(Comparator.comparing(check -> !check.symptom().root()));
    return checks;
  }

  private static Map<String, Integer> shown(Map<Integer, String> goals, IndexSet following) {
    Map<String, Integer> shown = new LinkedHashMap<>();
    goals.forEach(
        (goal, feature) -> {
          if (following.contains(goal)) {
            shown.put(feature, goal);
          }
        });
    return shown;
  }

  private record Anomaly(
      Symptom symptom, IndexSet scope, int goal, boolean hidesOthers, Reasoner<Formula> reasoner)
      implements Check {
    @Override
    public Verdict fails(IndexSet sentences) {
      return reasoner.entails(sentences, goal);
    }
  }

  // The solver's own searches know no requirement but consistency.

  @Override
  public Optional<DirectSearch> directSearch(IndexSet suspects, List<Condition> conditions) {
    return Optional.empty();
  }

  @Override
  public Optional<IndexSet> minimalCore(IndexSet core, Condition condition) {
    return Optional.empty();
  }
}
