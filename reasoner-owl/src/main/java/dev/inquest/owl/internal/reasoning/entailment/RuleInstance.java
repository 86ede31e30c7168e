package dev.inquest.owl.internal.reasoning.entailment;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLClass;
import org.semanticweb.owlapi.model.OWLDataFactory;
import org.semanticweb.owlapi.model.OWLDataProperty;
import org.semanticweb.owlapi.model.OWLIndividual;
import org.semanticweb.owlapi.model.OWLLiteral;
import org.semanticweb.owlapi.model.SWRLArgument;
import org.semanticweb.owlapi.model.SWRLAtom;
import org.semanticweb.owlapi.model.SWRLBuiltInAtom;
import org.semanticweb.owlapi.model.SWRLClassAtom;
import org.semanticweb.owlapi.model.SWRLDArgument;
import org.semanticweb.owlapi.model.SWRLDataPropertyAtom;
import org.semanticweb.owlapi.model.SWRLDataRangeAtom;
import org.semanticweb.owlapi.model.SWRLDifferentIndividualsAtom;
import org.semanticweb.owlapi.model.SWRLIArgument;
import org.semanticweb.owlapi.model.SWRLIndividualArgument;
import org.semanticweb.owlapi.model.SWRLLiteralArgument;
import org.semanticweb.owlapi.model.SWRLObjectPropertyAtom;
import org.semanticweb.owlapi.model.SWRLRule;
import org.semanticweb.owlapi.model.SWRLSameIndividualAtom;
import org.semanticweb.owlapi.model.SWRLVariable;

/** A rule with new names for its variables. The rule follows if its body then implies its head. */
final class RuleInstance {
  private final SWRLRule rule;
  private final Refutation refutation;
  private final OWLDataFactory f;
  private final Map<SWRLArgument, OWLIndividual> individuals = new HashMap<>();
  private final Map<SWRLArgument, OWLLiteral> values = new HashMap<>();

  RuleInstance(SWRLRule rule, Refutation refutation, OWLDataFactory factory) {
    this.rule = rule;
    this.refutation = refutation;
    f = factory;
  }

  /** Adds the body to the refutation's helpers, and returns the head as assertions. */
  List<OWLAxiom> conclusions() {
    rule.body().forEach(atom -> refutation.helpers.add(assertion(atom, false)));
    List<OWLAxiom> head = rule.head().map(atom -> assertion(atom, true)).toList();
    return head.isEmpty()
        ? List.of(f.getOWLSubClassOfAxiom(f.getOWLThing(), f.getOWLNothing()))
        : head;
  }

  private OWLAxiom assertion(SWRLAtom atom, boolean inHead) {
    if (atom instanceof SWRLClassAtom a) {
      return f.getOWLClassAssertionAxiom(a.getPredicate(), individual(a.getArgument()));
    } else if (atom instanceof SWRLObjectPropertyAtom a) {
      return f.getOWLObjectPropertyAssertionAxiom(
          a.getPredicate(), individual(a.getFirstArgument()), individual(a.getSecondArgument()));
    } else if (atom instanceof SWRLSameIndividualAtom a) {
      return f.getOWLClassAssertionAxiom(
          f.getOWLObjectOneOf(individual(a.getFirstArgument())), individual(a.getSecondArgument()));
    } else if (atom instanceof SWRLDifferentIndividualsAtom a) {
      return f.getOWLClassAssertionAxiom(
          f.getOWLObjectComplementOf(f.getOWLObjectOneOf(individual(a.getFirstArgument()))),
          individual(a.getSecondArgument()));
    } else if (atom instanceof SWRLDataRangeAtom a) {
      OWLIndividual holder = refutation.individual();
      return f.getOWLClassAssertionAxiom(
          f.getOWLDataAllValuesFrom(holding(holder, a.getArgument()), a.getPredicate()), holder);
    } else if (atom instanceof SWRLDataPropertyAtom a) {
      OWLIndividual subject = individual(a.getFirstArgument());
      if (!inHead) {
        return f.getOWLDataPropertyAssertionAxiom(
            a.getPredicate(), subject, value(a.getSecondArgument()));
      }
      // An open value cannot stand in a class expression. The subject has it for the atom's
      // property exactly if it cannot have it for a disjoint one.
      OWLDataProperty carrier = holding(subject, a.getSecondArgument());
      OWLDataProperty other = refutation.dataProperty();
      refutation.helpers.add(f.getOWLDisjointDataPropertiesAxiom(other, a.getPredicate()));
      refutation.helpers.add(f.getOWLSubDataPropertyOfAxiom(other, carrier));
      return f.getOWLClassAssertionAxiom(f.getOWLDataMaxCardinality(0, other), subject);
    }
    return builtIn((SWRLBuiltInAtom) atom, inHead);
  }

  /**
   * Only a rule can use a built-in. This one applies to a new individual that holds the arguments.
   */
  private OWLAxiom builtIn(SWRLBuiltInAtom atom, boolean inHead) {
    OWLIndividual holder = refutation.individual();
    SWRLIArgument subject = f.getSWRLIndividualArgument(holder);
    List<SWRLAtom> body = new ArrayList<>();
    for (SWRLDArgument argument : atom.getArguments()) {
      if (argument instanceof SWRLVariable) {
        body.add(f.getSWRLDataPropertyAtom(holding(holder, argument), subject, argument));
      }
    }
    if (!inHead) {
      return f.getSWRLRule(body, List.of(atom));
    }
    OWLClass holds = refutation.freshClass();
    body.add(atom);
    refutation.helpers.add(f.getSWRLRule(body, List.of(f.getSWRLClassAtom(holds, subject))));
    return f.getOWLClassAssertionAxiom(holds, holder);
  }

  /** Returns a new property by which the holder has this value, and no other. */
  private OWLDataProperty holding(OWLIndividual holder, SWRLDArgument argument) {
    OWLDataProperty carrier = refutation.dataProperty();
    refutation.helpers.add(f.getOWLDataPropertyAssertionAxiom(carrier, holder, value(argument)));
    refutation.helpers.add(f.getOWLFunctionalDataPropertyAxiom(carrier));
    return carrier;
  }

  private OWLIndividual individual(SWRLIArgument argument) {
    return argument instanceof SWRLIndividualArgument constant
        ? constant.getIndividual()
        : individuals.computeIfAbsent(argument, variable -> refutation.individual());
  }

  private OWLLiteral value(SWRLDArgument argument) {
    return argument instanceof SWRLLiteralArgument constant
        ? constant.getLiteral()
        : values.computeIfAbsent(argument, variable -> refutation.anyValue());
  }
}
