package dev.inquest.owl.internal.reasoning.provider;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.inquest.core.Cancellation;
import dev.inquest.core.Diagnosis;
import dev.inquest.core.Dpi;
import dev.inquest.core.IndexSet;
import dev.inquest.core.Plugins;
import dev.inquest.core.reasoning.Reasoner;
import dev.inquest.core.reasoning.SentenceTable;
import dev.inquest.core.reasoning.Symptom;
import dev.inquest.core.reasoning.Verdict;
import dev.inquest.diagnosis.Diagnoser;
import dev.inquest.diagnosis.Inquiry;
import dev.inquest.diagnosis.Listing;
import dev.inquest.diagnosis.Settings;
import dev.inquest.diagnosis.Status;
import dev.inquest.diagnosis.Step;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.semanticweb.owlapi.model.OWLAxiom;

/** The EL part first, and then the whole. */
class StagingTest {
  /** Pump is unsatisfiable in the EL part; Valve only beyond it. */
  private static final Dpi<OWLAxiom> TWO_FAULTS =
      Problems.table(
              """
              SubClassOf(:Pump :Device)
              SubClassOf(:Pump ObjectMinCardinality(2 :r :Process))
              SubClassOf(:Device ObjectAllValuesFrom(:r ObjectComplementOf(:Process)))
              SubClassOf(:Valve ObjectMinCardinality(2 :s))
              FunctionalObjectProperty(:s)
              """)
          .dpi();

  private static Settings staged(boolean givesUp) {
    return Settings.defaults()
        .withPlugins(Plugins.installed().with(new AsIfLarge(givesUp)))
        .withReasoner("as-if-large");
  }

  private static List<IndexSet> sets(Listing<Diagnosis> listing) {
    return listing.items().stream().map(Diagnosis::sentences).toList();
  }

  @Test
  void aFaultOfThePartIsReportedAsNotAll() {
    try (Diagnoser<OWLAxiom> diagnoser = Diagnoser.open(TWO_FAULTS, staged(false))) {
      Listing<Symptom> symptoms = diagnoser.symptoms();
      assertThat(symptoms.status()).isEqualTo(Status.FAULTY);
      assertThat(symptoms.items()).extracting(Symptom::subject).containsExactly("Pump");
      assertThat(symptoms.complete()).isFalse();
      assertThat(diagnoser.omissions()).singleElement().asString().contains("4 axioms");
      assertThat(diagnoser.diagnoses(Diagnoser.ALL).items()).hasSize(6);
      assertThat(diagnoser.omissions()).isEmpty();
      assertThat(diagnoser.repair(IndexSet.of(0))).isEmpty();
      assertThat(diagnoser.repair(IndexSet.of(0, 4)).orElseThrow().complete()).isTrue();
    }
  }

  @Test
  void whereTheWholeGivesUpNothingCountsAsComplete() {
    try (Diagnoser<OWLAxiom> diagnoser = Diagnoser.open(TWO_FAULTS, staged(true))) {
      Listing<Diagnosis> listing = diagnoser.diagnoses(Diagnoser.ALL);
      assertThat(listing.items()).hasSize(3);
      assertThat(listing.complete()).isFalse();
      assertThat(listing.undecided().orElseThrow()).contains("only for a part", "It gave up.");
      assertThatThrownBy(() -> diagnoser.repair(IndexSet.of(0))).hasMessage("It gave up.");
      Diagnoser<OWLAxiom> first = diagnoser.firstStage().orElseThrow();
      assertThat(first.repair(IndexSet.of(0)).orElseThrow().complete()).isFalse();
      assertThat(diagnoser.omissions()).isNotEmpty();
    }
    Dpi<OWLAxiom> beyond = TWO_FAULTS.toBuilder().retain(s -> !s.id().equals("ax0")).build();
    try (Diagnoser<OWLAxiom> diagnoser = Diagnoser.open(beyond, staged(true))) {
      assertThat(diagnoser.symptoms().status()).isEqualTo(Status.UNDECIDED);
    }
    try (Diagnoser<OWLAxiom> diagnoser =
        Diagnoser.open(beyond, Settings.defaults().withProfile("el"))) {
      assertThat(diagnoser.symptoms().status()).isEqualTo(Status.OK);
      assertThat(diagnoser.warnings())
          .singleElement()
          .asString()
          .contains("1 FunctionalObjectProperty");
    }
  }

