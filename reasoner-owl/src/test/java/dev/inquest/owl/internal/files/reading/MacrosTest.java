package dev.inquest.owl.internal.files.reading;

import static dev.inquest.owl.internal.files.LocalFiles.ids;
import static dev.inquest.owl.internal.files.LocalFiles.texts;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.inquest.core.input.Document;
import dev.inquest.core.input.Option;
import dev.inquest.owl.internal.files.LocalFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.semanticweb.owlapi.model.OWLAxiom;

class MacrosTest {
  private static final String NEVER = "Class: ?X DisjointWith: RO_0002162 some ?Y";

  @TempDir Path folder;
  private final LocalFiles files = new LocalFiles();

  private Document<OWLAxiom> read(String name, String text) throws IOException {
    return files.include(Files.writeString(folder.resolve(name), text));
  }

  private static String repaired(Document<OWLAxiom> document) {
    return new String(
        document.rewrite(Set.copyOf(ids(document.dpi())), List.of(), Path.of("out")), UTF_8);
  }

  private static String obo(String lines, String typedef) {
    return "ontology: t\n\n[Term]\nid: A\n%s\n\n[Typedef]\nid: q\nxref: RO:1\nname: q\n\n[Typedef]\nid: m\n%s\n"
        .formatted(lines, typedef);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          relationship: m B   | Class: ?X DisjointWith: q some ?Y    | A DisjointWith 'q' some B
          property_value: m B | ?X SubClassOf RO_1 only ?Y           | A SubClassOf 'q' only B
          relationship: m B   | ?X SubClassOf: RO:1 only ?Y          | A SubClassOf 'q' only B
          relationship: m B   | DisjointClasses: ?X, ?Y              | A DisjointWith B
          relationship: m B   | Class: ?X SubClassOf: ?Y, GO_7       | A SubClassOf GO_7 and B
          relationship: m B   | Class: ?X SubClassOf: ?Y DisjointWith: urn:x:C | A SubClassOf B and not C
          relationship: m B   | Class: owl:Nothing EquivalentTo: ?X and ?Y | owl:Nothing EquivalentTo A and B
          """)
  void anAssertionIsOneSuspectAtItsLine(String line, String macro, String meaning)
      throws IOException {
    String text = obo(line, "is_metadata_tag: true\nexpand_assertion_to: \"" + macro + "\" []");
    Document<OWLAxiom> document = read("a.obo", text);
    assertThat(files.warnings).isEmpty();
    assertThat(document.dpi().knowledge())
        .singleElement()
        .returns(5, s -> s.source().line())
        .returns(document.dpi().syntax().parse(meaning), s -> s.formula());
    assertThat(repaired(document)).isEqualTo(text.replace(line + "\n", ""));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          relationship: m B | A SubClassOf (m some B) and (q only B)
          intersection_of: C;intersection_of: m B | EquivalentClasses: A, C and m some B, C and q only B
          is_a: C {gci_relation="m", gci_filler="B"} | (A and m some B) or (A and q only B) SubClassOf C
          """)
  void anExpressionIsAddedToItsLineWhichKeepsItsId(String lines, String meaning)
      throws IOException {
    String written = lines.replace(';', '\n');
    String text = obo(written, "expand_expression_to: \"q only ?Y\" []");
    Document<OWLAxiom> document = read("a.obo", text);
    assertThat(document.dpi().knowledge())
        .singleElement()
        .returns(document.dpi().syntax().parse(meaning), s -> s.formula());
    assertThat(ids(document.dpi()))
        .isEqualTo(ids(LocalFiles.read("a.obo", obo(written, "")).dpi()));
    assertThat(repaired(document)).isEqualTo(text.replace(written + "\n", ""));
  }

  @ParameterizedTest
  @ValueSource(strings = {"q some Y?", "q some (?Y", "unheard_of some ?Y", "q some ?X", "", "'"})
  void anUnreadableMacroOnlyDrawsAWarning(String macro) throws IOException {
    Document<OWLAxiom> document =
        read("a.obo", obo("relationship: m B", "expand_expression_to: \"" + macro + "\" []"));
    assertThat(texts(document.dpi())).containsExactly("A SubClassOf m some B");
    assertThat(document.dpi().omissions()).isEmpty();
    assertThat(files.warnings)
        .singleElement()
        .asString()
        .startsWith("a.obo:14: The macro of m cannot");
  }

  @Test
  void anImportMayDefineTheMacro() throws IOException {
    Files.writeString(
        folder.resolve("ro.ofn"),
        "Prefix(:=<http://purl.obolibrary.org/obo/>) Ontology(<urn:ro>"
            + " AnnotationAssertion(:IAO_0000425 :RO_2 \""
            + NEVER
            + "\"))");
    String text = obo("relationship: m B", "xref: RO:2\nis_metadata_tag: true");
    assertThat(texts(read("a.obo", "import: ro.ofn\n" + text).dpi()))
        .containsExactly("A DisjointWith RO_0002162 some B");
  }

  static Stream<Arguments> otherSyntaxes() {
    String obo = "http://purl.obolibrary.org/obo/";
    return Stream.of(
        Arguments.of(
            "a.ofn",
            "Prefix(:=<%s>) Ontology(AnnotationAssertion(:IAO_0000425 :m \"%s\")\n"
                .formatted(obo, NEVER),
            "AnnotationAssertion(:m :A :B)\n",
            ")"),
        Arguments.of(
            "a.ttl",
            "@prefix : <%s> . :m a <http://www.w3.org/2002/07/owl#AnnotationProperty> ; :IAO_0000425 \"%s\" .\n"
                .formatted(obo, NEVER),
            ":A :m :B .\n",
            ""),
        Arguments.of(
            "a.omn",
            ("Prefix: : <%s> Ontology: AnnotationProperty: IAO_0000425 AnnotationProperty: m"
                    + " Annotations: IAO_0000425 \"%s\" Class: B Class: A\n")
                .formatted(obo, NEVER),
            "Annotations: m B\n",
            ""));
  }

  @ParameterizedTest
  @MethodSource("otherSyntaxes")
  void otherSyntaxesNeedTheOption(String name, String before, String use, String after)
      throws IOException {
    assertThat(read(name, before + use + after).dpi().knowledge()).isEmpty();
    assertThat(files.warnings)
        .anyMatch(warning -> warning.contains(Option.mention("expand-macros")));
    files.options.put(OwlOptions.EXPAND_MACROS, "true");
    Document<OWLAxiom> document = read(name, before + use + after);
    assertThat(document.dpi().knowledge()).singleElement().returns(2, s -> s.source().line());
    String repaired = repaired(document);
    assertThat(repaired).startsWith(before.strip());
    assertThat(read(name, repaired).dpi().knowledge()).isEmpty();
  }
}
