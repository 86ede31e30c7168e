package dev.inquest.workflow.live;

import dev.inquest.core.Diagnosis;
import dev.inquest.core.Dpi;
import dev.inquest.core.IndexSet;
import dev.inquest.core.InputException;
import dev.inquest.core.Sentence;
import dev.inquest.core.internal.ObservationWarnings;
import dev.inquest.core.reasoning.Symptom;
import dev.inquest.diagnosis.Answer;
import dev.inquest.diagnosis.Cause;
import dev.inquest.diagnosis.Explanation;
import dev.inquest.diagnosis.Fix;
import dev.inquest.diagnosis.Listing;
import dev.inquest.diagnosis.Step;
import dev.inquest.workflow.CheckedRepair;
import dev.inquest.workflow.LoadedModel;
import dev.inquest.workflow.RegressionTests;
import dev.inquest.workflow.Review;
import dev.inquest.workflow.internal.result.Content;
import dev.inquest.workflow.internal.result.Cure;
import dev.inquest.workflow.internal.result.Elimination;
import dev.inquest.workflow.internal.result.SeparateFaults;
import dev.inquest.workflow.internal.result.SettledAnswers;
import dev.inquest.workflow.internal.result.Sweeps;
import dev.inquest.workflow.internal.result.Views;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a {@link LiveInquiry} knew at one moment. A part is empty until it is worked out, so an
 * empty part never means that there is nothing to find. Sets hold positions among the suspects.
 * Immutable.
 */
public final class Findings<S> {
  /** What stays the same throughout an inquiry. */
  record Subject<S>(
      LoadedModel<S> model,
      Views<S> views,
      Path save,
      int resumed,
      int reloads,
      UnaryOperator<String> wording) {}

  /** A reload, with the symptoms before it and what else to say of it. */
  record Edit(List<Symptom> before, List<String> notes) {}

  final Subject<S> subject;
  final Optional<Edit> edit;
  final Optional<Cure> cure;
  final Dpi<S> dpi;
  final FindingsCollector.@Nullable Standing<S> standing;
  final Map<String, String> unfinished;
  final double slips;
  final IndexSet inferred;
  final Optional<List<Elimination>> eliminated;
  final Optional<Sweeps.Sweep> sweep;
  final Optional<SeparateFaults.Progress> faults;
  final Optional<Content.Fixes> offers;
  final Map<String, List<Sentence<S>>> replacements;
  private final List<Fix<S>> fixes;
  private final long revision;
  private final List<Answer<S>> answers;
  private final List<String> warnings;
  private final List<String> stale;
  private final Optional<IndexSet> chosen;
  private final boolean stopped;
  private final Optional<Listing<Diagnosis>> diagnoses;
  private final Optional<Listing<Symptom>> symptoms;
  private final Map<Symptom, Explanation<S>> explanations;
  private final Optional<Listing<IndexSet>> conflicts;
  private final Optional<IndexSet> wrong;
  private final IndexSet cleared;
  private final Optional<List<Cause<S>>> why;
  private final List<Review.Reason<S>> reasons;
  private final Optional<CheckedRepair<S>> repair;
  private final Optional<String> whyNoRepair;

  Findings(
      Subject<S> subject,
      FindingsCollector<S> parts,
      List<String> input,
      List<String> stale,
      boolean stopped) {
    this.stale = stale;
    this.subject = subject;
    this.stopped = stopped;
    edit = Optional.ofNullable(parts.edit);
    cure = Optional.ofNullable(parts.cure);
    dpi = parts.dpi;
    revision = parts.revision;
    answers = parts.answers;
    standing = parts.standing;
    List<String> reasoned = standing == null ? List.of() : standing.result().account().warnings();
    boolean observed =
        answers.stream().flatMap(a -> a.tests().stream()).anyMatch(test -> test.scenario() != null);
    warnings =
        Stream.concat(input.stream(), reasoned.stream())
            .filter(warning -> !(observed && ObservationWarnings.isOne(warning)))
            .distinct()
            .toList();
    unfinished = new TreeMap<>(parts.unfinished);
    diagnoses = Optional.ofNullable(parts.diagnoses);
    symptoms = Optional.ofNullable(parts.symptoms);
    explanations = parts.explanations;
    conflicts = Optional.ofNullable(parts.conflicts);
    wrong = Optional.ofNullable(parts.wrong);
    cleared = parts.cleared;
    why = Optional.ofNullable(parts.why);
    reasons = parts.reasons;
    slips = parts.slips;
    inferred = parts.inferred;
    eliminated = Optional.ofNullable(parts.eliminated);
    sweep = parts.sweep;
    faults = parts.faults;
    // Read before the repair, so that a new choice never stands with the last one's file.
    chosen = Optional.ofNullable(parts.chosen);
    replacements = parts.replacements.byName();
    offers = Optional.ofNullable(parts.offers);
    fixes = parts.fixes;
    repair = Optional.ofNullable(parts.repair);
    whyNoRepair = Optional.ofNullable(parts.whyNoRepair);
  }

