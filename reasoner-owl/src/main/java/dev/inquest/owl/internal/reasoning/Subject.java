package dev.inquest.owl.internal.reasoning;

import dev.inquest.core.IndexSet;
import org.semanticweb.owlapi.model.OWLEntity;

/**
 * A class or property that is unsatisfiable in some consistent axioms.
 *
 * @param scope its STAR module in those axioms
 * @param mentions the axioms of the scope that name it
 * @param memo where it is unsatisfiable, and where not; shared by all scopes
 */
record Subject(OWLEntity entity, int symbol, IndexSet scope, IndexSet mentions, Memo memo) {}
