package dev.inquest.app.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DebugTest {
  private static final String PAPER = "cases/paper.dpi";

  private static List<JsonNode> steps(String answers) {
    return Run.answering(answers, "debug", PAPER, "--json").jsonLines();
  }

  @Test
  void aQuestionWrapsItsFormulaAndCutsItsCommentUntilAskedWhy(@TempDir Path place)
      throws IOException {
    String rest = " & (a_long_name | another_long_name)".repeat(4);
    String comment = "# " + "Some words. ".repeat(30) + "The end.\n";
    Path file =
        Files.writeString(
            place.resolve("long.dpi"),
            "logic: propositional\n[knowledge]\n"
                + comment
                + "x"
                + rest
                + "\n"
                + comment
                + "!x"
                + rest);
    String asked = Run.answering("quit\n", "debug", file.toString()).out();
    assertThat(asked).contains("- comment: Some words.", "'why' shows").doesNotContain("The end.");
    assertThat(
            asked
                .lines()
                .takeWhile(line -> !line.contains("comment:"))
                .filter(line -> line.contains("long_name")))
        .hasSizeGreaterThan(1)
        .allMatch(line -> line.length() <= 80);
    assertThat(Run.answering("why\nquit\n", "debug", file.toString()).out()).contains("end.");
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
    assertThat(plain.out()).contains("Found the fault. These 3 rules are wrong:");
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
    List<JsonNode> steps =
        Run.answering("no 2", "debug", PAPER, "--json", "--questions", "axioms").jsonLines();
    String wrong = steps.get(0).at("/query/ids/1").asText();
    assertThat(steps.get(1).get("diagnoses").findValues("ids"))
        .isNotEmpty()
        .allSatisfy(ids -> assertThat(ids).extracting(JsonNode::asText).contains(wrong));
  }

  @Test
  void oneOfTwoClashingAnswersCanBeWithdrawn() {
    Run run = Run.answering("negative @1\npositive @1;@2\n7\n1\n", "debug", PAPER);
    assertThat(run.out())
        .contains(
            "Answers 1 and 2 cannot all be right.",
            "Answer 1: wrong (volunteered)",
            "The clash is in answers 1 and 2.",
            "Took back answer 1.");
    assertThat(run.out().substring(run.out().lastIndexOf("Found the fault")))
        .contains("These 3 rules", "[3, ", "[4, ", "[7, ")
        .containsPattern("(?s)(\nWhy [^\n]*->[^\n]*\\?\n.*){3}");
    assertThat(run.exit()).isZero();
  }

  @Test
  void withdrawingLeavesTheStateOfNeverHavingSaidIt() {
    List<JsonNode> with = steps("positive @6\nnegative @2\nwithdraw 1");
    List<JsonNode> without = steps("negative @2");
    for (String field : List.of("query", "diagnoses")) {
      assertThat(with.get(3).get(field)).isNotNull().isEqualTo(without.get(1).get(field));
    }
  }

  @Test
  void badCommandsAreExplained() {
    String replies =
        "withdraw\nwithdraw 3\npositive\nnegative @nope\npositive (\nin 4: possible A\nrepair\n";
    assertThat(steps(replies)).hasSize(2);
    assertThat(Run.answering(replies, "debug", PAPER).out())
        .contains(
            "Say which answer",
            "no answer to take back",
            "is empty",
            "unknown id 'nope'",
            "unknown scenario '4'",
            "no repair to write");
  }

  @Test
  void aNewNameInATestCaseIsWarnedOf() {
    assertThat(Run.answering("negative Typo\n", "debug", "cases/paper.dpi").err())
        .contains("the problem has no name 'Typo'");
  }

  @Test
  void aScenarioCanBeExtended() {
    assertThat(Run.answering("possible Z\npossible !Z\n", "debug", PAPER).exit()).isEqualTo(4);
    Run run = Run.answering("possible Z\nin 1: possible !Z\n", "debug", PAPER);
    assertThat(run.out()).contains("Answers 1 and 2 cannot all be right.");
    assertThat(run.exit()).isEqualTo(3);
  }

  @Test
  void whyShowsWhatIsSharedOnceAndTheConflicts() {
    assertThat(Run.answering("negative @2\nwhy", "debug", PAPER).out())
        .contains(
            "So far: 1 rule proved wrong.\n  wrong: X | F -> H",
            "All 4 diagnoses share",
            "The question bears on");
    assertThat(Run.answering("negative @2", "debug", PAPER, "--leading", "2").out())
        .contains("at least 2 diagnoses left)\nSo far: 1 rule proved wrong.\n  wrong: X | F -> H");
    assertThat(Run.answering("no 1", "debug", PAPER, "--questions", "axioms").out())
        .contains("open: neither confirmed nor denied");
  }

  @Test
  void theHintOfAQueryGivesItsAnswer() {
    String hint = Run.of("query", PAPER).out().replaceFirst("(?s).*--positive '(.*?)'.*", "$1");
    assertThat(Run.of("diagnose", PAPER, "--json", "--positive", hint).diagnoses())
        .isEqualTo(Run.sets(steps("yes").get(1).get("diagnoses").findValues("ids")));
  }

  @Test
  void aTargetThatIsNotMinimalIsCalledSo(@TempDir Path folder) throws IOException {
    Path file =
        Files.writeString(folder.resolve("m.dpi"), "logic: propositional\n[knowledge]\na\n!a\nb\n");
    assertThat(Run.of("simulate", file.toString(), "--target", "1,3").out())
        .contains("The target is not minimal");
  }

  @Test
  void theRepairIsWrittenOnlyWhenAskedFor(@TempDir Path folder) throws IOException {
    Path file = Files.copy(Run.ROOT.resolve("cases/adder.dpi"), folder.resolve("m.dpi"));
    String before = Files.readString(file);
    Run surplus =
        Run.answering(
            "yes\nyes\nyes\nrepair " + file + "\nno\n",
            "debug",
            file.toString(),
            "--questions",
            "axioms");
    assertThat(surplus.exit()).isZero();
    assertThat(folder.toFile().list()).containsExactly("m.dpi");
    assertThat(file).hasContent(before);
    assertThat(
            Run.answering(
                    "yes\nno\nundo\nno\nrepair\n",
                    "debug",
                    file.toString(),
                    "--questions",
                    "axioms")
                .exit())
        .isZero();
    assertThat(Run.of("check", folder.resolve("m.repaired.dpi").toString()).exit()).isZero();
  }
}
