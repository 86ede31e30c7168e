package dev.inquest.app.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.inquest.core.Cancellation;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A user says yes to the one wrong rule, so that four right ones take the blame. */
class WrongAnswerTest {
  private static final String HUB = Run.ROOT.resolve("app/src/test/resources/hub.dpi").toString();
  private static final String ALL_YES = "y\n".repeat(5);

  @TempDir Path folder;

  private static String asPerson(String input) {
    return asPerson(HUB, input);
  }

  /** With a report on standard output, the dialogue leaves the test's own terminal alone. */
  static String asPerson(String model, String input) {
    ByteArrayOutputStream screen = new ByteArrayOutputStream();
    Streams streams =
        Streams.of(
            new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8)),
            new ByteArrayOutputStream(),
            screen);
    new Cli(streams.on(true, false), Cancellation.NEVER).run("debug", model, "--markdown");
    return screen.toString(StandardCharsets.UTF_8);
  }

  private static JsonNode last(Run run) {
    List<JsonNode> steps = run.jsonLines();
    return steps.get(steps.size() - 1);
  }

  @Test
  void anAnswerThatForcesManyRemovalsIsNamedBeforeTheNextQuestion() {
    assertThat(asPerson("y\n"))
        .containsSubsequence(
            "Answer 1 forces many removals: the likeliest repair takes out 4 with it, and 1",
            "'withdraw 1'",
            "bird -> flies",
            "Question 2");
    assertThat(asPerson("n\n")).contains("Found the fault").doesNotContain("many", "elimination");
  }

  @Test
  void answersThatForceThemOnlyTogetherAreNamedTogether() throws IOException {
    Path longer = folder.resolve("longer.dpi");
    Files.writeString(
        longer,
        Files.readString(Path.of(HUB))
            .replace("bird -> flies", "bird -> winged\nwings := winged -> flies"));
    assertThat(asPerson(longer.toString(), "y\ny\n"))
        .containsSubsequence("Question 2", "Answers 1 and 2 together force many", "Question 3")
        .containsOnlyOnce("many removals");
  }

  @Test
  void everyEliminationIsShownWithItsAnswersBeforeTheRepair() {
    assertThat(asPerson(ALL_YES))
        .containsSubsequence(
            "Blamed by elimination",
            "1. brushtail -> bird",
            "Follows from answers 1 and 2.",
            "2. ratite -> bird",
            "Follows from answers 1 and 3.",
            "3. parrot -> bird",
            "Follows from answers 1 and 4.",
            "4. rail -> bird",
            "Follows from answers 1 and 5.",
            "Answer 1 forces many removals",
            "repair [FILE]")
        .doesNotContain("Answer 2 forces");
  }

  @Test
  void defendingASentenceReopensTheInquiryAtItsAnswers() {
    for (String name : List.of("2", "@e2", "e2")) {
      assertThat(asPerson("right\n" + ALL_YES + "right\nright 9\nright " + name + "\n1\n"))
          .containsSubsequence(
              "Nothing is blamed yet",
              "not clear which",
              "not clear which",
              "Answers 1, 3 and 6 cannot all be right",
              "Took back answer 1",
              "This rule is wrong",
              "bird -> flies");
    }
  }

  @Test
  void aPipeIsToldNoMore() {
    assertThat(Run.answering(ALL_YES, "debug", HUB).out())
        .contains("These 4 rules are wrong")
        .doesNotContain("elimination", "many removals");
    JsonNode end = last(Run.answering(ALL_YES, "debug", HUB, "--json"));
    assertThat(end.has("confidence") || end.has("setAside")).isFalse();
  }

  @Test
  void anOutvotedAnswerIsNamedAndResumes() throws IOException {
    Path file = folder.resolve("saved.json");
    String save = file.toString();
    StringBuilder replies = new StringBuilder();
    int slip = 0;
    JsonNode step = last(Run.of("debug", HUB, "--json", "--slips", "0.1", "--save", save));
    for (int n = 1; !step.has("found") && n < 40; n++) {
      JsonNode asked = Run.of("debug", HUB, "--json", "--save", save).jsonLines().get(0);
      boolean culprit = Run.ids(asked.at("/query/ids")).contains("hub");
      String reply = culprit && slip > 0 ? "n\n" : "y\n";
      slip = culprit && slip == 0 ? n : slip;
      replies.append(reply);
      step = last(Run.answering(reply, "debug", HUB, "--json", "--save", save));
    }
    assertThat(Run.ids(step.get("found"))).isEqualTo("hub");
    assertThat(step.get("confidence").asDouble()).isBetween(0.95, 0.9999999);
    assertThat(Run.ids(step.get("setAside"))).isEqualTo(String.valueOf(slip));

    String setAside = "Set aside as outvoted, in whole or part: answer " + slip + ".";
    assertThat(Run.answering(replies + "d\n", "debug", HUB, "--slips", "0.1").out())
        .contains("most probably wrong (confidence 9", setAside)
        .doesNotContain("proved wrong", "Proved wrong", "Found the fault");
    assertThat(Run.of("debug", HUB, "--save", save, "--markdown").out())
        .contains("Most probably wrong (confidence 9", setAside);

    Files.writeString(file, Files.readString(file).replace("\"slips\" : 0.1", "\"slips\" : 2"));
    assertThat(Run.of("debug", HUB, "--save", save).err()).contains("'slips' is no number");
  }

  @Test
  void withNoAnswerToGoByItIsNotSure() {
    Run run = Run.answering("s\n".repeat(100), "debug", HUB, "--slips", "0.1");
    assertThat(run.exit()).isEqualTo(4);
    assertThat(run.out()).contains("Not sure").doesNotContain("Found the fault");
  }

  @Test
  void aTieOutvotesNothing() {
    String rota = Run.ROOT.resolve("examples/rota.dpi").toString();
    String out = Run.answering("n\ny\nanswers\nn\nn\n", "debug", rota, "--slips", "0.1").out();
    int verdict = out.indexOf("most probably wrong");
    assertThat(out.substring(0, verdict))
        .contains("The likeliest diagnosis goes against answer")
        .doesNotContain("outvoted");
    assertThat(out.substring(verdict)).contains("outvoted, in whole or part: answer 1.");
  }

  @Test
  void notSureSaysThatItsPercentagesMayNotHold() {
    String out = Run.answering("y\n".repeat(100), "debug", HUB, "--slips", "0.1").out();
    assertThat(out.substring(0, out.indexOf("You can take back an answer")))
        .containsSubsequence("Not sure", "percentages do not hold", "goes against answers")
        .doesNotContain("outvoted");
  }

  @Test
  void aCircuitsUserIsToldToTestGates() {
    String adder = Run.ROOT.resolve("examples/circuits/adder").toString();
    assertThat(
            Run.of("debug", adder + ".bench", "--observations", adder + ".csv", "--slips", "0.1")
                .out())
        .containsSubsequence("testing the real gate", "probes'", "Question 1");
    assertThat(Run.of("debug", HUB, "--slips", "0.1").out()).doesNotContain("testing the real");
  }
}
