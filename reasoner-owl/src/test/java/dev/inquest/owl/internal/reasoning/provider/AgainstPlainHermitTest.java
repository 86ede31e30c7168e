package dev.inquest.owl.internal.reasoning.provider;

import static dev.inquest.owl.internal.reasoning.provider.Problems.F;
import static org.assertj.core.api.Assertions.assertThat;

import dev.inquest.core.IndexSet;
import dev.inquest.core.reasoning.Check;
import dev.inquest.core.reasoning.EntailmentFilter;
import dev.inquest.core.reasoning.Reasoner;
import dev.inquest.core.reasoning.SentenceTable;
import dev.inquest.core.reasoning.Verdict;
import dev.inquest.owl.internal.reasoning.entailment.OwlConsequences;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.semanticweb.owlapi.model.AxiomType;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLClass;
import org.semanticweb.owlapi.model.OWLDataProperty;
import org.semanticweb.owlapi.model.OWLEntity;
import org.semanticweb.owlapi.model.OWLNamedIndividual;
import org.semanticweb.owlapi.model.OWLObjectProperty;

/** Every short cut must leave the answers of a new HermiT on all the axioms. */
class AgainstPlainHermitTest {
  private final PlainHermit plain = new PlainHermit();

  @Property(tries = 80, seed = "1")
  void verdictsCoresAndGrownSetsAreRightAsSentencesComeAndGo(@ForAll long seed) {
    RandomAxioms random = new RandomAxioms(seed);
    boolean coherency = seed % 4 != 0;
    SentenceTable<OWLAxiom> table =
        Problems.table(random.axioms(14), coherency ? "coherency" : "consistency");
    try (Reasoner<OWLAxiom> reasoner = Problems.open(table)) {
      for (int call = 0; call < 10; call++) {
        if (call % 3 == 2) {
          table.number(random.axiom());
        }
        IndexSet set = random.subset(Problems.all(table));
        confirm(reasoner.violates(set), set, table, axioms -> plain.violates(axioms, coherency));
      }
    }
  }

  @Property(tries = 60, seed = "2")
  void entailmentsAreRight(@ForAll long seed) {
    RandomAxioms random = new RandomAxioms(seed);
    SentenceTable<OWLAxiom> table = Problems.table(random.axioms(12), "coherency");
    IndexSet input = Problems.all(table);
    // HermiT itself cannot tell whether a rule follows, and errs on keys.
    IndexSet goals =
        IndexSet.of(
            random.axioms(6).stream()
                .filter(a -> !a.isOfType(AxiomType.SWRL_RULE, AxiomType.HAS_KEY))
                .mapToInt(table::number));
    try (Reasoner<OWLAxiom> reasoner = Problems.open(table)) {
      IndexSet first = random.subset(input);
      assertThat(table.get(reasoner.entailed(first, goals)))
          .as("%s", table.get(first))
          .isEqualTo(plain.entailed(table.get(first), table.get(goals)));
      for (int goal : goals.toArray()) {
        for (IndexSet set : List.of(random.subset(input), input)) {
          confirm(
              reasoner.entails(set, goal),
              set,
              table,
              axioms -> plain.entails(axioms, table.get(goal)));
        }
      }
    }
  }

  @Property(tries = 60, seed = "3")
  void checksAreTheUnsatisfiableNames(@ForAll long seed) {
    RandomAxioms random = new RandomAxioms(seed);
    SentenceTable<OWLAxiom> table = Problems.table(random.axioms(18), "coherency");
    IndexSet set = random.subset(Problems.all(table));
    try (Reasoner<OWLAxiom> reasoner = Problems.open(table)) {
      List<Check> checks = reasoner.checks(set);
      List<String> expected =
          plain.consistent(table.get(set))
              ? plain.unsatisfiable(table.get(set)).stream()
                  .map(e -> e.getIRI().getShortForm())
                  .toList()
              : List.of("");
      assertThat(checks.stream().map(check -> check.symptom().subject()))
          .containsExactlyInAnyOrderElementsOf(expected);
      assertThat(checks.stream().limit(1)).allMatch(check -> check.symptom().root());
      for (Check check : checks) {
        assertThat(set.containsAll(check.scope())).isTrue();
        assertThat(plain.violates(table.get(check.scope()), true)).isTrue();
        assertThat(check.fails(check.scope()).isYes()).isTrue();
      }
    }
  }

