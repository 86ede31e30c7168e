package dev.inquest.workflow.internal.reload;

import dev.inquest.core.Dpi;
import dev.inquest.core.InputException;
import dev.inquest.core.Sentence;
import dev.inquest.core.TestCase;
import dev.inquest.diagnosis.Answer;
import dev.inquest.workflow.LoadedModel;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What every front end does when an inquiry goes on with an edited model. */
public final class Reload {
  private Reload() {}

  /**
   * Returns the edited model as one of the old one's logic.
   *
   * @throws InputException if it has another
   */
  @SuppressWarnings("unchecked") // A logic's name fixes the type of its formulas.
  public static <S> LoadedModel<S> successor(LoadedModel<S> old, LoadedModel<?> edited) {
    String logic = old.dpi().logic();
    if (!edited.dpi().logic().equals(logic)) {
      throw new InputException(
          edited.document().subject().line(0),
          "it now reads as the logic '" + edited.dpi().logic() + "', not '" + logic + "'",
          "Change that back, or start another inquiry.");
    }
    return (LoadedModel<S>) edited;
  }

  /** Tells of each affirmed sentence that the edit took out, as the user may have thought again. */
  public static <S> List<String> stillAffirmed(Dpi<S> old, Dpi<S> edited, List<Answer<S>> answers) {
    Set<S> gone = old.knowledge().stream().map(Sentence::formula).collect(Collectors.toSet());
    Stream.concat(edited.knowledge().stream(), edited.background().stream())
        .forEach(sentence -> gone.remove(sentence.formula()));
    List<String> notes = new ArrayList<>();
    for (int i = 0; i < answers.size(); i++) {
      String answer = "Answer " + (i + 1) + " affirms \"";
      answers.get(i).tests().stream()
          .filter(test -> test.kind() == TestCase.Kind.POSITIVE)
          .flatMap(test -> test.sentences().stream())
          .filter(sentence -> gone.contains(sentence.formula()))
          .forEach(
              sentence ->
                  notes.add(
                      answer
                          + edited.text(sentence)
                          + "\", which the model no longer has. It counts as true until you"
                          + " withdraw that answer."));
    }
    return notes;
  }

  /**
   * Returns what is accepted once a subject is, or is no longer.
   *
   * @param given the problem as it was read
   * @throws InputException if that changes nothing, or would not outlast a reload
   */
  public static List<String> accepting(
      Dpi<?> given, List<String> before, String name, boolean meant) {
    String subject = given.syntax().acceptable(name);
    if (before.contains(subject) == meant) {
      throw new InputException(
          subject + (meant ? " is accepted already" : " is not accepted"), "Nothing was changed.");
    }
    if (given.accepted().contains(subject)) {
      throw new InputException(
          subject + " is accepted by an option or a file of tests",
          "Start again without that, and then take it back.");
    }
    return meant
        ? Stream.concat(before.stream(), Stream.of(subject)).toList()
        : before.stream().filter(other -> !other.equals(subject)).toList();
  }
}
