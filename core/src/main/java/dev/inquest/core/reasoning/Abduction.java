package dev.inquest.core.reasoning;

import dev.inquest.core.IndexSet;
import java.util.List;

/**
 * What some sentences lack for a goal to follow.
 *
 * @param definitions those of the sentences that would give the goal, if they were met
 * @param unmet the parts of these, or of the goal, that do not follow
 * @param hypotheses sentences that may each close the gap, best first. The caller checks them.
 */
public record Abduction<S>(IndexSet definitions, List<S> unmet, List<S> hypotheses) {
  public Abduction {
    unmet = List.copyOf(unmet);
    hypotheses = List.copyOf(hypotheses);
  }
}
