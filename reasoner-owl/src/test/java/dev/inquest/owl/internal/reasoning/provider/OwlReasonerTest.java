package dev.inquest.owl.internal.reasoning.provider;

import static dev.inquest.owl.internal.reasoning.provider.Problems.all;
import static dev.inquest.owl.internal.reasoning.provider.Problems.open;
import static dev.inquest.owl.internal.reasoning.provider.Problems.table;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.inquest.core.Cancellation;
import dev.inquest.core.CancelledException;
import dev.inquest.core.IndexSet;
import dev.inquest.core.InputException;
import dev.inquest.core.reasoning.Check;
import dev.inquest.core.reasoning.EntailmentFilter;
import dev.inquest.core.reasoning.Minimiser;
import dev.inquest.core.reasoning.Reasoner;
import dev.inquest.core.reasoning.SentenceTable;
import dev.inquest.core.reasoning.Symptom;
import dev.inquest.core.reasoning.Verdict;
import dev.inquest.owl.internal.reasoning.hermit.HermitBackend;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.semanticweb.owlapi.model.OWLAxiom;

class OwlReasonerTest {
  private static final String PUMPS =
      """
      DisjointClasses(:Device :Process)
      SubClassOf(:Machine :Device)
      SubClassOf(:Pump :Process)
      SubClassOf(:Pump :Machine)
      SubClassOf(:AirPump :Pump)
      SubClassOf(:HandPump :Pump)
      SubClassOf(:HandPump :Manual)
      SubClassOf(:HandPump ObjectComplementOf(:Manual))
      ObjectPropertyRange(:coolsWith :Pump)
      """;

  @ParameterizedTest
  @CsvSource({
    "nothing-exists, 1", "empty-property, 4", "tagged-name, 2", "two-languages, 0", "dated, 3",
    "annotated-twice, 3", "masked, 4", "same-and-different, 2", "outside-el, 3",
        "child-with-own-fault, 6"
  })
  void casesHaveTheirDiagnoses(String name, int count) throws Exception {
    Path file = Path.of(System.getProperty("inquest.root"), "cases", name + ".ofn");
    SentenceTable<OWLAxiom> table = table(Problems.read(file), "coherency");
    try (Reasoner<OWLAxiom> reasoner = open(table)) {
      assertThat(Problems.diagnoses(reasoner, all(table), 100))
          .filteredOn(d -> !d.isEmpty())
          .hasSize(count);
      assertThat(reasoner.warnings()).isEmpty();
      assertThat(reasoner.omissions()).isEmpty();
    }
  }

  /** With xsd:date for the unknown datatype, the fault shows that each omission stands for. */
  @ParameterizedTest
  @CsvSource({
    "false, DataPropertyRange(:d xsd:date) DataPropertyAssertion(:d :i DAY1)"
        + " DataPropertyAssertion(:d :i DAY2)",
    "false, DataPropertyRange(:d xsd:date) FunctionalDataProperty(:d) DataPropertyRange(:e"
        + " xsd:string)",
    "false, SubClassOf(:A ObjectIntersectionOf(DataSomeValuesFrom(:d xsd:date) DataHasValue(:e"
        + " \"x\")))",
    "true, FunctionalDataProperty(:d) DataPropertyAssertion(:d :i DAY1) DataPropertyAssertion(:d :i"
        + " DAY2)",
    "true, DataPropertyRange(:d xsd:date) DataPropertyAssertion(:d :i \"x\")",
    "true, DataPropertyRange(:d xsd:date) SubDataPropertyOf(:d :e) DataPropertyRange(:e"
        + " xsd:string)",
    "true, DataPropertyRange(:d xsd:string) DataPropertyAssertion(:d :i DAY1)",
    "true, SubClassOf(:A DataMinCardinality(2 :d DataOneOf(DAY1)))",
    "true, ClassAssertion(DataMaxCardinality(0 :d xsd:date) :i) DataPropertyAssertion(:d :i DAY1)"
  })
  void anUncheckedDatatypeIsAnOmissionWhereItMayHideAFault(boolean faulty, String axioms) {
    String dates = axioms.replaceAll("DAY(.)", "\"2020-01-0$1\"^^xsd:date");

    SentenceTable<OWLAxiom> checked = table(dates);
    try (Reasoner<OWLAxiom> reasoner = open(checked)) {
      assertThat(reasoner.violates(all(checked)).isYes()).isEqualTo(faulty);
      assertThat(reasoner.omissions()).isEmpty();
    }
    SentenceTable<OWLAxiom> unchecked = table(dates.replace("xsd:date", ":day"));
    try (Reasoner<OWLAxiom> reasoner = open(unchecked)) {
      reasoner.violates(all(unchecked));
      assertThat(reasoner.omissions()).hasSize(faulty ? 1 : 0);
    }
  }

