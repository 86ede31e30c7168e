package dev.inquest.app.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Some features are dead on purpose. */
class AcceptTest {
  private static final String MODEL =
      """
      features
          Car
              optional
                  "Old #1"
                  Radio
                  Aerial
      constraints
          !"Old #1"
          Radio => Aerial
          Aerial => !Radio
      """;

  @TempDir Path folder;
  private String model;
  private String save;

  @BeforeEach
  void write() throws IOException {
    model = Files.writeString(folder.resolve("m.uvl"), MODEL).toString();
    save = folder.resolve("saved.json").toString();
  }

  @Test
  void itHoldsOverAReloadForTheRepairAndInTheTests() {
    Run run =
        Run.answering(
            "accept Old #1\npositive @2\nreload\ntests\nrepair\n", "debug", model, "--save", save);
    assertThat(run.out()).contains("as in 'accept Old #1'", "Found the fault. This constraint");
    String repaired = folder.resolve("m.repaired.uvl").toString();
    assertThat(Path.of(repaired)).content().contains("!\"Old #1\"").doesNotContain("!Radio");
    assertThat(Run.of("check", repaired).exit()).isEqualTo(1);
    for (String tests : List.of(save, folder.resolve("m.tests.dpi").toString())) {
      Run check = Run.of("check", repaired, "--tests", tests);
      assertThat(check.exit()).isZero();
      assertThat(check.out()).contains("No fault", "so no fault: Old #1.");
      assertThat(Run.of("check", model, "--tests", tests).exit()).isEqualTo(1);
    }
  }

  @Test
  void itIsResumedAndCanBeTakenBackWhenNoFaultIsLeft() {
    assertThat(
            Run.answering("accept Old #1\naccept Radio\n", "debug", model, "--save", save).exit())
        .isZero();
    Run resumed = Run.answering("unaccept Radio\n", "debug", model, "--save", save);
    assertThat(resumed.out())
        .containsSubsequence("No fault", "Old #1 and Radio", "Dead feature: Radio", "Question 1");
    assertThat(Run.ids(Run.of("check", model, "--tests", save, "--json").json().get("accepted")))
        .isEqualTo("Old #1");
  }

  @Test
  void withoutAFileItKeepsTheAnswersToo() {
    assertThat(Run.answering("positive @2\naccept Old #1\nreload\nanswers\n", "debug", model).out())
        .containsSubsequence(
            "kept 1 answer", "This constraint is wrong", "Answer 1", "so no fault: Old #1");
  }

  @Test
  void whatCannotBeDoneIsRefused() {
    Run run =
        Run.answering(
            "accept\naccept Radoi\naccept Aerial\nunaccept Radio\nunaccept Old #1\n",
            "debug",
            model,
            "--accept",
            "Old #1");
    assertThat(run.out())
        .containsSubsequence(
            "Say whose", "Radoi", "no symptom of Aerial", "Radio is not accepted", "by an option")
        .doesNotContain("Your answers stay");
    assertThat(Run.answering("accept a\n", "debug", "cases/adder.dpi").out())
        .contains("no symptom that can be accepted")
        .doesNotContain("as in 'accept");
  }

  @Test
  void aNameThatIsGoneGetsAWarningAndStaysInTheFile() throws IOException {
    Run.answering("accept Old #1\n", "debug", model, "--save", save);
    Files.writeString(Path.of(model), MODEL.replace("Old #1", "Older"));
    Run run = Run.answering("accept Radio\n", "debug", model, "--save", save);
    assertThat(run.err()).contains("Accepting Old #1 has no effect");
    assertThat(Path.of(save)).content().contains("Old #1", "Radio");
    assertThat(Run.of("check", model, "--tests", save).exit()).isEqualTo(1);
  }

  @Test
  void aRepairThatUncoversAFaultNamesIt() throws IOException {
    Files.writeString(
        Path.of(model),
        """
        features
            R
                alternative
                    A
                        optional
                            A1
                    B
        constraints
            B
            !A1
        """);
    String output = folder.resolve("out.uvl").toString();
    Run revived = Run.of("repair", model, "--accept=A", "--remove=1", "--output", output);
    assertThat(revived.err()).contains("dead feature A1").doesNotContain("import");
    Run freed =
        Run.of(
            "repair",
            model,
            "--suspect-tree",
            "--require=no-false-optionals",
            "--remove=group-R",
            "--remove=2",
            "--output",
            output);
    assertThat(freed.err()).contains("false optional feature B").doesNotContain("import");
    assertThat(Path.of(output)).doesNotExist();
  }

  @Test
  void aRepairNamesWhatIsLeftOutOnce() throws IOException {
    Files.writeString(Path.of(model), MODEL + "    Radio.cost > 3\n");
    Run run =
        Run.of("repair", model, "--accept=Old #1", "--remove=3", "--output", folder + "/out.uvl");
    assertThat(run.out()).containsOnlyOnce("Radio.cost");
  }

  @Test
  void aListNamesSeveralUnlessItIsAName() throws IOException {
    assertThat(Run.of("check", model, "--accept", "Radio, Old #1").exit()).isZero();
    assertThat(Run.of("check", model, "--accept", "Radio,Odl").err()).contains("feature 'Odl'");
    Files.writeString(Path.of(model), MODEL.replace("Old #1", "Radio,Aerial"));
    assertThat(Run.of("check", model, "--accept", "Radio,Aerial").out())
        .contains("Dead feature: Radio\n")
        .doesNotContain("Dead feature: Radio,");
  }

  @Test
  void whereNothingIsAskedTheOtherCausesAreNamed() throws IOException {
    Files.writeString(
        Path.of(model),
        """
        features
            Car
                mandatory
                    Roof
                optional
                    Cabrio
        constraints
            Cabrio => !Roof
        """);
    assertThat(Run.answering("", "debug", model).out())
        .containsSubsequence("Found the fault", "'accept Cabrio'", "--suspect-tree");
    assertThat(Run.answering("yes\n", "debug", model, "--suspect-tree").out())
        .contains("Found the fault")
        .doesNotContain("in what is trusted");
  }

  @Test
  void noReportHidesIt() {
    for (String format : List.of("--markdown", "--sarif", "--junit")) {
      assertThat(Run.of("check", model, "--accept", "Radio", "--accept", "Old #1", format).out())
          .contains("Accepted as meant");
    }
  }
}