  @Property(tries = 60, seed = "4")
  void consequencesAreAllThatIsNew(@ForAll long seed) {
    RandomAxioms random = new RandomAxioms(seed);
    SentenceTable<OWLAxiom> table = Problems.table(random.axioms(9), "coherency");
    IndexSet all = Problems.all(table);
    IndexSet before = random.subset(all);
    if (plain.violates(table.get(all), true)) {
      return;
    }
    List<OWLAxiom> expected =
        new ArrayList<>(plain.entailed(table.get(all), simpleAxioms(table.get(all))));
    expected.removeAll(plain.entailed(table.get(before), expected));
    EntailmentFilter filter = new EntailmentFilter(Set.copyOf(OwlConsequences.TYPES), Set.of());
    try (Reasoner<OWLAxiom> reasoner = Problems.open(table)) {
      assertThat(reasoner.consequences(before, all.minus(before), filter).orElseThrow())
          .as("%s after %s", table.get(all), table.get(before))
          .containsExactlyInAnyOrderElementsOf(expected);
    }
  }

  private static List<OWLAxiom> simpleAxioms(List<OWLAxiom> axioms) {
    List<OWLEntity> names =
        axioms.stream()
            .flatMap(OWLAxiom::signature)
            .filter(e -> !e.isBuiltIn())
            .distinct()
            .toList();
    Set<OWLAxiom> simple = new LinkedHashSet<>();
    for (OWLEntity x : names) {
      for (OWLEntity y : names) {
        if (x.equals(y)) {
          continue;
        }
        if (x instanceof OWLClass c && y instanceof OWLClass d) {
          simple.add(F.getOWLSubClassOfAxiom(c, d));
          simple.add(F.getOWLDisjointClassesAxiom(c, d));
        } else if (x instanceof OWLNamedIndividual i && y instanceof OWLClass c) {
          simple.add(F.getOWLClassAssertionAxiom(c, i));
        } else if (x instanceof OWLObjectProperty r && y instanceof OWLClass c) {
          simple.add(F.getOWLObjectPropertyDomainAxiom(r, c));
          simple.add(F.getOWLObjectPropertyRangeAxiom(r, c));
        } else if (x instanceof OWLDataProperty d && y instanceof OWLClass c) {
          simple.add(F.getOWLDataPropertyDomainAxiom(d, c));
        } else if (x instanceof OWLObjectProperty r && y instanceof OWLObjectProperty s) {
          simple.add(F.getOWLSubObjectPropertyOfAxiom(r, s));
        } else if (x instanceof OWLDataProperty d && y instanceof OWLDataProperty e) {
          simple.add(F.getOWLSubDataPropertyOfAxiom(d, e));
        }
      }
    }
    return List.copyOf(simple);
  }

  private static void confirm(
      Verdict verdict,
      IndexSet set,
      SentenceTable<OWLAxiom> table,
      Predicate<List<OWLAxiom>> oracle) {
    IndexSet claimed =
        verdict instanceof Verdict.Yes yes ? yes.core() : ((Verdict.No) verdict).grown();
    assertThat(verdict.isYes() ? set.containsAll(claimed) : claimed.containsAll(set)).isTrue();
    assertThat(oracle.test(table.get(claimed)))
        .as("%s for %s of %s", verdict, set, table.get(Problems.all(table)))
        .isEqualTo(verdict.isYes());
  }
}
