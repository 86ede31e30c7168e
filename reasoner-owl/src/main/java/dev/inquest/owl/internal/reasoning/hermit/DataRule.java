package dev.inquest.owl.internal.reasoning.hermit;

import dev.inquest.owl.internal.reasoning.datatype.DataGuard;
import dev.inquest.owl.internal.reasoning.datatype.DataValue;
import java.util.List;
import java.util.Map;
import org.semanticweb.HermiT.model.Atom;
import org.semanticweb.HermiT.model.Variable;
import org.semanticweb.owlapi.model.OWLAxiom;

/**
 * A rule or key with variables for data values. It is matched against a finished tableau, in which
 * each value has been chosen.
 *
 * @param body atoms in an order in which each shares a variable with an earlier one, if it can
 * @param tests in an order in which each has all its arguments, or computes the first
 * @param head of which one must hold
 */
record DataRule(
    OWLAxiom source,
    List<Atom> body,
    Map<Variable, DataValue> literals,
    List<Test> tests,
    List<Atom> head) {
  /** The rule applies only where the guard gives this outcome. */
  record Test(DataGuard guard, List<Variable> arguments, boolean outcome) {}
}
