package dev.inquest.owl.internal.reasoning.hermit;

import dev.inquest.owl.internal.axiom.ParseTarget;
import dev.inquest.owl.internal.reasoning.backend.Unsupported;
import dev.inquest.owl.internal.reasoning.datatype.DataGuard;
import dev.inquest.owl.internal.reasoning.datatype.DataValue;
import dev.inquest.owl.internal.reasoning.datatype.ValueSet;
import dev.inquest.owl.internal.reasoning.hermit.DataRule.Test;
import dev.inquest.owl.internal.reasoning.locality.AxiomSignature;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.semanticweb.HermiT.model.Atom;
import org.semanticweb.HermiT.model.AtomicConcept;
import org.semanticweb.HermiT.model.AtomicRole;
import org.semanticweb.HermiT.model.Equality;
import org.semanticweb.HermiT.model.Individual;
import org.semanticweb.HermiT.model.Inequality;
import org.semanticweb.HermiT.model.Role;
import org.semanticweb.HermiT.model.Variable;
import org.semanticweb.owlapi.model.IRI;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLClassExpression;
import org.semanticweb.owlapi.model.OWLDataFactory;
import org.semanticweb.owlapi.model.OWLEntity;
import org.semanticweb.owlapi.model.OWLHasKeyAxiom;
import org.semanticweb.owlapi.model.OWLObjectPropertyExpression;
import org.semanticweb.owlapi.model.OWLPropertyExpression;
import org.semanticweb.owlapi.model.SWRLArgument;
import org.semanticweb.owlapi.model.SWRLAtom;
import org.semanticweb.owlapi.model.SWRLBuiltInAtom;
import org.semanticweb.owlapi.model.SWRLClassAtom;
import org.semanticweb.owlapi.model.SWRLDArgument;
import org.semanticweb.owlapi.model.SWRLDataPropertyAtom;
import org.semanticweb.owlapi.model.SWRLDataRangeAtom;
import org.semanticweb.owlapi.model.SWRLIArgument;
import org.semanticweb.owlapi.model.SWRLIndividualArgument;
import org.semanticweb.owlapi.model.SWRLLiteralArgument;
import org.semanticweb.owlapi.model.SWRLObjectPropertyAtom;
import org.semanticweb.owlapi.model.SWRLRule;
import org.semanticweb.owlapi.model.SWRLSameIndividualAtom;
import org.semanticweb.owlapi.model.SWRLVariable;

/** Translates rules and keys. They apply to named individuals only. */
final class RuleCompiler {
  private static final OWLDataFactory FACTORY = ParseTarget.FACTORY;

  private final List<OWLAxiom> axioms;

  private final ClauseSet clauses;
  private final ExpressionTranslator expressions;
  private final DataRangeTranslator ranges;
  private final List<DataRule> onData = new ArrayList<>();
  private final Map<Role, Role> closures = new HashMap<>();
  private @Nullable List<Individual> named;

  RuleCompiler(
      List<OWLAxiom> axioms,
      ClauseSet clauses,
      ExpressionTranslator expressions,
      DataRangeTranslator ranges) {
    this.axioms = axioms;

    this.clauses = clauses;
    this.expressions = expressions;
    this.ranges = ranges;
  }

  /** Returns the rules that are no clauses. */
  List<DataRule> onData() {
    return onData;
  }

  void add(OWLHasKeyAxiom key) {
    List<SWRLVariable> twins = List.of(variable("first"), variable("second"));
    List<SWRLAtom> body = new ArrayList<>();
    for (SWRLVariable twin : twins) {
      body.add(FACTORY.getSWRLClassAtom(key.getClassExpression(), twin));
      int column = 0;
      for (OWLPropertyExpression property : key.getOperandsAsList()) {
        SWRLVariable value = variable("value" + column++);
        body.add(
            property instanceof OWLObjectPropertyExpression object
                ? FACTORY.getSWRLObjectPropertyAtom(object, twin, value)
                : FACTORY.getSWRLDataPropertyAtom(property.asOWLDataProperty(), twin, value));
      }
    }
    new Translation(key).add(body, FACTORY.getSWRLSameIndividualAtom(twins.get(0), twins.get(1)));
  }

