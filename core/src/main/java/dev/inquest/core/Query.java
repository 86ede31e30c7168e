package dev.inquest.core;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A question to the user: are these sentences all true?
 *
 * @param measurement set where the question is a probe; its one sentence is then the probe's high
 * @param value what the selection measure gives the partition; lower is better
 * @param cost what the cost measure gives the sentences
 * @param optimal false if the search for it ran out of budget
 */
public record Query<S>(
    List<Sentence<S>> sentences,
    @Nullable Measurement<S> measurement,
    QPartition partition,
    double value,
    double cost,
    boolean optimal) {
  /** A probe taken in one scenario. Either answer extends that scenario alone. */
  public record Measurement<S>(Probe<S> probe, String scenario) {}

  public Query {
    sentences = List.copyOf(sentences);
  }

  /** Returns the whole family of which all its sentences are members; none if there is no such. */
  public List<Sentence<S>> instances(Dpi<S> dpi) {
    return dpi.familyOf(sentences.get(0).id())
        .filter(
            family ->
                Set.copyOf(family.ids()).containsAll(sentences.stream().map(Sentence::id).toList()))
        .map(family -> dpi.suspects(dpi.positions(family.ids())))
        .orElse(List.of());
  }

  /**
   * Returns the conflict that it is chosen from, where it comes before diagnoses; empty for none.
   */
  public IndexSet conflictAmong(List<IndexSet> conflicts, Dpi<S> dpi) {
    if (conflicts.isEmpty()) {
      return IndexSet.EMPTY;
    }
    IndexSet asked = dpi.positions(sentences.stream().map(Sentence::id).toList());
    return conflicts.stream()
        .filter(c -> c.size() > 1 && asked.intersects(c))
        .findFirst()
        .orElseThrow();
  }
}
