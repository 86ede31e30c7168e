package dev.inquest.owl.internal.reasoning.entailment;

import dev.inquest.owl.internal.reasoning.backend.ElementProbe;
import dev.inquest.owl.internal.reasoning.backend.Prover;
import dev.inquest.owl.internal.reasoning.backend.Unsupported;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import org.semanticweb.owlapi.model.IRI;
import org.semanticweb.owlapi.model.OWLAsymmetricObjectPropertyAxiom;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLClass;
import org.semanticweb.owlapi.model.OWLClassAssertionAxiom;
import org.semanticweb.owlapi.model.OWLClassExpression;
import org.semanticweb.owlapi.model.OWLDataFactory;
import org.semanticweb.owlapi.model.OWLDataProperty;
import org.semanticweb.owlapi.model.OWLDataPropertyAxiom;
import org.semanticweb.owlapi.model.OWLDataPropertyExpression;
import org.semanticweb.owlapi.model.OWLDatatypeDefinitionAxiom;
import org.semanticweb.owlapi.model.OWLDifferentIndividualsAxiom;
import org.semanticweb.owlapi.model.OWLDisjointClassesAxiom;
import org.semanticweb.owlapi.model.OWLDisjointDataPropertiesAxiom;
import org.semanticweb.owlapi.model.OWLDisjointObjectPropertiesAxiom;
import org.semanticweb.owlapi.model.OWLDisjointUnionAxiom;
import org.semanticweb.owlapi.model.OWLEquivalentClassesAxiom;
import org.semanticweb.owlapi.model.OWLEquivalentDataPropertiesAxiom;
import org.semanticweb.owlapi.model.OWLEquivalentObjectPropertiesAxiom;
import org.semanticweb.owlapi.model.OWLFunctionalObjectPropertyAxiom;
import org.semanticweb.owlapi.model.OWLHasKeyAxiom;
import org.semanticweb.owlapi.model.OWLIndividual;
import org.semanticweb.owlapi.model.OWLInverseFunctionalObjectPropertyAxiom;
import org.semanticweb.owlapi.model.OWLInverseObjectPropertiesAxiom;
import org.semanticweb.owlapi.model.OWLIrreflexiveObjectPropertyAxiom;
import org.semanticweb.owlapi.model.OWLLiteral;
import org.semanticweb.owlapi.model.OWLNamedIndividual;
import org.semanticweb.owlapi.model.OWLObjectProperty;
import org.semanticweb.owlapi.model.OWLObjectPropertyAssertionAxiom;
import org.semanticweb.owlapi.model.OWLObjectPropertyAxiom;
import org.semanticweb.owlapi.model.OWLObjectPropertyExpression;
import org.semanticweb.owlapi.model.OWLPropertyAssertionAxiom;
import org.semanticweb.owlapi.model.OWLReflexiveObjectPropertyAxiom;
import org.semanticweb.owlapi.model.OWLSameIndividualAxiom;
import org.semanticweb.owlapi.model.OWLSubClassOfAxiom;
import org.semanticweb.owlapi.model.OWLSubClassOfAxiomShortCut;
import org.semanticweb.owlapi.model.OWLSubDataPropertyOfAxiom;
import org.semanticweb.owlapi.model.OWLSubObjectPropertyOfAxiom;
import org.semanticweb.owlapi.model.OWLSubPropertyChainOfAxiom;
import org.semanticweb.owlapi.model.OWLSymmetricObjectPropertyAxiom;
import org.semanticweb.owlapi.model.OWLTransitiveObjectPropertyAxiom;
import org.semanticweb.owlapi.model.SWRLRule;

/**
 * The ways in which a model can falsify an axiom. It follows exactly if no probe is satisfiable
 * together with the helper axioms. HermiT's own entailment checker errs on assertions, and throws
 * on inconsistent axioms.
 */
final class Refutation {
  /** No reasoner knows this datatype, so a literal of it may be any value. */
  private static final String ANY_VALUE = "urn:inquest:any-value";

