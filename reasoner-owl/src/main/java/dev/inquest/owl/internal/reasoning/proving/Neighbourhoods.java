package dev.inquest.owl.internal.reasoning.proving;

import dev.inquest.core.IndexSet;
import dev.inquest.owl.internal.reasoning.locality.AxiomIndex;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLClassAssertionAxiom;
import org.semanticweb.owlapi.model.OWLIndividual;
import org.semanticweb.owlapi.model.OWLIndividualAxiom;
import org.semanticweb.owlapi.model.OWLLiteral;
import org.semanticweb.owlapi.model.OWLNaryIndividualAxiom;
import org.semanticweb.owlapi.model.OWLObject;
import org.semanticweb.owlapi.model.OWLPropertyAssertionAxiom;

/**
 * Narrows an inconsistency among many assertions to those around a few individuals. Halving the
 * list of assertions would load most of them again for each member of the conflict.
 */
final class Neighbourhoods {
  /** Fewer assertions are halved as quickly. */
  private static final int MANY = 200;

  private static final int GROUPS = 32;

  /** Of a neighbour with more assertions, only the classes are taken. */
  private static final int HUB = 12;

  private final AxiomIndex index;
  private final Provers provers;
  private final Map<OWLObject, List<Integer>> mentions = new LinkedHashMap<>();
  private final IndexSet general;

  private Neighbourhoods(AxiomIndex index, Provers provers, IndexSet general, IndexSet facts) {
    this.index = index;
    this.provers = provers;
    this.general = general;
    facts.stream()
        .forEach(
            fact ->
                terms(fact)
                    .forEach(
                        term ->
                            mentions.computeIfAbsent(term, first -> new ArrayList<>()).add(fact)));
  }

  /** Returns some of the inconsistent axioms that are inconsistent too; perhaps all. */
  static IndexSet core(AxiomIndex index, Provers provers, IndexSet axioms) {
    IndexSet facts = axioms.filter(axiom -> index.axiom(axiom) instanceof OWLIndividualAxiom);
    if (facts.size() < Math.max(MANY, axioms.size() / 2)) {
      return axioms;
    }
    Neighbourhoods search = new Neighbourhoods(index, provers, axioms.minus(facts), facts);
    return search.narrow(
        search.mentions.keySet().stream().filter(OWLIndividual.class::isInstance).toList(), axioms);
  }

  private IndexSet narrow(List<OWLObject> individuals, IndexSet core) {
    int size = 1 + individuals.size() / GROUPS;
    for (int from = 0; size < individuals.size() && from < individuals.size(); from += size) {
      List<OWLObject> group = individuals.subList(from, Math.min(individuals.size(), from + size));
      IndexSet around = around(group).union(general);
      if (!provers.load(around).satisfiable(List.of())) {
        return narrow(group, around);
      }
    }
    return core;
  }

  /** A shared literal makes neighbours too, as a key may join them. */
  private IndexSet around(List<OWLObject> group) {
    BitSet facts = new BitSet();
    Set<OWLObject> seen = new HashSet<>(group);
    Deque<OWLObject> open = new ArrayDeque<>();
    for (OWLObject individual : group) {
      for (int fact : mentions.getOrDefault(individual, List.of())) {
        facts.set(fact);
        terms(fact).filter(seen::add).forEach(open::add);
      }
    }
    while (!open.isEmpty()) {
      OWLObject neighbour = open.pop();
      List<Integer> own = mentions.getOrDefault(neighbour, List.of());
      for (int fact : own) {
        if (own.size() <= HUB || index.axiom(fact) instanceof OWLClassAssertionAxiom) {
          facts.set(fact);
          if (neighbour instanceof OWLLiteral) {
            terms(fact).filter(seen::add).forEach(open::add);
          }
        }
      }
    }
    return IndexSet.of(facts);
  }

  private Stream<? extends OWLObject> terms(int fact) {
    OWLAxiom axiom = index.axiom(fact);
    if (axiom instanceof OWLPropertyAssertionAxiom<?, ?> link) {
      return Stream.of(link.getSubject(), link.getObject());
    }
    return axiom instanceof OWLClassAssertionAxiom type
        ? Stream.of(type.getIndividual())
        : ((OWLNaryIndividualAxiom) axiom).individuals();
  }
}
