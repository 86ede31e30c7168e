package dev.inquest.workflow.live;

import dev.inquest.core.Cancellation;
import dev.inquest.core.CancelledException;
import dev.inquest.core.Diagnosis;
import dev.inquest.core.IndexSet;
import dev.inquest.core.InputException;
import dev.inquest.core.Query;
import dev.inquest.core.UndecidedException;
import dev.inquest.diagnosis.Answer;
import dev.inquest.diagnosis.Diagnoser;
import dev.inquest.diagnosis.Inquiry;
import dev.inquest.diagnosis.Listing;
import dev.inquest.diagnosis.Step;
import dev.inquest.workflow.CheckedRepair;
import dev.inquest.workflow.Repairer;
import dev.inquest.workflow.Review;
import dev.inquest.workflow.internal.render.Prose;
import dev.inquest.workflow.internal.result.Content;
import dev.inquest.workflow.internal.result.Elimination;
import dev.inquest.workflow.internal.result.FixOffers;
import dev.inquest.workflow.internal.result.Replacements;
import dev.inquest.workflow.internal.result.Result;
import dev.inquest.workflow.internal.result.SentenceView;
import dev.inquest.workflow.internal.result.SeparateFaults;
import dev.inquest.workflow.internal.result.Sweeps;
import dev.inquest.workflow.internal.result.Views;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The tasks that fill in the findings for an inquiry as it stands. */
final class AnalysisTasks<S> {
  private static final int MOST_DIAGNOSES = 2000;
  private static final int MOST_CONFLICTS = 200;
  private static final int FIXES_OFFERED = 5;

  private final Diagnoser<S> diagnoser;
  private final Inquiry<S> inquiry;
  private final Review<S> review;
  private final FindingsCollector<S> findings;

  AnalysisTasks(Inquiry<S> inquiry, Review<S> review, FindingsCollector<S> findings) {
    this.inquiry = inquiry;
    this.review = review;
    this.findings = findings;
    diagnoser = inquiry.diagnoser();
  }

  /** Works out the steps after both answers, the likelier first. */
  List<Task> foresight(Query<S> query) {
    boolean likelier = query.partition().positiveProbability() >= 0.5;
    return Stream.of(likelier, !likelier)
        .map(
            yes ->
                new Task(
                    "",
                    "Preparing the next question",
                    Task.Pace.FOR_A_WHILE,
                    () -> {
                      if (inquiry.foresee(Answer.of(query, yes))
                          instanceof Step.Undecided<S> stopped) {
                        throw new UndecidedException(stopped.reason());
                      }
                    }))
        .toList();
  }

  Task tally(Step<S> step, SeparateFaults<S> faults, Cancellation cancellation) {
    return new Task(
        "wrong",
        "Checking what is settled",
        Task.Pace.IN_TURNS,
        () -> {
          findings.cleared = review.cleared();
          IndexSet wrong = review.wrong(step.leading());
          findings.faults = faults.progress(step, wrong, cancellation);
          findings.wrong = wrong;
          // If that was cut short, it is partial and the task must run again.
          cancellation.check();
        });
  }

  Task why(Step.Ask<S> ask) {
    return new Task(
        "why",
        "Explaining the question",
        Task.Pace.FOR_A_WHILE,
        () -> findings.why = review.behind(ask));
  }

  Task conflicts() {
    return new Task(
        "conflicts",
        "Looking for conflicts",
        Task.Pace.FOR_A_WHILE,
        () -> {
          Listing<IndexSet> found = diagnoser.conflicts(MOST_CONFLICTS);
          if (!found.items().isEmpty()) {
            findings.conflicts = found;
          }
          requireFinished(found);
        });
  }

