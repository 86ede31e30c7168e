package dev.inquest.diagnosis;

import dev.inquest.core.IndexSet;
import dev.inquest.core.Sentence;
import java.util.List;

/**
 * Why a symptom shows.
 *
 * @param sentences suspects and trusted sentences that cause it together, in reading order
 * @param suspects the positions of the suspects among them
 * @param minimal whether none can be left out; only {@link Diagnoser#explanationSoFar} gives others
 */
public record Explanation<S>(List<Sentence<S>> sentences, IndexSet suspects, boolean minimal) {
  public Explanation {
    sentences = List.copyOf(sentences);
  }

  /** Makes a minimal explanation. */
  public Explanation(List<Sentence<S>> sentences, IndexSet suspects) {
    this(sentences, suspects, true);
  }
}
