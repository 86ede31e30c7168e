package dev.inquest.owl.internal.reasoning.provider;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inquest.core.IndexSet;
import dev.inquest.core.reasoning.SentenceTable;
import dev.inquest.owl.internal.reasoning.coherency.Chase;
import dev.inquest.owl.internal.reasoning.coherency.ChaseRules;
import dev.inquest.owl.internal.reasoning.locality.AxiomIndex;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLEntity;

class ChaseTest {
  private final PlainHermit plain = new PlainHermit();

  @Test
  void everyCoreIsAProof() {
    int proofs = 0;
    for (int seed = 0; seed < 150; seed++) {
      SentenceTable<OWLAxiom> table =
          Problems.table(new RandomAxioms(seed).axioms(24), "coherency");
      AxiomIndex index = new AxiomIndex(table, () -> false);
      index.update();
      ChaseRules rules = new ChaseRules(index);
      for (int symbol : index.signature(index.all()).toArray()) {
        OWLEntity entity = index.entity(symbol);
        IndexSet core = entity.isIndividual() ? null : Chase.core(rules, entity, index.all());
        if (core != null) {
          proofs++;
          List<OWLAxiom> axioms = table.get(core);
          assertThat(!plain.consistent(axioms) || plain.unsatisfiable(axioms).contains(entity))
              .as("%s in %s", entity, axioms)
              .isTrue();
        }
      }
    }
    assertThat(proofs).isGreaterThan(150);
  }
}
