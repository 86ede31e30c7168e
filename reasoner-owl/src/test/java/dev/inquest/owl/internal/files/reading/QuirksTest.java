package dev.inquest.owl.internal.files.reading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.inquest.core.input.Input;
import dev.inquest.owl.internal.files.LocalFiles;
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
        "ttl | :A rdfs:subClassOf :B :C . | expected '.', but found :C",
        "ttl | :A rdfs:subClassOf :B ; | ends too early",
        "ttl | :A rdfs:label 'a . | never closed",
        "ttl | :A rdfs:label 'a\\q' . | backslash",
        "ttl | :A owl:unionOf _:l . _:l rdf:first :B; rdf:rest _:l . | contains itself",
        "ttl | :A rdfs:subClassOf _:c . _:c owl:complementOf _:c . | contains itself",
        "owx | <SubClassOf><Class IRI='#A'/><Class IRI='#B'/><Class IRI='#C'/></SubClassOf> | does"
            + " not belong",
        "owx | <DisjointClasses><Class IRI='#A'/><Datatype IRI='#B'/></DisjointClasses> | does not"
            + " belong",
        "owx | <Class IRI='#A'/> | cannot stand here",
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
        "ttl | :p rdfs:domain :A . | 1",
        "ttl | :p a owl:AnnotationProperty; rdfs:domain :A . :q rdfs:subPropertyOf rdfs:label . |"
            + " 0",
        "ttl | :A rdfs:subClassOf 'B' . | 1",
        "ttl | :p a owl:ObjectProperty . :i :p 'j' . | 1",
        "ttl | :d a owl:DatatypeProperty . :i :d :j . | 1",
        "ttl | :p a owl:ObjectProperty, owl:SymetricProperty . | 1",
        "ofn | SubClassOf(:A owl:Nothng) | 1",
        "ttl | :p a owl:ObjectProperty . :A rdfs:subClassOf [a owl:Restriction; owl:onProperty :p;"
            + " owl:someValuesFrom :B, :C] . | 0",
        "owl | <owl:Class><owl:unionOf rdf:parseType='Collection'><owl:Class rdf:ID='A'/><owl:Class"
            + " rdf:ID='B'/></owl:unionOf></owl:Class> | 0",
        "owl | <owl:Thing rdf:ID='a'><owl:differentFrom rdf:resource='#a'/></owl:Thing> | 1"
      })
  void whatLosesItsMeaningIsAnOmission(String kind, String line, int omissions) {
    assertThat(new LocalFiles().read(file(kind, line)).dpi().omissions()).hasSize(omissions);
  }

  @ParameterizedTest
  @CsvSource({
    ":a owl:differentFrom :a .",
    ":r a owl:ObjectProperty; owl:propertyDisjointWith :r ."
  })
  void aNameSetApartFromItselfIsLeftOutWithItsLine(String line) {
    assertThat(new LocalFiles().read(file("ttl", line)).dpi().omissions())
        .singleElement()
        .asString()
        .startsWith("a:2: ");
  }

  @Test
  void anEmptyEnumerationIsNothing() {
    Input input = file("ttl", ":A a owl:Class; rdfs:subClassOf [a owl:Class; owl:oneOf ()] .");
    assertThat(LocalFiles.texts(new LocalFiles().read(input).dpi()))
        .containsExactly("A SubClassOf owl:Nothing");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "ofn | DataPropertyAssertion(:d :i \"maybe\"^^xsd:boolean) | \"maybe\"",
        "ofn | `SubClassOf(:A :A) # note\rSubClassOf(:A :B)\n` | <urn:x:B>",
        "ttl | :d a owl:DatatypeProperty. :i :d 'a\\tb\\u00e9\\U0001F600'. | a\tbé😀",
        "ttl | PREFIX y: <urn:y:> :A rdfs:subClassOf y:B\\.. | <urn:y:B.>",
        "ttl | BASE <http://a/b/c> :A rdfs:subClassOf <../\\u0042>. | <http://a/B>",
        "ttl | @base <http://a/b>. :A rdfs:subClassOf <#B>. | <http://a/b#B>",
        "owx | <DataPropertyAssertion><DataProperty IRI='#d'/><NamedIndividual"
            + " IRI='#i'/><Literal>a<b>c</b>d</Literal></DataPropertyAssertion> | acd"
      })
  void isReadAsItsSpecificationSays(String kind, String line, String part) {
    assertThat(new LocalFiles().read(file(kind, line)).dpi().knowledge())
        .anyMatch(sentence -> sentence.formula().toString().contains(part));
  }

  @Test
  void aTagThatOboLacksGetsAWarning() {
    LocalFiles files = new LocalFiles();
    String text = "[Term]\nid: X:1\nis_a: X:2\ndisjoint_form: X:2\n";
    files.read(new Input(Path.of("a.obo"), "a", text.getBytes(StandardCharsets.UTF_8)));
    assertThat(files.warnings).singleElement().asString().contains("a:4", "disjoint_form");
  }
}
