package dev.inquest.owl.internal.reasoning.hermit;

import dev.inquest.owl.internal.reasoning.datatype.ValueSet;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.semanticweb.HermiT.model.AtomicConcept;
import org.semanticweb.owlapi.model.OWLAxiom;

/** The concepts that stand for sets of data values. */
final class ValueLabels {
  /** A set of values, with the first axiom that named it. */
  record Meaning(ValueSet values, OWLAxiom source) {}

  private final Map<ValueSet, AtomicConcept> labels = new HashMap<>();
  private final Map<Object, Meaning> meanings = new HashMap<>();

  AtomicConcept label(ValueSet values, OWLAxiom source) {
    AtomicConcept label =
        labels.computeIfAbsent(
            values, set -> AtomicConcept.create("internal:values#" + labels.size()));
    meanings.putIfAbsent(label, new Meaning(values, source));
    return label;
  }

  @Nullable Meaning meaning(Object label) {
    return meanings.get(label);
  }
}
