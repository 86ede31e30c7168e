package dev.inquest.app.internal.dialogue;

import dev.inquest.app.internal.text.ReviewText;
import dev.inquest.core.Diagnosis;
import dev.inquest.core.IndexSet;
import dev.inquest.core.InputException;
import dev.inquest.core.Sentence;
import dev.inquest.core.UndecidedException;
import dev.inquest.diagnosis.Inquiry;
import dev.inquest.diagnosis.Step;
import dev.inquest.workflow.Review;
import dev.inquest.workflow.internal.render.Prose;
import dev.inquest.workflow.internal.result.Elimination;
import dev.inquest.workflow.internal.result.Sweeps;
import dev.inquest.workflow.internal.result.Views;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;

/** Shows a person what their answers remove unasked, so that a slip deletes nothing unseen. */
final class Safeguard<S> {
  private final Inquiry<S> inquiry;
  private final Narrator<S> narrator;
  private final ReviewText text;
  private final Review<S> review;
  private final Sweeps<S> sweeps;
  private final Views<S> views;

  Safeguard(Inquiry<S> inquiry, Narrator<S> narrator, ReviewText text, Views<S> views) {
    this.inquiry = inquiry;
    this.narrator = narrator;
    this.text = text;
    review = new Review<>(inquiry);
    sweeps = new Sweeps<>(inquiry);
    this.views = views;
  }

  /** Speaks up if the last answer has made the repair much larger. */
  void beforeQuestion(Step<S> step) {
    try {
      narrator.await(() -> sweeps.fresh(step)).ifPresent(this::warn);
    } catch (UndecidedException e) {
      text.paragraph("What the last answer forces was not worked out. " + e.getMessage());
    }
  }

  /** Lists every sentence that is blamed by elimination, with the answers behind it. */
  void beforeRepair(Diagnosis found) {
    int[] inferred = review.inferred(found.sentences()).toArray();
    if (inferred.length == 0 || inquiry.answers().isEmpty()) {
      return;
    }
    List<Elimination> all = new ArrayList<>();
    Optional<Sweeps.Sweep> sweeping = Optional.empty();
    try {
      sweeping =
          narrator.await(
              () -> {
                for (int suspect : inferred) {
                  all.add(Elimination.of(suspect, review, views));
                }
                return sweeps.behind(found, all);
              });
    } catch (UndecidedException e) {
      text.paragraph("The blame was not traced to your answers in full. " + e.getMessage());
      for (int i = all.size(); i < inferred.length; i++) {
        all.add(new Elimination(views.suspects(IndexSet.of(inferred[i])).get(0), null));
      }
    }
    text.eliminated(all);
    List<Integer> warned = sweeping.map(Sweeps.Sweep::answers).orElse(List.of());
    answers(
        number -> all.stream().anyMatch(each -> each.restsOn(number)) && !warned.contains(number));
    sweeping.ifPresent(this::warn);
    text.paragraph(
        (all.size() == 1
                ? "If the blamed " + views.noun() + " is right, type 'right'"
                : "If a blamed " + views.noun() + " is right, type 'right NUMBER'")
            + ", and the inquiry reopens.");
  }

  private void warn(Sweeps.Sweep sweep) {
    List<Integer> numbers = sweep.answers();
    text.paragraph(
        Prose.sweep(sweep)
            + (numbers.size() == 1
                ? " If you doubt it, type 'withdraw " + numbers.get(0) + "'."
                : " If you doubt one, type 'withdraw NUMBER'."));
    answers(numbers::contains);
  }

  private void answers(IntPredicate numbers) {
    views.answers(inquiry.answers()).stream()
        .filter(answer -> numbers.test(answer.number()))
        .forEach(answer -> text.answers(List.of(answer)));
  }

  /**
   * Returns the blamed sentence that a user means.
   *
   * @param name its number among those blamed by elimination, or its id; empty for the only one
   */
  Sentence<S> blamed(Diagnosis found, String name) {
    List<Sentence<S>> suspects = inquiry.initialDiagnoser().dpi().knowledge();
    int[] inferred = review.inferred(found.sentences()).toArray();
    String wanted = name.isEmpty() && inferred.length == 1 ? "1" : name;
    for (int i = 0; i < inferred.length; i++) {
      if (wanted.equals(String.valueOf(i + 1))) {
        return suspects.get(inferred[i]);
      }
    }
    return found.sentences().stream()
        .mapToObj(suspects::get)
        .filter(s -> name.equals("@" + s.id()) || (name.equals(s.id()) && !name.matches("\\d+")))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    "it is not clear which blamed sentence is right",
                    "Type 'right @ID'"
                        + (inferred.length == 0
                            ? "."
                            : ", or 'right NUMBER' for one that is blamed by elimination.")));
  }
}
