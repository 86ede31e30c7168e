package dev.inquest.app.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.inquest.core.Dpi;
import dev.inquest.core.InputException;
import dev.inquest.diagnosis.input.Loader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Alignments, from the files to the checked repair. */
class AlignmentTest {
  private static final String HEAD =
      """
      # curie_map:
      #   a: "http://a#"  # the first
      #   b: http://b#
      # comment: "b: http://wrong#"
      subject_id\tpredicate_id\tobject_id\tconfidence\tpredicate_modifier\tcomment
      """;

  @TempDir Path folder;
  private final List<String> warnings = new ArrayList<>();

  @BeforeEach
  void writeOntologies() throws IOException {
    write(
        "a.ofn",
        """
        Prefix(:=<http://a#>) Ontology(<http://a> DisjointClasses(:A :A2)
        Declaration(ObjectProperty(:p)) Declaration(DataProperty(:d))
        Declaration(NamedIndividual(:i)))\
        """);
    write(
        "b.ofn",
        """
        Prefix(:=<http://b#>) Ontology(<http://b> SubClassOf(:B2 :B)
        Declaration(ObjectProperty(:q)) Declaration(DataProperty(:e))
        Declaration(NamedIndividual(:j)))\
        """);
  }

  private String write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text).toString();
  }

  private static String rdf(String... cells) {
    return "<rdf:RDF xmlns='http://knowledgeweb.semanticweb.org/heterogeneity/alignment'\n"
        + " xmlns:rdf='http://www.w3.org/1999/02/22-rdf-syntax-ns#'><Alignment>\n"
        + "<!-- <map><Cell> -->\n"
        + String.join("", cells)
        + "</Alignment></rdf:RDF>\n";
  }

  private static String cell(String first, String relation, String second) {
    return """
      <map><Cell note='>'><entity1 rdf:resource='http://a#%s'/>
        <entity2 rdf:resource='http://b#%s'/><relation>%s</relation></Cell></map>
    """
        .formatted(first, second, relation);
  }

  private static String rows(String... rows) {
    return HEAD + String.join("\n", rows).replace(' ', '\t') + "\n";
  }

  private Dpi<?> load(String alignment) throws IOException {
    return new Loader()
        .withWarnings(warnings::add)
        .withBackground(folder.resolve("b.ofn"))
        .withOption("alignment", write("m", alignment))
        .load(folder.resolve("a.ofn"))
        .dpi();
  }

  private static <S> List<String> texts(Dpi<S> dpi) {
    return dpi.knowledge().stream().map(dpi::text).toList();
  }

  private Run run(String command, String alignment, String... more) throws IOException {
    return Run.of(
        Stream.concat(
                Stream.of(
                    command,
                    folder.resolve("a.ofn").toString(),
                    "--background",
                    folder.resolve("b.ofn").toString(),
                    "--alignment",
                    write("m", alignment)),
                Stream.of(more))
            .toArray(String[]::new));
  }

  private String repaired(String alignment, int suspect, String... more) throws IOException {
    Path output = folder.resolve("out");
    List<String> args = new ArrayList<>(List.of(more));
    String id = load(alignment).knowledge().get(suspect).id();
    args.addAll(List.of("--remove", id, "--output", output.toString(), "--force"));
    Run run = run("repair", alignment, args.toArray(String[]::new));
    assertThat(run.exit()).as(run.out() + run.err()).isZero();
    return Files.readString(output);
  }

  @ParameterizedTest
  @CsvSource({
    "A, =, skos:exactMatch, B, A EquivalentTo B",
    "A, &lt;, skos:broadMatch, B, A SubClassOf B",
    "A, <, rdfs:subClassOf, B, A SubClassOf B",
    "A, >, skos:narrowMatch, B, B SubClassOf A",
    "A, %, owl:disjointWith, B, A DisjointWith B",
    "p, =, owl:equivalentProperty, q, p EquivalentTo q",
    "p, <![CDATA[<]]>, rdfs:subPropertyOf, q, p SubPropertyOf q",
    "d, fr.inrialpes.exmo.align.impl.rel.SubsumeRelation, skos:narrowMatch, e, e SubPropertyOf d",
    "d, %, owl:propertyDisjointWith, e, d DisjointWith e",
    "i, =, owl:sameAs, j, i SameAs j",
    "i, %, owl:differentFrom, j, i DifferentFrom j",
    "i, InstanceOf, rdf:type, B, i Type B"
  })
  void bothFormatsGiveTheAxiom(String a, String relation, String predicate, String b, String axiom)
      throws IOException {
    assertThat(texts(load(rdf(cell(a, relation, b))))).containsExactly(axiom);
    assertThat(texts(load(rows("a:" + a + " " + predicate + " b:" + b)))).containsExactly(axiom);
    assertThat(warnings).noneMatch(warning -> warning.contains("left out"));
  }

  @ParameterizedTest
  @CsvSource({"1, 0.01", "0, 0.49", "0.5, 0.25", "'0,5', 0.25", "50%, 0.25", "'', 0.01", "7, 0.01"})
  void confidenceSetsThePrior(String confidence, double prior) throws IOException {
    var suspect = load(rows("a:A skos:exactMatch b:B " + confidence)).knowledge().get(0);
    assertThat(suspect.probability()).isCloseTo(prior, within(1e-12));
    assertThat(suspect.source().line()).isEqualTo(6);
  }

  @ParameterizedTest
  @CsvSource({
    "a:A skos:exactMatch b:q, 4, a class to an object property",
    "a:A skos:exactMatch b:e, 4, a class to a data property",
    "a:A owl:sameAs b:B, 4, owl:sameAs is not for a class",
    "a:A rdfs:subPropertyOf b:B, 4, rdfs:subPropertyOf is not for a class",
    "a:A skos:closeMatch b:B, 0, no logical meaning",
    "a:A skos:exactMatch sssom:NoTermFound, 0, no logical meaning",
    "a:A skos:exactMatch b:Typo, 4, <http://b#Typo>",
    "a:A a:like b:B, 4, not known"
  })
  void whatIsLeftOutIsNamedAndProvesNothingIfItCouldHideAFault(String row, int exit, String why)
      throws IOException {
    Run run = run("check", rows("a:A skos:exactMatch b:B", row));
    assertThat(run.exit()).isEqualTo(exit);
    assertThat(run.err()).contains("m:7: <http://a#A>", why);
  }

  @ParameterizedTest
  @CsvSource({
    "a:A skos:exactMatch b:B/a:A skos:broadMatch b:B 1 Not, 0",
    "a:A skos:exactMatch b:B/a:A skos:narrowMatch b:B 1 Not, 0",
    "a:A skos:exactMatch c:1/b:B skos:exactMatch c:1/b:B skos:broadMatch a:A 1 Not, 0",
    "a:p skos:exactMatch b:q/a:p skos:broadMatch b:q 1 Not, 0",
    "a:A skos:broadMatch b:B2/a:A skos:broadMatch b:B2 1 Not, 1",
    "a:A skos:exactMatch b:B2/a:A skos:broadMatch b:B 1 Not, 1",
    "a:A skos:exactMatch b:B/a:A rdfs:subClassOf b:B 1 Not, 1",
    "a:A skos:exactMatch c:1/a:A2 skos:exactMatch c:2, 0",
    "c:1 skos:exactMatch c:2/a:A skos:exactMatch c:1/a:A2 skos:exactMatch c:2, 1",
    "a:p skos:exactMatch c:1/c:1 skos:exactMatch b:q, 0",
    "c:1 rdf:type a:A/c:1 rdf:type a:A2, 1",
    "a:A skos:exactMatch b:Typo, 4",
    "a:A skos:exactMatch near:B, 4",
    "c:1 skos:exactMatch c:2, 2",
    "a:A skos:exactMatch b:B/rdfs:label skos:exactMatch c:name, 0",
    "a:A skos:exactMatch b:B/#a:A2 skos:exactMatch b:B, 2",
    "a:A skos:exactMatch b:B 1  \"open/a:A2 skos:exactMatch b:B, 2",
    "a:A skos:exactMatch b:B 1  \"open/a:A2 skos:exactMatch b:B 1  \"x\", 2",
    "'', 0"
  })
  void aSetGivesItsVerdict(String rows, int exit) throws IOException {
    String set =
        rows(rows.split("/", -1))
            .replace("#   b:", "#   c: http://c/\n#   near: https://b/\n#   b:");
    Run run = run("check", set);
    assertThat(run.exit()).as(run.out() + run.err()).isEqualTo(exit);
    assertThat(run.err().contains("namespace <http://c/>"))
        .isEqualTo(rows.contains("c:") && exit < 2);
  }

  @Test
  void eachOboPrefixIsANamespace() throws IOException {
    write("a.ofn", "Ontology(Declaration(Class(<http://purl.obolibrary.org/obo/HP_1>)))");
    String set =
        rows("a:HP_1 skos:exactMatch a:OTHER")
            .replace("http://a#", "http://purl.obolibrary.org/obo/");
    assertThat(run("check", set.replace("OTHER", "MP_2")).exit()).isZero();
    assertThat(run("check", set.replace("OTHER", "HP_2")).exit()).isEqualTo(4);
  }

  @Test
  void aSetWithNoRowsDrawsAWarning() throws IOException {
    for (String set : List.of(HEAD, HEAD.substring(0, HEAD.indexOf("subject_id")))) {
      warnings.clear();
      assertThat(load(set).knowledge()).isEmpty();
      assertThat(warnings).anyMatch(warning -> warning.contains("has no mapping"));
    }
  }

  @Test
  void aNegatedMappingMustNotFollow() throws IOException {
    String follows = "a:A skos:exactMatch b:B";
    assertThat(run("check", rows(follows, "b:B2 rdfs:subClassOf a:A 1 Not")).exit()).isEqualTo(1);
    assertThat(run("check", rows(follows, "b:B2 skos:exactMatch a:A 1 Not")).exit()).isZero();
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n", "\r"})
  void aRepairTakesOutEveryCopyOfAMappingAndNothingElse(String end) throws IOException {
    String good = cell("A", "=", "B");
    String bad = cell("A2", "=", "B2");
    assertThat(repaired(rdf(bad, good, bad).replace("\n", end), 0))
        .isEqualTo(rdf(good).replace("\n", end));
    String right = "a:A skos:exactMatch b:B";
    String wrong = "a:A2 skos:exactMatch b:B2 0.5  \"two\nlines\"";
    assertThat(repaired(rows(wrong, "", right, "b:B2 skos:exactMatch a:A2").replace("\n", end), 0))
        .isEqualTo(rows("", right).replace("\n", end));
  }

  @Test
  void aRepairKeepsWhatMustHoldAsANewMapping() throws IOException {
    for (String alignment :
        List.of(
            rdf(cell("A", "=", "B"), cell("A2", "=", "B2")),
            rows("a:A skos:exactMatch b:B", "a:A2 skos:exactMatch b:B2"))) {
      assertThat(texts(load(repaired(alignment, 0, "--positive", "A SubClassOf B"))))
          .containsExactly("A2 EquivalentTo B2", "A SubClassOf B");
    }
  }

  @Test
  void severalAlignmentsAreSuspectedTogether() throws IOException {
    String first = rdf(cell("A", "=", "B"));
    String second = write("n.tsv", rows("a:A2 skos:exactMatch b:B2"));
    List<String> ids = run("diagnose", first, "--alignment", second, "--json").diagnoses();
    assertThat(ids).hasSize(2);
    assertThat(repaired(first, 0, "--alignment", second)).isEqualTo(rdf());
    String other = load(rows("a:A2 skos:exactMatch b:B2")).knowledge().get(0).id();
    Run run =
        run("repair", first, "--alignment", second, "--remove", other, "--output", second + "2");
    assertThat(run.exit()).as(run.err()).isZero();
    assertThat(Path.of(second + "2")).hasContent(HEAD);
    String both = String.join(",", ids);
    run = run("repair", first, "--alignment", second, "--remove", both, "--output", second + "3");
    assertThat(run.err()).contains("n.tsv", "which one file cannot hold");
    run = run("repair", first, "--alignment", second, "--remove", both, "--in-place");
    assertThat(run.exit()).as(run.err()).isZero();
    assertThat(folder.resolve("m")).hasContent(rdf());
    assertThat(Path.of(second)).hasContent(HEAD);
  }

  private String replaced(String alignment, String sentence) throws IOException {
    String id = load(alignment).knowledge().get(0).id();
    Run run = run("repair", alignment, "--replace", id + "=" + sentence, "--in-place");
    assertThat(run.exit()).as(run.err()).isZero();
    return Files.readString(folder.resolve("m"));
  }

  @Test
  void aReplacementChangesOnlyTheRelation() throws IOException {
    String cells = rdf(cell("A", "=", "B"), cell("A2", "=", "B2"));
    assertThat(replaced(cells, "A SubClassOf B")).isEqualTo(cells.replaceFirst(">=<", ">&lt;<"));
    assertThat(replaced(rdf(cell("A", "=", "B")), "B SubClassOf A"))
        .isEqualTo(rdf(cell("A", "&gt;", "B")));
    for (String relation : List.of("", "<relation/>", "<relation rdf:resource='='/>")) {
      String bare = rdf(cell("A", "=", "B")).replace("<relation>=</relation>", relation);
      assertThat(replaced(bare, "B SubClassOf A")).isEqualTo(rdf(cell("A", "&gt;", "B")));
    }
    String row = rows("a:A \"skos:exactMatch\" b:B 0.8  \"x,y\"", "a:p skos:exactMatch b:q");
    assertThat(replaced(row, "A SubClassOf B")).isEqualTo(row.replaceFirst("exact", "broad"));
    assertThat(replaced(row, "B SubClassOf A")).isEqualTo(row.replaceFirst("exact", "narrow"));
    assertThat(replaced(rows("a:A owl:equivalentClass b:B 0.8"), "B SubClassOf A"))
        .isEqualTo(rows("a:A sssom:superClassOf b:B 0.8"));
  }

  @Test
  void aReplacementAboutOtherEntitiesIsANewMapping() throws IOException {
    for (String alignment : List.of(rdf(cell("A", "=", "B")), rows("a:A skos:exactMatch b:B"))) {
      assertThat(texts(load(replaced(alignment, "A SubClassOf B2; A SubClassOf B"))))
          .containsExactly("A SubClassOf B2", "A SubClassOf B");
    }
  }

  @Test
  void aStatedTypeChoosesBetweenTwoKindsOfOneName() throws IOException {
    for (String side : List.of("a", "b")) {
      write(
          side + ".ofn",
          "Ontology(ClassAssertion(<http://%s#X> <http://%s#X>))".formatted(side, side));
    }
    String plain = rows("a:X skos:exactMatch b:X");
    String inRow =
        rows("a:X skos:exactMatch b:X   TYPE")
            .replace("\tcomment", "\tobject_type")
            .replace("TYPE", "owl named individual");
    assertThat(load(plain).knowledge().get(0).formula().toString()).startsWith("EquivalentClasses");
    for (String typed : List.of(inRow, "# subject_type: owl named individual\n" + plain)) {
      assertThat(load(typed).knowledge().get(0).formula().toString()).startsWith("SameIndividual");
    }
  }

  @Test
  void metadataMayLieBesideTheTable() throws IOException {
    write("n.sssom.yml", "curie_map: {x: 'http://a#', y: 'http://b#'}\n");
    String table =
        write("n.sssom.tsv", "subject_id\tpredicate_id\tobject_id\nx:A2\tskos:exactMatch\ty:B2");
    assertThat(run("check", rdf(cell("A", "=", "B")), "--alignment", table).exit()).isEqualTo(1);
  }

  @Test
  void aRepairUnderAnotherNameNeedsNoMetadataBesideIt() throws IOException {
    write("n.sssom.yml", "---\ncurie_map:\n  x: http://a#\n  y: http://b#\n");
    String rows =
        """
        subject_id\tpredicate_id\tobject_id
        x:A2\tskos:exactMatch\ty:B2
        x:A\tskos:exactMatch\ty:B
        """;
    String id = load(rows("a:A skos:exactMatch b:B")).knowledge().get(0).id();
    String output = folder.resolve("out.tsv").toString();
    for (String top : List.of("", "# license: none\n", "#curie_map:\n#  y: http://b#\n")) {
      String table = write("n.sssom.tsv", top + rows);
      String a = folder.resolve("a.ofn").toString();
      String b = folder.resolve("b.ofn").toString();
      Run repair =
          Run.of(
              "repair",
              a,
              "--background",
              b,
              "--alignment",
              table,
              "--remove",
              id,
              "--output",
              output,
              "--force");
      assertThat(repair.exit()).isZero();
      assertThat(Run.of("check", a, "--background", b, "--alignment", output).exit()).isZero();
      assertThat(Files.readString(Path.of(output)))
          .startsWith(top)
          .contains("x:A2")
          .doesNotContain("---");
    }
  }

  @Test
  void ontologiesWithoutABaseShareNoNames() throws IOException {
    String ontology =
        """
        <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#"
          xmlns:rdfs="http://www.w3.org/2000/01/rdf-schema#"
          xmlns:owl="http://www.w3.org/2002/07/owl#"><owl:Class rdf:ID="Y"/>
        <owl:Class rdf:ID="X"><%s rdf:resource="#Y"/></owl:Class></rdf:RDF>\
        """;
    String one = write("one.owl", ontology.formatted("rdfs:subClassOf"));
    String two = write("two.owl", ontology.formatted("owl:disjointWith"));
    String x = "file:/tmp/one.owl#X skos:exactMatch file:///C:/two.owl#X";
    String half = write("half", rows(x));
    String both = write("both", rows(x, x.replace("#X", "#Y")));
    assertThat(Run.of("check", one, "--background", two, "--alignment", half).exit()).isZero();
    assertThat(Run.of("check", one, "--background", two, "--alignment", both).exit()).isEqualTo(1);
    Files.createDirectory(folder.resolve("other"));
    String namesake = write("other/one.owl", ontology.formatted("owl:disjointWith"));
    assertThat(Run.of("check", one, "--background", namesake, "--alignment", half).err())
        .contains("states no base IRI");
  }

  @Test
  void misplacedFilesAreExplained() throws IOException {
    for (String alignment : List.of(rdf(cell("A", "=", "B")), rows("a:A skos:exactMatch b:B"))) {
      assertThat(Run.of("check", write("m", alignment)).err())
          .contains("this is an alignment", "--alignment");
    }
    refused(Files.readString(folder.resolve("b.ofn")), 0, "no alignment");
    String dpi = write("x.dpi", "logic: owl\n[knowledge]\nA SubClassOf B\n");
    String b = folder.resolve("b.ofn").toString();
    assertThat(Run.of("check", dpi, "--background", b, "--alignment", b).err())
        .contains("does not apply");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "#license: none~# curie_map:~#   a: http://a#~#   b: http://b#",
        "#curie_map:~#  a: http://a#~#   b: 'http://b#'~# license: http://c",
        "# comment: see b: http://wrong#~# curie_map:~#   a: http://a#~#   b: http://b#",
        "# Made on Monday~# curie_map: {a: http://a#, b: http://b#}~# creator: @me",
        "#curie_map:~#\ta: http://a#~#~#\tb: http://b# # the second",
        "#curie_map:~#  - a: http://a#~#  - b: http://b#",
        "#set:~#  curie_map:~#    a: http://a#~#    b: http://b#"
      })
  void metadataNeedNotBeValidYaml(String metadata) throws IOException {
    String table = "~subject_id\tpredicate_id\tobject_id~a:A\tskos:broadMatch\tb:B~";
    assertThat(texts(load((metadata + table).replace('~', '\n'))))
        .containsExactly("A SubClassOf B");
  }

  @Test
  void badInputNamesItsLine() throws IOException {
    refused(rows("a:A skos:exactMatch c:B"), 6, "prefix of 'c:B'");
    refused(rows("a:A skos:exactMatch b:B NaN"), 6, "not a number");
    refused(rows("a:A skos:exactMatch b:B 1 Maybe"), 6, "predicate_modifier");
    refused(HEAD.replace("#   b:", "#  a:"), 3, "two meanings");
    refused(rows("a:A skos:exactMatch b:B").replace("#   b: ", "#   b:"), 6, "prefix of 'b:B'");
    refused(HEAD.replace("#   b:", "#   a:"), 3, "two meanings");
    refused(rows("", "a:A skos:exactMatch b:B 1  \"open"), 7, "never closed");
    refused(rows("a:A skos:exactMatch"), 6, "no object_id");
    refused("subject_id\tobject_id\n", 1, "predicate_id is missing");
    refused(rdf(cell("A", "=", "Typo")), 4, "no mapping fits");
    refused(rdf("<map><Cell/></map>\n"), 4, "no entity1");
    refused(rdf("<Cell><entity1>a</entity1><entity1>b</entity1></Cell>"), 4, "more than one");
    refused(HEAD.replace("\tcomment", "\tobject_id"), 5, "two columns");
    refused(rdf("<map>\n"), 5, "cannot be read as XML");
  }

  @Test
  void entitiesWorkButExternalOnesAreNotRead() throws IOException {
    String body = rdf(cell("A", "&r;", "B"));
    assertThat(texts(load("<!DOCTYPE rdf:RDF [<!ENTITY r '>'>]>" + body)))
        .containsExactly("B SubClassOf A");
    Path file = Path.of(write("relation", "="));
    refused("<!DOCTYPE rdf:RDF [<!ENTITY r SYSTEM '" + file.toUri() + "'>]>" + body, 1, "external");
    StringBuilder bomb = new StringBuilder("<!DOCTYPE rdf:RDF [<!ENTITY r0 'x'>");
    for (int i = 1; i < 10; i++) {
      bomb.append("<!ENTITY r%d '%s'>".formatted(i, ("&r" + (i - 1) + ";").repeat(10)));
    }
    assertThatThrownBy(() -> load(bomb + "]>" + body.replace("&r;", "&r9;")))
        .isInstanceOf(InputException.class);
  }

  private void refused(String alignment, int line, String cause) {
    assertThatThrownBy(() -> load(alignment))
        .isInstanceOfSatisfying(
            InputException.class, e -> assertThat(e.source().line()).as(cause).isEqualTo(line))
        .hasMessageContaining(cause);
  }
}