  Task diagnoses(Step<S> step) {
    return new Task(
        "diagnoses",
        "Listing the diagnoses",
        Task.Pace.FOR_A_WHILE,
        () -> {
          // The list grows in stages, so that a shorter one can be shown meanwhile.
          Listing<Diagnosis> shown = findings.diagnoses;
          int count = shown == null ? step.leading().items().size() : shown.items().size();
          for (boolean more = !step.leading().complete(); more && count < MOST_DIAGNOSES; ) {
            count = Math.min(MOST_DIAGNOSES, Math.max(1, count) * 15);
            Listing<Diagnosis> found = inquiry.diagnoses(count);
            requireFinished(found);
            findings.diagnoses = found;
            more = !found.complete() && found.items().size() == count;
          }
        });
  }

  Task sweeps(Step<S> step, Sweeps<S> sweeps) {
    return new Task(
        "sweep",
        "Checking what the last answer forces",
        Task.Pace.FOR_A_WHILE,
        () -> findings.sweep = sweeps.fresh(step));
  }

  Task eliminated(Diagnosis found, Sweeps<S> sweeps) {
    Views<S> views = new Views<>(inquiry.initialDiagnoser().dpi());
    List<Elimination> known = new ArrayList<>();
    return new Task(
        "eliminated",
        "Tracing the blame to your answers",
        Task.Pace.IN_TURNS,
        () -> {
          for (int suspect : findings.inferred.stream().skip(known.size()).toArray()) {
            known.add(Elimination.of(suspect, review, views));
          }
          try {
            findings.sweep = sweeps.behind(found, known);
          } finally {
            findings.eliminated = List.copyOf(known);
          }
        });
  }

  Task reasons(IndexSet diagnosis) {
    List<Review.Reason<S>> reasons = new ArrayList<>();
    return new Task(
        "reasons",
        "Working out the reasons",
        Task.Pace.IN_TURNS,
        () -> {
          for (int suspect : diagnosis.stream().skip(reasons.size()).toArray()) {
            reasons.addAll(review.reasons(diagnosis, IndexSet.of(suspect)));
            findings.reasons = List.copyOf(reasons);
          }
        });
  }

  Task fixes(IndexSet diagnosis) {
    FixOffers<S> offers = new FixOffers<>(diagnoser, diagnosis, FIXES_OFFERED);
    return new Task(
        "fixes",
        "Looking for fixes",
        Task.Pace.FOR_A_WHILE,
        () -> {
          Result.Partial<Content.Fixes> found = offers.work();
          findings.fixes = offers.fixes();
          findings.offers = found.content();
          if (found.undecided() != null) {
            throw new UndecidedException(found.undecided());
          }
        });
  }

  private String faultLeft(Replacements<S> replacements, IndexSet diagnosis) {
    if (replacements.byName().isEmpty()) {
      return "A fault is left without these sentences.";
    }
    return "A fault is left with the fixes that you chose. "
        + replacements
            .faultLeft(diagnoser, diagnosis)
            .map(
                fault ->
                    fault.explanation().stream()
                        .map(SentenceView::text)
                        .collect(
                            Collectors.joining(
                                "; ", Prose.symptom(fault) + ", because of: ", ". ")))
            .orElse("")
        + "Choose another.";
  }

  Task repair(IndexSet diagnosis, Repairer<S> repairer, BooleanSupplier wasCut) {
    return new Task(
        "repair",
        "Checking the repaired file",
        Task.Pace.AT_ONCE,
        () -> {
          String whyNot;
          Replacements<S> replacements = findings.replacements;
          try {
            CheckedRepair<S> repair = repairer.prepare(diagnoser, diagnosis, replacements.byId());
            // A check that was cut short must run again.
            if (repair.hasFile() && (repair.undecided().isEmpty() || !wasCut.getAsBoolean())) {
              findings.repair = repair;
              return;
            }
            whyNot = repair.undecided().orElseGet(() -> faultLeft(replacements, diagnosis));
          } catch (InputException e) {
            whyNot = String.valueOf(e.getMessage());
          }
          if (wasCut.getAsBoolean()) {
            throw new CancelledException();
          }
          findings.whyNoRepair = whyNot;
        });
  }

  static void requireFinished(Listing<?> listing) {
    if (listing.undecided().isPresent()) {
      throw new UndecidedException(listing.undecided().get());
    }
  }
}
