package dev.inquest.workflow.live;

import dev.inquest.core.reasoning.Symptom;
import dev.inquest.diagnosis.Diagnoser;
import dev.inquest.diagnosis.Explanation;
import dev.inquest.diagnosis.Listing;
import dev.inquest.diagnosis.Status;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The symptoms of one problem, which are explained one by one. */
final class SymptomList<S> {
  private static final int EXPLAINED_UNASKED = 10;

  private final Diagnoser<S> diagnoser;
  private final Map<Symptom, Explanation<S>> explanations = new HashMap<>();
  private @Nullable Listing<Symptom> listing;

  SymptomList(Diagnoser<S> diagnoser) {
    this.diagnoser = diagnoser;
  }

  /** Puts what is known so far into the findings. */
  void show(FindingsCollector<S> findings) {
    if (listing != null && !listing.items().isEmpty()) {
      findings.explanations = Map.copyOf(explanations);
      findings.symptoms = listing;
    }
  }

  boolean isListed() {
    return listing != null && listing.undecided().isEmpty();
  }

  boolean isEmpty() {
    return listing != null && listing.status() == Status.OK;
  }

  Task list(FindingsCollector<S> findings) {
    return task("Checking the model", Task.Pace.URGENT, findings, this::listed);
  }

  Listing<Symptom> listed() {
    if (listing == null || !isListed()) {
      listing = diagnoser.symptoms();
      AnalysisTasks.requireFinished(listing);
    }
    return listing;
  }

  Task explainFirst(FindingsCollector<S> findings) {
    return explaining(
        findings, () -> listed().items().stream().limit(EXPLAINED_UNASKED).forEach(this::explain));
  }

  Task explain(Symptom symptom, FindingsCollector<S> findings) {
    return explaining(findings, () -> explain(symptom));
  }

  private Task explaining(FindingsCollector<S> findings, Runnable work) {
    return task("Explaining what is wrong", Task.Pace.IN_TURNS, findings, work);
  }

  private void explain(Symptom symptom) {
    explanations.computeIfAbsent(symptom, diagnoser::explain);
  }

  private Task task(String activity, Task.Pace pace, FindingsCollector<S> findings, Runnable work) {
    return new Task(
        "symptoms",
        activity,
        pace,
        () -> {
          try {
            work.run();
          } finally {
            show(findings);
          }
        });
  }
}
