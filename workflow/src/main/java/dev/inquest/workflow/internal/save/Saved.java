package dev.inquest.workflow.internal.save;

import dev.inquest.core.TestCase;
import dev.inquest.diagnosis.Answer;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a save file holds, with no tie to a loaded problem.
 *
 * @param outvoted the numbers, from 1, of the answers that are; null until these answers are
 *     weighed
 */
record Saved(
    String logic,
    double slips,
    @Nullable List<Integer> outvoted,
    List<String> accepted,
    List<Entry> answers) {
  /** One answer. */
  record Entry(
      Answer.Kind kind, List<Statement> asked, @Nullable Scenario scenario, List<Test> tests) {}

  /** One test case that an answer adds. */
  record Test(TestCase.Kind kind, List<Statement> sentences, @Nullable Scenario scenario) {}

  /**
   * One sentence.
   *
   * @param standalone a text that does not depend on the input, where the other one does
   * @param key the logic's hash of the content
   * @param input whether it stood in the input, and so applies only while it does
   */
  record Statement(
      String id,
      String text,
      @Nullable String standalone,
      String key,
      Map<String, String> renderings,
      boolean input) {
    Statement withInput(boolean stands) {
      return new Statement(id, text, standalone, key, renderings, stands);
    }
  }

  /** A scenario, with a hash of its sentences if it came with the input. */
  record Scenario(String name, @Nullable String key) {}
}
