package dev.inquest.owl.internal.reasoning.hermit;

import static dev.inquest.owl.internal.reasoning.hermit.Clause.X;

import dev.inquest.owl.internal.reasoning.backend.Unsupported;
import dev.inquest.owl.internal.reasoning.hermit.Concept.AllBut;
import dev.inquest.owl.internal.reasoning.hermit.Concept.And;
import dev.inquest.owl.internal.reasoning.hermit.Concept.AtLeast;
import dev.inquest.owl.internal.reasoning.hermit.Concept.Name;
import dev.inquest.owl.internal.reasoning.hermit.Concept.Nominal;
import dev.inquest.owl.internal.reasoning.hermit.Concept.Or;
import dev.inquest.owl.internal.reasoning.hermit.Concept.Self;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.semanticweb.HermiT.model.AnnotatedEquality;
import org.semanticweb.HermiT.model.AtLeastConcept;
import org.semanticweb.HermiT.model.Atom;
import org.semanticweb.HermiT.model.AtomicConcept;
import org.semanticweb.HermiT.model.DLClause;
import org.semanticweb.HermiT.model.DLOntology;
import org.semanticweb.HermiT.model.Equality;
import org.semanticweb.HermiT.model.Individual;
import org.semanticweb.HermiT.model.InverseRole;
import org.semanticweb.HermiT.model.NodeIDLessEqualThan;
import org.semanticweb.HermiT.model.NodeIDsAscendingOrEqual;
import org.semanticweb.HermiT.model.Role;
import org.semanticweb.HermiT.model.Term;
import org.semanticweb.HermiT.model.Variable;

/**
 * Turns concepts into the clauses of Motik, Shearer and Horrocks, "Hypertableau Reasoning for
 * Description Logics", 2009. Nested parts get names, whose sign is chosen to avoid disjunctions.
 */
final class ClauseSet {
  /** Memory goes on each pair of the things counted, in steps that cannot be stopped. */
  private static final int LARGEST_CARDINALITY = 1000;

  private final Set<DLClause> clauses = new LinkedHashSet<>();
  private final Set<Atom> facts = new LinkedHashSet<>();
  private final Set<Atom> denials = new LinkedHashSet<>();
  private final Map<Concept, Name> names = new HashMap<>();
  private final RoleHierarchy hierarchy;
  private final ChainEncoding chains;
  private final Set<Role> counted = new HashSet<>();
  private final boolean finite;
  private int fresh;
  private boolean inverses;
  private boolean nominals;

  /**
   * With {@code finite}, chains are clauses that add edges. Blocking would be unsound with those.
   */
  ClauseSet(RoleHierarchy hierarchy, boolean finite) {
    this.finite = finite;
    this.hierarchy = hierarchy;
    chains = new ChainEncoding(hierarchy, this);
  }

  DLOntology ontology() {
    return new DLOntology(
        "urn:inquest:module",
        clauses,
        facts,
        denials,
        new HashSet<>(),
        null,
        null,
        null,
        null,
        null,
        new HashSet<>(),
        inverses,
        true,
        nominals,
        false);
  }

  void add(Clause clause) {
    clauses.add(clause.build());
  }

  void state(Atom fact) {
    facts.add(fact);
  }

  void state(Concept concept, Term element) {
    if (concept instanceof And and && !concept.equals(Concept.TOP)) {
      and.parts().forEach(part -> state(part, element));
      return;
    }
    Name name =
        concept.equals(Concept.BOTTOM) ? new Name(AtomicConcept.NOTHING, true) : name(concept);
    (name.positive() ? facts : denials).add(Atom.create(name.atom(), element));
  }

  /** Returns the name that only this individual has. */
  Name marker(Individual individual) {
    AtomicConcept marker = AtomicConcept.create("internal:nom#" + individual.getIRI());
    facts.add(Atom.create(marker, individual));
    return new Name(marker, true);
  }

  Name fresh(boolean positive) {
    return new Name(AtomicConcept.create("internal:def#" + fresh++), positive);
  }

  /** Returns a name whose members are in the concept, and can be all that are. */
  Name name(Concept concept) {
    if (concept instanceof Name name) {
      return name;
    } else if (concept.equals(Concept.TOP) || concept.equals(Concept.BOTTOM)) {
      return new Name(AtomicConcept.THING, concept.equals(Concept.TOP));
    } else if (concept instanceof AllBut all && !hasAllEdges(all.role())) {
      requireSimple(all.role(), all.count() > 0);
      return chains.all(all.role(), name(all.filler()));
    }
    Name name = names.get(concept);
    if (name == null) {
      name = fresh(Concept.derives(concept));
      names.put(concept, name);
      everywhere(Concept.or(name.negated(), concept));
    }
    return name;
  }