  final List<OWLAxiom> helpers = new ArrayList<>();
  final List<ElementProbe> probes = new ArrayList<>();

  /** Whether the helpers only define new names, so that those of other goals may stand beside. */
  boolean conservative = true;

  private final OWLDataFactory f;
  private final String prefix;
  private int names;

  /** The {@code tag} keeps its new names apart from those of other refutations. */
  Refutation(OWLAxiom goal, int tag, OWLDataFactory factory) {
    f = factory;
    prefix = "urn:inquest:fresh:g" + tag + "n";
    refute(goal);
  }

  /** Tells whether the goal holds in every model of a prover that has the helpers. */
  boolean standsAgainst(Prover prover) {
    return probes.stream().noneMatch(probe -> prover.satisfiable(List.of(probe)));
  }

  private void refute(OWLAxiom goal) {
    if (goal instanceof OWLSubClassOfAxiom a) {
      outside(ElementProbe.of(defined(a.getSubClass())), a.getSuperClass());
    } else if (goal instanceof OWLClassAssertionAxiom a) {
      outside(ElementProbe.at(a.getIndividual()), a.getClassExpression());
    } else if (goal instanceof OWLObjectPropertyAssertionAxiom a) {
      outside(ElementProbe.at(a.getSubject()), some(a.getProperty(), mark(a.getObject())));
    } else if (goal instanceof OWLPropertyAssertionAxiom<?, ?> a) {
      outside(ElementProbe.at(a.getSubject()), a.asOWLSubClassOfAxiom().getSuperClass());
    } else if (goal instanceof OWLSameIndividualAxiom a) {
      pairs(a.getOperandsAsList(), (x, y) -> outside(ElementProbe.at(x), mark(y)));
    } else if (goal instanceof OWLDifferentIndividualsAxiom a) {
      pairs(
          a.getOperandsAsList(),
          (x, y) -> outside(ElementProbe.at(x), not(f.getOWLObjectOneOf(y))));
    } else if (goal instanceof OWLEquivalentClassesAxiom a) {
      cycle(a.getOperandsAsList(), (c, d) -> refute(f.getOWLSubClassOfAxiom(c, d)));
    } else if (goal instanceof OWLDisjointClassesAxiom a) {
      disjoint(a.getOperandsAsList());
    } else if (goal instanceof OWLDisjointUnionAxiom a) {
      refute(a.getOWLEquivalentClassesAxiom());
      disjoint(a.getOperandsAsList());
    } else if (goal instanceof OWLObjectPropertyAxiom a) {
      refuteObjectProperty(a);
    } else if (goal instanceof OWLDataPropertyAxiom a) {
      refuteDataProperty(a);
    } else if (goal instanceof OWLDatatypeDefinitionAxiom a) {
      cycle(
          List.of(a.getDatatype(), a.getDataRange()),
          (in, out) ->
              member(
                  f.getOWLDataSomeValuesFrom(
                      dataProperty(),
                      f.getOWLDataIntersectionOf(in, f.getOWLDataComplementOf(out)))));
    } else if (goal instanceof OWLHasKeyAxiom key) {
      refuteKey(key);
    } else if (goal instanceof SWRLRule rule) {
      conservative = false;
      new RuleInstance(rule, this, f).conclusions().forEach(this::refute);
    } else if (goal.isLogicalAxiom()) {
      throw new Unsupported("It cannot tell whether a " + goal.getAxiomType() + " axiom follows.");
    }
  }

