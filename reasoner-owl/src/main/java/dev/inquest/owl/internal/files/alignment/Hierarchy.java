package dev.inquest.owl.internal.files.alignment;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLEquivalentClassesAxiom;
import org.semanticweb.owlapi.model.OWLEquivalentDataPropertiesAxiom;
import org.semanticweb.owlapi.model.OWLEquivalentObjectPropertiesAxiom;
import org.semanticweb.owlapi.model.OWLObject;
import org.semanticweb.owlapi.model.OWLSubClassOfAxiom;
import org.semanticweb.owlapi.model.OWLSubPropertyAxiom;

/** The subsumptions that some axioms state, and their chains. */
final class Hierarchy {
  private final Map<OWLObject, List<OWLObject>> parents = new HashMap<>();

  Hierarchy(Stream<OWLAxiom> axioms) {
    axioms.forEach(this::add);
  }

  private void add(OWLAxiom axiom) {
    if (axiom instanceof OWLSubClassOfAxiom sub) {
      sub.getSuperClass().conjunctSet().forEach(parent -> add(sub.getSubClass(), parent));
      add(sub.getSubClass(), sub.getSuperClass());
    } else if (axiom instanceof OWLSubPropertyAxiom<?> sub) {
      add(sub.getSubProperty(), sub.getSuperProperty());
    } else if (axiom instanceof OWLEquivalentClassesAxiom same) {
      same.asOWLSubClassOfAxioms().forEach(this::add);
    } else if (axiom instanceof OWLEquivalentObjectPropertiesAxiom same) {
      same.asSubObjectPropertyOfAxioms().forEach(this::add);
    } else if (axiom instanceof OWLEquivalentDataPropertiesAxiom same) {
      same.asSubDataPropertyOfAxioms().forEach(this::add);
    }
  }

  private void add(OWLObject child, OWLObject parent) {
    parents.computeIfAbsent(child, c -> new ArrayList<>()).add(parent);
  }

  /** Tells whether a subsumption is stated the other way round. */
  boolean hasConverse(OWLAxiom axiom) {
    return axiom instanceof OWLSubClassOfAxiom classes
        ? isBelow(classes.getSuperClass(), classes.getSubClass())
        : axiom instanceof OWLSubPropertyAxiom<?> properties
            && isBelow(properties.getSuperProperty(), properties.getSubProperty());
  }

  private boolean isBelow(OWLObject low, OWLObject high) {
    Set<OWLObject> seen = new HashSet<>(Set.of(low));
    Deque<OWLObject> open = new ArrayDeque<>(seen);
    while (!open.isEmpty() && !seen.contains(high)) {
      parents.getOrDefault(open.pop(), List.of()).stream().filter(seen::add).forEach(open::push);
    }
    return seen.contains(high);
  }
}
