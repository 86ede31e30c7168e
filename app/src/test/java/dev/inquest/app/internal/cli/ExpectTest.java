package dev.inquest.app.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExpectTest {
  private static final String CHAIN = "logic: propositional\n[knowledge]\na -> b\nb -> c\n";
  private static final String CELLS =
      """
      Prefix(:=<http://example.org/c#>)
      Ontology(
      EquivalentClasses(:Neuron ObjectIntersectionOf(:Cell ObjectSomeValuesFrom(:has :Axon)))
      SubClassOf(:Motor :Cell)
      SubClassOf(:Motor ObjectSomeValuesFrom(:has :Fibre))
      ClassAssertion(:Motor :m)
      %s)
      """;

  @TempDir Path folder;

  private String file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text).toString();
  }

  private static List<String> texts(Run run, JsonNode ids) {
    List<String> texts = new ArrayList<>();
    ids.forEach(id -> texts.add(run.json().at("/sentences/" + id.asText() + "/text").asText()));
    return texts;
  }

  private static List<String> ofSymptom(Run run, String field) {
    return texts(run, run.json().at("/symptoms/0/" + field));
  }

  @Test
  void failsForExactlyThoseThatDoNotFollowAlsoInBulk() throws IOException {
    String model = file("m.dpi", "logic: csp\n[variables]\nx in 1..30\n[knowledge]\nx > 10\n");
    List<String> bounds = new ArrayList<>();
    for (int i = 1; i <= 20; i++) {
      bounds.add("x > " + i);
    }
    Run run = Run.of("check", model, "--expect", String.join(";", bounds), "--json");
    assertThat(run.exit()).isEqualTo(1);
    assertThat(run.json().findValuesAsText("subject")).isEqualTo(bounds.subList(10, 20));
    assertThat(run.json().findValuesAsText("kind")).containsOnly("missing-entailment");
  }

  @Test
  void anAssumptionPassesButMeetsNoExpectation() throws IOException {
    String model = file("m.dpi", CHAIN);
    Run run = Run.of("check", model, "--positive", "c -> a; a -> c", "--json");
    assertThat(run.exit()).isZero();
    assertThat(texts(run, run.json().path("assumed"))).containsExactly("c -> a");
    assertThat(Run.of("check", model, "--positive", "c", "--markdown").out()).contains("assumed");
    assertThat(Run.of("check", model, "--positive", "c", "--expect", "c").exit()).isEqualTo(1);
  }

  @Test
  void whatIsLeftOutLeavesItUndecided() throws IOException {
    Run run =
        Run.of("check", file("m.dpi", CHAIN), "--ignore", "1", "--expect", "a -> c", "--json");
    assertThat(run.exit()).isEqualTo(4);
    assertThat(run.json().path("symptoms")).isEmpty();
    assertThat(texts(run, run.json().path("undecidedExpectations"))).containsExactly("a -> c");
  }

  @Test
  void otherCommandsKeepWhatHoldsAndWarnOfTheRest() throws IOException {
    String model = file("m.dpi", CHAIN + "[negative]\na -> c\n");
    Run run = Run.of("diagnose", model, "--expect", "a -> b", "--expect", "c -> a", "--json");
    assertThat(run.exit()).isZero();
    assertThat(run.json().path("diagnoses")).hasSize(1);
    assertThat(Run.ids(run.json().at("/diagnoses/0/ids"))).isEqualTo("2");
    assertThat(run.err()).containsOnlyOnce("expected, but does not follow: c -> a");
  }

  @Test
  void namesTheUnmetPartAndWhatWouldMeetIt() throws IOException {
    String model = file("m.ofn", CELLS.formatted(""));
    Run run = Run.of("check", model, "--expect", "Motor SubClassOf Neuron", "--json");
    assertThat(ofSymptom(run, "unmet")).containsExactly("Motor SubClassOf has some Axon");
    assertThat(ofSymptom(run, "additions"))
        .startsWith("Fibre SubClassOf Axon", "Motor SubClassOf has some Axon")
        .contains("Motor SubClassOf Neuron")
        .doesNotContain("Cell SubClassOf Neuron");
    Run member = Run.of("check", model, "--expect", "m Type Neuron", "--json");
    assertThat(ofSymptom(member, "additions")).startsWith("Fibre SubClassOf Axon");
  }

  @Test
  void whatFollowsOnlyBeyondTheProfileIsNotCalledMissing() throws IOException {
    String model =
        file("m.ofn", CELLS.formatted("SubClassOf(:Cell ObjectAllValuesFrom(:has :Axon))"));
    String neuron = "Motor SubClassOf Neuron";
    assertThat(Run.of("check", model, "--expect", neuron).exit()).isZero();
    assertThat(Run.of("check", model, "--expect", neuron, "--profile", "el").exit()).isEqualTo(4);
    assertThat(Run.of("check", model, "--profile", "el").exit()).isZero();
  }

  @Test
  void suggestsNothingThatCausesAFault() throws IOException {
    String model = file("m.ofn", CELLS.formatted("DisjointClasses(:Fibre :Axon)"));
    Run run =
        Run.of(
            "check",
            model,
            "--expect",
            "Motor SubClassOf Neuron",
            "--negative",
            "Cell SubClassOf has some Axon",
            "--json");
    assertThat(ofSymptom(run, "additions"))
        .containsExactly("Motor SubClassOf has some Axon", "Motor SubClassOf Neuron");
  }
}