  /** No counting and no Self on the goal's properties, which need not be simple. */
  private void refuteObjectProperty(OWLObjectPropertyAxiom goal) {
    if (goal instanceof OWLSubObjectPropertyOfAxiom a) {
      chain(List.of(a.getSubProperty()), a.getSuperProperty());
    } else if (goal instanceof OWLSubPropertyChainOfAxiom a) {
      chain(a.getPropertyChain(), a.getSuperProperty());
    } else if (goal instanceof OWLEquivalentObjectPropertiesAxiom a) {
      cycle(a.getOperandsAsList(), (r, s) -> chain(List.of(r), s));
    } else if (goal instanceof OWLInverseObjectPropertiesAxiom a) {
      cycle(
          List.of(a.getFirstProperty(), a.getSecondProperty().getInverseProperty()),
          (r, s) -> chain(List.of(r), s));
    } else if (goal instanceof OWLDisjointObjectPropertiesAxiom a) {
      pairs(a.getOperandsAsList(), (r, s) -> probes.add(ElementProbe.of(below(r, s))));
    } else if (goal instanceof OWLTransitiveObjectPropertyAxiom a) {
      chain(List.of(a.getProperty(), a.getProperty()), a.getProperty());
    } else if (goal instanceof OWLSymmetricObjectPropertyAxiom a) {
      chain(List.of(a.getProperty().getInverseProperty()), a.getProperty());
    } else if (goal instanceof OWLReflexiveObjectPropertyAxiom a) {
      chain(List.of(), a.getProperty());
    } else if (goal instanceof OWLAsymmetricObjectPropertyAxiom a) {
      probes.add(ElementProbe.of(below(a.getProperty(), a.getProperty().getInverseProperty())));
    } else if (goal instanceof OWLIrreflexiveObjectPropertyAxiom a) {
      member(f.getOWLObjectHasSelf(below(a.getProperty())));
    } else if (goal instanceof OWLFunctionalObjectPropertyAxiom a) {
      twoValues(a.getProperty());
    } else if (goal instanceof OWLInverseFunctionalObjectPropertyAxiom a) {
      twoValues(a.getProperty().getInverseProperty());
    } else {
      refute(((OWLSubClassOfAxiomShortCut) goal).asOWLSubClassOfAxiom());
    }
  }

  private void refuteDataProperty(OWLDataPropertyAxiom goal) {
    if (goal instanceof OWLSubDataPropertyOfAxiom a) {
      if (!a.getSuperProperty().isTopEntity()) {
        OWLDataProperty witness = below(a.getSubProperty());
        helpers.add(f.getOWLDisjointDataPropertiesAxiom(witness, a.getSuperProperty()));
        probes.add(ElementProbe.of(witness));
      }
    } else if (goal instanceof OWLEquivalentDataPropertiesAxiom a) {
      cycle(a.getOperandsAsList(), (d, e) -> refute(f.getOWLSubDataPropertyOfAxiom(d, e)));
    } else if (goal instanceof OWLDisjointDataPropertiesAxiom a) {
      pairs(a.getOperandsAsList(), (d, e) -> probes.add(ElementProbe.of(below(d, e))));
    } else {
      refute(((OWLSubClassOfAxiomShortCut) goal).asOWLSubClassOfAxiom());
    }
  }

  private void refuteKey(OWLHasKeyAxiom key) {
    conservative = false;
    List<OWLNamedIndividual> twins = List.of(individual(), individual());
    twins.forEach(twin -> helpers.add(f.getOWLClassAssertionAxiom(key.getClassExpression(), twin)));
    for (OWLObjectPropertyExpression property : key.objectPropertyExpressions().toList()) {
      OWLNamedIndividual value = individual();
      twins.forEach(
          twin -> helpers.add(f.getOWLObjectPropertyAssertionAxiom(property, twin, value)));
    }
    for (OWLDataPropertyExpression property : key.dataPropertyExpressions().toList()) {
      OWLLiteral value = anyValue();
      twins.forEach(twin -> helpers.add(f.getOWLDataPropertyAssertionAxiom(property, twin, value)));
    }
    refute(f.getOWLSameIndividualAxiom(twins));
  }

