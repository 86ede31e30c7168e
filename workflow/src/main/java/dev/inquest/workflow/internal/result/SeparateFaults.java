package dev.inquest.workflow.internal.result;

import dev.inquest.core.Cancellation;
import dev.inquest.core.Diagnosis;
import dev.inquest.core.IndexSet;
import dev.inquest.diagnosis.Diagnoser;
import dev.inquest.diagnosis.Fault;
import dev.inquest.diagnosis.Inquiry;
import dev.inquest.diagnosis.Listing;
import dev.inquest.diagnosis.Step;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Follows the separate faults of a problem through an inquiry. They are looked for only once. */
public final class SeparateFaults<S> {
  private final Inquiry<S> inquiry;
  private @Nullable List<Fault> faults;

  /**
   * How far an inquiry has come.
   *
   * @param faults those before any answer, if several are known to be all
   * @param total how many there are, or else how many are known so far
   */
  public record Progress(List<Fault> faults, int settled, int total) {}

  public SeparateFaults(Inquiry<S> inquiry) {
    this.inquiry = inquiry;
  }

  /** Returns the faults if there are several. A diagnosis of one sentence rules that out. */
  static List<Fault> of(Diagnoser<?> diagnoser, Listing<Diagnosis> listed) {
    boolean possible =
        listed.undecided().isEmpty()
            && !listed.items().isEmpty()
            && listed.items().stream().allMatch(diagnosis -> diagnosis.sentences().size() > 1);
    return possible ? several(diagnoser) : List.of();
  }

  static List<Fault> several(Diagnoser<?> diagnoser) {
    List<Fault> all = diagnoser.faults();
    return all.size() > 1 ? all : List.of();
  }

  /** Counts the faults that the suspects proved wrong cure, if there are several. */
  public Optional<Progress> progress(Step<S> step, IndexSet wrong, Cancellation stop) {
    if (faults == null && !step.leading().items().isEmpty()) {
      List<Fault> found = of(inquiry.initialDiagnoser(), step.leading());
      // A search that was stopped is tried again.
      faults = found.isEmpty() && stop.requested() ? null : found;
    }
    if (faults != null && !faults.isEmpty()) {
      int cured = (int) faults.stream().filter(fault -> fault.isCuredBy(wrong)).count();
      return Optional.of(new Progress(faults, cured, faults.size()));
    }
    int known = step instanceof Step.Ask ? inquiry.knownConflicts().size() : 0;
    return known > 1 ? Optional.of(new Progress(List.of(), wrong.size(), known)) : Optional.empty();
  }
}
