package dev.inquest.owl.internal.files.rewriting;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.inquest.core.Syntax;
import dev.inquest.core.input.Amendment;
import dev.inquest.core.input.Document;
import dev.inquest.core.input.Input;
import dev.inquest.owl.internal.files.LocalFiles;
import dev.inquest.owl.internal.files.reading.OwlOptions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.semanticweb.owlapi.model.OWLAxiom;

/** The text of files that people wrote, after a replacement. */
class ReplacementsInPlaceTest {
  private static final String FUNCTIONAL =
      """
      Prefix(:=<http://e.org/x#>)
      Ontology(<http://e.org/x>
        SubClassOf(Annotation(rdfs:comment "why (#)"^^xsd:string) :A :B) # first
        SubClassOf(:A ObjectSomeValuesFrom(:p # inner
           :C))
        DisjointClasses(:A :D) # last
      )
      """;
  private static final String MANCHESTER =
      """
      Prefix: : <http://e.org/x#>
      Ontology: <http://e.org/x>
      ObjectProperty: p
      Class: A
        SubClassOf: Annotations: rdfs:comment "why" B, # first
           p some # inner
             C
        DisjointWith: D # last
      Class: B Class: C Class: D
      """;
  private static final String TURTLE =
      """
      @prefix : <#> .
      @prefix owl: <http://www.w3.org/2002/07/owl#> .
      @prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> .
      :p a owl:ObjectProperty . :B a owl:Class . :C a owl:Class . :D a owl:Class .
      :A a owl:Class ;
         rdfs:subClassOf :B , # first
                         [ a owl:Restriction ; owl:onProperty :p ; # inner
                           owl:someValuesFrom :C ] ;
         owl:disjointWith :D . # last
      """;
  private static final String RDF_XML =
      """
      <!DOCTYPE rdf:RDF [<!ENTITY owl "http://www.w3.org/2002/07/owl#">]>
      <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:owl="&owl;"
          xmlns:rdfs="http://www.w3.org/2000/01/rdf-schema#">
        <owl:ObjectProperty rdf:ID="p"/>
        <owl:Class rdf:ID="B"/><owl:Class rdf:ID="C"/><owl:Class rdf:ID="D"/>
        <owl:Class rdf:ID="A">
          <rdfs:subClassOf rdf:resource="#B"/> <!-- first -->
          <rdfs:subClassOf><owl:Restriction><!-- inner -->
            <owl:onProperty rdf:resource="#p"/><owl:someValuesFrom rdf:resource="#C"/>
          </owl:Restriction></rdfs:subClassOf>
          <owl:disjointWith rdf:resource="#D"/> <!-- last -->
        </owl:Class>
      </rdf:RDF>
      """;
  private static final String OWL_XML =
      """
      <Ontology xmlns="http://www.w3.org/2002/07/owl#" xml:base="http://e.org/x" ontologyIRI="http://e.org/x">
        <Prefix name="x" IRI="http://e.org/x#"/>
        <SubClassOf>
          <Class IRI="#A"/>
          <Class abbreviatedIRI="x:B"/>
        </SubClassOf> <!-- first -->
        <SubClassOf><Class IRI="#A"/><ObjectSomeValuesFrom><!-- inner -->
          <ObjectProperty IRI="#p"/><Class abbreviatedIRI="x:C"/></ObjectSomeValuesFrom></SubClassOf>
        <DisjointClasses><Class IRI="#A"/><Class IRI="#D"/></DisjointClasses> <!-- last -->
      </Ontology>
      """;
  private static final String OBO =
      """
      format-version: 1.2
      ontology: x

      [Term]
      id: X:A
      intersection_of: X:B ! bee
      intersection_of: X:C ! sea
      intersection_of: p X:D ! mine
      is_a: X:B {source="why"} ! bee
      relationship: p Y:1 ! far

      [Term]
      id: X:B
      name: bee

      [Term]
      id: X:C
      name: sea

      [Typedef]
      id: p
      """;

  private final LocalFiles files = new LocalFiles();

  static Stream<Arguments> texts() {
    return Stream.of(
        Arguments.of(FUNCTIONAL, ":A :B)", ":A :C)"),
        Arguments.of(MANCHESTER, "\"why\" B", "\"why\" C"),
        Arguments.of(TURTLE, "Of :B", "Of :C"),
        Arguments.of(RDF_XML, "resource=\"#B", "resource=\"#C"),
        Arguments.of(OWL_XML, "x:B", "x:C"));
  }

  private static Amendment<OWLAxiom> change(
      Document<OWLAxiom> document, String old, String... fresh) {
    Syntax<OWLAxiom> syntax = document.dpi().syntax();
    String id = syntax.id(syntax.parse(old));
    return new Amendment<>(
        Set.of(id), Map.of(id, Stream.of(fresh).map(syntax::parse).toList()), List.of());
  }

  private static String replaced(String text, String old, String... fresh) {
    Input input = new Input(Path.of("no-such-folder", "a.owl"), "a.owl", text.getBytes(UTF_8));
    Document<OWLAxiom> document = new LocalFiles().read(input);
    return new String(document.amend(change(document, old, fresh), Input::path).get(input), UTF_8);
  }

  @ParameterizedTest
  @MethodSource("texts")
  void onlyTheNameChanges(String text, String old, String fresh) {
    for (String end : List.of("\n", "\r\n")) {
      String ended = text.replace("\n", end);
      assertThat(replaced(ended, "A SubClassOf B", "A SubClassOf C"))
          .isEqualTo(ended.replace(old, fresh));
    }
  }

