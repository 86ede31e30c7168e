package dev.inquest.diagnosis;

/** What is known of a problem. */
public enum Status {
  /** It is proved to have no fault. */
  OK,
  /** It is proved to have a fault. */
  FAULTY,
  /** The trusted sentences and the test cases clash, so no diagnosis exists. */
  NO_REPAIR,
  /** Neither a fault nor its absence is proved. */
  UNDECIDED
}