  private static SWRLVariable variable(String name) {
    return FACTORY.getSWRLVariable(IRI.create("urn:inquest:key#", name));
  }

  /** A rule with no head forbids its body. */
  void add(SWRLRule rule) {
    if (rule.headList().isEmpty() && rule.bodyList().isEmpty()) {
      throw new Unsupported("A rule has neither a body nor a head.");
    } else if (rule.headList().isEmpty()) {
      new Translation(rule).add(rule.bodyList(), null);
    }
    rule.headList().forEach(head -> new Translation(rule).add(rule.bodyList(), head));
  }

  /** Even an axiom that says nothing gives its individuals a name. */
  private List<Individual> named() {
    if (named == null) {
      named =
          axioms.stream()
              .flatMap(axiom -> new AxiomSignature(axiom).entities.stream())
              .filter(OWLEntity::isOWLNamedIndividual)
              .distinct()
              .map(entity -> HermitSymbols.individual(entity.asOWLNamedIndividual()))
              .toList();
      named.forEach(individual -> clauses.state(Concept.TOP, individual));
    }
    return named;
  }

  /**
   * Returns a role that has an edge for each pair of named individuals, also those that chains
   * imply.
   */
  private Role closure(Role role) {
    if (clauses.hasAllEdges(role)) {
      return role;
    }
    return closures.computeIfAbsent(
        role,
        unknown -> {
          AtomicRole closure = AtomicRole.create("internal:closure#" + closures.size());
          for (Individual target : named()) {
            Concept.Name marker = clauses.marker(target);
            Clause clause =
                new Clause().or(clauses.name(Concept.allBut(0, role, marker.negated())), Clause.X);
            clause.body.add(Atom.create(AtomicConcept.INTERNAL_NAMED, Clause.X));
            clause.head.add(Atom.create(closure, Clause.X, clause.nominal(marker.atom())));
            clauses.add(clause);
          }
          return closure;
        });
  }

  /** One body with at most one conclusion. */
  private final class Translation {
    private final OWLAxiom source;
    private final Clause clause = new Clause();
    private final Map<SWRLArgument, SWRLArgument> same = new HashMap<>();
    private final Map<SWRLArgument, Variable> individuals = new LinkedHashMap<>();
    private final Map<SWRLArgument, Variable> values = new HashMap<>();
    private final Map<Variable, DataValue> literals = new HashMap<>();
    private final List<Test> tests = new ArrayList<>();
    private boolean opaque;

    Translation(OWLAxiom source) {
      this.source = source;
    }

    void add(List<SWRLAtom> body, @Nullable SWRLAtom head) {
      named();
      for (SWRLAtom atom : body) {
        if (atom instanceof SWRLSameIndividualAtom a
            && !representative(a.getFirstArgument())
                .equals(representative(a.getSecondArgument()))) {
          same.put(representative(a.getFirstArgument()), representative(a.getSecondArgument()));
        }
      }
      body.forEach(atom -> add(atom, false));
      if (head != null) {
        add(head, true);
      }
      if (!Collections.disjoint(individuals.keySet(), values.keySet())) {
        throw new Unsupported(
            "A variable of the rule stands both for an individual and for a data value.");
      }

      new LinkedHashSet<>(individuals.values())
          .forEach(
              variable -> clause.body.add(Atom.create(AtomicConcept.INTERNAL_NAMED, variable)));
      if (values.isEmpty()) {
        clauses.add(clause);
      } else if (!opaque) {
        Set<Variable> bound = new HashSet<>(literals.keySet());
        onData.add(new DataRule(source, joinOrder(bound), literals, testOrder(bound), clause.head));
      }
    }

