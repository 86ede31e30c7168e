package dev.inquest.workflow;

import dev.inquest.core.CancelledException;
import dev.inquest.core.Diagnosis;
import dev.inquest.core.IndexSet;
import dev.inquest.core.Sentence;
import dev.inquest.core.TestCase;
import dev.inquest.core.UndecidedException;
import dev.inquest.core.reasoning.Minimiser;
import dev.inquest.diagnosis.Answer;
import dev.inquest.diagnosis.Cause;
import dev.inquest.diagnosis.Diagnoser;
import dev.inquest.diagnosis.Inquiry;
import dev.inquest.diagnosis.Listing;
import dev.inquest.diagnosis.Step;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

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

  /** Returns the test cases of each answer, less those that are outvoted. */
  private List<List<TestCase<S>>> standing() {
    List<List<TestCase<S>>> tests = new ArrayList<>();
    IndexSet setAside = inquiry.setAside();
    for (Answer<S> answer : inquiry.answers()) {
      tests.add(
          setAside.contains(tests.size())
              ? answer.tests().stream().filter(inquiry.diagnoser().dpi().tests()::contains).toList()
              : answer.tests());
    }
    return tests;
  }

  private boolean allowsSlips() {
    return loaded.settings().slips() > 0;
  }

  /** Returns the suspects that the answers have confirmed. */
  public IndexSet cleared() {
    List<Sentence<S>> suspects = loaded.dpi().knowledge();
    Set<S> confirmed =
        standing().stream()
            .flatMap(List::stream)
            .filter(test -> test.kind() == TestCase.Kind.POSITIVE)
            .flatMap(test -> test.sentences().stream())
            .map(Sentence::formula)
            .collect(Collectors.toSet());
    return IndexSet.range(0, suspects.size())
        .filter(i -> confirmed.contains(suspects.get(i).formula()));
  }

  /**
   * Returns the suspects that are proved to be in every diagnosis. What is undecided is left out.
   * An answer that may be a slip proves nothing.
   */
  public IndexSet wrong(Listing<Diagnosis> leading) {
    if (leading.items().isEmpty() && leading.undecided().isEmpty()) {
      return IndexSet.unionOf(
          inquiry.knownConflicts().stream().filter(conflict -> conflict.size() == 1).toList());
    }
    Diagnoser<S> certain =
        allowsSlips()
            ? loaded.with(
                inquiry.answers().stream()
                    .filter(answer -> answer.kind() == Answer.Kind.VOLUNTEERED)
                    .flatMap(answer -> answer.tests().stream())
                    .toList())
            : inquiry.diagnoser();
    return shared(leading)
        .filter(
            i -> {
              try {
                return leading.complete() || failsAlone(certain, i);
              } catch (CancelledException e) {
                return false;
              }
            });
  }

  private static IndexSet shared(Listing<Diagnosis> leading) {
    return leading.items().stream()
        .map(Diagnosis::sentences)
        .reduce(IndexSet::intersection)
        .orElse(IndexSet.EMPTY);
  }

  private boolean failsAlone(Diagnoser<S> diagnoser, int suspect) {
    try {
      return !diagnoser.isDiagnosis(
          IndexSet.range(0, loaded.dpi().knowledge().size()).without(suspect));
    } catch (CancelledException e) {
      throw e;
    } catch (UndecidedException e) {
      return false;
    }
  }

  /**
   * Returns the positions of answers that together leave no way to keep a suspect, with none to
   * spare. Returns nothing if all the answers that stand are not shown to do that.
   *
   * @throws UndecidedException if the work is cancelled
   */
  public Optional<IndexSet> forcing(int suspect) {
    List<List<TestCase<S>>> tests = standing();
    Predicate<IndexSet> force =
        answers ->
            failsAlone(
                loaded.with(answers.stream().mapToObj(tests::get).flatMap(List::stream).toList()),
                suspect);
    return Optional.of(IndexSet.range(0, tests.size()).filter(i -> !tests.get(i).isEmpty()))
        .filter(force)
        .map(all -> Minimiser.minimal(all, force));
  }

  /** Returns the sentences of a diagnosis that no answer has called wrong in so many words. */
  public IndexSet inferred(IndexSet diagnosis) {
    Set<S> denied =
        standing().stream()
            .flatMap(List::stream)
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
    if (ask.leading().items().isEmpty()) {
      IndexSet conflict = ask.query().conflictAmong(inquiry.knownConflicts(), loaded.dpi());
      IndexSet others = IndexSet.range(0, loaded.dpi().knowledge().size()).minus(conflict);
      return List.of(cause(others, conflict.next(0)));
    }
    List<IndexSet> diagnoses = ask.leading().items().stream().map(Diagnosis::sentences).toList();
    // A cross-check may be about a sentence that all of them share.
    IndexSet disputed =
        IndexSet.unionOf(diagnoses).minus(allowsSlips() ? IndexSet.EMPTY : shared(ask.leading()));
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

  /**
   * A conflict of the input itself is easier to follow than one that rests on test cases, and those
   * that the user volunteered are the point of the inquiry. An answer that denies the suspect would
   * only explain it by itself, so it is the last resort.
   */
  private Cause<S> cause(IndexSet diagnosis, int suspect) {
    IndexSet others = diagnosis.without(suspect);
    S formula = loaded.dpi().knowledge().get(suspect).formula();
    Set<TestCase<S>> given = Set.copyOf(loaded.dpi().tests());
    List<TestCase<S>> added =
        inquiry.diagnoser().dpi().tests().stream()
            .filter(test -> !given.contains(test) && !denies(test, formula))
            .toList();
    List<TestCase<S>> volunteered =
        inquiry.answers().stream()
            .filter(answer -> answer.kind() == Answer.Kind.VOLUNTEERED)
            .flatMap(answer -> answer.tests().stream())
            .filter(added::contains)
            .toList();
    return Stream.of(List.<TestCase<S>>of(), volunteered, added)
        .distinct()
        .map(tests -> (tests.isEmpty() ? loaded : loaded.with(tests)).causeWithout(others))
        .filter(Optional::isPresent)
        .findFirst()
        .orElseGet(() -> inquiry.diagnoser().causeWithout(others))
        .orElseThrow();
  }

  private static <S> boolean denies(TestCase<S> test, S formula) {
    return test.kind() == TestCase.Kind.NEGATIVE
        && test.sentences().stream().anyMatch(sentence -> sentence.formula().equals(formula));
  }
}
