package dev.inquest.app.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** RDF as published ontologies have it, beside the letter of OWL 2. */
class LooseRdfTest {
  private static final String HEAD =
      "@prefix : <http://e.org/#> . :p a owl:ObjectProperty . :d a owl:DatatypeProperty .\n";

  @TempDir Path folder;

  /** The axiom at line 2 must be a diagnosis, and must be cut out without a trace. */
  private void assertRepairable(String name, String text, String trace, int exit)
      throws IOException {
    String file = Files.writeString(folder.resolve(name), text).toString();
    Run run = Run.of("diagnose", file, "--all", "--json");
    JsonNode json = run.json();
    assertThat(json.get("complete").asBoolean()).as(run.out()).isTrue();
    String id =
        run.diagnoses().stream()
            .filter(each -> json.get("sentences").get(each).get("source").asText().endsWith(":2"))
            .findFirst()
            .orElseThrow(() -> new AssertionError(run.out()));
    Path out = folder.resolve("out-" + name);
    Run repair = Run.of("repair", file, "--remove", id, "--output", out.toString());
    assertThat(repair.exit()).as(repair.err()).isEqualTo(exit);
    assertThat(out)
        .content()
        .startsWith(text.lines().findFirst().orElseThrow())
        .doesNotContain(trace);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "owl:onDatatype xsd:string ; owl:withRestrictions ([ xsd:pattern \"zz+\" ])",
        "owl:oneOf (\"zz\" \"y\")",
        "owl:datatypeComplementOf [ a rdfs:Datatype ; owl:oneOf (\"x\" \"zz\") ]"
      })
  void aDatatypeIsDefinedUnderItsOwnName(String range) throws IOException {
    assertRepairable(
        "a.ttl",
        HEAD + ":T a rdfs:Datatype ; " + range + " .\n:d rdfs:range :T .\n:i :d \"x\" .\n",
        "zz",
        4); // The datatype is then an unknown one, so the rest is not proved.
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "owl:someValuesFrom :B ; owl:maxCardinality 0",
        "owl:minCardinality 2 ; owl:maxCardinality 1",
        "owl:minQualifiedCardinality 2 ; owl:onClass :B ; owl:maxCardinality 1",
        "owl:minQualifiedCardinality 0 ; owl:someValuesFrom owl:Nothing"
      })
  void bothConditionsOfARestrictionHold(String conditions) throws IOException {
    assertRepairable(
        "a.ttl",
        HEAD
            + ":A rdfs:subClassOf [ a owl:Restriction ; owl:onProperty :p ; "
            + conditions
            + " ] .\n"
            + ":A a owl:Class . :B a owl:Class .\n"
            + ":A rdfs:subClassOf [ a owl:Restriction ; owl:onProperty :p ; owl:minCardinality 0 ]"
            + " .\n",
        conditions.substring(conditions.lastIndexOf("; ")),
        0);
  }

  @Test
  void theSameHoldsInRdfXml() throws IOException {
    assertRepairable(
        "a.rdf",
        """
        <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xml:base="http://e.org/" \
        xmlns:rdfs="http://www.w3.org/2000/01/rdf-schema#" xmlns:owl="http://www.w3.org/2002/07/owl#">
        <owl:Class rdf:about="#A"><rdfs:subClassOf><owl:Restriction>\
        <owl:onProperty rdf:resource="#p"/><owl:someValuesFrom rdf:resource="#B"/>\
        <owl:allValuesFrom rdf:resource="#C"/></owl:Restriction></rdfs:subClassOf></owl:Class>
        <owl:Class rdf:about="#B"><owl:disjointWith rdf:resource="#C"/></owl:Class>
        <owl:Class rdf:about="#C"/><owl:ObjectProperty rdf:about="#p"/>
        </rdf:RDF>
        """,
        "Restriction",
        0);
  }

  @Test
  void aPreferredLabelStandsInForAMissingLabel() throws IOException {
    String text =
        HEAD
            + """
            @prefix skos: <http://www.w3.org/2004/02/skos/core#> .
            :X_0001 a owl:Class ; skos:prefLabel "atom"@en ; rdfs:subClassOf :X_0002 .
            :X_0002 a owl:Class ; skos:prefLabel "stuff"@en ; rdfs:label "matter" .
            """;
    String file = Files.writeString(folder.resolve("a.ttl"), text).toString();
    assertThat(Run.of("diagnose", file, "--negative", "atom SubClassOf matter").out())
        .contains("'atom' SubClassOf 'matter'");
  }
}
