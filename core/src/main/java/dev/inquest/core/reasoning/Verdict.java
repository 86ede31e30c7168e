package dev.inquest.core.reasoning;

import dev.inquest.core.IndexSet;

/**
 * A proven answer about a set of sentences. A plain reasoner hands that set back; a clever one says
 * more, and the search gets faster. What is not proven is an {@link
 * dev.inquest.core.UndecidedException}, never a verdict.
 */
public sealed interface Verdict {
  /**
   * The answer is yes.
   *
   * @param core a subset of the sentences for which it is still yes; it need not be minimal
   */
  record Yes(IndexSet core) implements Verdict {}

  /**
   * The answer is no.
   *
   * @param grown a superset of the sentences for which it is still no
   */
  record No(IndexSet grown) implements Verdict {}

  /** Returns the plain verdict on these sentences. */
  static Verdict of(boolean yes, IndexSet sentences) {
    return yes ? new Yes(sentences) : new No(sentences);
  }

  default boolean isYes() {
    return this instanceof Yes;
  }
}
