package dev.inquest.owl.internal.files.rewriting;

import static dev.inquest.owl.internal.files.LocalFiles.read;
import static dev.inquest.owl.internal.files.LocalFiles.texts;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.inquest.core.input.Document;
import dev.inquest.owl.internal.files.LocalFiles;
import dev.inquest.owl.internal.files.reading.FormatsTest;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.semanticweb.owlapi.apibinding.OWLManager;
import org.semanticweb.owlapi.formats.ManchesterSyntaxDocumentFormat;
import org.semanticweb.owlapi.io.StringDocumentSource;
import org.semanticweb.owlapi.io.StringDocumentTarget;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLDocumentFormat;
import org.semanticweb.owlapi.model.OWLException;

/** A repair leaves the rest of the text alone. */
public class InPlaceTest {
  static final String AXIOMS =
      """
      Prefix(:=<http://example.org/x#>)
      Ontology(<http://example.org/x>
      AnnotationAssertion(rdfs:label :A "a, b; c. #d"@en)
      SubClassOf(Annotation(rdfs:comment "why, so") Annotation(rdfs:label "x") :A :B)
      SubClassOf(Annotation(rdfs:comment "some") :A ObjectSomeValuesFrom(:p :B))
      SubClassOf(:A ObjectAllValuesFrom(:p :B))
      SubClassOf(:A ObjectMinCardinality(2 :p :B))
      SubClassOf(:A ObjectMinCardinality(3 :p :B))
      EquivalentClasses(:C ObjectIntersectionOf(:A ObjectUnionOf(:B ObjectComplementOf(:D))))
      DisjointClasses(:A :D) DisjointClasses(:B :C :D) DisjointUnion(:E :A :B)
      SubObjectPropertyOf(ObjectPropertyChain(:p :q) :q) InverseObjectProperties(:p :q)
      TransitiveObjectProperty(:q) FunctionalDataProperty(:d) ObjectPropertyDomain(:p :A)
      DataPropertyRange(:d DatatypeRestriction(xsd:integer xsd:minInclusive "1"^^xsd:integer))
      ClassAssertion(:A :i) ObjectPropertyAssertion(:p :i :j) DifferentIndividuals(:i :j :k)
      DataPropertyAssertion(:d :i "1"^^xsd:integer) DataPropertyAssertion(:d :i "one"@en)
      NegativeObjectPropertyAssertion(:q :i :j) HasKey(:A (:p) (:d))
      %s)
      """;

  public static String without(Document<OWLAxiom> document, String removed, String... added) {
    var syntax = document.dpi().syntax();
    return new String(
        document.rewrite(
            removed.isEmpty() ? Set.of() : Set.of(syntax.id(syntax.parse(removed))),
            Stream.of(added).map(syntax::parse).toList(),
            Path.of("out")),
        UTF_8);
  }

  private static boolean isSubsequence(String part, String whole) {
    int at = 0;
    for (int i = 0; i < whole.length() && at < part.length(); i++) {
      at += whole.charAt(i) == part.charAt(at) ? 1 : 0;
    }
    return at == part.length();
  }

  @ParameterizedTest
  @MethodSource("dev.inquest.owl.internal.files.reading.FormatsTest#syntaxes")
  void everyAxiomHasALineAndCanBeCutAndPutBack(OWLDocumentFormat format) throws OWLException {
    boolean manchester = format instanceof ManchesterSyntaxDocumentFormat;
    String general = manchester ? "" : "SubClassOf(ObjectSomeValuesFrom(:p :A) :B)";
    StringDocumentTarget out = new StringDocumentTarget();
    OWLManager.createOWLOntologyManager()
        .loadOntologyFromOntologyDocument(new StringDocumentSource(AXIOMS.formatted(general)))
        .saveOntology(format, out);
    String text = out + (out.toString().startsWith("<") ? "<!-- mine -->\n" : "\n# mine\n");
    Document<OWLAxiom> document = read("a.owl", text);
    List<String> all = texts(document.dpi());
    assertThat(all).hasSize(manchester ? 22 : 23);
    assertThat(document.dpi().knowledge()).allMatch(axiom -> axiom.source().line() > 0);
    for (String axiom : all) {
      String cut = without(document, axiom);
      assertThat(cut).as(axiom).contains("mine").matches(t -> isSubsequence(t, text));
      Document<OWLAxiom> smaller = read("a.owl", cut);
      assertThat(texts(smaller.dpi())).hasSize(all.size() - 1).doesNotContain(axiom);
      OWLAxiom formula = document.dpi().syntax().parse(axiom);
      String restored =
          new String(smaller.rewrite(Set.of(), List.of(formula), Path.of("out")), UTF_8);
      assertThat(restored).as(axiom).matches(t -> isSubsequence(cut, t));
      assertThat(texts(read("a.owl", restored).dpi())).containsExactlyInAnyOrderElementsOf(all);
    }
  }

  @Test
  void whatACutElementDescribesMovesOut() {
    String text =
        FormatsTest.rdf(
            "",
            """
            <owl:Class rdf:ID='A'>
              <rdfs:subClassOf>
                <owl:Class rdf:ID='B'><rdfs:subClassOf rdf:resource='#C'/></owl:Class>
              </rdfs:subClassOf>
            </owl:Class>
            <owl:TransitiveProperty rdf:ID='p'></owl:TransitiveProperty>
            """);
    Document<OWLAxiom> document = read("a.owl", text);
    assertThat(without(document, "A SubClassOf B"))
        .contains(
            """
            <owl:Class rdf:ID='A'>
            </owl:Class>
            <owl:Class rdf:ID='B'><rdfs:subClassOf rdf:resource='#C'/></owl:Class>
            """);
    assertThat(without(document, "TransitiveObjectProperty(p)"))
        .isEqualTo(text.replace("Transitive", "Object"));
  }

  @Tag("slow")
  @ParameterizedTest
  @CsvSource({
    "classic/tambis.owl",
    "classic/koala.owl",
    "classic/pizza.owl",
    "classic/madcow.owl",
    "paper/Univ2.owl",
    "paper/miniTambis.owl",
    "dbpedia/dbpedia_2014.owl.gz",
    "oaei/conference/edas.owl",
    "inconsistent/cgo.owl",
    "robot/example.obo",
    "robot/incoherent-rbox.owl"
  })
  void realFilesAreEditedInPlace(String name) {
    Document<OWLAxiom> document = read(LocalFiles.corpus(name));
    List<String> ids = new ArrayList<>(LocalFiles.ids(document.dpi()));
    Collections.shuffle(ids, new Random(1));
    Set<String> removed = Set.copyOf(ids.subList(0, Math.min(10, ids.size())));
    List<String> before = document.subject().text().lines().map(String::strip).toList();
    List<String> after =
        new String(document.rewrite(removed, List.of(), Path.of("out")), UTF_8)
            .lines()
            .map(String::strip)
            .collect(Collectors.toCollection(ArrayList::new));
    after.removeAll(new HashSet<>(before));
    assertThat(after)
        .hasSizeLessThanOrEqualTo(removed.size())
        .noneMatch(line -> line.contains("Generated by"));
  }
}