  /** Returns the number that a change must name. It changes with the answers. */
  public long revision() {
    return revision;
  }

  public List<Answer<S>> answers() {
    return answers;
  }

  public Optional<Step<S>> step() {
    return Optional.ofNullable(standing).map(FindingsCollector.Standing::step);
  }

  public List<String> warnings() {
    return warnings;
  }

  /** Returns those of the warnings that each stand for a saved answer which does not apply. */
  public List<String> stale() {
    return stale;
  }

  /** Tells whether {@link LiveInquiry#resume} would add to the findings. */
  public boolean isStopped() {
    return stopped;
  }

  /** Says why parts could not be finished. Those parts are empty or incomplete. */
  public List<String> unfinished() {
    return unfinished.values().stream().distinct().toList();
  }

  /** Returns the longest list of diagnoses so far. */
  public Optional<Listing<Diagnosis>> diagnoses() {
    return step().map(step -> diagnoses.orElse(step.leading()));
  }

  public Optional<Listing<Symptom>> symptoms() {
    return symptoms;
  }

  /** Returns the explanations of the first symptoms, and of those that were asked for. */
  public Map<Symptom, Explanation<S>> explanations() {
    return explanations;
  }

  public Optional<Listing<IndexSet>> conflicts() {
    return conflicts;
  }

  /** Returns {@link Review#wrong}. */
  public Optional<IndexSet> wrong() {
    return wrong;
  }

  /** Returns {@link Review#cleared}. */
  public Optional<IndexSet> cleared() {
    return wrong.map(known -> cleared);
  }

  /** Returns a few conflicts that the open question bears on. */
  public Optional<List<Cause<S>>> why() {
    return why;
  }

  /** Returns the reasons so far for the sentences of the final diagnosis. */
  public List<Review.Reason<S>> reasons() {
    return reasons;
  }

  /** Returns the best few fixes so far for each sentence of the final diagnosis. */
  public List<Fix<S>> fixes() {
    return fixes;
  }

  /** Returns the diagnosis that was given to {@link LiveInquiry#choose}. */
  public Optional<IndexSet> chosen() {
    return chosen;
  }

  /**
   * Returns the repair by the final or chosen diagnosis, if it has a file. Nothing is written
   * unasked.
   */
  public Optional<CheckedRepair<S>> repair() {
    return repair;
  }

  /** Says why the final diagnosis gives no repaired file. */
  public Optional<String> whyNoRepair() {
    return whyNoRepair;
  }

  /**
   * Returns the answers that stand, as tests.
   *
   * @throws InputException if there are none, they clash, or they are not weighed yet
   */
  public RegressionTests<S> tests() {
    IndexSet outvoted =
        SettledAnswers.outvoted(dpi, answers, slips, standing == null ? null : standing.result());
    return new RegressionTests<>(subject.model().dpi(), answers, outvoted);
  }

  /** Returns all of this as the object that the manual's page on the web API calls "inquiry". */
  public String json() {
    return new FindingsJson<>(this, subject.wording()).write().text(false);
  }

  /**
   * Returns a report of the step, its reasons, the symptoms and the answers, once there is a step.
   */
  public Optional<String> markdown() {
    return Optional.ofNullable(standing).map(s -> FindingsMarkdown.of(this, s.result()));
  }
}
