package dev.inquest.diagnosis;

import dev.inquest.core.Diagnosis;
import dev.inquest.core.IndexSet;
import dev.inquest.core.Query;

/** Where an inquiry stands. */
public sealed interface Step<S> {
  /** Returns the leading diagnoses, most probable first. A query's partition refers to them. */
  Listing<Diagnosis> leading();

  /**
   * There is a question to answer. Where diagnoses are dear or the faults are many, it is about a
   * {@linkplain Inquiry#knownConflicts known conflict}, and no diagnosis is listed.
   */
  record Ask<S>(Listing<Diagnosis> leading, Query<S> query) implements Step<S> {}

  /** The goal is reached. */
  record Done<S>(Listing<Diagnosis> leading) implements Step<S> {
    public Diagnosis diagnosis() {
      return leading.items().get(0);
    }

    /** Tells whether it is proved that no other minimal diagnosis exists. */
    public boolean isOnly() {
      return leading.complete() && leading.items().size() == 1;
    }
  }

  /** The model meets the requirement and all test cases. */
  record NoFault<S>(Listing<Diagnosis> leading) implements Step<S> {}

  /**
   * No diagnosis can exist.
   *
   * @param answers the positions in {@link Inquiry#answers()} of those that take part in the clash
   */
  record NoRepair<S>(Listing<Diagnosis> leading, Clash<S> clash, IndexSet answers)
      implements Step<S> {}

  /** Several diagnoses are left, and no question that may be asked tells them apart. */
  record NoQuestion<S>(Listing<Diagnosis> leading) implements Step<S> {}

  /** The work was cancelled, or the reasoner cannot tell. {@link Inquiry#next} tries again. */
  record Undecided<S>(Listing<Diagnosis> leading, String reason) implements Step<S> {}
}
