package dev.inquest.workflow.internal.result;

import dev.inquest.core.TestCase;
import java.util.List;

/**
 * Why no diagnosis exists.
 *
 * @param answers the numbers, from 1, of the user's answers that take part
 */
public record ClashView(List<SentenceView> background, List<Test> tests, List<Integer> answers) {
  /** One of the clashing test cases. */
  public record Test(TestCase.Kind kind, List<SentenceView> sentences) {}
}