    private void add(SWRLAtom atom, boolean inHead) {
      List<Atom> side = inHead ? clause.head : clause.body;
      if (atom instanceof SWRLClassAtom a) {
        member(a.getArgument(), a.getPredicate(), inHead);
      } else if (atom instanceof SWRLObjectPropertyAtom a) {
        Role role = expressions.role(a.getPredicate());
        side.add(
            (inHead ? role : closure(role))
                .getRoleAssertion(
                    individual(a.getFirstArgument()), individual(a.getSecondArgument())));
      } else if (atom instanceof SWRLDataPropertyAtom a
          && a.getSecondArgument() instanceof SWRLLiteralArgument literal) {
        member(
            a.getFirstArgument(),
            FACTORY.getOWLDataHasValue(a.getPredicate(), literal.getLiteral()),
            inHead);
      } else if (atom instanceof SWRLDataPropertyAtom a) {
        side.add(
            expressions
                .role(a.getPredicate())
                .getRoleAssertion(individual(a.getFirstArgument()), value(a.getSecondArgument())));
      } else if (atom instanceof SWRLDataRangeAtom a) {
        Optional<ValueSet> range = ranges.values(a.getPredicate());
        opaque |= range.isEmpty();
        tests.add(
            new Test(
                DataGuard.within(range.orElse(ValueSet.nothing())),
                List.of(value(a.getArgument())),
                !inHead));
      } else if (atom instanceof SWRLBuiltInAtom a) {
        List<Variable> arguments = a.getArguments().stream().map(this::value).toList();
        tests.add(
            new Test(
                ranges.datatypes.builtIn(a.getPredicate(), arguments.size()), arguments, !inHead));
      } else {
        Variable[] pair =
            atom.allArguments()
                .map(argument -> individual((SWRLIArgument) argument))
                .toArray(Variable[]::new);
        boolean equal = atom instanceof SWRLSameIndividualAtom;
        if (inHead || !equal) {
          clause.head.add(
              Atom.create(equal == inHead ? Equality.INSTANCE : Inequality.INSTANCE, pair));
        }
      }
    }

    private void member(SWRLIArgument argument, OWLClassExpression type, boolean inHead) {
      clause.or(clauses.name(expressions.concept(type, inHead, source)), individual(argument));
    }

    private SWRLArgument representative(SWRLArgument argument) {
      SWRLArgument other = same.get(argument);
      return other == null ? argument : representative(other);
    }

    private Variable individual(SWRLIArgument argument) {
      Variable variable =
          individuals.computeIfAbsent(
              representative(argument), unknown -> Variable.create("X" + individuals.size()));
      if (argument instanceof SWRLIndividualArgument constant) {
        if (constant.getIndividual().isAnonymous()) {
          throw new Unsupported("A rule can speak only of individuals that have a name.");
        }
        clause.or(
            clauses.marker(HermitSymbols.individual(constant.getIndividual())).negated(), variable);
      }
      return variable;
    }

    private Variable value(SWRLDArgument argument) {
      Variable variable =
          values.computeIfAbsent(argument, unknown -> Variable.create("V" + values.size()));
      if (argument instanceof SWRLLiteralArgument constant) {
        literals.put(variable, ranges.value(constant.getLiteral()));
      }
      return variable;
    }

    private List<Atom> joinOrder(Set<Variable> bound) {
      List<Atom> open = new ArrayList<>(new LinkedHashSet<>(clause.body));
      List<Atom> ordered = new ArrayList<>();
      ToLongFunction<Atom> known =
          atom ->
              IntStream.range(0, atom.getArity())
                  .filter(i -> bound.contains(atom.getArgumentVariable(i)))
                  .count();
      while (!open.isEmpty()) {
        Atom next =
            Collections.max(
                open,
                Comparator.comparingDouble(
                    atom -> (double) known.applyAsLong(atom) / atom.getArity()));
        open.remove(next);
        ordered.add(next);
        next.getVariables(bound);
      }
      return ordered;
    }

    private List<Test> testOrder(Set<Variable> bound) {
      List<Test> ordered = new ArrayList<>();
      Predicate<Test> ready =
          test ->
              bound.containsAll(
                  test.arguments()
                      .subList(
                          test.outcome() && test.guard().isFunction() ? 1 : 0,
                          test.arguments().size()));
      while (tests.stream().anyMatch(ready)) {
        Test next = tests.stream().filter(ready).findFirst().orElseThrow();
        tests.remove(next);
        ordered.add(next);
        bound.addAll(next.arguments());
      }
      if (!bound.containsAll(values.values())) {
        throw new Unsupported(
            "A variable of the rule gets its value neither from a data property in the body, nor as"
                + " the first argument of a built-in.");
      }
      return ordered;
    }
  }
}
