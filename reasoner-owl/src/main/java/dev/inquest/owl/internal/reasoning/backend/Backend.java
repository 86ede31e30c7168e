package dev.inquest.owl.internal.reasoning.backend;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLDatatype;

/** A reasoner library. All that is asked of it is whether some axioms have a certain model. */
public interface Backend extends AutoCloseable {
  String name();

  /** Returns the names, as users give them, of the reasoners that have answered so far. */
  default String decidedBy() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Returns what a user can do about axioms that it refuses, as a command without a full stop. */
  default String remedy() {
    return "Rewrite the axioms";
  }

  default List<String> warnings() {
    return List.of();
  }

  /** Returns the axioms on which it is much quicker, if it pays to set them apart among so many. */
  default Optional<Predicate<OWLAxiom>> quickFragment(int axioms) {
    return Optional.empty();
  }

  /**
   * Prepares tests on exactly these axioms.
   *
   * @throws Unsupported if it would not be complete for them
   */
  Prover load(List<OWLAxiom> axioms);

  /** Tells whether it proves less than follows, by taking weaker forms of some axioms. */
  default boolean weakens() {
    return false;
  }

  /** Has it give up after so many more steps of its own, if it counts any. */
  default void allow(long steps) {}

  /** Tells whether it knows the values of this datatype. Others are opaque to it. */
  boolean knows(OWLDatatype datatype);

  @Override
  void close();
}
