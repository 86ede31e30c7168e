package dev.inquest.owl.internal.reasoning.hermit;

import dev.inquest.core.Cancellation;
import dev.inquest.owl.internal.reasoning.backend.Unsupported;
import dev.inquest.owl.internal.reasoning.datatype.DatatypeMap;
import dev.inquest.owl.internal.reasoning.hermit.Concept.Name;
import java.util.HashMap;
import java.util.List;
import java.util.function.BiConsumer;
import org.semanticweb.HermiT.blocking.AnywhereBlocking;
import org.semanticweb.HermiT.blocking.BlockingSignatureCache;
import org.semanticweb.HermiT.blocking.BlockingStrategy;
import org.semanticweb.HermiT.blocking.DirectBlockingChecker;
import org.semanticweb.HermiT.blocking.PairWiseDirectBlockingChecker;
import org.semanticweb.HermiT.blocking.SingleDirectBlockingChecker;
import org.semanticweb.HermiT.model.Atom;
import org.semanticweb.HermiT.model.Constant;
import org.semanticweb.HermiT.model.DLOntology;
import org.semanticweb.HermiT.model.Equality;
import org.semanticweb.HermiT.model.Individual;
import org.semanticweb.HermiT.model.Inequality;
import org.semanticweb.HermiT.model.Role;
import org.semanticweb.HermiT.tableau.InterruptFlag;
import org.semanticweb.HermiT.tableau.Tableau;
import org.semanticweb.owlapi.model.OWLAsymmetricObjectPropertyAxiom;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLClassAssertionAxiom;
import org.semanticweb.owlapi.model.OWLClassExpression;
import org.semanticweb.owlapi.model.OWLDataPropertyAssertionAxiom;
import org.semanticweb.owlapi.model.OWLDatatypeDefinitionAxiom;
import org.semanticweb.owlapi.model.OWLDisjointClassesAxiom;
import org.semanticweb.owlapi.model.OWLDisjointUnionAxiom;
import org.semanticweb.owlapi.model.OWLEquivalentClassesAxiom;
import org.semanticweb.owlapi.model.OWLEquivalentDataPropertiesAxiom;
import org.semanticweb.owlapi.model.OWLEquivalentObjectPropertiesAxiom;
import org.semanticweb.owlapi.model.OWLHasKeyAxiom;
import org.semanticweb.owlapi.model.OWLIndividualAxiom;
import org.semanticweb.owlapi.model.OWLInverseObjectPropertiesAxiom;
import org.semanticweb.owlapi.model.OWLLiteral;
import org.semanticweb.owlapi.model.OWLNaryIndividualAxiom;
import org.semanticweb.owlapi.model.OWLNaryPropertyAxiom;
import org.semanticweb.owlapi.model.OWLObjectPropertyAssertionAxiom;
import org.semanticweb.owlapi.model.OWLObjectPropertyExpression;
import org.semanticweb.owlapi.model.OWLPropertyAssertionAxiom;
import org.semanticweb.owlapi.model.OWLPropertyExpression;
import org.semanticweb.owlapi.model.OWLSameIndividualAxiom;
import org.semanticweb.owlapi.model.OWLSubClassOfAxiom;
import org.semanticweb.owlapi.model.OWLSubClassOfAxiomShortCut;
import org.semanticweb.owlapi.model.OWLSubPropertyAxiom;
import org.semanticweb.owlapi.model.OWLSubPropertyChainOfAxiom;
import org.semanticweb.owlapi.model.OWLSymmetricObjectPropertyAxiom;
import org.semanticweb.owlapi.model.OWLTransitiveObjectPropertyAxiom;
import org.semanticweb.owlapi.model.SWRLRule;

/** Translates axioms into a tableau of HermiT's. */
final class Clausifier {
  /** A longer list is kept apart by the bits of each member's position, not pair by pair. */
  private static final int MOST_PAIRWISE = 24;

  private final RoleHierarchy hierarchy = new RoleHierarchy();
  private final ClauseSet clauses;
  private final boolean finite;
  private final ValueLabels labels = new ValueLabels();
  private final DataRangeTranslator ranges;
  private final ExpressionTranslator expressions;
  private final RuleCompiler rules;
  private final Cancellation cancellation;

  /**
   * Translates the axioms.
   *
   * @param finite whether for a search for a finite model, or for the tableau with blocking
   * @throws Unsupported if a tableau would not be complete for them, opaque datatypes apart
   */
  Clausifier(
      List<OWLAxiom> axioms, boolean finite, DatatypeMap datatypes, Cancellation cancellation) {
    this.cancellation = cancellation;
    this.finite = finite;
    clauses = new ClauseSet(hierarchy, finite);
    ranges = new DataRangeTranslator(datatypes, labels);
    expressions = new ExpressionTranslator(clauses, ranges);
    rules = new RuleCompiler(axioms, clauses, expressions, ranges);
    translate(axioms);
  }

