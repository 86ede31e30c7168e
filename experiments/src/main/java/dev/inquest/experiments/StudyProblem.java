package dev.inquest.experiments;

import dev.inquest.core.Cancellation;
import dev.inquest.core.Diagnosis;
import dev.inquest.core.Dpi;
import dev.inquest.core.IndexSet;
import dev.inquest.core.InputException;
import dev.inquest.core.Source;
import dev.inquest.diagnosis.Diagnoser;
import dev.inquest.diagnosis.Listing;
import dev.inquest.diagnosis.Settings;
import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** A problem of a study. Its diagnoses are counted once, by the first thread that needs it. */
final class StudyProblem<S> {
  private static final int MOST_DIAGNOSES = 2_000;
  private static final int MOST_CALLS = 20_000;
  private static final Duration LONGEST_COUNT = Duration.ofSeconds(30);

  final String name;
  final Dpi<S> dpi;
  private final StudyDesign design;
  private @Nullable String count;

  StudyProblem(String name, Dpi<S> dpi, StudyDesign design) {
    this.name = name;
    this.dpi = dpi;
    this.design = design;
  }

  /** Refuses a problem that has no fault to find, or that the settings do not suit. */
  void check() {
    Settings settings =
        design
            .settings()
            .withCancellation(new InquiryDeadline(design.cancellation, design.timeout));
    try (Diagnoser<S> diagnoser = Diagnoser.open(dpi, settings)) {
      for (String mode : design.questionModes(dpi)) {
        if (!mode.equals(Study.BASELINE) && !mode.equals(Study.DEFAULT_QUESTIONS)) {
          diagnoser.inquire(settings.withQuestions(mode)).close();
        }
      }
      requireFault(diagnoser);
    } catch (InputException e) {
      throw e.at(Source.of(name));
    }
  }

  private void requireFault(Diagnoser<S> diagnoser) {
    try {
      if (diagnoser.isDiagnosis(IndexSet.EMPTY)) {
        throw new InputException(
            "no fault shows, so there is nothing to ask about",
            "Leave this problem out, or add a test case or observation that it fails.");
      }
      if (!diagnoser.isDiagnosis(IndexSet.range(0, dpi.knowledge().size()))) {
        throw new InputException(
            "no diagnosis exists, as the trusted sentences and test cases clash",
            "Leave this problem out, or correct them; diagnosing it by itself names them.");
      }
    } catch (InputException e) {
      throw e;
    } catch (RuntimeException expected) {
      // The runs will fail in the same way, and their rows record it.
    }
  }

  /** Returns the number of minimal diagnoses, or "" if a bounded search does not settle it. */
  synchronized String diagnoses(Cancellation stop) {
    if (count == null) {
      count = count(stop);
    }
    return count;
  }

  private String count(Cancellation stop) {
    AtomicReference<Cancellation> spent = new AtomicReference<>(Cancellation.NEVER);
    Duration limit = design.timeout;
    InquiryDeadline clock =
        new InquiryDeadline(
            stop, limit == null || limit.compareTo(LONGEST_COUNT) > 0 ? LONGEST_COUNT : limit);
    Cancellation bound = () -> clock.requested() || Objects.requireNonNull(spent.get()).requested();
    try (Diagnoser<S> diagnoser = Diagnoser.open(dpi, design.settings().withCancellation(bound))) {
      spent.set(() -> diagnoser.stats().diagnosisCalls() > MOST_CALLS);
      Listing<Diagnosis> found = diagnoser.diagnoses(MOST_DIAGNOSES);
      return found.complete() ? String.valueOf(found.items().size()) : "";
    } catch (RuntimeException e) {
      // A reasoner that breaks is reported by the runs that meet it.
      return "";
    }
  }
}
