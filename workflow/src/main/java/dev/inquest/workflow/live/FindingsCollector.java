package dev.inquest.workflow.live;

import dev.inquest.core.Diagnosis;
import dev.inquest.core.Dpi;
import dev.inquest.core.IndexSet;
import dev.inquest.core.reasoning.Symptom;
import dev.inquest.diagnosis.Answer;
import dev.inquest.diagnosis.Cause;
import dev.inquest.diagnosis.Diagnoser;
import dev.inquest.diagnosis.Explanation;
import dev.inquest.diagnosis.Fix;
import dev.inquest.diagnosis.Inquiry;
import dev.inquest.diagnosis.Listing;
import dev.inquest.diagnosis.Step;
import dev.inquest.workflow.CheckedRepair;
import dev.inquest.workflow.Review;
import dev.inquest.workflow.internal.result.Content;
import dev.inquest.workflow.internal.result.Cure;
import dev.inquest.workflow.internal.result.Elimination;
import dev.inquest.workflow.internal.result.Replacements;
import dev.inquest.workflow.internal.result.Result;
import dev.inquest.workflow.internal.result.SeparateFaults;
import dev.inquest.workflow.internal.result.Sweeps;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentSkipListMap;
import org.jspecify.annotations.Nullable;

/**
 * Takes the parts of the {@link Findings} as the tasks finish them. Only the inquiry's thread
 * writes.
 */
final class FindingsCollector<S> {
  /** A step, with its description. */
  record Standing<S>(Step<S> step, Result<Content.Standing> result) {}

  final long revision;
  final List<Answer<S>> answers;
  final Dpi<S> dpi;
  final double slips;
  final Map<String, String> unfinished = new ConcurrentSkipListMap<>();
  volatile Map<Symptom, Explanation<S>> explanations = Map.of();
  volatile @Nullable Standing<S> standing;
  volatile @Nullable Listing<Diagnosis> diagnoses;
  volatile @Nullable Listing<Symptom> symptoms;
  volatile @Nullable Listing<IndexSet> conflicts;
  volatile IndexSet cleared = IndexSet.EMPTY;
  volatile @Nullable IndexSet wrong;
  volatile Optional<SeparateFaults.Progress> faults = Optional.empty();
  volatile @Nullable List<Cause<S>> why;
  volatile List<Review.Reason<S>> reasons = List.of();
  volatile IndexSet inferred = IndexSet.EMPTY;
  volatile @Nullable List<Elimination> eliminated;
  volatile Optional<Sweeps.Sweep> sweep = Optional.empty();
  volatile @Nullable IndexSet chosen;
  volatile Content.@Nullable Fixes offers;
  volatile List<Fix<S>> fixes = List.of();

  volatile Replacements<S> replacements;
  volatile @Nullable CheckedRepair<S> repair;
  volatile @Nullable String whyNoRepair;

  /** The reload that led here, until the answers change. */
  volatile Findings.@Nullable Edit edit;

  volatile @Nullable Cure cure;

  /** Returns the symptoms that an edit may now cure. */
  List<Symptom> knownSymptoms() {
    List<Symptom> before = edit == null ? List.of() : edit.before();
    return cure != null ? cure.open(before) : symptoms != null ? symptoms.items() : before;
  }

  FindingsCollector(long revision, Inquiry<S> inquiry) {
    this.revision = revision;
    answers = inquiry.answers();
    replacements = Replacements.none(inquiry.initialDiagnoser().dpi());
    Diagnoser<S> loaded = inquiry.initialDiagnoser();
    slips = loaded.settings().slips();
    // Which answers stand is not known until the step is worked out.
    dpi = loaded.with(answers.stream().flatMap(answer -> answer.tests().stream()).toList()).dpi();
  }
}
