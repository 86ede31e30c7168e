package dev.inquest.owl.internal.files.reading;

import static dev.inquest.owl.internal.files.LocalFiles.read;
import static dev.inquest.owl.internal.files.LocalFiles.texts;
import static dev.inquest.owl.internal.files.rewriting.InPlaceTest.without;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.inquest.core.Dpi;
import dev.inquest.core.InputException;
import dev.inquest.core.input.Document;
import dev.inquest.core.input.Option;
import dev.inquest.owl.internal.files.LocalFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.semanticweb.owlapi.model.OWLAxiom;

class OboTest {
  private static final String ORGANS =
      """
      format-version: 1.2
      ontology: organs

      [Term]
      id: OR:0000001
      name: heart
      is_a: OR:0000002 ! organ
      relationship: part_of OR:0000003 {source="a book"} ! body

      [Term]
      id: OR:0000002
      name: organ
      intersection_of: OR:0000001
      intersection_of: part_of OR:0000003
      disjoint_from: OR:0000003

      [Term]
      id: OR:0000003
      name: body

      [Typedef]
      id: part_of
      name: part of
      xref: BFO:0000050
      is_transitive: true
      """;

  @Test
  void axiomsHaveLabelsAndLines() {
    Dpi<OWLAxiom> dpi = read("misnamed.txt", ORGANS).dpi();
    assertThat(texts(dpi))
        .startsWith("'heart' SubClassOf 'organ'", "'heart' SubClassOf 'part of' some 'body'");
    assertThat(dpi.knowledge())
        .extracting(s -> s.source().line())
        .containsExactly(7, 8, 13, 15, 25);
  }

  @Test
  void aRepairChangesOnlyTheLinesOfItsAxioms() {
    Document<OWLAxiom> document = read("a.obo", ORGANS);
    assertThat(without(document, "organ EquivalentTo heart and 'part of' some body"))
        .isEqualTo(ORGANS.replaceAll("intersection_of.*\n", ""));
    assertThat(without(document, "organ DisjointWith body", "organ SubClassOf body"))
        .isEqualTo(ORGANS.replace("disjoint_from", "is_a"));
  }

  @Test
  void whatNoTagCanSayGoesInTheHeader() {
    String only = "'heart' SubClassOf 'part of' only 'body'";
    String not = "'body' SubClassOf not 'heart'";
    String once = without(read("a.obo", ORGANS), "", only);
    String twice = without(read("a.obo", once), only, not);
    assertThat(twice.replaceFirst("owl-axioms: .*\n", "")).isEqualTo(ORGANS);
    assertThat(texts(read("a.obo", twice).dpi())).contains(not).hasSize(6);
  }

  @Test
  void anIdspaceGivesItsIdsTheirIris() {
    Dpi<OWLAxiom> dpi =
        read("a.obo", "idspace: EX urn:ex: \"ours\"\n\n[Term]\nid: EX:a_1\nis_a: GO:2\n").dpi();
    assertThat(dpi.syntax().parse("EX:a_1 SubClassOf GO:2"))
        .isEqualTo(dpi.knowledge().get(0).formula())
        .hasToString("SubClassOf(<urn:ex:a_1> <http://purl.obolibrary.org/obo/GO_2>)");
  }

  @ParameterizedTest
  @CsvSource({
    "xsd:date",
    "xsd:gYear",
    "xsd:duration",
    "xsd:integer",
    "http://a.invalid/type",
    "''"
  })
  void aValueOfAnyTypeIsAnAnnotation(String type) {
    String line = "property_value: seen \"some day\" " + type + "\n";
    assertThat(
            texts(read("a.obo", ORGANS.replaceAll("(?m)^(name|ontology).*\n", "$0" + line)).dpi()))
        .isEqualTo(texts(read("a.obo", ORGANS).dpi()));
  }

  @Test
  void instancesHaveLinesAndAreRepairedInPlace() {
    String text =
        ORGANS
            + """
            [Instance]
            id: mine
            instance_of: OR:0000001 ! heart
            relationship: part_of me
            property_value: part_of us
            property_value: seen_by me
            property_value: beats "60" xsd:integer

            [Term]
            id: mine
            relationship: part_of OR:0000003
            """;
    Document<OWLAxiom> document = read("a.obo", text);
    assertThat(texts(document.dpi()))
        .endsWith(
            "mine Type 'heart'",
            "mine 'part of' me",
            "mine 'part of' us",
            "mine SubClassOf 'part of' some 'body'");
    assertThat(document.dpi().knowledge())
        .extracting(s -> s.source().line())
        .endsWith(28, 29, 30, 36);
    assertThat(without(document, "mine 'part of' me", "mine Type body"))
        .isEqualTo(
            text.replace("relationship: part_of me\n", "")
                .replace("integer\n", "integer\ninstance_of: OR:0000003\n"));
    assertThatThrownBy(() -> read("a.obo", text.replace("instance_of", "is_a")))
        .hasMessageStartingWith("a.obo:28: ");
  }

  @ParameterizedTest
  @CsvSource({"is_a OR:0000002", "is_transitive: perhaps", "[Trem]"})
  void aBadLineIsNamed(String line) {
    assertThatThrownBy(() -> read("a.obo", ORGANS + line + "\nid: x\n"))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("a.obo:26: ");
  }

  @ParameterizedTest
  @CsvSource({
    "organs.obo",
    "http://purl.obolibrary.org/obo/organs.owl",
    "http://purl.obolibrary.org/obo/organs.obo"
  })
  void importsAreTrustedUnlessSuspected(String iri, @TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("organs.obo"), ORGANS);
    Path main =
        Files.writeString(
            folder.resolve("main.obo"),
            "ontology: main\nimport: " + iri + "\n\n[Term]\nid: OR:0000001\nis_a: OR:0000003\n");
    assertThat(texts(read(main).dpi())).containsExactly("'heart' SubClassOf 'body'");
    LocalFiles files = new LocalFiles();
    files.options.put(OwlOptions.SUSPECT_IMPORTS, "true");
    Document<OWLAxiom> document = files.include(main);
    assertThat(document.dpi().knowledge()).hasSize(6);
    assertThat(without(document, "heart SubClassOf body")).doesNotContain("is_a");
    assertThatThrownBy(() -> without(document, "heart SubClassOf organ"))
        .hasMessageStartingWith("organs.obo:7: ")
        .hasMessageContaining(Option.mention("trust-file", "organs.obo"));
  }
}
