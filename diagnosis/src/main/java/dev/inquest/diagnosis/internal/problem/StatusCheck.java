package dev.inquest.diagnosis.internal.problem;

import dev.inquest.core.Dpi;
import dev.inquest.core.IndexSet;
import dev.inquest.core.Sentence;
import dev.inquest.core.TestCase;
import dev.inquest.core.UndecidedException;
import dev.inquest.diagnosis.Listing;
import dev.inquest.diagnosis.Status;
import dev.inquest.diagnosis.internal.oracle.Demands;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Decides once whether a problem is sound, faulty or beyond repair. Each listing says which. */
public final class StatusCheck {
  private final Demands<?> demands;
  private final Dpi<?> dpi;
  private final Supplier<List<String>> omissions;
  private Status status = Status.UNDECIDED;
  private boolean settled;

  StatusCheck(Demands<?> demands, Dpi<?> dpi, Supplier<List<String>> omissions) {
    this.demands = demands;
    this.dpi = dpi;
    this.omissions = omissions;
  }

  /** Lists what exists only where there is a repair. The work tells whether it found everything. */
  <T> Listing<T> ifRepairable(BooleanSupplier work, Supplier<List<T>> found) {
    return ifFaulty(() -> status == Status.NO_REPAIR || work.getAsBoolean(), found);
  }

  /** Lists what exists wherever there is a fault. */
  <T> Listing<T> ifFaulty(BooleanSupplier work, Supplier<List<T>> found) {
    try {
      settle();
      boolean all = status == Status.OK || work.getAsBoolean();
      return new Listing<>(
          status, found.get(), all && omissions.get().isEmpty(), false, Optional.empty());
    } catch (UndecidedException e) {
      return Listings.cutShort(status, found.get(), e);
    }
  }

  private void settle() {
    if (settled) {
      return;
    }
    if (status == Status.UNDECIDED) {
      boolean sound = isDiagnosis(IndexSet.EMPTY);
      if (sound && dpi.expectations().isEmpty() && isUnobserved(dpi)) {
        throw new UndecidedException(
            "Nothing was observed that could show a fault, so any component may be broken.");
      }
      status = sound ? Status.OK : Status.FAULTY;
    }
    if (status == Status.FAULTY && !demands.metWithout(demands.suspects())) {
      status = Status.NO_REPAIR;
    }
    settled = true;
  }

  /** A device is consistent by itself, which must not read as "no fault". */
  private static <S> boolean isUnobserved(Dpi<S> dpi) {
    if (!dpi.probes().isEmpty() && dpi.tests().isEmpty()) {
      return true;
    }
    Stream<Sentence<S>> stated = Stream.concat(dpi.knowledge().stream(), dpi.background().stream());
    Stream<Sentence<S>> tested = dpi.tests().stream().flatMap(test -> test.sentences().stream());
    return !dpi.knowledge().isEmpty()
        && dpi.tests().stream().noneMatch(test -> test.kind() == TestCase.Kind.NEGATIVE)
        && Stream.concat(stated, tested).noneMatch(s -> dpi.syntax().isEvidence(s.formula()));
  }

  /** Never says yes while part of the input is left out. */
  public boolean isDiagnosis(IndexSet removed) {
    if (!demands.metWithout(removed)) {
      return false;
    }
    if (!omissions.get().isEmpty()) {
      throw new UndecidedException(
          "No fault was found, but part of the input was left out. "
              + String.join(" ", omissions.get()));
    }
    return true;
  }
}