  @ParameterizedTest
  @MethodSource("texts")
  void noCommentIsLost(String text) {
    List<List<String>> choices =
        List.of(
            List.of(),
            List.of("A SubClassOf p only (B or C)"),
            List.of("A SubClassOf D", "B SubClassOf A", "A and B SubClassOf p some C"));
    String ended = text.replace("\n", "\r\n");
    List<String> all = LocalFiles.texts(LocalFiles.read("a.owl", text).dpi());
    for (String old : all) {
      for (List<String> fresh : choices) {
        String result = replaced(ended, old, fresh.toArray(String[]::new));
        assertThat(result)
            .containsOnlyOnce("first")
            .containsOnlyOnce("inner")
            .containsOnlyOnce("last")
            .doesNotContain("inquest.invalid")
            .doesNotContainPattern("[^\r]\n");
        assertThat(LocalFiles.texts(LocalFiles.read("a.owl", result).dpi()))
            .hasSize(all.size() - 1 + fresh.size())
            .doesNotContain(old);
      }
    }
  }

  @Test
  void anOboLineKeepsItsQualifiersAndNamesItsNewTarget() {
    assertThat(replaced(OBO, "X_A SubClassOf X_B", "X_A SubClassOf X_C"))
        .isEqualTo(OBO.replace("X:B {source=\"why\"} ! bee", "X:C {source=\"why\"} ! sea"));
    assertThat(replaced(OBO, "X_A SubClassOf p some Y_1", "X_A SubClassOf p some X_D"))
        .isEqualTo(OBO.replace("p Y:1 ! far", "p X:D ! (was: far)"));
    assertThat(replaced(OBO, "X_A SubClassOf p some Y_1", "X_A SubClassOf p only Y_1"))
        .contains("owl-axioms: ", "\n! far\n");
    assertThat(
            replaced(
                OBO,
                "X_A EquivalentTo X_B and X_C and p some X_D",
                "X_A EquivalentTo X_B and p some X_D"))
        .isEqualTo(OBO.replace("intersection_of: X:C ! sea\n", ""));
  }

  @Test
  void whatACutElementStatesInPassingIsStatedAgain() {
    String text =
        RDF_XML.replace(
            "<owl:onProperty rdf:resource=\"#p\"",
            "<owl:onProperty rdf:resource=\"#p\" rdf:type=\"&owl;TransitiveProperty\"");
    String result = replaced(text, "A SubClassOf p some C", "A SubClassOf C");
    assertThat(result).contains("first", "inner", "TransitiveProperty");
    assertThat(replaced(text, "Transitive: p")).isEqualTo(RDF_XML);
    String onNode = RDF_XML.replace("ID=\"p\"", "ID=\"p\" rdf:type=\"&owl;TransitiveProperty\"");
    assertThat(replaced(onNode, "Transitive: p")).isEqualTo(RDF_XML);
  }

  @Test
  void aFileThatIsWrittenAnewDrawsAWarning() {
    // A blank node of Turtle stands inside its link, so it cannot stay in place without it.
    String text = TURTLE + ":i a owl:NamedIndividual ; :p [ a :B ] .\n";
    Document<OWLAxiom> document =
        files.read(new Input(Path.of("no-such-folder", "a.ttl"), "a.ttl", text.getBytes(UTF_8)));
    document.amend(change(document, "A SubClassOf B", "A SubClassOf C"), Input::path);
    assertThat(files.warnings).isEmpty();
    String old =
        LocalFiles.texts(document.dpi()).stream()
            .filter(t -> t.matches("_:.* B"))
            .findFirst()
            .orElseThrow();
    Amendment<OWLAxiom> ofTheNode = change(document, old, old.replaceFirst("B$", "C"));
    assertThatThrownBy(() -> document.amend(ofTheNode, Input::path))
        .hasMessageContaining("anonymous individual");
    String link =
        LocalFiles.texts(document.dpi()).stream()
            .filter(t -> t.startsWith("i p _:"))
            .findFirst()
            .orElseThrow();
    document.amend(change(document, link, "i p i"), Input::path);
    assertThat(files.warnings).singleElement().asString().contains("a.ttl", "whole file anew");
  }

  @Test
  void anAxiomChangesInEachModuleThatStatesIt(@TempDir Path folder) throws IOException {
    String main =
        "Prefix(:=<http://e.org/x#>) Ontology(<http://e.org/m> Import(<http://e.org/x>)\n"
            + "SubClassOf(:A :B))";
    Files.writeString(folder.resolve("x.ofn"), FUNCTIONAL);
    files.options.put(OwlOptions.SUSPECT_IMPORTS, "true");
    Document<OWLAxiom> document = files.include(Files.writeString(folder.resolve("m.ofn"), main));
    assertThat(
            byName(
                document.amend(change(document, "A SubClassOf B", "A SubClassOf C"), Input::path)))
        .isEqualTo(
            Map.of(
                "m.ofn",
                main.replace(":A :B", ":A :C"),
                "x.ofn",
                FUNCTIONAL.replace(":A :B", ":A :C")));
    Amendment<OWLAxiom> imported = change(document, "A DisjointWith D", "A SubClassOf D");
    assertThat(byName(document.amend(imported, Input::path)))
        .isEqualTo(Map.of("x.ofn", FUNCTIONAL.replace("DisjointClasses", "SubClassOf")));
    assertThatThrownBy(() -> document.rewrite(imported.removed(), List.of(), folder.resolve("out")))
        .hasMessageContaining("imported file");
  }

  private static Map<String, String> byName(Map<Input, byte[]> changed) {
    return changed.entrySet().stream()
        .collect(Collectors.toMap(e -> e.getKey().name(), e -> new String(e.getValue(), UTF_8)));
  }
}
