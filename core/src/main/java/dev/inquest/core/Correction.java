package dev.inquest.core;

import dev.inquest.core.internal.Spelling;
import java.util.Collection;
import java.util.List;
import java.util.Optional;

/**
 * What a logic may use to propose {@linkplain Syntax#corrections replacements} for a wrong
 * sentence. Inquest implements this. Its tests may throw {@link UndecidedException}.
 */
public interface Correction<S> {
  S wrong();

  /**
   * Returns the wrong sentence as its author wrote it, if that is known. Where all instances of a
   * {@link Family} are removed, it is their rule, and a proposal takes the place of all of them.
   */
  default Optional<String> written() {
    return Optional.empty();
  }

  /** Returns what stays: the other suspects, the background and the positive test cases. */
  List<S> rest();

  boolean followsFromRest(S formula);

  /** Tells whether the rest, with these, meets the requirement, the test cases and the answers. */
  boolean works(List<S> replacement);

  /** Returns up to {@code count} of the names, those spelt most like this one first. */
  default List<String> nearest(String name, Collection<String> names, int count) {
    return Spelling.nearest(
        name, names.stream().filter(other -> !other.equals(name)).toList(), count);
  }
}
