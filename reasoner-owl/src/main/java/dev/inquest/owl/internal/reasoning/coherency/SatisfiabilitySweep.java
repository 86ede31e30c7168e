package dev.inquest.owl.internal.reasoning.coherency;

import dev.inquest.core.IndexSet;
import dev.inquest.owl.internal.reasoning.backend.ElementProbe;
import dev.inquest.owl.internal.reasoning.locality.AxiomIndex;
import dev.inquest.owl.internal.reasoning.locality.Modules;
import dev.inquest.owl.internal.reasoning.proving.ProbeBatches;
import dev.inquest.owl.internal.reasoning.proving.Provers;
import dev.inquest.owl.internal.reasoning.proving.ReasoningContext;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import org.semanticweb.owlapi.model.OWLEntity;
import org.semanticweb.owlapi.model.OWLSubClassOfAxiom;

/** Finds the unsatisfiable ones among many classes and properties, with one prover or two. */
final class SatisfiabilitySweep {
  private final AxiomIndex index;
  private final Modules modules;
  private final Provers provers;

  SatisfiabilitySweep(ReasoningContext context) {
    index = context.index();
    modules = context.modules();
    provers = context.provers();
  }

  /** Returns those of the symbols that are unsatisfiable in a consistent terminology. */
  IndexSet unsatisfiable(IndexSet symbols, IndexSet terminology) {
    if (symbols.isEmpty()) {
      return symbols;
    }
    IndexSet module = module(symbols, terminology);
    IndexSet slow = provers.slow(module);
    IndexSet hard = slow.isEmpty() ? IndexSet.EMPTY : modules.affected(symbols, module, slow);
    // The modules overlap, so a split pays only if it takes much off the slow reasoner.
    if (hard.isEmpty() || 2 * hard.size() > symbols.size()) {
      return test(symbols, module);
    }
    IndexSet easy = symbols.minus(hard);
    return test(easy, module(easy, module)).union(test(hard, module(hard, module)));
  }

  private IndexSet module(IndexSet symbols, IndexSet axioms) {
    return modules.reach(axioms, axioms, symbols.toArray()).module();
  }

  /** Like {@link #unsatisfiable}, with one prover for exactly these axioms. */
  IndexSet test(IndexSet symbols, IndexSet axioms) {
    List<OWLEntity> entities = leavesFirst(symbols, axioms);
    int first = 1 + axioms.intersection(index.assertions()).size() / 8;
    List<ElementProbe> probes = entities.stream().map(ElementProbe::of).toList();
    IndexSet positions = new ProbeBatches(provers.load(axioms), probes, first).unsatisfiable();
    return IndexSet.of(positions.stream().map(i -> index.symbol(entities.get(i))));
  }

  /** The model of a class shows its superclasses and fillers, which then need no test. */
  private List<OWLEntity> leavesFirst(IndexSet symbols, IndexSet axioms) {
    BitSet implied = new BitSet();
    for (int axiom : axioms.toArray()) {
      if (index.axiom(axiom) instanceof OWLSubClassOfAxiom told
          && told.getSubClass().isOWLClass()) {
        int sub = index.symbol(told.getSubClass().asOWLClass());
        Arrays.stream(index.signature(axiom)).filter(symbol -> symbol != sub).forEach(implied::set);
      }
    }
    return symbols.stream()
        .boxed()
        .sorted(Comparator.comparing(s -> implied.get(s) || !index.entity(s).isOWLClass()))
        .map(index::entity)
        .toList();
  }
}