  /** Makes every element a member of the concept. */
  void everywhere(Concept concept) {
    List<Concept> disjuncts = concept instanceof Or or ? or.parts() : List.of(concept);
    List<Concept> complex = disjuncts.stream().filter(part -> !(part instanceof Name)).toList();
    if (complex.size() == 1 && complex.get(0) instanceof And and) {
      Concept rest = Concept.or(disjuncts.stream().filter(Name.class::isInstance).toList());
      and.parts().forEach(part -> everywhere(Concept.or(rest, part)));
    } else {
      Clause clause = new Clause();
      disjuncts.forEach(disjunct -> add(disjunct, clause));
      add(clause);
    }
  }

  private void add(Concept disjunct, Clause clause) {
    if (disjunct instanceof AtLeast some) {
      atLeast(some, clause);
    } else if (disjunct instanceof AllBut all && hasAllEdges(all.role())) {
      allBut(all, clause);
    } else if (disjunct instanceof Self self) {
      requireSimple(self.role(), !self.positive());
      (self.positive() ? clause.head : clause.body).add(self.role().getRoleAssertion(X, X));
    } else if (disjunct instanceof Nominal nominal) {
      nominals = true;
      clause.head.add(Atom.create(Equality.INSTANCE, X, clause.nominal(nominal.marker())));
    } else {
      clause.or(name(disjunct), X);
    }
  }

  private void atLeast(AtLeast some, Clause clause) {
    Role role = used(some.role());
    if (some.count() == 1 && some.filler() instanceof Nominal nominal) {
      nominals = true;
      clause.head.add(role.getRoleAssertion(X, clause.nominal(nominal.marker())));
    } else {
      clause.head.add(
          Atom.create(
              AtLeastConcept.create(
                  bounded(some.count() - 1) + 1, role, name(some.filler()).literal()),
              X));
    }
  }

  private void allBut(AllBut all, Clause clause) {
    requireSimple(all.role(), all.count() > 0);
    if (all.count() > 0) {
      counted.add(all.role());
    }
    Name filler = name(all.filler());
    Variable[] values = new Variable[bounded(all.count()) + 1];
    for (int i = 0; i < values.length; i++) {
      values[i] = clause.neighbour(used(all.role()));
      clause.or(filler, values[i]);
    }
    if (values.length > 2) {
      // Each set of values is then matched in one order only.
      for (int i = 1; i < values.length; i++) {
        clause.body.add(Atom.create(NodeIDLessEqualThan.INSTANCE, values[i - 1], values[i]));
      }
      clause.body.add(Atom.create(NodeIDsAscendingOrEqual.create(values.length), values));
    }
    for (int i = 0; i < values.length; i++) {
      for (int j = i + 1; j < values.length; j++) {
        clause.head.add(
            HermitSymbols.isData(all.role())
                ? Atom.create(Equality.INSTANCE, values[i], values[j])
                : Atom.create(
                    AnnotatedEquality.create(all.count(), all.role(), filler.negated().literal()),
                    values[i],
                    values[j],
                    X));
      }
    }
  }

  void imply(Name from, Name to) {
    add(new Clause().or(from.negated(), X).or(to, X));
  }

  /** Passes from one name to another along the edges that the tableau has for the role. */
  void alongEdges(Name from, Role role, Name to) {
    Clause clause = new Clause().or(from.negated(), X);
    add(clause.or(to, clause.neighbour(used(role))));
  }

  /** Tells whether the tableau has an edge for each pair in the role. */
  boolean hasAllEdges(Role role) {
    return finite || hierarchy.isSimple(role);
  }

  /** Returns the roles that have an upper bound somewhere, or lie below one that has. */
  Set<Role> counted() {
    return hierarchy.below(counted);
  }

  /**
   * Gives the ends of each path along the links an edge of another role, unless automata see to
   * that.
   */
  void include(List<Role> links, Role whole) {
    if (finite || links.size() == 1) {
      Clause clause = new Clause();
      Variable end = clause.neighbour(used(links.get(0)));
      for (Role link : links.subList(1, links.size())) {
        end = clause.neighbour(end, link);
      }
      clause.head.add(used(whole).getRoleAssertion(X, end));
      add(clause);
    }
  }

  void disjoint(Role first, Role second) {
    requireSimple(first, true);
    requireSimple(second, true);
    Clause clause = new Clause();
    Variable value = clause.neighbour(used(first));
    if (HermitSymbols.isData(first)) {
      clause.head.add(Atom.create(HermitSymbols.DIFFERS, value, clause.neighbour(second)));
    } else {
      clause.body.add(used(second).getRoleAssertion(X, value));
    }
    add(clause);
  }

  private Role used(Role role) {
    inverses |= role instanceof InverseRole;
    return role;
  }

  private void requireSimple(Role role, boolean needed) {
    if (needed && !hierarchy.isSimple(role)) {
      throw new Unsupported(
          "OWL 2 DL lets no property that is transitive, or implied by a transitive one or a chain,"
              + " be counted, functional, disjoint, asymmetric, irreflexive or used with Self.");
    }
  }

  private static int bounded(int count) {
    if (count > LARGEST_CARDINALITY) {
      throw new Unsupported("It cannot count further than " + LARGEST_CARDINALITY + ".");
    }
    return count;
  }
}
