package dev.inquest.diagnosis;

import dev.inquest.core.Sentence;
import java.util.List;
import java.util.Optional;

/**
 * Which of some sentences follow from a model: from its suspects and background, without its test
 * cases. From an inconsistent model all do.
 *
 * @param missing those that are proved not to follow
 * @param undecided those for which neither is proved
 * @param reason why any are undecided, in whole sentences
 */
public record Entailment<S>(
    List<Sentence<S>> following,
    List<Sentence<S>> missing,
    List<Sentence<S>> undecided,
    Optional<String> reason) {
  public Entailment {
    following = List.copyOf(following);
    missing = List.copyOf(missing);
    undecided = List.copyOf(undecided);
  }
}
