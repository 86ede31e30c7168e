package dev.inquest.owl.internal.reasoning.backend;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.semanticweb.owlapi.model.OWLClass;
import org.semanticweb.owlapi.model.OWLEntity;

/** Satisfiability tests on a fixed set of axioms. Not to be used again once a call has thrown. */
public interface Prover {
  /**
   * Tells whether one model has all these elements. With none, that is consistency. It may also say
   * yes where each of several has a model of its own.
   */
  boolean satisfiable(List<ElementProbe> probes);

  /** Tells whether the class or property had a member in a model found so far. May say no. */
  default boolean hasSeen(OWLEntity entity) {
    return false;
  }

  /** Returns the classes of each element in one model that has them all, if there is one. */
  Optional<List<Types>> types(List<ElementProbe> probes);

  /**
   * The named classes of an element.
   *
   * @param possible at least those that it has in every model
   * @param certain at most those
   */
  record Types(Set<OWLClass> possible, Set<OWLClass> certain) {}
}
