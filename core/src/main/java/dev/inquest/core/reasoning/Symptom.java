package dev.inquest.core.reasoning;

import dev.inquest.core.StaleTest;

/**
 * One way in which a fault shows.
 *
 * @param kind in lower case with hyphens, such as "unsatisfiable-class"
 * @param subject what shows it, as people name it; empty for the model as a whole
 * @param root false if it only inherits the fault from another symptom's subject
 */
public record Symptom(String kind, String subject, boolean root) {
  public static final Symptom INCONSISTENT = new Symptom("inconsistent", "", true);

  /** The kind for a negative test case that follows; that test case is the subject. */
  public static final String NEGATIVE_TEST = "negative-test";

  /** The kind for an expected sentence that does not follow; that sentence is the subject. */
  public static final String MISSING_ENTAILMENT = "missing-entailment";

  /** The kind for a {@link StaleTest}; the subject says which it is, and what is missing. */
  public static final String STALE_TEST = "stale-test";

  public static Symptom of(StaleTest test) {
    return new Symptom(
        STALE_TEST, test.text() + " (" + test.source() + ": " + test.reason() + ")", true);
  }

  public Symptom {
    if (kind.isEmpty()) {
      throw new IllegalArgumentException("a symptom needs a kind");
    }
  }
}
