package dev.inquest.workflow.internal.result;

import dev.inquest.core.Sentence;
import dev.inquest.core.TestCase;
import dev.inquest.core.UndecidedException;
import dev.inquest.core.reasoning.Symptom;
import dev.inquest.diagnosis.Diagnoser;
import dev.inquest.diagnosis.Entailment;
import dev.inquest.diagnosis.Status;
import dev.inquest.diagnosis.WhyNot;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The sentences that were expected or assumed, and are not known to follow from the model.
 *
 * @param missing the expectations that fail
 * @param undecided the expectations that are not decided
 * @param assumed the sentences of positive test cases that do not follow
 * @param perhapsAssumed those for which that is not decided
 */
public record Unentailed(
    List<Missing> missing,
    List<SentenceView> undecided,
    List<SentenceView> assumed,
    List<SentenceView> perhapsAssumed) {
  static final Unentailed NONE = new Unentailed(List.of(), List.of(), List.of(), List.of());

  /** A failed expectation, with the parts of its {@link WhyNot}. */
  public record Missing(
      SentenceView sentence,
      List<SentenceView> definitions,
      List<SentenceView> unmet,
      List<SentenceView> additions,
      @Nullable String caveat) {
    public Symptom symptom() {
      return new Symptom(Symptom.MISSING_ENTAILMENT, sentence.text(), true);
    }

    /** Returns the lists under the words that lead to them. */
    public List<Map.Entry<String, List<SentenceView>>> sections() {
      return List.of(
          Map.entry("It would follow by:", definitions),
          Map.entry(
              definitions.isEmpty() ? "This part of it is not met:" : "But this is not met:",
              unmet),
          Map.entry("Adding any one of these makes it follow, and causes no fault:", additions));
    }
  }

  /** Returns the lists other than {@link #missing} under the words that lead to them. */
  public List<Map.Entry<String, List<SentenceView>>> sections() {
    return List.of(
        Map.entry("Expected, and not known to follow or to fail:", undecided),
        Map.entry("This was assumed, and does not follow from the model:", assumed),
        Map.entry("This was assumed, and it is not known whether it follows:", perhapsAssumed));
  }

  /** Says why not for the first {@code explained}, and looks at assumptions if all is well. */
  static <S> Unentailed of(Diagnoser<S> diagnoser, Views<S> views, Status status, int explained) {
    Entailment<S> expected = diagnoser.entailment(diagnoser.dpi().expectations());
    List<Missing> missing = new ArrayList<>();
    for (Sentence<S> sentence : expected.missing()) {
      WhyNot<S> why = missing.size() < explained ? whyNot(diagnoser, sentence) : without(null);
      missing.add(
          new Missing(
              views.sentences(List.of(sentence)).get(0),
              views.sentences(why.definitions()),
              views.sentences(why.unmet()),
              views.sentences(why.additions()),
              why.caveat().orElse(null)));
    }
    Entailment<S> positive =
        diagnoser.entailment(
            diagnoser.dpi().tests().stream()
                .filter(test -> status == Status.OK && test.kind() == TestCase.Kind.POSITIVE)
                .flatMap(test -> test.sentences().stream())
                .toList());
    return new Unentailed(
        missing,
        views.sentences(expected.undecided()),
        views.sentences(positive.missing()),
        views.sentences(positive.undecided()));
  }

  private static <S> WhyNot<S> whyNot(Diagnoser<S> diagnoser, Sentence<S> sentence) {
    try {
      return diagnoser.whyNot(sentence);
    } catch (UndecidedException e) {
      return without("The reason was not found. " + e.getMessage());
    }
  }

  private static <S> WhyNot<S> without(@Nullable String caveat) {
    return new WhyNot<>(List.of(), List.of(), List.of(), Optional.ofNullable(caveat));
  }
}