  private void translate(List<OWLAxiom> axioms) {
    hierarchy.include(List.of(HermitSymbols.TOP, HermitSymbols.TOP), HermitSymbols.TOP);
    hierarchy.include(List.of(HermitSymbols.TOP.getInverse()), HermitSymbols.TOP);
    List<OWLAxiom> others = axioms.stream().filter(axiom -> !declare(axiom)).toList();
    hierarchy.requireRegular();
    for (OWLAxiom axiom : others) {
      cancellation.check();
      translate(axiom);
    }
    for (Role role : expressions.builtInRoles()) {
      if (role.equals(HermitSymbols.TOP)) {
        // Every element has a path to every other through one hub.
        clauses.include(List.of(role.getInverse()), role);
        clauses.include(List.of(role, role), role);
        clauses.everywhere(
            Concept.atLeast(
                1,
                role,
                new Concept.Nominal(
                    clauses.marker(Individual.createAnonymous("internal:hub")).atom())));
      } else {
        clauses.everywhere(Concept.allBut(0, role, Concept.BOTTOM));
      }
    }
  }

  Tableau tableau(InterruptFlag flag, WorkMeter meter) {
    DLOntology ontology = clauses.ontology();
    DirectBlockingChecker checker =
        ontology.hasInverseRoles()
            ? new PairWiseDirectBlockingChecker()
            : new SingleDirectBlockingChecker();
    BlockingStrategy blocking =
        new AnywhereBlocking(
            checker, ontology.hasNominals() ? null : new BlockingSignatureCache(checker));
    DataExpansion expansion =
        finite
            ? new ReusingExpansion(
                labels, rules.onData(), clauses.counted()::contains, meter, cancellation)
            : new DataExpansion(blocking, labels, rules.onData(), meter, cancellation);
    return new Tableau(flag, null, expansion, true, ontology, null, new HashMap<>());
  }

  /** Takes in what the other axioms depend on, and tells whether that was all of this one. */
  private boolean declare(OWLAxiom axiom) {
    if (axiom instanceof OWLSubPropertyAxiom<?> a) {
      include(List.of(a.getSubProperty()), a.getSuperProperty());
    } else if (axiom instanceof OWLSubPropertyChainOfAxiom a) {
      include(a.getPropertyChain(), a.getSuperProperty());
    } else if (axiom instanceof OWLTransitiveObjectPropertyAxiom a) {
      include(List.of(a.getProperty(), a.getProperty()), a.getProperty());
    } else if (axiom instanceof OWLSymmetricObjectPropertyAxiom a) {
      include(List.of(a.getProperty().getInverseProperty()), a.getProperty());
    } else if (axiom instanceof OWLInverseObjectPropertiesAxiom a) {
      cycle(
          List.of(a.getFirstProperty(), a.getSecondProperty().getInverseProperty()),
          (r, s) -> include(List.of(r), s));
    } else if (axiom instanceof OWLEquivalentObjectPropertiesAxiom
        || axiom instanceof OWLEquivalentDataPropertiesAxiom) {
      cycle(
          ((OWLNaryPropertyAxiom<?>) axiom).getOperandsAsList(), (r, s) -> include(List.of(r), s));
    } else {
      if (axiom instanceof OWLDatatypeDefinitionAxiom definition) {
        ranges.define(definition);
      }
      return !axiom.isLogicalAxiom();
    }
    return true;
  }

  private void include(List<? extends OWLPropertyExpression> links, OWLPropertyExpression whole) {
    if (links.isEmpty()) {
      throw new Unsupported("OWL 2 DL has no empty property chain.");
    }
    if (!(whole instanceof OWLObjectPropertyExpression object ? object.getNamedProperty() : whole)
        .isTopEntity()) {
      List<Role> roles = links.stream().map(expressions::role).toList();
      hierarchy.include(roles, expressions.role(whole));
      clauses.include(roles, expressions.role(whole));
    }
  }

  private void translate(OWLAxiom axiom) {
    if (axiom instanceof OWLSubClassOfAxiom a) {
      include(a.getSubClass(), a.getSuperClass(), axiom);
    } else if (axiom instanceof OWLIndividualAxiom a) {
      assertion(a);
    } else if (axiom instanceof OWLEquivalentClassesAxiom a) {
      cycle(a.getOperandsAsList(), (c, d) -> include(c, d, axiom));
    } else if (axiom instanceof OWLDisjointClassesAxiom a) {
      if (a.getOperandsAsList().size() < 2) {
        throw new Unsupported("OWL 2 DL needs two classes to call them disjoint.");
      }
      disjoint(a.getOperandsAsList(), axiom);
    } else if (axiom instanceof OWLDisjointUnionAxiom a) {
      cycle(a.getOWLEquivalentClassesAxiom().getOperandsAsList(), (c, d) -> include(c, d, axiom));
      disjoint(a.getOperandsAsList(), axiom);
    } else if (axiom instanceof OWLNaryPropertyAxiom<?> a) {
      pairs(a.getOperandsAsList().stream().map(expressions::role).toList(), clauses::disjoint);
    } else if (axiom instanceof OWLAsymmetricObjectPropertyAxiom a) {
      Role role = expressions.role(a.getProperty());
      clauses.disjoint(role, role.getInverse());
    } else if (axiom instanceof OWLDatatypeDefinitionAxiom a) {
      clauses.everywhere(ranges.agrees(a, cancellation) ? Concept.TOP : Concept.BOTTOM);
    } else if (axiom instanceof OWLHasKeyAxiom key) {
      rules.add(key);
    } else if (axiom instanceof SWRLRule rule) {
      rules.add(rule);
    } else {
      OWLSubClassOfAxiom same = ((OWLSubClassOfAxiomShortCut) axiom).asOWLSubClassOfAxiom();
      include(same.getSubClass(), same.getSuperClass(), axiom);
    }
  }