  private void chain(List<OWLObjectPropertyExpression> links, OWLObjectPropertyExpression whole) {
    OWLClass end = f.getOWLClass(name());
    OWLClassExpression path = end;
    for (int i = links.size() - 1; i >= 0; i--) {
      path = some(links.get(i), path);
    }
    outside(ElementProbe.of(defined(path)), some(whole, end));
  }

  private void twoValues(OWLObjectPropertyExpression property) {
    OWLClass first = f.getOWLClass(name());
    member(f.getOWLObjectIntersectionOf(some(property, first), some(property, not(first))));
  }

  private void disjoint(List<? extends OWLClassExpression> classes) {
    pairs(
        classes.stream().map(this::defined).toList(), (c, d) -> probes.add(ElementProbe.of(c, d)));
  }

  private void member(OWLClassExpression expression) {
    probes.add(ElementProbe.of(defined(expression)));
  }

  private void outside(ElementProbe probe, OWLClassExpression expression) {
    OWLClass excluded = isName(expression) ? expression.asOWLClass() : f.getOWLClass(name());
    if (!isName(expression)) {
      helpers.add(f.getOWLSubClassOfAxiom(not(excluded), not(expression)));
    }
    if (probe.at() instanceof OWLNamedIndividual named) {
      // Rules follow chains only to the individuals that some axiom names.
      helpers.add(f.getOWLClassAssertionAxiom(f.getOWLThing(), named));
    }
    probes.add(probe.outside(excluded));
  }

  /** Returns a named class whose members can be just those of the expression. */
  private OWLClass defined(OWLClassExpression expression) {
    if (isName(expression)) {
      return expression.asOWLClass();
    }
    OWLClass name = f.getOWLClass(name());
    helpers.add(f.getOWLSubClassOfAxiom(name, expression));
    return name;
  }

  private static boolean isName(OWLClassExpression expression) {
    return expression.isOWLClass() && !expression.asOWLClass().isBuiltIn();
  }

  /** Unlike a nominal, this works for an anonymous individual, which is read as a constant. */
  private OWLClass mark(OWLIndividual individual) {
    OWLClass mark = f.getOWLClass(name());
    helpers.add(f.getOWLClassAssertionAxiom(mark, individual));
    return mark;
  }

  private OWLObjectProperty below(OWLObjectPropertyExpression... properties) {
    OWLObjectProperty sub = f.getOWLObjectProperty(name());
    Arrays.stream(properties).forEach(p -> helpers.add(f.getOWLSubObjectPropertyOfAxiom(sub, p)));
    return sub;
  }

  private OWLDataProperty below(OWLDataPropertyExpression... properties) {
    OWLDataProperty sub = dataProperty();
    Arrays.stream(properties).forEach(p -> helpers.add(f.getOWLSubDataPropertyOfAxiom(sub, p)));
    return sub;
  }

  private OWLClassExpression some(OWLObjectPropertyExpression property, OWLClassExpression filler) {
    return f.getOWLObjectSomeValuesFrom(property, filler);
  }

  private OWLClassExpression not(OWLClassExpression expression) {
    return f.getOWLObjectComplementOf(expression);
  }

  OWLNamedIndividual individual() {
    return f.getOWLNamedIndividual(name());
  }

  OWLClass freshClass() {
    return f.getOWLClass(name());
  }

  OWLDataProperty dataProperty() {
    return f.getOWLDataProperty(name());
  }

  OWLLiteral anyValue() {
    return f.getOWLLiteral(name().toString(), f.getOWLDatatype(ANY_VALUE));
  }

  private IRI name() {
    return IRI.create(prefix + names++);
  }

  private static <T> void pairs(List<T> items, BiConsumer<T, T> action) {
    for (int i = 0; i < items.size(); i++) {
      for (int j = 0; j < i; j++) {
        action.accept(items.get(j), items.get(i));
      }
    }
  }

  private static <T> void cycle(List<T> items, BiConsumer<T, T> action) {
    for (int i = 0; i < items.size(); i++) {
      action.accept(items.get(i), items.get((i + 1) % items.size()));
    }
  }
}
