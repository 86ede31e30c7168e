package dev.inquest.owl.internal.axiom.syntax;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.inquest.core.InputException;
import dev.inquest.owl.OwlProblems;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.semanticweb.owlapi.apibinding.OWLManager;
import org.semanticweb.owlapi.formats.FunctionalSyntaxDocumentFormat;
import org.semanticweb.owlapi.io.StringDocumentSource;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLException;
import org.semanticweb.owlapi.model.OWLOntology;

class OwlSyntaxTest {
  private static final String NAMES =
      """
      Declaration(Class(:A)) Declaration(Class(:B)) Declaration(Class(:C)) Declaration(Class(:Type)) Declaration(Datatype(:adult))
      Declaration(ObjectProperty(:p)) Declaration(ObjectProperty(:q)) Declaration(ObjectProperty(:r))
      Declaration(DataProperty(:d)) Declaration(DataProperty(:e)) Declaration(DataProperty(:f))
      Declaration(NamedIndividual(:a)) Declaration(NamedIndividual(:b)) Declaration(NamedIndividual(:c))
      """;

  private static OWLOntology ontology(String body) throws OWLException {
    return OWLManager.createOWLOntologyManager()
        .loadOntologyFromOntologyDocument(
            new StringDocumentSource(
                "Prefix(:=<http://x.org/one#>) Prefix(two:=<http://x.org/2#>) Ontology(<urn:o> "
                    + body
                    + ")",
                "urn:o",
                new FunctionalSyntaxDocumentFormat(),
                null));
  }

  private static OwlSyntax syntax(String body) throws OWLException {
    return (OwlSyntax) OwlProblems.of(ontology(body)).syntax();
  }