  private void include(OWLClassExpression sub, OWLClassExpression sup, OWLAxiom source) {
    clauses.everywhere(
        Concept.or(
            expressions.concept(sub, false, source), expressions.concept(sup, true, source)));
  }

  private void disjoint(List<OWLClassExpression> classes, OWLAxiom source) {
    List<Concept> outside =
        classes.stream().map(each -> expressions.concept(each, false, source)).toList();
    if (outside.size() <= MOST_PAIRWISE) {
      pairs(outside, (c, d) -> clauses.everywhere(Concept.or(c, d)));
    } else {
      keepApart(outside, (concept, bit) -> clauses.everywhere(Concept.or(concept, bit)));
    }
  }

  private <T> void keepApart(List<T> members, BiConsumer<T, Name> put) {
    for (int bit = 1; bit < members.size(); bit *= 2) {
      Name zero = clauses.fresh(true);
      Name one = clauses.fresh(true);
      clauses.imply(zero, one.negated());
      for (int i = 0; i < members.size(); i++) {
        put.accept(members.get(i), (i & bit) == 0 ? zero : one);
      }
    }
  }

  private void assertion(OWLIndividualAxiom axiom) {
    if (axiom instanceof OWLClassAssertionAxiom a) {
      clauses.state(
          expressions.concept(a.getClassExpression(), true, axiom),
          HermitSymbols.individual(a.getIndividual()));
    } else if (axiom instanceof OWLObjectPropertyAssertionAxiom a) {
      clauses.state(
          expressions
              .role(a.getProperty())
              .getRoleAssertion(
                  HermitSymbols.individual(a.getSubject()),
                  HermitSymbols.individual(a.getObject())));
    } else if (axiom instanceof OWLDataPropertyAssertionAxiom a) {
      value(a);
    } else if (axiom instanceof OWLPropertyAssertionAxiom<?, ?> denial) {
      clauses.state(
          expressions.concept(denial.asOWLSubClassOfAxiom().getSuperClass(), true, axiom),
          HermitSymbols.individual(denial.getSubject()));
    } else {
      List<Individual> members =
          ((OWLNaryIndividualAxiom) axiom).individuals().map(HermitSymbols::individual).toList();
      if (axiom instanceof OWLSameIndividualAxiom) {
        members.forEach(
            member -> clauses.state(Atom.create(Equality.INSTANCE, members.get(0), member)));
      } else if (members.size() <= MOST_PAIRWISE) {
        pairs(members, (a, b) -> clauses.state(Atom.create(Inequality.INSTANCE, a, b)));
      } else {
        keepApart(members, (member, bit) -> clauses.state(bit, member));
      }
    }
  }

  /**
   * Literals of one value share a node. An ill-typed one has no value, so its assertion is false.
   */
  private void value(OWLDataPropertyAssertionAxiom assertion) {
    OWLLiteral literal = assertion.getObject();
    if (ranges.isIllTyped(literal)) {
      clauses.everywhere(Concept.BOTTOM);
      return;
    }
    Name only = ranges.only(literal, true, assertion);
    Constant value = Constant.createAnonymous(only.atom().getIRI() + "#");
    clauses.state(
        expressions
            .role(assertion.getProperty())
            .getRoleAssertion(HermitSymbols.individual(assertion.getSubject()), value));
    clauses.state(only, value);
    if (ranges.isCustom(literal.getDatatype())) {
      clauses.state(ranges.concept(literal.getDatatype(), true, assertion), value);
    }
  }

  private static <T> void pairs(List<T> items, BiConsumer<T, T> action) {
    for (int i = 0; i < items.size(); i++) {
      for (T later : items.subList(i + 1, items.size())) {
        action.accept(items.get(i), later);
      }
    }
  }

  private static <T> void cycle(List<T> items, BiConsumer<T, T> action) {
    for (int i = 0; i < items.size(); i++) {
      action.accept(items.get(i), items.get((i + 1) % items.size()));
    }
  }
}
