package dev.inquest.diagnosis;

import dev.inquest.core.Sentence;
import java.util.List;
import java.util.Optional;

/**
 * Why a sentence does not follow. All lists are empty where the reasoner offers no reasons.
 *
 * @param definitions sentences of the model that would give it, if they were met
 * @param unmet the parts of these, or of the sentence, that do not follow
 * @param additions up to five sentences, each proved to make it follow and to leave no fault
 * @param caveat why additions may be lacking, in whole sentences
 */
public record WhyNot<S>(
    List<Sentence<S>> definitions,
    List<Sentence<S>> unmet,
    List<Sentence<S>> additions,
    Optional<String> caveat) {
  public WhyNot {
    definitions = List.copyOf(definitions);
    unmet = List.copyOf(unmet);
    additions = List.copyOf(additions);
  }
}
