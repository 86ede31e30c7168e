package dev.inquest.workflow.internal.result;

import dev.inquest.core.TestCase;
import java.util.List;

/**
 * Why no diagnosis exists.
 *
 * @param answers the numbers, from 1, of the user's answers that take part
 * @param symptoms how it shows; listed where there are remedies
 * @param remedies how options make suspects of the trusted sentences
 */
public record ClashView(
    List<SentenceView> background,
    List<Test> tests,
    List<Integer> answers,
    List<Content.Explained> symptoms,
    List<String> remedies) {

  public ClashView(List<SentenceView> background, List<Test> tests, List<Integer> answers) {
    this(background, tests, answers, List.of(), List.of());
  }

  ClashView with(List<Content.Explained> symptoms, List<String> remedies) {
    return new ClashView(background, tests, answers, symptoms, remedies);
  }

  /** One of the clashing test cases. */
  public record Test(TestCase.Kind kind, List<SentenceView> sentences) {}
}
