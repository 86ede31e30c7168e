package dev.inquest.owl.internal.files.places;

import dev.inquest.text.TextEdits;
import java.util.List;
import java.util.Set;
import org.semanticweb.owlapi.model.OWLAxiom;

/** Where the axioms of one file stand in its text. */
public interface AxiomPlaces {
  /** Returns the line of the parser's axiom at a position, or 0. */
  int line(int position, OWLAxiom axiom);

  /** Cuts what states these axioms, as far as it finds them. The caller checks the result. */
  void remove(Set<OWLAxiom> axioms, TextEdits edits);

  /** Puts axioms in, as far as it can. */
  void add(List<OWLAxiom> axioms, TextEdits edits);
}
