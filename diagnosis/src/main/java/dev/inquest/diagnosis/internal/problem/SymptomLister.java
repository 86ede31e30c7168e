package dev.inquest.diagnosis.internal.problem;

import dev.inquest.core.Dpi;
import dev.inquest.core.IndexSet;
import dev.inquest.core.reasoning.Minimiser;
import dev.inquest.core.reasoning.Parts;
import dev.inquest.core.reasoning.Symptom;
import dev.inquest.core.reasoning.Verdict;
import dev.inquest.diagnosis.Cause;
import dev.inquest.diagnosis.Explanation;
import dev.inquest.diagnosis.Listing;
import dev.inquest.diagnosis.internal.engine.ConflictSearch;
import dev.inquest.diagnosis.internal.oracle.Demand;
import dev.inquest.diagnosis.internal.oracle.Demands;
import dev.inquest.diagnosis.internal.oracle.SymptomOracle;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/** The symptoms of one problem, and what is worked out symptom by symptom. */
public final class SymptomLister<S> {
  private final Dpi<S> dpi;
  private final Demands<S> demands;
  private final ExplanationFinder<S> explainer;
  private final Map<Demand<S>, List<SymptomOracle<S>>> oracles = new HashMap<>();

  SymptomLister(Dpi<S> dpi, Demands<S> demands, ExplanationFinder<S> explainer) {
    this.dpi = dpi;
    this.demands = demands;
    this.explainer = explainer;
  }

  private List<SymptomOracle<S>> oracles(Demand<S> demand) {
    return oracles.computeIfAbsent(
        demand, unused -> SymptomOracle.of(demand, demands.suspects(), dpi));
  }

  public Listing<Symptom> list(StatusCheck status) {
    Set<Symptom> found = new LinkedHashSet<>();
    return status.ifFaulty(
        () -> {
          forEach(found::add);
          return true;
        },
        () -> found.stream().sorted(Comparator.comparing(symptom -> !symptom.root())).toList());
  }

  private void forEach(Consumer<Symptom> found) {
    Set<String> inconsistent = new HashSet<>();
    for (Demand<S> demand : demands.all()) {
      // An inconsistent model entails every negative test case, so those are not listed.
      if (!inconsistent.contains(demand.scenario())) {
        oracles(demand).forEach(oracle -> found.accept(oracle.symptom()));
        if (oracles(demand).stream().anyMatch(SymptomOracle::hides)) {
          inconsistent.add(demand.scenario());
        }
      }
    }
  }

  /** Returns the symptoms that show with no suspect at all, roots first. */
  public List<Symptom> ofTrusted() {
    return demands.all().stream()
        .flatMap(demand -> SymptomOracle.of(demand, IndexSet.EMPTY, dpi).stream())
        .map(SymptomOracle::symptom)
        .distinct()
        .sorted(Comparator.comparing(symptom -> !symptom.root()))
        .toList();
  }

  boolean has(Symptom symptom) {
    return demands.all().stream()
        .flatMap(demand -> oracles(demand).stream())
        .anyMatch(oracle -> oracle.symptom().equals(symptom));
  }

  public Explanation<S> explain(Symptom symptom) {
    for (Demand<S> demand : demands.all()) {
      for (SymptomOracle<S> oracle : oracles(demand)) {
        if (oracle.symptom().equals(symptom)) {
          return explainer.explain(oracle, oracle.scope());
        }
      }
    }
    throw new IllegalArgumentException("not a symptom of this problem: " + symptom);
  }

  public Optional<Cause<S>> causeAmong(IndexSet kept) {
    if (!(demands.conflicts(kept) instanceof Verdict.Yes yes)) {
      return Optional.empty();
    }
    // What is minimal for one symptom may hold a smaller conflict, which is then the real cause.
    IndexSet conflict =
        demands.conflicts(IndexSet.EMPTY).isYes()
            ? IndexSet.EMPTY
            : Minimiser.byCores(yes.core(), demands::conflicts);
    return demands.all().stream()
        .filter(demand -> demand.conflicts(conflict).isYes())
        .findFirst()
        .map(demand -> oracleAmong(conflict, demand))
        .map(
            oracle ->
                new Cause<>(
                    oracle.symptom(),
                    explainer.explain(oracle, oracle.scope().intersection(conflict))));
  }

  /** The symptoms of the whole model are known already, but an inconsistency may hide others. */
  private SymptomOracle<S> oracleAmong(IndexSet kept, Demand<S> demand) {
    return oracles(demand).stream()
        .filter(oracle -> oracle.conflicts(oracle.scope().intersection(kept)).isYes())
        .findFirst()
        .orElseGet(() -> SymptomOracle.of(demand, kept, dpi).get(0));
  }

  /** Finds every conflict, and tells whether it did so before there were enough. */
  boolean exhaust(ConflictSearch search, BooleanSupplier enough) {
    return demands.all().stream().allMatch(demand -> exhaust(demand, search, enough));
  }

  private boolean exhaust(Demand<S> demand, ConflictSearch search, BooleanSupplier enough) {
    List<SymptomOracle<S>> shown = oracles(demand);
    return shown.stream().anyMatch(one -> demand.negative() != null || one.check().hidesOthers())
        ? exhaustByParts(demand, search, enough)
        : shown.stream().allMatch(oracle -> search.exhaust(oracle.scope(), oracle, enough));
  }

  /** The requirement comes first, so a negative test case can add only consistent conflicts. */
  private boolean exhaustByParts(Demand<S> demand, ConflictSearch search, BooleanSupplier enough) {
    IndexSet suspects = demands.suspects();
    IndexSet goals = demand.condition().forbidden();
    Parts parts = demand.reasoner().parts(suspects.union(demand.condition().given()).union(goals));
    if (demand.negative() != null) {
      return search.exhaust(parts.around(goals).intersection(suspects), demand, enough);
    }
    IndexSet shared = parts.shared().intersection(suspects);
    List<IndexSet> own =
        parts.own().stream().map(suspects::intersection).filter(part -> !part.isEmpty()).toList();
    // A fault in what all parts share would be worked out anew for each.
    return (own.size() <= 1 || demand.conflicts(shared).isYes())
        ? search.exhaust(suspects, demand, enough)
        : search.exhaust(shared, own, demand, enough);
  }
}
