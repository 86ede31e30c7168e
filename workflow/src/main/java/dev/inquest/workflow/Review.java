package dev.inquest.workflow;

import dev.inquest.core.Diagnosis;
import dev.inquest.core.IndexSet;
import dev.inquest.core.Sentence;
import dev.inquest.core.TestCase;
import dev.inquest.core.UndecidedException;
import dev.inquest.diagnosis.Cause;
import dev.inquest.diagnosis.Diagnoser;
import dev.inquest.diagnosis.Inquiry;
import dev.inquest.diagnosis.Listing;
import dev.inquest.diagnosis.Step;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Tells what an inquiry has settled, and why sentences are blamed. Sets hold positions among the
 * suspects. It uses the inquiry's reasoner, so it belongs to the same thread.
 */
public final class Review<S> {
  private static final int CONFLICTS_BEHIND = 4;

  /**
   * Why a diagnosis needs a suspect.
   *
   * @param cause a conflict that remains when the rest of the diagnosis is gone
   * @param denied whether an answer called the suspect wrong
   */
  public record Reason<S>(Sentence<S> sentence, Cause<S> cause, boolean denied) {}

  private final Diagnoser<S> loaded;
  private final Inquiry<S> inquiry;

  public Review(Inquiry<S> inquiry) {
    loaded = inquiry.initialDiagnoser();
    this.inquiry = inquiry;
  }

  /** Returns the suspects that the answers have confirmed. */
  public IndexSet cleared() {
    List<Sentence<S>> suspects = loaded.dpi().knowledge();
    Set<S> confirmed =
        inquiry.answers().stream()
            .flatMap(answer -> answer.tests().stream())
            .filter(test -> test.kind() == TestCase.Kind.POSITIVE)
            .flatMap(test -> test.sentences().stream())
            .map(Sentence::formula)
            .collect(Collectors.toSet());
    return IndexSet.range(0, suspects.size())
        .filter(i -> confirmed.contains(suspects.get(i).formula()));
  }

  /**
   * Returns the suspects that are proved to be in every diagnosis. What is undecided is left out.
   */
  public IndexSet wrong(Listing<Diagnosis> leading) {
    IndexSet all = IndexSet.range(0, loaded.dpi().knowledge().size());
    return shared(leading).filter(i -> leading.complete() || failsAlone(all.without(i)));
  }

  private static IndexSet shared(Listing<Diagnosis> leading) {
    return leading.items().stream()
        .map(Diagnosis::sentences)
        .reduce(IndexSet::intersection)
        .orElse(IndexSet.EMPTY);
  }

  private boolean failsAlone(IndexSet allOthers) {
    try {
      return !inquiry.diagnoser().isDiagnosis(allOthers);
    } catch (UndecidedException e) {
      return false;
    }
  }

  /** Returns the sentences of a diagnosis that no answer has called wrong in so many words. */
  public IndexSet inferred(IndexSet diagnosis) {
    Set<S> denied =
        inquiry.answers().stream()
            .flatMap(answer -> answer.tests().stream())
            .filter(
                test ->
                    test.kind() == TestCase.Kind.NEGATIVE
                        && test.sentences().size() == 1
                        && test.scenario() == null)
            .map(test -> test.sentences().get(0).formula())
            .collect(Collectors.toSet());
    return diagnosis.filter(i -> !denied.contains(loaded.dpi().knowledge().get(i).formula()));
  }

  /**
   * Says why a minimal diagnosis needs some of its sentences.
   *
   * @throws UndecidedException if the work is cancelled or the reasoner cannot tell
   */
  public List<Reason<S>> reasons(IndexSet diagnosis, IndexSet sentences) {
    IndexSet inferred = inferred(sentences);
    List<Sentence<S>> suspects = loaded.dpi().knowledge();
    return sentences.stream()
        .mapToObj(i -> new Reason<>(suspects.get(i), cause(diagnosis, i), !inferred.contains(i)))
        .toList();
  }

  /**
   * Returns a few conflicts that a question bears on: those of its own sentences, or else of the
   * sentences in which the diagnoses differ.
   *
   * @throws UndecidedException if the work is cancelled or the reasoner cannot tell
   */
  public List<Cause<S>> behind(Step.Ask<S> ask) {
    List<IndexSet> diagnoses = ask.leading().items().stream().map(Diagnosis::sentences).toList();
    IndexSet disputed = IndexSet.unionOf(diagnoses).minus(shared(ask.leading()));
    IndexSet asked =
        disputed.filter(i -> ask.query().sentences().contains(loaded.dpi().knowledge().get(i)));
    IndexSet open = asked.isEmpty() ? disputed : asked;
    List<Cause<S>> conflicts = new ArrayList<>();
    while (!open.isEmpty() && conflicts.size() < CONFLICTS_BEHIND) {
      int suspect = open.next(0);
      Cause<S> cause =
          cause(
              diagnoses.stream().filter(d -> d.contains(suspect)).findFirst().orElseThrow(),
              suspect);
      conflicts.add(cause);
      open = open.without(suspect).minus(cause.explanation().suspects());
    }
    return conflicts;
  }

  /** A conflict of the input itself is easier to follow than one that rests on answers. */
  private Cause<S> cause(IndexSet diagnosis, int suspect) {
    IndexSet others = diagnosis.without(suspect);
    return loaded
        .causeWithout(others)
        .or(() -> inquiry.diagnoser().causeWithout(others))
        .orElseThrow();
  }
}