  @Property(tries = 60, seed = "1")
  void theFirstStageProvesOnlyWhatFollowsAndAllThatElkDoes(@ForAll long seed) {
    List<OWLAxiom> axioms =
        seed % 2 == 0 ? new RandomAxioms(seed).axioms(12) : new RandomEl(seed).axioms(16, true);
    SentenceTable<OWLAxiom> table = Problems.table(axioms, "coherency");
    IndexSet all = Problems.all(table);
    try (Reasoner<OWLAxiom> part =
            new AutoProvider().firstStage().orElseThrow().open(table, Cancellation.NEVER);
        Reasoner<OWLAxiom> whole = Problems.open(table);
        Reasoner<OWLAxiom> elk = new ElkProvider().open(table, Cancellation.NEVER)) {
      if (part.violates(all) instanceof Verdict.Yes yes) {
        assertThat(whole.violates(yes.core()).isYes()).as("%s", table.get(yes.core())).isTrue();
      } else {
        assertThat(elk.violates(all).isYes()).as("%s", axioms).isFalse();
      }
      for (int goal : all.toArray()) {
        if (part.entails(all.without(goal), goal) instanceof Verdict.Yes yes) {
          assertThat(whole.entails(yes.core(), goal).isYes()).as("%s", table.get(goal)).isTrue();
        }
      }
    }
  }

  @Property(tries = 60, seed = "2")
  void aStagedInquiryEndsAtTheTarget(@ForAll long seed) {
    Dpi<OWLAxiom> dpi = Problems.table(new RandomEl(seed).axioms(16, true), "coherency").dpi();
    try (Diagnoser<OWLAxiom> plain =
            Diagnoser.open(dpi, Settings.defaults().withReasoner("hermit"));
        Diagnoser<OWLAxiom> staged = Diagnoser.open(dpi, staged(false));
        Inquiry<OWLAxiom> inquiry = staged.inquire()) {
      List<IndexSet> diagnoses = sets(plain.diagnoses(Diagnoser.ALL));
      assertThat(sets(staged.diagnoses(Diagnoser.ALL))).isEqualTo(diagnoses);
      if (diagnoses.isEmpty()) {
        assertThat(inquiry.next()).isInstanceOf(Step.NoFault.class);
        return;
      }
      IndexSet target = diagnoses.get(Math.floorMod(seed, diagnoses.size()));
      while (inquiry.next() instanceof Step.Ask<OWLAxiom> ask) {
        inquiry.answer(Collections.disjoint(ask.query().sentences(), dpi.suspects(target)));
      }
      assertThat(sets(inquiry.next().leading())).containsExactly(target);
      assertThat(inquiry.next().leading().complete()).isTrue();
    }
  }

  @Test
  void oneWrongAssertionAmongManyGetsASmallCore() {
    List<OWLAxiom> axioms =
        new ArrayList<>(
            Problems.axioms(
                """
                DisjointClasses(:Person :Town)
                ObjectPropertyRange(:knows :Person)
                ClassAssertion(:Town :p777)
                """));
    for (int i = 0; i < 1000; i++) {
      axioms.add(
          Problems.F.getOWLObjectPropertyAssertionAxiom(
              Problems.F.getOWLObjectProperty("urn:t:knows"),
              Problems.F.getOWLNamedIndividual("urn:t:p" + i),
              Problems.F.getOWLNamedIndividual("urn:t:p" + (i + 1))));
    }
    SentenceTable<OWLAxiom> table = Problems.table(axioms, "consistency");
    try (Reasoner<OWLAxiom> reasoner = Problems.open(table)) {
      IndexSet core = ((Verdict.Yes) reasoner.violates(Problems.all(table))).core();
      assertThat(core.toArray()).contains(0, 1, 2, 3 + 776).hasSizeLessThan(12);
    }
  }
}
