package dev.inquest.core.reasoning;

import java.util.Set;

/**
 * The consequences that a user is willing to judge.
 *
 * @param types some of the logic's entailment types; empty for its default ones
 * @param vocabulary the names that they may use, as the user typed them; empty for all
 */
public record EntailmentFilter(Set<String> types, Set<String> vocabulary) {
  public static final EntailmentFilter DEFAULT = new EntailmentFilter(Set.of(), Set.of());

  public EntailmentFilter {
    types = Set.copyOf(types);
    vocabulary = Set.copyOf(vocabulary);
  }
}
