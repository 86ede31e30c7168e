package dev.inquest.app.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FixesTest {
  private static final String MODEL =
      """
      logic: csp
      [variables]
      a, b in 0..9
      [knowledge]
      cap := a + b <= 4  # the limit
      low := a >= 2
      more := b >= 3
      """;

  @TempDir Path folder;

  private String model() throws IOException {
    return Files.writeString(folder.resolve("m.dpi"), MODEL).toString();
  }

  @Test
  void eachListedFixIsTakenByRepair() throws IOException {
    JsonNode fixes = Run.of("fixes", model(), "--remove", "cap", "--json").json().get("fixes");

    assertThat(fixes.at("/0/with/0").asText()).isEqualTo("a + b <= 5");
    for (JsonNode fix : fixes) {
      String with = "cap=" + fix.at("/with/0").asText();
      assertThat(Run.of("repair", model(), "--replace", with, "--diff").exit()).as(with).isZero();
    }
  }

  @Test
  void idsThatAreNoDiagnosisAreRefused() throws IOException {
    Run run = Run.of("fixes", model(), "--remove", "low", "--positive", "a = 2");

    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains("no diagnosis");
  }

  @Test
  void theDialogueWritesTheLastFixThatPassed() throws IOException {
    Run run =
        Run.answering(
            "no\nfixes\nfix 1\nfix 99\nfix a +\nfix a + b <= 3\nrepair\n", "debug", model());

    assertThat(run.out())
        .contains("1. a + b <= 5", "there is no fix 99", "replacement \"a +\"", "leaves a fault");
    assertThat(folder.resolve("m.repaired.dpi")).hasContent(MODEL.replace("<= 4", "<= 5"));
  }

  @Test
  void theAnswersCanBeKeptAfterTheRepair() throws IOException {
    WrongAnswerTest.asPerson(model(), "no\nfix 1\nrepair\ntest s\ntests\n");
    String tests = folder.resolve("m.tests.dpi").toString();
    assertThat(Path.of(tests)).content().contains("[negative]", "a + b <= 4");
    assertThat(
            Run.of("check", folder.resolve("m.repaired.dpi").toString(), "--tests", tests).exit())
        .isZero();
  }

  @Test
  void aPipeEndsWithItsRepair() throws IOException {
    assertThat(Run.answering("no\nrepair\n", "debug", model()).out())
        .contains("Wrote")
        .doesNotContain("tests [FILE] / quit");
  }

  @Test
  void answersThatAreKeptAreNotAskedForAgain() throws IOException {
    assertThat(WrongAnswerTest.asPerson(model(), "no\ntests\nrepair\n"))
        .contains("Wrote")
        .doesNotContain("tests [FILE] / quit");
  }

  @Test
  void aStaleTestDoesNotLeadToAnInquiry() throws IOException {
    Path tests =
        Files.writeString(
            folder.resolve("t.dpi"), "logic: owl\n[negative]\nGone SubClassOf Cake\n");
    Run run = Run.of("check", "examples/ontologies/cakes.ofn", "--tests", tests.toString());
    assertThat(run.exit()).isEqualTo(1);
    assertThat(run.out()).contains("Gone").doesNotContain("inquest debug");
  }

  @Test
  void proposalsOutsideTheDomainsDrawNoWarning() throws IOException {
    Path model = Files.writeString(folder.resolve("d.dpi"), MODEL.replace("a >= 2", "a >= 12"));
    JsonNode warnings =
        Run.of("fixes", model.toString(), "--remove", "low", "--json").json().get("warnings");
    assertThat(warnings).singleElement().asString().contains("'a >= 12' cannot hold");
  }

  @Test
  void noFixIsPromisedWhereThereIsNone() {
    String at = "examples/ontologies/";
    Run run =
        Run.of(
            "fixes",
            at + "library.ofn",
            "--background",
            at + "shop.ofn",
            "--alignment",
            at + "library-shop.rdf",
            "--remove",
            "f73d69e7f23d");
    assertThat(run.out()).contains("no replacement to propose").doesNotContain("Each fix");
  }

  @Test
  void aWholeRuleIsReportedAsReplaced() throws IOException {
    String rule = "forall i in 1..3: x[i] <= ";
    String text = "logic: csp\n[variables]\nx[1..3] in 0..9\n[knowledge]\ncap := %s1\nx[2] = 2\n";
    Path model = Files.writeString(folder.resolve("r.dpi"), text.formatted(rule));
    Run run = Run.of("repair", model.toString(), "--replace", "cap=" + rule + 2, "--in-place");
    assertThat(run.out())
        .contains("Replaced:", rule + "1  (all 3 instances)")
        .doesNotContain("Removed:");
  }

  @Test
  void theTestsOfACircuitAreItsObservations() throws IOException {
    Path tests =
        Files.writeString(
            folder.resolve("t.dpi"), "logic: propositional\n[possible]\na0=1 b0=1 carry=0\n");
    Run run = Run.of("check", "examples/circuits/adder.bench", "--tests", tests.toString());
    assertThat(run.exit()).isEqualTo(1);
    assertThat(run.err()).isEmpty();
  }

  @Test
  void aChoiceGoesWithTheAnswerThatLedToIt() throws IOException {
    Run.answering("no\nfix cap=a + b <= 7\nundo\nno\nrepair\n", "debug", model());

    assertThat(folder.resolve("m.repaired.dpi")).hasContent(MODEL.replaceFirst("cap.*\n", ""));
  }

  @Test
  void whatIsDeniedIsNoLossAndWhatSaysNothingIsNoFix() {
    JsonNode listed =
        Run.of(
                "fixes",
                "examples/greenhouse.dpi",
                "--remove=sun",
                "--negative=@sun",
                "--all",
                "--json")
            .json();

    assertThat(listed.at("/removals/0/firstLost").toString()).isEqualTo("[\"raining -> !sunny\"]");
    assertThat(listed.get("fixes").toString())
        .contains("raining -> hot")
        .doesNotContain("\"hot -> hot");
  }

  @Test
  void aFixThatCannotBeWrittenIsNotListedAndIsRefusedForItsOwnReason() throws IOException {
    String text =
        """
        Prefix(:=<http://example.org/#>)
        Ontology(DisjointClasses(:A :B) ClassAssertion(:A _:x) ClassAssertion(:B _:x))
        """;
    String file = Files.writeString(folder.resolve("m.ofn"), text).toString();
    String id = Run.of("check", file).out().replaceFirst("(?s).*Type B +\\[(\\w+),.*", "$1");
    assertThat(Run.of("fixes", file, "--remove", id, "--json").json().get("fixes")).isEmpty();
    Run run = Run.of("repair", file, "--replace", id + "=_:x Type A", "--in-place");
    assertThat(run.err())
        .contains("m.ofn:2", "anonymous individual")
        .doesNotContain("import", "anew");
    assertThat(Path.of(file)).hasContent(text);
  }

  @Test
  void theDialogueTakesAFixForAWholeRuleByItsName() throws IOException {
    String text =
        """
        logic: csp
        [variables]
        x[1..2] in 0..9
        [knowledge]
        cap := forall i in 1..2: x[i] <= 4
        [background]
        x[1] + x[2] >= 16
        """;
    String file = Files.writeString(folder.resolve("m.dpi"), text).toString();
    Run.answering("fix cap[1]=x[1] <= 9\nfix @cap=x[1] = 8\nrepair\n", "debug", file);
    assertThat(folder.resolve("m.repaired.dpi"))
        .hasContent(text.replace("forall i in 1..2: x[i] <= 4", "x[1] = 8"));
  }
}
