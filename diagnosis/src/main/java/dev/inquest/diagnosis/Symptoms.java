package dev.inquest.diagnosis;

import dev.inquest.core.Dpi;
import dev.inquest.core.IndexSet;
import dev.inquest.core.reasoning.Minimiser;
import dev.inquest.core.reasoning.Symptom;
import dev.inquest.core.reasoning.Verdict;
import dev.inquest.diagnosis.internal.engine.ConflictSearch;
import dev.inquest.diagnosis.internal.oracle.Demand;
import dev.inquest.diagnosis.internal.oracle.Demands;
import dev.inquest.diagnosis.internal.oracle.Sign;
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
final class Symptoms<S> {
  private final Dpi<S> dpi;
  private final Demands<S> demands;
  private final Explainer<S> explainer;
  private final Map<Demand<S>, List<Sign<S>>> signs = new HashMap<>();

  Symptoms(Dpi<S> dpi, Demands<S> demands, Explainer<S> explainer) {
    this.dpi = dpi;
    this.demands = demands;
    this.explainer = explainer;
  }

  private List<Sign<S>> signs(Demand<S> demand) {
    return signs.computeIfAbsent(demand, unused -> Sign.of(demand, demands.suspects(), dpi));
  }

  Listing<Symptom> list(Triage triage) {
    Set<Symptom> found = new LinkedHashSet<>();
    return triage.ifFaulty(
        () -> {
          forEach(found::add);
          return true;
        },
        () -> found.stream().sorted(Comparator.comparing(symptom -> !symptom.root())).toList());
  }

  private void forEach(Consumer<Symptom> found) {
    Set<String> inconsistent = new HashSet<>();
    for (Demand<S> demand : demands.all()) {
      // That everything follows from an inconsistent model is no news.
      if (!inconsistent.contains(demand.scenario())) {
        signs(demand).forEach(sign -> found.accept(sign.symptom()));
        if (signs(demand).stream().anyMatch(Sign::hides)) {
          inconsistent.add(demand.scenario());
        }
      }
    }
  }

  Explanation<S> explain(Symptom symptom) {
    for (Demand<S> demand : demands.all()) {
      for (Sign<S> sign : signs(demand)) {
        if (sign.symptom().equals(symptom)) {
          return explainer.explain(sign, sign.scope());
        }
      }
    }
    throw new IllegalArgumentException("not a symptom of this problem: " + symptom);
  }

  Optional<Cause<S>> causeAmong(IndexSet kept) {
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
        .map(demand -> signAmong(conflict, demand))
        .map(
            sign ->
                new Cause<>(
                    sign.symptom(), explainer.explain(sign, sign.scope().intersection(conflict))));
  }

  /** The symptoms of the whole model are known already, but an inconsistency may hide others. */
  private Sign<S> signAmong(IndexSet kept, Demand<S> demand) {
    return signs(demand).stream()
        .filter(sign -> sign.conflicts(sign.scope().intersection(kept)).isYes())
        .findFirst()
        .orElseGet(() -> Sign.of(demand, kept, dpi).get(0));
  }

  /** Finds every conflict, and tells whether it did so before there were enough. */
  boolean exhaust(ConflictSearch search, BooleanSupplier enough) {
    return demands.all().stream()
        .allMatch(
            demand ->
                signs(demand).stream().anyMatch(Sign::hides)
                    ? search.exhaust(demands.suspects(), demand, enough)
                    : signs(demand).stream()
                        .allMatch(sign -> search.exhaust(sign.scope(), sign, enough)));
  }
}
