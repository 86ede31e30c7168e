package dev.inquest.workflow.internal.result;

import dev.inquest.core.Family;
import dev.inquest.core.IndexSet;
import dev.inquest.core.Query;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A question. Its three sets hold positions in the list of diagnoses that it comes with.
 *
 * @param reading set where the question is a probe
 * @param selections whether the sentences are the user's own choices, to keep or to give up
 * @param conflict what it is chosen from, if it comes with no diagnosis
 * @param doubted of the instances of a rule that it asks about, those that are in doubt
 */
public record QueryView(
    List<SentenceView> sentences,
    @Nullable Reading reading,
    boolean selections,
    IndexSet positive,
    IndexSet negative,
    IndexSet neutral,
    double value,
    double cost,
    boolean optimal,
    List<SentenceView> conflict,
    List<SentenceView> doubted,
    Cases cases) {
  /** Returns what a person is asked to judge. */
  public List<SentenceView> shown() {
    return cases.shown(sentences);
  }

  /** Tells whether the words of the question hold all that it asks. */
  public boolean namesItsCase() {
    return cases.areAsked() && sentences.size() == 1;
  }

  /** Returns the diagnoses that a person's yes, or their no, does not fit. */
  public IndexSet ruledOutBy(boolean yes) {
    return cases.holds(yes) ? negative : positive;
  }

  public QueryView with(Cases other) {
    return new QueryView(
        sentences,
        reading,
        selections,
        positive,
        negative,
        neutral,
        value,
        cost,
        optimal,
        conflict,
        doubted,
        other);
  }

  /** Returns the rule of which all its sentences are instances, if there is one. */
  public Optional<Family> family() {
    return Optional.ofNullable(sentences.get(0).family())
        .filter(family -> sentences.stream().allMatch(s -> family.equals(s.family())));
  }

  public boolean asksWholeFamily() {
    return family().filter(family -> family.ids().size() == sentences.size()).isPresent();
  }

  /** Which probe to take, and in which scenario. */
  public record Reading(String probe, String scenario) {
    static @Nullable Reading of(Query<?> query) {
      Query.Measurement<?> measurement = query.measurement();
      return measurement == null
          ? null
          : new Reading(measurement.probe().name(), measurement.scenario());
    }
  }
}
