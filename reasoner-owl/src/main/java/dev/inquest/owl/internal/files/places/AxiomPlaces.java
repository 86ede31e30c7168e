package dev.inquest.owl.internal.files.places;

import dev.inquest.text.TextEdits;
import java.util.List;
import java.util.Map;
import org.semanticweb.owlapi.model.OWLAxiom;

/** Where the axioms of one file stand in its text. */
public interface AxiomPlaces {
  /** Returns the line of the parser's axiom at a position, or 0. */
  int line(int position, OWLAxiom axiom);

  /**
   * Cuts what states each key, as far as it finds it, and puts the values there. The caller checks
   * the result.
   *
   * @param axioms the keys have no annotations; the values have those that they inherit
   */
  void replace(Map<OWLAxiom, List<OWLAxiom>> axioms, TextEdits edits);

  /** Puts axioms in, as far as it can. */
  void add(List<OWLAxiom> axioms, TextEdits edits);
}
