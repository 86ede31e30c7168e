package dev.inquest.diagnosis;

import dev.inquest.core.IndexSet;
import dev.inquest.core.Sentence;
import java.util.List;

/**
 * Why a symptom shows.
 *
 * @param sentences suspects and trusted sentences that cause it together, in reading order
 * @param suspects the positions of the suspects among them
 */
public record Explanation<S>(List<Sentence<S>> sentences, IndexSet suspects) {
  public Explanation {
    sentences = List.copyOf(sentences);
  }

  /**
   * What the search for an explanation had come to when it was cut short.
   *
   * @param minimal whether it is proved that no sentence can be left out
   */
  public record SoFar<S>(Explanation<S> explanation, boolean minimal) {}
}
