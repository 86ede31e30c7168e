package dev.inquest.diagnosis.internal.problem;

import dev.inquest.core.IndexSet;
import dev.inquest.core.Sentence;
import dev.inquest.core.UndecidedException;
import dev.inquest.core.reasoning.Symptom;
import dev.inquest.diagnosis.Listing;
import dev.inquest.diagnosis.Repair;
import dev.inquest.diagnosis.Status;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * Shares the work on a costly problem between a reasoner and its quicker first stage. A fault that
 * the first stage finds is a fault. That it finds none proves nothing.
 */
public final class Stages {
  private Stages() {}

  /** Returns the first stage's list if it shows a fault, and else the whole reasoner's. */
  public static <S, T> Listing<T> firstFaulty(
      ProblemState<S> problem, Function<ProblemState<S>, Listing<T>> list) {
    return listing(problem, list, quick -> quick.status() != Status.UNDECIDED);
  }

  /** Returns the whole reasoner's list or, if that is cut short, the first stage's. */
  public static <S, T> Listing<T> fullest(
      ProblemState<S> problem, Function<ProblemState<S>, Listing<T>> list) {
    return listing(problem, list, quick -> quick.status() == Status.NO_REPAIR);
  }

  private static <S, T> Listing<T> listing(
      ProblemState<S> problem,
      Function<ProblemState<S>, Listing<T>> list,
      Predicate<Listing<T>> suffices) {
    ProblemState<S> first;
    try {
      first = problem.firstStage().orElse(null);
    } catch (UndecidedException e) {
      return Listings.cutShort(Status.UNDECIDED, List.of(), e);
    }
    if (first == null) {
      return problem.show(list.apply(problem));
    }
    Listing<T> quick = list.apply(first);
    if (suffices.test(quick) || problem.session.cancellation.requested()) {
      return first.show(quick);
    }
    Listing<T> full = list.apply(problem);
    boolean stands =
        full.undecided().isEmpty()
            || !full.items().isEmpty()
            || (quick.items().isEmpty() && !problem.omissions().isEmpty());
    return stands ? problem.show(full) : first.show(unconfirmed(quick, full));
  }

  /** Returns the first stage's list, with the reason why the whole reasoner did not finish. */
  public static <T> Listing<T> unconfirmed(Listing<T> quick, Listing<T> full) {
    String proved =
        quick.status() == Status.UNDECIDED
            ? "The part that was checked has no fault, but the"
            : "This is proved only for a part. The";
    String reason = proved + " full check did not finish. " + full.undecided().orElse("");
    Status status = full.status() == Status.UNDECIDED ? quick.status() : full.status();
    boolean stopped = quick.undecided().isPresent() && quick.status() != Status.UNDECIDED;
    return stopped
        ? quick
        : new Listing<>(status, quick.items(), false, false, Optional.of(reason));
  }

  /** Returns the first of the stages that has a fault, or the whole problem. */
  public static <S> ProblemState<S> faulty(ProblemState<S> problem) {
    return problem
        .firstStage()
        .filter(first -> !first.demands.metWithout(IndexSet.EMPTY))
        .orElse(problem);
  }

  /** Returns the first of the stages that has this symptom, or the whole problem. */
  public static <S> ProblemState<S> showing(ProblemState<S> problem, Symptom symptom) {
    ProblemState<S> stage = faulty(problem);
    return stage.equals(problem) || stage.symptoms.has(symptom) ? stage : problem;
  }

  /** Returns the first stage's proof of a fault, and else the whole reasoner's. */
  public static <S, T> Optional<T> firstFound(
      ProblemState<S> problem, Function<ProblemState<S>, Optional<T>> proof) {
    return problem.session.diagnosing(
        () -> problem.firstStage().flatMap(proof).or(() -> proof.apply(problem)));
  }

  public static <S> boolean isDiagnosis(ProblemState<S> problem, IndexSet removed) {
    return problem.firstStage().map(first -> first.demands.metWithout(removed)).orElse(true)
        && problem.status.isDiagnosis(removed);
  }

  /** Returns the whole reasoner's repair, unless the first stage sees that a fault is left. */
  public static <S> Optional<Repair<S>> repair(
      ProblemState<S> problem, IndexSet removed, List<Sentence<S>> stated) {
    ProblemState<S> first = problem.firstStage().orElse(null);
    return first != null && !first.demands.metWithout(removed)
        ? first.show(Optional.empty())
        : problem.show(RepairPlanner.of(problem, removed, stated));
  }
}
