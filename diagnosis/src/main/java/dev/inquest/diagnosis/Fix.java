package dev.inquest.diagnosis;

import dev.inquest.core.Sentence;
import java.util.List;

/**
 * A replacement with which the model meets its requirement, the test cases and the answers.
 *
 * @param with none for a plain removal
 * @param lost the simple consequences that the wrong sentence had in a part of the model that meets
 *     the requirement, and that no longer follow. Its own come first, then the others that would be
 *     no fault.
 * @param redundant whether the rest of the model says all of it already
 */
public record Fix<S>(
    Sentence<S> wrong, List<Sentence<S>> with, List<Sentence<S>> lost, boolean redundant) {
  public Fix {
    with = List.copyOf(with);
    lost = List.copyOf(lost);
  }
}