  /** Child reaches A by a second path. Bulk or not, and also where all modules are one. */
  @ParameterizedTest
  @CsvSource({
    "200, SubClassOf(:Z :Z2)",
    "1, SubClassOf(:Z :Z2)",
    "200, SubClassOf(:Parent ObjectAllValuesFrom(:r :Child))"
  })
  void aSecondPathToTheParentsClashMakesNoRoot(int many, String more) {
    SentenceTable<OWLAxiom> table =
        table(
            """
            DisjointClasses(:A :B)
            SubClassOf(:Child :A)
            SubClassOf(:Child :Parent)
            SubClassOf(:Parent :A)
            SubClassOf(:Parent :B)
            SubClassOf(:Parent :Z)
            SubClassOf(:Z :B)
            SubClassOf(:Own :Parent)
            SubClassOf(:Own :A)
            SubClassOf(:Own :B)
            """
                + more);
    try (Reasoner<OWLAxiom> reasoner =
        new OwlReasoner(
            table,
            new HermitBackend(Cancellation.NEVER, HermitBackend.LARGE),
            Cancellation.NEVER,
            many)) {
      assertThat(reasoner.checks(all(table)).stream().map(Check::symptom))
          .containsExactly(
              new Symptom("unsatisfiable-class", "Own", true),
              new Symptom("unsatisfiable-class", "Parent", true),
              new Symptom("unsatisfiable-class", "Child", false));
    }
  }

  @Test
  void aFaultOfItsOwnMakesARootThoughItUsesAnotherRootsAxiom() {
    SentenceTable<OWLAxiom> table =
        table(
            """
            DisjointClasses(:Device :Process)
            SubClassOf(:Pump :Process)
            SubClassOf(:Pump :Device)
            SubClassOf(:HandPump :Pump)
            DisjointClasses(:HandPump :Device)
            SubClassOf(:AirPump :Pump)
            """);
    try (Reasoner<OWLAxiom> reasoner = open(table)) {
      assertThat(reasoner.checks(all(table)).stream().map(Check::symptom))
          .containsExactly(
              new Symptom("unsatisfiable-class", "HandPump", true),
              new Symptom("unsatisfiable-class", "Pump", true),
              new Symptom("unsatisfiable-class", "AirPump", false));
    }
  }

  @Test
  void aValueOutsideItsRangeIsFoundAmongManyThatFit() {
    String values =
        IntStream.range(0, 120)
            .mapToObj(
                i ->
                    "DataPropertyAssertion(:depth :well%d \"%d\"^^xsd:int)\n".formatted(i, 119 - i))
            .collect(Collectors.joining());
    SentenceTable<OWLAxiom> table =
        table("DataPropertyRange(:depth xsd:positiveInteger)\n" + values);
    try (Reasoner<OWLAxiom> reasoner = open(table)) {
      assertThat(reasoner.inconsistent(all(table))).isEqualTo(new Verdict.Yes(IndexSet.of(0, 120)));
      assertThat(reasoner.inconsistent(all(table).without(120)).isYes()).isFalse();
    }
  }

