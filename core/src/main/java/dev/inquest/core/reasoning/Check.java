package dev.inquest.core.reasoning;

import dev.inquest.core.IndexSet;
import java.util.function.Function;

/** The test for one symptom. */
public interface Check {
  Symptom symptom();

  /** Returns the sentences that can matter to it. No other one is in any of its explanations. */
  IndexSet scope();

  /** Tells whether these sentences, a subset of the scope, show the symptom. Monotonic. */
  Verdict fails(IndexSet sentences);

  /** Tells whether a subset may show a symptom that this one hides, as an inconsistency does. */
  default boolean hidesOthers() {
    return symptom().kind().equals(Symptom.INCONSISTENT.kind());
  }

  /** Returns the sentences of an explanation in the order in which they read as an argument. */
  default int[] argument(IndexSet explanation) {
    return explanation.toArray();
  }

  static Check of(Symptom symptom, IndexSet scope, Function<IndexSet, Verdict> fails) {
    return new Check() {
      @Override
      public Symptom symptom() {
        return symptom;
      }

      @Override
      public IndexSet scope() {
        return scope;
      }

      @Override
      public Verdict fails(IndexSet sentences) {
        return fails.apply(sentences);
      }
    };
  }
}
