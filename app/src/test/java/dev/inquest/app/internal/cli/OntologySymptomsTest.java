package dev.inquest.app.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Roots, shared axioms and unwanted equivalences, as the commands show them. */
class OntologySymptomsTest {
  private static final String DISTINCT = "--require=distinct-classes";

  @TempDir Path folder;

  private String ontology(String axioms) throws IOException {
    String text = "Prefix(:=<urn:t#>)\nOntology(<urn:t>\n" + axioms + "\n)\n";
    return Files.writeString(folder.resolve("t.ofn"), text).toString();
  }

  @Test
  void aChildThatItsParentsCureCuresIsNoRoot() {
    Run run = Run.of("check", "cases/reported/roots.obo", "--json");
    assertThat(run.json().findValuesAsText("root")).containsExactly("true", "false");
    assertThat(run.json().at("/symptoms/0/subject").asText()).contains("increased size");
    assertThat(run.json().has("shared")).isFalse();
  }

  @Test
  void namesWhatMostExplanationsShare() throws IOException {
    String file =
        ontology(
            """
            DisjointClasses(:A :B) SubClassOf(:P :A) SubClassOf(:P :B)
            SubClassOf(:Q :A) SubClassOf(:Q :B) SubClassOf(:R owl:Nothing)\
            """);
    assertThat(Run.of("check", file).out())
        .containsPattern("2 of these 3 explanations share:\\s+A DisjointWith B");
    assertThat(Run.of("check", file, "--markdown").out())
        .contains("### 2 of these 3 explanations share");
    assertThat(Run.of("check", file, "--json").json().at("/shared/ids")).hasSize(1);
  }

  @Test
  void explainsOneFaultOnce() throws IOException {
    String file = ontology("SubClassOf(:A :B) SubClassOf(:B :C) SubClassOf(:C :A)");
    Run run = Run.of("check", file, DISTINCT);
    assertThat(run.exit()).isEqualTo(1);
    assertThat(run.out())
        .containsOnlyOnce("because")
        .contains("Equivalent classes: A and B", "The same fault shows in:", "B and C");
    assertThat(Run.of("check", file).exit()).isZero();
    assertThat(Run.of("simulate", file, DISTINCT, "--target", "random").exit()).isZero();
  }

  @Test
  void conflictsIncludeAnEquivalenceOfUnsatisfiableClasses() throws IOException {
    String file = ontology("SubClassOf(:A :B) SubClassOf(:B :A) SubClassOf(:B owl:Nothing)");
    assertThat(Run.of("conflicts", file, DISTINCT, "--all", "--json").json().path("conflicts"))
        .hasSize(2);
  }

  @Test
  void aPositiveTestCaseAllowsAPair() {
    String file = "cases/reported/missing.ofn";
    assertThat(
            Run.of("check", file, DISTINCT, "--positive", "Neuron EquivalentTo NerveCell").exit())
        .isZero();
  }

  @Test
  void aRepairIsCheckedWithThePairsOfTheInput() throws IOException {
    String file =
        ontology("EquivalentClasses(:A :B owl:Nothing) SubClassOf(:A :B) SubClassOf(:B :A)");
    Run diagnoses = Run.of("diagnose", file, DISTINCT, "--all", "--json");
    assertThat(diagnoses.json().path("diagnoses")).hasSize(1);
    String id = diagnoses.json().at("/diagnoses/0/ids/0").asText();
    Path output = folder.resolve("out.ofn");
    Run run = Run.of("repair", file, DISTINCT, "--remove", id, "--output", output.toString());
    assertThat(run.exit()).as(run.err()).isZero();
    assertThat(output).content().doesNotContain("EquivalentClasses");
  }
}
