package dev.inquest.owl.internal.reasoning;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLDatatype;

/** A reasoner library. All that is asked of it is whether some axioms have a certain model. */
interface Backend extends AutoCloseable {
  String name();

  /**
   * Prepares tests on exactly these axioms.
   *
   * @throws Unsupported if it would not be complete for them
   */
  Prover load(List<OWLAxiom> axioms);

  /** Tells whether it knows the values of this datatype. Others are opaque to it. */
  boolean knows(OWLDatatype datatype);

  @Override
  void close();

  /** The backend cannot take some axioms. The message is the library's own. */
  final class Unsupported extends RuntimeException {
    private static final long serialVersionUID = 1;

    Unsupported(String reason, @Nullable Throwable cause) {
      super(reason, cause);
    }
  }
}