  @ParameterizedTest
  @CsvFileSource(resources = "/axioms.tsv", delimiter = '\t', quoteCharacter = '`')
  void printsAndParsesEveryKindOfAxiom(String functional, String manchester) throws OWLException {
    OWLAxiom axiom = ontology(functional).logicalAxioms().findFirst().orElseThrow();
    OwlSyntax syntax = syntax(NAMES + functional);
    assertThat(syntax.print(axiom)).isEqualTo(manchester);
    assertThat(syntax.parse(manchester)).isEqualTo(axiom);
    assertThat(syntax.parse(functional)).isEqualTo(axiom);
    assertThat(ontology(syntax.renderings(axiom).get("functional")).logicalAxioms().toList())
        .isEqualTo(List.of(axiom));
    assertThat(syntax.constructs(axiom)).isNotEmpty().isSubsetOf(new OwlLogic().constructs());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          HasKey(Person (knows) ())                                | Person HasKey knows
          HasKey(Annotation(rdfs:label "a") Person(knows)(age))    | Person HasKey knows, age
          HasKey(ObjectComplementOf(A) (ObjectInverseOf(p)) ())    | not A HasKey inverse p
          Rule: age(?x, ?n), swrlb:lessThan(?n, 18) -> Minor(?x)   | DataPropertyRange(age xsd:integer)
          Rule: age(?x, ?n), xsd:integer(?n) -> years(?x, ?n)      | SubDataPropertyOf(age years)
          """)
  void newNamesGetTheirKindFromTheirPlace(String first, String then) {
    OwlSyntax fresh = new OwlSyntax();
    OWLAxiom defined = fresh.define(first);
    assertThat(fresh.parse(then).signature().filter(entity -> !entity.isBuiltIn()))
        .isSubsetOf(defined.signature().toList());
  }

  @Test
  void idsNeverChange() throws OWLException {
    OwlSyntax syntax = new OwlSyntax();
    assertThat(syntax.id(syntax.define("<urn:example:Pump> SubClassOf <urn:example:Device>")))
        .isEqualTo("9743a82060a9");
    assertThat(syntax.id(syntax.define("p InverseOf q")))
        .isEqualTo(syntax.id(syntax.define("q InverseOf p")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "A SubClassOf Typo | unknown name 'Typo'",
        "Aa SubClassOf B | unknown name 'Aa'",
        "SubClassOf(A Typo) | unknown class 'Typo'",
        "A SubClassOf pp some B | unknown name 'pp'",
        "A SubClassOf <urn:new> | unknown name 'urn:new'",
        "A SubClasOf B | expected a keyword",
        "A SubClassOf | the sentence ends",
        "A SubClassOf (B | expected ')'",
        "A SubClassOf p | 'p' is an object property",
        "A SubClassOf 'B | never closed",
        "A SubClassOf \"B\" | a class, but \"B\" in double quotes is a text value",
        "\"A\" SubClassOf B | a class, but \"A\" in double quotes is a text value",
        "A SubClassOf \"p\" some B | \"p\" in double quotes is a text value",
        "A SubClassOf p some \"no such\" | \"no such\" in double quotes is a text value",
        "A SubClassOf B C | the end of the axiom",
        "SubClassOf(A) | no axiom in functional syntax",
        "a pp b | unknown name 'pp'",
        "`` | the sentence ends"
      })
  void saysWhatIsWrong(String text, String cause) throws OWLException {
    OwlSyntax syntax = syntax(NAMES);
    assertThatThrownBy(() -> syntax.parse(text))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void anyTextEndsInAnAxiomOrAnInputError() throws OWLException {
    String[] words =
        ("A B p q d a b new Thing xsd:int adult ( ) ( ) { } [ ] , ? -> @ ^^ >= 1 \"s\" _:x and or"
                + " not some value min Self inverse o SubClassOf EquivalentTo DisjointWith Type"
                + " DifferentFrom Range HasKey Rule: DisjointClasses: SubPropertyOf x:y <>")
            .split(" ", -1);
    Random random = new Random(1);
    OwlSyntax syntax = syntax(NAMES);
    int axioms = 0;
    for (int run = 0; run < 30_000; run++) {
      String text =
          random
              .ints(2 + random.nextInt(4), 0, words.length)
              .mapToObj(i -> words[i])
              .collect(Collectors.joining(" "));
      OWLAxiom axiom;
      try {
        axiom = syntax.define(text);
      } catch (InputException e) {
        continue;
      }
      axioms++;
      assertThat(syntax.parse(syntax.print(axiom))).as(text).isEqualTo(axiom);
    }
    assertThat(axioms).isGreaterThan(20);
    assertThatThrownBy(() -> syntax.parse("A SubClassOf " + "(".repeat(100_000)))
        .hasMessageContaining("too deeply");
  }

  @Test
  void namesakesAreToldApartAndOpaqueNamesShowTheirLabel() throws OWLException {
    OwlSyntax syntax =
        syntax(
            """
            SubClassOf(:Person two:Person) SubClassOf(:MA_0001 :MA_0002) Declaration(Class(two:NCI_C1234))
            AnnotationAssertion(rdfs:label :Person "Mensch") AnnotationAssertion(rdfs:label :MA_0001 "Ast"@de)
            AnnotationAssertion(rdfs:label :MA_0001 "His' bundle"@en)
            AnnotationAssertion(rdfs:label :MA_0002 "heart") AnnotationAssertion(rdfs:label two:NCI_C1234 "heart")
            """);
    assertThat(syntax.names())
        .containsExactly(
            "'His\\' bundle'",
            "'heart (MA_0002)'",
            "'heart (NCI_C1234)'",
            "one:Person",
            "two:Person")
        .allMatch(name -> syntax.name(syntax.entities(name).iterator().next()).equals(name));
    assertThat(syntax.print(syntax.parse("MA_0001 subClassOf: 'Mensch'")))
        .isEqualTo("'His\\' bundle' SubClassOf one:Person");
    assertThatThrownBy(() -> syntax.entities("Person"))
        .hasMessageContaining("one:Person, two:Person");
  }

  @Test
  void newNamesTakeTheirKindFromTheirUse() {
    OwlSyntax syntax = new OwlSyntax();
    syntax.declare("names", "DataProperty: weight");
    syntax.define("Koala SubClassOf eats some Leaf and age some xsd:int and name min 1 string");
    syntax.define("kim likes kay");
    syntax.define("weight Domain Koala");
    assertThat(
            Stream.of("Koala", "eats", "age", "name", "weight", "kim", "likes")
                .map(name -> syntax.entities(name).iterator().next().getEntityType().getName()))
        .containsExactly(
            "Class",
            "ObjectProperty",
            "DataProperty",
            "DataProperty",
            "DataProperty",
            "NamedIndividual",
            "ObjectProperty");
    assertThatThrownBy(() -> syntax.define("Wombat SubClasOf Leaf"))
        .hasMessageContaining("expected a keyword");
    assertThat(syntax.names()).doesNotContain("Wombat");
  }

  @Test
  void anIncludeMustComeBeforeItsNames() throws OWLException {
    OwlSyntax syntax = new OwlSyntax();
    syntax.define("A SubClassOf B");
    OWLOntology ontology = ontology(NAMES);
    assertThatThrownBy(() -> syntax.learn(ontology, Map.of())).hasMessageContaining("@include");
  }
}
