package dev.inquest.owl.internal.files.reading;

import static dev.inquest.owl.internal.files.LocalFiles.ids;
import static dev.inquest.owl.internal.files.LocalFiles.read;
import static dev.inquest.owl.internal.files.LocalFiles.smallCase;
import static dev.inquest.owl.internal.files.LocalFiles.texts;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.inquest.core.Dpi;
import dev.inquest.core.InputException;
import dev.inquest.core.input.Document;
import dev.inquest.owl.internal.files.text.OntologyDialect;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.semanticweb.owlapi.apibinding.OWLManager;
import org.semanticweb.owlapi.formats.FunctionalSyntaxDocumentFormat;
import org.semanticweb.owlapi.formats.ManchesterSyntaxDocumentFormat;
import org.semanticweb.owlapi.formats.OWLXMLDocumentFormat;
import org.semanticweb.owlapi.formats.RDFXMLDocumentFormat;
import org.semanticweb.owlapi.formats.TurtleDocumentFormat;
import org.semanticweb.owlapi.io.StringDocumentSource;
import org.semanticweb.owlapi.io.StringDocumentTarget;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLDocumentFormat;
import org.semanticweb.owlapi.model.OWLException;
import org.semanticweb.owlapi.model.OWLOntology;

public class FormatsTest {
  private static final Path TARGET = Path.of("repaired");
  private static final String PUMPS =
      """
      Prefix(:=<http://example.org/pumps#>)
      Prefix(kit:=<http://example.org/kit/>)
      Ontology(<http://example.org/pumps>
      Annotation(rdfs:comment "kept (header")
      Declaration(Class(:Pump)) # a ) comment
      AnnotationAssertion(rdfs:comment :Pump "kept \\" ) note")
        SubClassOf(:Pump :Process)
      SubClassOf(Annotation(rdfs:comment "copy")
          :Pump :Process)
      SubClassOf(:Pump ObjectSomeValuesFrom(:hasPart kit:Seal)) DisjointClasses(:Device :Process)
      ClassAssertion(:Pump _:x)
      ObjectPropertyAssertion(:hasPart :p1 _:x)
      )
      """;

  public static String rdf(String doctype, String body) {
    return doctype
        + "<rdf:RDF xmlns:rdf='http://www.w3.org/1999/02/22-rdf-syntax-ns#'"
        + " xmlns:owl='http://www.w3.org/2002/07/owl#'"
        + " xmlns:rdfs='http://www.w3.org/2000/01/rdf-schema#'>\n"
        + body
        + "</rdf:RDF>";
  }

  static Stream<OWLDocumentFormat> syntaxes() {
    return Stream.of(
        new RDFXMLDocumentFormat(),
        new OWLXMLDocumentFormat(),
        new TurtleDocumentFormat(),
        new FunctionalSyntaxDocumentFormat(),
        new ManchesterSyntaxDocumentFormat());
  }

  private static String pumpsIn(OWLDocumentFormat format) throws OWLException {
    OWLOntology ontology =
        OWLManager.createOWLOntologyManager()
            .loadOntologyFromOntologyDocument(new StringDocumentSource(PUMPS));
    format.asPrefixOWLDocumentFormat().setPrefix("parts:", "http://example.org/kit/");
    StringDocumentTarget out = new StringDocumentTarget();
    ontology.saveOntology(format, out);
    return out.toString();
  }

  private static String idOf(Document<OWLAxiom> document, String text) {
    return document.dpi().syntax().id(document.dpi().syntax().parse(text));
  }

  @ParameterizedTest
  @MethodSource("syntaxes")
  void idsAreTheSameInEverySyntaxAndEncoding(OWLDocumentFormat format) throws OWLException {
    List<String> expected = ids(read("a.ofn", PUMPS).dpi());
    String text = pumpsIn(format);
    assertThat(expected).hasSize(5);
    for (byte[] bytes :
        List.of(
            text.getBytes(UTF_8),
            ("\uFEFF" + text.replace("\n", "\r\n")).getBytes(UTF_8),
            text.replace('\n', '\r').getBytes(UTF_8),
            text.getBytes(StandardCharsets.UTF_16))) {
      assertThat(ids(read("misnamed.txt", bytes).dpi()))
          .containsExactlyInAnyOrderElementsOf(expected);
    }
  }

  @ParameterizedTest
  @MethodSource("syntaxes")
  void aRepairKeepsSyntaxPrefixesAndAnnotations(OWLDocumentFormat format) throws OWLException {
    Document<OWLAxiom> document = read("a.owl", pumpsIn(format));
    byte[] result =
        document.rewrite(
            Set.of(idOf(document, "Pump SubClassOf Process")),
            List.of(document.dpi().syntax().parse("Pump SubClassOf Device")),
            TARGET);
    Document<OWLAxiom> repaired = read("a.owl", result);
    assertThat(texts(repaired.dpi()))
        .hasSize(5)
        .contains("Pump SubClassOf Device")
        .doesNotContain("Pump SubClassOf Process");
    assertThat(new String(result, UTF_8))
        .contains("kept (header", ") note", "parts")
        .doesNotContain("copy");
    assertThat(OntologyDialect.byContent(repaired.subject()))
        .isEqualTo(OntologyDialect.byContent(document.subject()));
  }

