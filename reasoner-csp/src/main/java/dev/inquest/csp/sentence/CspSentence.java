package dev.inquest.csp.sentence;

/**
 * A constraint of the logic "csp". Immutable, and equal to another that is the same sentence. Get
 * one from {@code CspBuilder} or from a problem's syntax; other implementations are not supported.
 */
public interface CspSentence {
  /** Returns it on one line, in the sentence syntax where that can express it. */
  String text();
}
