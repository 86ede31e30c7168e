package dev.inquest.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.inquest.app.dialogue.Dialogue;
import dev.inquest.app.result.Content;
import dev.inquest.app.result.Result;
import dev.inquest.app.result.Results;
import dev.inquest.app.result.SentenceView;
import dev.inquest.core.Dpi;
import dev.inquest.core.TestCase;
import dev.inquest.diagnosis.Answer;
import dev.inquest.diagnosis.Diagnoser;
import dev.inquest.diagnosis.Inquiry;
import dev.inquest.diagnosis.input.Loader;
import dev.inquest.diagnosis.input.TestCases;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DebugTest {
  private static final String PAPER = "cases/paper.dpi";

  private static List<JsonNode> steps(String answers) {
    return Run.answering(answers, "debug", PAPER, "--json").jsonLines();
  }

  @Test
  void theAnswersOfASimulationLeadToItsTarget() {
    JsonNode simulation = Run.of("simulate", PAPER, "--target", "1,4,7", "--json").json();
    String answers = String.join("\n", simulation.findValuesAsText("answer"));
    List<JsonNode> steps = steps(answers);
    assertThat(steps).hasSize(simulation.get("questions").asInt() + 1);
    assertThat(Run.ids(steps.get(steps.size() - 1).get("found"))).isEqualTo("1,4,7");
    Run plain = Run.answering(answers, "debug", PAPER);
    assertThat(plain.exit()).isZero();
    assertThat(plain.out()).contains("Found the fault. These 3 sentences are wrong:");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "quit", "Q\r\nyes"})
  void leavingEarlyIsExitFour(String answers) {
    Run run = Run.answering(answers, "debug", PAPER, "--json");
    assertThat(run.exit()).isEqualTo(4);
    assertThat(run.jsonLines()).hasSize(2);
    assertThat(run.jsonLines().get(1).has("query") || run.jsonLines().get(1).has("found"))
        .isFalse();
    assertThat(run.jsonLines().get(1).get("diagnoses")).hasSize(6);
  }

  @Test
  void undoReturnsToTheQuestionAndSkipLeavesIt() {
    List<JsonNode> steps = steps("undo\ns\nu\n");
    assertThat(steps.get(1).get("query")).isNotNull().isNotEqualTo(steps.get(0).get("query"));
    assertThat(steps.get(2).get("query")).isEqualTo(steps.get(0).get("query"));
  }

  @Test
  void whatIsNoAnswerChangesNothing() {
    String answers = "maybe\n\nno 99\nyes no\nyes 1 no 1\nwhy\nhelp\n";
    assertThat(steps(answers)).hasSize(2);
    assertThat(Run.answering(answers, "debug", PAPER).out())
        .contains(
            "Please say yes or no",
            "There is no sentence 99",
            "both right and wrong",
            "Yes would rule out",
            "take back");
  }

  @Test
  void pointingAtASentenceBlamesIt() {
    List<JsonNode> steps = steps("no 2");
    String wrong = steps.get(0).at("/query/ids/1").asText();
    assertThat(steps.get(1).get("diagnoses").findValues("ids"))
        .isNotEmpty()
        .allSatisfy(ids -> assertThat(ids).extracting(JsonNode::asText).contains(wrong));
  }

  @Test
  void oneOfTwoClashingAnswersCanBeWithdrawn() {
    assertClashIsResolved(new Loader().load(Run.ROOT.resolve(PAPER)).dpi());
  }

  private static <S> void assertClashIsResolved(Dpi<S> dpi) {
    try (Diagnoser<S> diagnoser = Diagnoser.open(dpi)) {
      Inquiry<S> inquiry = diagnoser.inquire();
      inquiry.add(Answer.volunteering(TestCases.parse(dpi, TestCase.Kind.NEGATIVE, "@1")));
      inquiry.add(Answer.volunteering(TestCases.parse(dpi, TestCase.Kind.POSITIVE, "@1;@2")));
      Iterator<String> lines = List.of("7", "1").iterator();
      StringWriter out = new StringWriter();
      Result end =
          new Dialogue<>(
                  inquiry,
                  new Results<>(diagnoser, List.of(), 0),
                  prompt -> Optional.of(lines.next()),
                  new PrintWriter(out))
              .run(question -> {});
      assertThat(out.toString())
          .contains("Answers 1 and 2 cannot all be right.", "The clash is in answers 1 and 2.");
      assertThat(((Content.Standing) end.content()).found().sentences())
          .extracting(SentenceView::id)
          .containsExactly("3", "4", "7");
    }
  }
}
