package dev.inquest.owl.internal.reasoning.hermit;

import dev.inquest.owl.internal.reasoning.hermit.Concept.Name;
import java.util.ArrayList;
import java.util.List;
import org.semanticweb.HermiT.model.Atom;
import org.semanticweb.HermiT.model.AtomicConcept;
import org.semanticweb.HermiT.model.DLClause;
import org.semanticweb.HermiT.model.Role;
import org.semanticweb.HermiT.model.Variable;

/** A clause in the making: if all of the body holds, some of the head does. */
final class Clause {
  static final Variable X = Variable.create("X");

  final List<Atom> body = new ArrayList<>();
  final List<Atom> head = new ArrayList<>();
  private int neighbours;
  private int nominals;

  /**
   * Adds the disjunct that the variable is in the name. Being in no class at all is no disjunct.
   */
  Clause or(Name name, Variable variable) {
    if (name.positive()) {
      head.add(Atom.create(name.atom(), variable));
    } else if (!name.atom().equals(AtomicConcept.THING)) {
      body.add(Atom.create(name.atom(), variable));
    }
    return this;
  }

  /** Returns a new variable for a value of the role. */
  Variable neighbour(Role role) {
    return neighbour(X, role);
  }

  Variable neighbour(Variable from, Role role) {
    Variable value = Variable.create("Y" + ++neighbours);
    body.add(role.getRoleAssertion(from, value));
    return value;
  }

  /** Returns a new variable for the element with this marker. */
  Variable nominal(AtomicConcept marker) {
    Variable element = Variable.create("Z" + ++nominals);
    body.add(Atom.create(marker, element));
    return element;
  }

  DLClause build() {
    return DLClause.create(
            head.stream().distinct().toArray(Atom[]::new),
            body.stream().distinct().toArray(Atom[]::new))
        .getSafeVersion(AtomicConcept.THING);
  }
}