  @ParameterizedTest
  @MethodSource("syntaxes")
  void aRepairRemovesAnAxiomOnAnAnonymousIndividual(OWLDocumentFormat format) throws OWLException {
    Document<OWLAxiom> document = read("a.owl", pumpsIn(format));
    String typed =
        texts(document.dpi()).stream()
            .filter(text -> text.startsWith("_:"))
            .findFirst()
            .orElseThrow();
    byte[] result = document.rewrite(Set.of(idOf(document, typed)), List.of(), TARGET);
    assertThat(texts(read("a.owl", result).dpi()))
        .hasSize(4)
        .noneMatch(text -> text.contains("Type"));
  }

  @ParameterizedTest
  @MethodSource("syntaxes")
  void aDamagedFileGetsAShortErrorWithItsLine(OWLDocumentFormat format) throws OWLException {
    List<String> lines = new ArrayList<>(pumpsIn(format).lines().toList());
    int at =
        IntStream.range(0, lines.size())
            .filter(i -> lines.get(i).contains("Process"))
            .findFirst()
            .orElseThrow();
    lines.add(at, "& ) ]");
    assertThatThrownBy(() -> read("a.owl", String.join("\n", lines)))
        .isInstanceOf(InputException.class)
        .hasMessageMatching("a.owl:" + (at + 1) + ": this is not valid .{10,150}\n.+");
  }

  @Test
  void functionalSyntaxChangesOnlyInTheAxioms() {
    Document<OWLAxiom> document = read("a.ofn", PUMPS);
    assertThat(document.dpi().knowledge())
        .extracting(s -> s.source().line())
        .containsExactly(7, 10, 10, 11, 12);
    byte[] result =
        document.rewrite(
            Set.of(
                idOf(document, "Pump SubClassOf Process"),
                idOf(document, "Device DisjointWith Process")),
            List.of(document.dpi().syntax().parse("Seal SubClassOf Device")),
            TARGET);
    assertThat(new String(result, UTF_8))
        .isEqualTo(
            PUMPS
                .replaceFirst("(?s)  SubClassOf.*?    :Pump :Process\\)\n", "")
                .replace("DisjointClasses(:Device :Process)", "")
                .replace("\n)\n", "\nSubClassOf(kit:Seal :Device)\n)\n"));
  }

  @Test
  void rdfXmlHasLinesAndNoTraceOfItsPlace(@TempDir Path folder) throws IOException {
    String text =
        rdf(
            "<!DOCTYPE rdf:RDF [<!ENTITY here '#'>]>",
            """
            <owl:Class rdf:ID='Pump'>
              <rdfs:subClassOf rdf:resource='&here;Device'/>
              <owl:equivalentClass><owl:Class><owl:unionOf rdf:parseType='Collection'><owl:Class rdf:ID='Mover'/></owl:unionOf></owl:Class></owl:equivalentClass>
            </owl:Class>
            """);
    Dpi<OWLAxiom> dpi = read(Files.writeString(folder.resolve("b.rdf"), text)).dpi();
    assertThat(texts(dpi)).containsExactly("Pump SubClassOf Device", "Mover EquivalentTo Pump");
    assertThat(dpi.knowledge()).extracting(s -> s.source().line()).containsExactly(3, 4);
    assertThat(ids(dpi)).isEqualTo(ids(read("a.owl", text).dpi()));
  }

  @Test
  void halfReadRdfIsAnOmission() {
    Dpi<OWLAxiom> dpi =
        read(
                "a.owl",
                rdf(
                    "",
                    """
                    <owl:Class rdf:ID='Pump'>
                    <rdfs:subClassOf><owl:Restriction><owl:onProperty rdf:resource='#hasPart'/></owl:Restriction></rdfs:subClassOf>
                    </owl:Class>
                    """))
            .dpi();
    assertThat(dpi.knowledge()).isEmpty();
    assertThat(dpi.omissions()).anyMatch(omission -> omission.startsWith("a.owl:3: "));
  }

  @Test
  void entityBombsAndExternalEntitiesAreRefused(@TempDir Path folder) throws IOException {
    String bomb =
        IntStream.range(1, 12)
            .mapToObj(i -> "<!ENTITY e" + i + " '" + ("&e" + (i - 1) + ";").repeat(10) + "'>")
            .collect(Collectors.joining("", "<!DOCTYPE a [<!ENTITY e0 'x'>", "]>"));
    assertThatThrownBy(() -> read("a.owl", rdf(bomb, "<owl:Class rdf:about='#&e11;'/>")))
        .hasMessageContaining("entities expand");
    assertThatThrownBy(
            () ->
                read(
                    "a.owx",
                    bomb + "<Ontology xmlns='http://www.w3.org/2002/07/owl#'>&e11;</Ontology>"))
        .hasMessageContaining("entities expand");
    Path other = Files.writeString(folder.resolve("other.xml"), "not a DTD");
    assertThatThrownBy(
            () ->
                read(
                    "a.owl",
                    rdf("<!DOCTYPE a [<!ENTITY x SYSTEM '" + other.toUri() + "'>]>", "&x;")))
        .hasMessageContaining("'x' is external");
    assertThat(
            read("a.owl", rdf("<!DOCTYPE a SYSTEM '" + other.toUri() + "'>", "")).dpi().knowledge())
        .isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "error-page.owl, web page",
    "empty.owl, is empty",
    "absent-import.ofn, :3: the import <urn:example:absent>"
  })
  void badCasesSayWhatIsWrong(String file, String cause) {
    assertThatThrownBy(() -> read(smallCase(file)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(cause);
  }
}
