package dev.inquest.owl.internal.reasoning;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.semanticweb.owlapi.model.OWLClass;
import org.semanticweb.owlapi.model.OWLEntity;
import org.semanticweb.owlapi.model.OWLIndividual;

/**
 * An element that a model is asked to have.
 *
 * @param at the individual that it is; null for any element
 * @param in classes that it belongs to, and properties that it has a value for
 * @param out classes that it does not belong to
 */
record Probe(@Nullable OWLIndividual at, List<OWLEntity> in, List<OWLClass> out) {
  static Probe of(OWLEntity... in) {
    return new Probe(null, List.of(in), List.of());
  }

  static Probe at(OWLIndividual individual) {
    return new Probe(individual, List.of(), List.of());
  }

  Probe outside(OWLClass excluded) {
    return new Probe(at, in, Stream.concat(out.stream(), Stream.of(excluded)).toList());
  }
}
