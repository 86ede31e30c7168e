package dev.inquest.core;

import dev.inquest.core.internal.Spelling;
import java.util.Collection;
import java.util.List;

/**
 * What a logic may use to propose {@linkplain Syntax#corrections replacements} for a wrong
 * sentence. Inquest implements this. Its tests may throw {@link UndecidedException}.
 */
public interface Correction<S> {
  S wrong();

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
