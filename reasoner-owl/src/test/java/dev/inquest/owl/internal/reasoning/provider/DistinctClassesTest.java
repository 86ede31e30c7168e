package dev.inquest.owl.internal.reasoning.provider;

import static dev.inquest.owl.internal.reasoning.provider.Problems.F;
import static org.assertj.core.api.Assertions.assertThat;

import dev.inquest.core.IndexSet;
import dev.inquest.core.reasoning.Check;
import dev.inquest.core.reasoning.Reasoner;
import dev.inquest.core.reasoning.SentenceTable;
import dev.inquest.core.reasoning.Verdict;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLClass;
import org.semanticweb.owlapi.model.OWLEquivalentClassesAxiom;

/** The oracle asks a plain HermiT about every pair of classes. */
class DistinctClassesTest {
  private static final List<OWLClass> NAMES =
      "ABCDEFGH".chars().mapToObj(c -> F.getOWLClass("urn:t:" + (char) c)).toList();

  private final PlainHermit plain = new PlainHermit();

  @Property(tries = 40, seed = "1")
  void verdictsAndSymptomsAreThoseOfAllPairs(@ForAll long seed) {
    Random random = new Random(seed);
    List<OWLAxiom> axioms =
        Stream.concat(
                new RandomEl(seed).axioms(4, true).stream(),
                Stream.generate(() -> link(random)).limit(8))
            .distinct()
            .toList();
    List<OWLAxiom> forbidden = forbidden(axioms);
    SentenceTable<OWLAxiom> table = Problems.table(axioms, "distinct-classes");
    IndexSet all = Problems.all(table);
    try (Reasoner<OWLAxiom> reasoner = Problems.open(table)) {
      for (int call = 0; call < 5; call++) {
        IndexSet set = call == 3 ? all : all.filter(axiom -> random.nextInt(4) > 0);
        Verdict verdict = reasoner.violates(set);
        IndexSet proof =
            verdict instanceof Verdict.Yes yes ? yes.core() : ((Verdict.No) verdict).grown();
        assertThat(verdict.isYes() ? set.containsAll(proof) : proof.containsAll(set)).isTrue();
        assertThat(
                plain.violates(table.get(proof), true)
                    || !plain.entailed(table.get(proof), forbidden).isEmpty())
            .isEqualTo(verdict.isYes());
      }
      if (plain.consistent(axioms)) {
        var empty = plain.unsatisfiable(axioms);
        List<Check> checks =
            reasoner.checks(all).stream()
                .filter(check -> check.symptom().kind().equals("equivalent-classes"))
                .toList();
        assertThat(checks.stream().map(check -> check.symptom().subject()))
            .containsExactlyInAnyOrderElementsOf(
                plain.entailed(axioms, forbidden).stream()
                    .filter(pair -> pair.signature().noneMatch(empty::contains))
                    .map(pair -> pair.signature().sorted().map(c -> c.getIRI().getShortForm()))
                    .map(names -> String.join(" and ", names.toList()))
                    .toList());
        assertThat(checks).allMatch(check -> check.fails(check.scope()).isYes());
      }
    }
  }

  private static OWLAxiom link(Random random) {
    OWLClass a = NAMES.get(random.nextInt(5));
    OWLClass b = NAMES.get((NAMES.indexOf(a) + 1 + random.nextInt(4)) % 5);
    return switch (random.nextInt(8)) {
      case 0 -> F.getOWLEquivalentClassesAxiom(a, b);
      case 1 -> F.getOWLSubClassOfAxiom(a, F.getOWLObjectUnionOf(b, NAMES.get(random.nextInt(8))));
      default -> F.getOWLSubClassOfAxiom(a, b);
    };
  }

  private static List<OWLAxiom> forbidden(List<OWLAxiom> axioms) {
    int[] block = {0, 1, 2, 3, 4, 5, 6, 7};
    for (OWLAxiom axiom : axioms) {
      if (axiom instanceof OWLEquivalentClassesAxiom stated) {
        List<Integer> joined =
            stated.operands().filter(NAMES::contains).map(c -> block[NAMES.indexOf(c)]).toList();
        for (int i = 0; i < block.length; i++) {
          block[i] = joined.contains(block[i]) ? joined.get(0) : block[i];
        }
      }
    }
    List<OWLAxiom> pairs = new ArrayList<>();
    for (int i = 0; i < block.length; i++) {
      for (int j = 0; j < i; j++) {
        if (block[i] != block[j]) {
          pairs.add(F.getOWLEquivalentClassesAxiom(NAMES.get(i), NAMES.get(j)));
        }
      }
    }
    return pairs;
  }
}