  @Test
  void twoValuesOfAFunctionalPropertyClashOnlyIfTheyDiffer() {
    String values =
        IntStream.range(0, 120)
            .mapToObj(
                i -> "DataPropertyAssertion(:depth :well%d \"%d\"^^xsd:int)\n".formatted(i, i))
            .collect(Collectors.joining());
    SentenceTable<OWLAxiom> table =
        table(
            "FunctionalDataProperty(:depth)\n"
                + values
                + """
                DataPropertyAssertion(:depth :well3 "03"^^xsd:integer)
                DataPropertyAssertion(:depth :well7 "8"^^xsd:int)
                SameIndividual(:well1 :well2)
                """);
    try (Reasoner<OWLAxiom> reasoner = open(table)) {
      assertThat(reasoner.inconsistent(all(table).without(123)))
          .isEqualTo(new Verdict.Yes(IndexSet.of(0, 8, 122)));
      // The short cut cannot see this one, and must leave it to the tableau.
      assertThat(reasoner.inconsistent(all(table).without(122)).isYes()).isTrue();
      assertThat(reasoner.inconsistent(IndexSet.range(0, 122)).isYes()).isFalse();
    }
  }

  @Test
  void rootsComeFirstAndExplanationsStartAtTheSubject() {
    SentenceTable<OWLAxiom> table = table(PUMPS);
    try (Reasoner<OWLAxiom> reasoner = open(table)) {
      List<Check> checks = reasoner.checks(all(table));
      assertThat(checks.stream().map(Check::symptom))
          .containsExactly(
              new Symptom("unsatisfiable-class", "HandPump", true),
              new Symptom("unsatisfiable-class", "Pump", true),
              new Symptom("unsatisfiable-class", "AirPump", false),
              new Symptom("unsatisfiable-property", "coolsWith", false));
      assertThat(checks.get(2).argument(IndexSet.range(0, 5))).containsExactly(4, 2, 3, 1, 0);
    }
  }

