package dev.inquest.owl.internal.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.inquest.core.input.Input;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Files that the OWL API misreads in silence, or refuses without saying where. */
class QuirksTest {
  private static Input file(String kind, String secondLine) {
    String text =
        switch (kind) {
          case "ofn" -> "Prefix(:=<urn:x:>) Ontology(\n" + secondLine + ")";
          case "owx" ->
              "<Ontology xmlns='http://www.w3.org/2002/07/owl#'>\n" + secondLine + "</Ontology>";
          case "owl" -> FormatsTest.rdf("", secondLine);
          default ->
              "@prefix : <urn:x:> . @prefix owl: <http://www.w3.org/2002/07/owl#> . @prefix rdfs:"
                  + " <http://www.w3.org/2000/01/rdf-schema#> .\n"
                  + secondLine;
        };
    return new Input(Path.of("a." + kind), "a", text.getBytes(StandardCharsets.UTF_8));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "ofn | SubClassOf(y:A :B) | prefix",
        "ttl | :A rdfs:subClassOf y:B . | prefix",
        "ttl | :A a owl:Class; owl:equivalentClass [a owl:Class; owl:unionOf ()] . | list is empty",
        "owl | <owl:Class rdf:ID='A'><rdfs:subClassOf><owl:Class><owl:unionOf"
            + " rdf:parseType='Collection'/></owl:Class></rdfs:subClassOf></owl:Class> | list is"
            + " empty",
        "owx | <SubClassOf><Class IRI='#A'/></SubClassOf> | lacks one of its parts",
        "owx | <SubClassOf><Class IRI='#A'/><ObjectComplementof><Class"
            + " IRI='#B'/></ObjectComplementof></SubClassOf> | ObjectComplementOf"
      })
  void isRefusedAtItsLine(String kind, String line, String cause) {
    assertThatThrownBy(() -> new LocalFiles().read(file(kind, line)))
        .hasMessageStartingWith("a:2: ")
        .hasMessageContaining(cause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "ofn | DifferentIndividuals(:a :a) | 1",
        "ofn | DisjointObjectProperties(:p :p) | 1",
        "ttl | :a owl:differentFrom :a . | 1",
        "ttl | [] a owl:AllDifferent; owl:distinctMembers (:a) . | 0",
        "ttl | :p a owl:ObjectProperty; owl:equivalentProperty :q . | 0",
        "ttl | :p a owl:ObjectProperty; owl:equivalentProperty :q . :r a owl:ObjectProperty;"
            + " owl:equivalentProperty :q . | 1",
        "ttl | :A owl:disjointwith :B . | 1",
        "owl | <owl:Class><owl:unionOf rdf:parseType='Collection'><owl:Class rdf:ID='A'/><owl:Class"
            + " rdf:ID='B'/></owl:unionOf></owl:Class> | 0",
        "owl | <owl:Thing rdf:ID='a'><owl:differentFrom rdf:resource='#a'/></owl:Thing> | 1"
      })
  void whatLosesItsMeaningIsAnOmission(String kind, String line, int omissions) {
    assertThat(new LocalFiles().read(file(kind, line)).dpi().omissions()).hasSize(omissions);
  }

  @Test
  void anEmptyEnumerationIsNothing() {
    Input input = file("ttl", ":A a owl:Class; rdfs:subClassOf [a owl:Class; owl:oneOf ()] .");
    assertThat(LocalFiles.texts(new LocalFiles().read(input).dpi()))
        .containsExactly("A SubClassOf owl:Nothing");
  }

  @Test
  void anUndeclaredPropertyGetsAWarning() {
    LocalFiles files = new LocalFiles();
    files.read(file("ttl", ":p rdfs:domain :A ."));
    assertThat(files.warnings)
        .anyMatch(warning -> warning.contains("<urn:x:p> has no declaration"));
  }
}