  /** Each goal follows from all of its premises, and from no fewer. */
  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          SubClassOf(owl:Thing owl:Nothing) => SubClassOf(:A :B)
          ClassAssertion(:A :a); SubClassOf(:A owl:Nothing) => SubClassOf(owl:Thing owl:Nothing)
          SubClassOf(owl:Thing ObjectOneOf(:a)); ClassAssertion(:A :a) => SubClassOf(:B :A)
          ClassAssertion(ObjectAllValuesFrom(owl:topObjectProperty :A) :a) => SubClassOf(:B :A)
          SubClassOf(:A :B); ClassAssertion(:A _:x) => SubClassOf(owl:Thing ObjectSomeValuesFrom(owl:topObjectProperty :B))
          HasKey(:B () (:d)); SubClassOf(:A :B) => HasKey(:A () (:d))
          HasKey(:A (:s) ()); SubObjectPropertyOf(:r :s) => HasKey(:A (:r) (:d))
          HasKey(:A () (:d)); SubClassOf(:A DataHasValue(:d "1")); ClassAssertion(:A :a); ClassAssertion(:A :b) => SameIndividual(:a :b)
          DatatypeDefinition(:t xsd:integer); DatatypeDefinition(:u :t) => DatatypeDefinition(:u xsd:integer)
          SubDataPropertyOf(:d :e); SubDataPropertyOf(:e :d) => EquivalentDataProperties(:d :e)
          DataPropertyRange(:d xsd:integer); DataPropertyRange(:e xsd:string) => DisjointDataProperties(:d :e)
          SubObjectPropertyOf(:r :s); SubObjectPropertyOf(:s :r) => EquivalentObjectProperties(:r :s)
          SubObjectPropertyOf(:r :s); InverseFunctionalObjectProperty(:s) => InverseFunctionalObjectProperty(:r)
          SubObjectPropertyOf(:r :t); TransitiveObjectProperty(:t) => SubObjectPropertyOf(ObjectPropertyChain(:r :t :r) :t)
          SubClassOf(:A :B) => DLSafeRule(Body(ClassAtom(:A Variable(:x))) Head(ClassAtom(:B Variable(:x))))
          SubDataPropertyOf(:d :e) => DLSafeRule(Body(DataPropertyAtom(:d Variable(:x) Variable(:v))) Head(DataPropertyAtom(:e Variable(:x) Variable(:v))))
          DLSafeRule(Body(ClassAtom(:A Variable(:x))) Head(ClassAtom(:B Variable(:x)))); ClassAssertion(:A :a) => ClassAssertion(:B :a)
          DLSafeRule(Body(ClassAtom(owl:Thing Variable(:x))) Head(ClassAtom(owl:Nothing Variable(:x)))); ClassAssertion(:A :a) => SubClassOf(:B :C)
          """)
  void goalsOfEveryTypeFollow(String premises, String conclusion) {
    SentenceTable<OWLAxiom> table = table(premises.replace(';', '\n'));
    IndexSet all = all(table);
    int goal = table.number(Problems.axioms(conclusion).get(0));
    try (Reasoner<OWLAxiom> reasoner = open(table)) {
      assertThat(reasoner.entails(all, goal)).isEqualTo(new Verdict.Yes(all));
      assertThat(all.filter(premise -> reasoner.entails(all.without(premise), goal).isYes()))
          .isEqualTo(IndexSet.EMPTY);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "TransitiveObjectProperty(:r); SubClassOf(:A ObjectMaxCardinality(1 :r))",
        "TransitiveObjectProperty(:r); ClassAssertion(ObjectMaxCardinality(1 :r) :a)",
        "SubObjectPropertyOf(ObjectPropertyChain(:r :s :r) :s)",
        "SubClassOf(:A DataHasValue(:d \"many\"^^xsd:int))",
        "DLSafeRule(Body(DataPropertyAtom(:d Variable(:x) Variable(:v))"
            + " BuiltInAtom(<http://www.w3.org/2003/11/swrlb#tokenize> Variable(:v) Variable(:v)))"
            + " Head(ClassAtom(:A Variable(:x))))"
      })
  void whatCannotBeDecidedIsNamed(String axioms) {
    SentenceTable<OWLAxiom> table = table("SubClassOf(:X :Y)\n" + axioms.replace(';', '\n'));
    try (Reasoner<OWLAxiom> reasoner = open(table)) {
      assertThat(reasoner.violates(all(table)).isYes()).isFalse();
      assertThat(reasoner.omissions())
          .singleElement()
          .asString()
          .doesNotContain("ax0")
          .contains(
              all(table).without(0).stream()
                  .mapToObj(i -> "ax" + i + "  " + table.dpi().text(table.sentence(i)))
                  .toArray(String[]::new));
      assertThat(reasoner.violates(all(table).without(1)).isYes()).isFalse();
    }
  }

  @Test
  void anObjectAndADataPropertyOfOneNameStayApart() {
    SentenceTable<OWLAxiom> table =
        table(
            """
            ObjectPropertyDomain(:p :A)
            DataPropertyDomain(:p :B)
            DisjointClasses(:A :B)
            SubClassOf(:B :A)
            """);
    try (Reasoner<OWLAxiom> reasoner = open(table)) {
      assertThat(reasoner.violates(IndexSet.range(0, 3)).isYes()).isFalse();
      assertThat(
              reasoner.checks(all(table)).stream()
                  .map(c -> Minimiser.minimal(c.scope(), s -> c.fails(s).isYes())))
          .hasSize(2)
          .noneMatch(scope -> scope.contains(0));
      assertThat(reasoner.omissions()).singleElement().asString().endsWith("properties: p.");
    }
  }

  @Test
  void consequencesKeepToTheVocabularyAndComeSimplestFirst() {
    SentenceTable<OWLAxiom> table =
        table("SubClassOf(:A :B)\nSubClassOf(:C :D)\nClassAssertion(:A :a)\nSubClassOf(:B :C)");
    IndexSet before = IndexSet.range(0, 3);
    try (Reasoner<OWLAxiom> reasoner = open(table)) {
      assertThat(
              reasoner.consequences(
                  before, IndexSet.of(3), new EntailmentFilter(Set.of(), Set.of("A", "D", "a"))))
          .contains(Problems.axioms("SubClassOf(:A :D)\nClassAssertion(:D :a)"));
      assertThatThrownBy(
              () ->
                  reasoner.consequences(
                      before, IndexSet.of(3), new EntailmentFilter(Set.of("subclas"), Set.of())))
          .isInstanceOf(InputException.class)
          .hasMessageContaining("subclass");
    }
  }

  @Property(tries = 40, seed = "1")
  void goingOnAfterAStopGivesTheSameSymptoms(@ForAll long seed) {
    SentenceTable<OWLAxiom> table = table(new RandomAxioms(seed).axioms(16), "coherency");
    AtomicInteger polls = new AtomicInteger(new Random(seed).nextInt(120));
    try (Reasoner<OWLAxiom> stopped =
            new HermitProvider().open(table, () -> polls.decrementAndGet() < 0);
        Reasoner<OWLAxiom> steady = open(table)) {
      assertThatThrownBy(
              () -> Stream.generate(() -> stopped.checks(all(table))).forEach(checks -> {}))
          .isInstanceOf(CancelledException.class);
      polls.set(Integer.MAX_VALUE);
      assertThat(stopped.checks(all(table)).stream().map(Check::symptom).toList())
          .isEqualTo(steady.checks(all(table)).stream().map(Check::symptom).toList());
    }
  }

  @Test
  @org.junit.jupiter.api.Timeout(60)
  void aTableauThatWouldRunForAgesIsStopped() {
    // Thirty pigeons in 29 holes.
    SentenceTable<OWLAxiom> table =
        table(
            IntStream.range(0, 29)
                .mapToObj(i -> ":h" + i)
                .collect(
                    Collectors.joining(
                        " ", "SubClassOf(:A ObjectMinCardinality(30 :r ObjectOneOf(", ")))")));
    AtomicReference<Cancellation> stop =
        new AtomicReference<>(Cancellation.after(Duration.ofSeconds(1)));
    try (Reasoner<OWLAxiom> reasoner =
        new HermitProvider().open(table, () -> stop.get().requested())) {
      assertThatThrownBy(() -> reasoner.violates(all(table)))
          .isInstanceOf(CancelledException.class);
      stop.set(Cancellation.NEVER);
      int goal = table.number(Problems.axioms("SubClassOf(:B ObjectUnionOf(:B :C))").get(0));
      assertThat(reasoner.entails(all(table), goal).isYes()).isTrue();
    }
  }

  @Test
  void aLargeOntologyHasConsequencesOnlyAboutTheNamesNearItsFaults() {
    List<OWLAxiom> axioms =
        Problems.axioms(
            "SubClassOf(:A :B)\nSubClassOf(:Far :B)\nSubClassOf(:B :C)\nDisjointClasses(:A :C)");
    List<OWLAxiom> near = Problems.axioms("SubClassOf(:A :C)\nSubClassOf(:B :C)");
    assertThat(consequencesOfThird(axioms)).containsAll(near).hasSize(3);
    for (int i = 0; i < 4000; i++) {
      axioms.add(
          Problems.F.getOWLSubClassOfAxiom(
              Problems.F.getOWLClass("urn:t:P" + i), Problems.F.getOWLClass("urn:t:Q")));
    }
    assertThat(consequencesOfThird(axioms)).isEqualTo(near);
  }

  private static List<OWLAxiom> consequencesOfThird(List<OWLAxiom> axioms) {
    try (Reasoner<OWLAxiom> reasoner = open(table(axioms, "coherency"))) {
      return reasoner
          .consequences(IndexSet.of(0, 1), IndexSet.of(2), EntailmentFilter.DEFAULT)
          .orElseThrow();
    }
  }
}
