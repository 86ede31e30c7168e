package dev.inquest.owl.internal.reasoning.coherency;

import dev.inquest.core.IndexSet;
import dev.inquest.owl.internal.reasoning.locality.AxiomIndex;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLClass;
import org.semanticweb.owlapi.model.OWLClassExpression;
import org.semanticweb.owlapi.model.OWLDataAllValuesFrom;
import org.semanticweb.owlapi.model.OWLDataCardinalityRestriction;
import org.semanticweb.owlapi.model.OWLDataMaxCardinality;
import org.semanticweb.owlapi.model.OWLDataPropertyDomainAxiom;
import org.semanticweb.owlapi.model.OWLDataPropertyExpression;
import org.semanticweb.owlapi.model.OWLDataRestriction;
import org.semanticweb.owlapi.model.OWLDisjointClassesAxiom;
import org.semanticweb.owlapi.model.OWLDisjointUnionAxiom;
import org.semanticweb.owlapi.model.OWLEntity;
import org.semanticweb.owlapi.model.OWLEquivalentClassesAxiom;
import org.semanticweb.owlapi.model.OWLEquivalentObjectPropertiesAxiom;
import org.semanticweb.owlapi.model.OWLFunctionalObjectPropertyAxiom;
import org.semanticweb.owlapi.model.OWLInverseFunctionalObjectPropertyAxiom;
import org.semanticweb.owlapi.model.OWLInverseObjectPropertiesAxiom;
import org.semanticweb.owlapi.model.OWLObjectAllValuesFrom;
import org.semanticweb.owlapi.model.OWLObjectCardinalityRestriction;
import org.semanticweb.owlapi.model.OWLObjectComplementOf;
import org.semanticweb.owlapi.model.OWLObjectIntersectionOf;
import org.semanticweb.owlapi.model.OWLObjectMaxCardinality;
import org.semanticweb.owlapi.model.OWLObjectMinCardinality;
import org.semanticweb.owlapi.model.OWLObjectPropertyAxiom;
import org.semanticweb.owlapi.model.OWLObjectPropertyDomainAxiom;
import org.semanticweb.owlapi.model.OWLObjectPropertyExpression;
import org.semanticweb.owlapi.model.OWLObjectPropertyRangeAxiom;
import org.semanticweb.owlapi.model.OWLObjectSomeValuesFrom;
import org.semanticweb.owlapi.model.OWLObjectUnionOf;
import org.semanticweb.owlapi.model.OWLSubClassOfAxiom;
import org.semanticweb.owlapi.model.OWLSubDataPropertyOfAxiom;
import org.semanticweb.owlapi.model.OWLSubObjectPropertyOfAxiom;
import org.semanticweb.owlapi.model.OWLSubPropertyChainOfAxiom;
import org.semanticweb.owlapi.model.OWLSymmetricObjectPropertyAxiom;
import org.semanticweb.owlapi.model.OWLTransitiveObjectPropertyAxiom;

/**
 * Rules that follow from axioms, over numbered concepts and roles. What has no rule is left out, so
 * they can prove a clash and never its absence.
 */
public final class ChaseRules {
  static final int THING = 0;
  static final int NOTHING = 1;

  /** The role that links two nodes that are one element. */
  static final int SAME = 0;

  /** A longer list of disjoint classes would give too many pairs. */
  private static final int MOST_DISJOINT = 100;

  /** What a rule says of a member of its concept, or of a pair in its role. */
  enum Kind {
    /** If it is in {@code first} too, it is in {@code second}. */
    AND,
    /** It is in {@code first} or in {@code second}. */
    OR,
    /** Some value of the role {@code first} is in {@code second}. */
    SOME,
    /** All values of the role {@code first} are in {@code second}. */
    ALL,
    /** At most one value of the role {@code first} is in {@code second}. */
    AT_MOST_ONE,
    /** The pair is in the role {@code second}. */
    SUBROLE,
    /** The pair and then one in the role {@code first} make one in the role {@code second}. */
    CHAIN
  }

  record Rule(int axiom, Kind kind, int first, int second) {}

  private final AxiomIndex index;
  private final Map<Integer, List<Rule>> rules = new HashMap<>();
  private final Map<OWLEntity, Integer> numbers = new HashMap<>();
  private IndexSet compiled = IndexSet.EMPTY;
  private int next = 2;
  private int axiom;

  public ChaseRules(AxiomIndex index) {
    this.index = index;
  }

  void compile(IndexSet axioms) {
    if (!compiled.containsAll(axioms)) {
      for (int number : axioms.minus(compiled).toArray()) {
        axiom = number;
        compile(index.axiom(number));
      }
      compiled = compiled.union(axioms);
    }
  }

  List<Rule> of(int conceptOrRole) {
    return rules.getOrDefault(conceptOrRole, List.of());
  }

  /** A data property stands for the concept of having a value for it. */
  int number(OWLEntity entity) {
    if (entity.isOWLClass() && entity.isBuiltIn()) {
      return entity.isTopEntity() ? THING : NOTHING;
    }
    return numbers.computeIfAbsent(entity, unused -> fresh());
  }

  static int inverse(int role) {
    return role == SAME ? SAME : role ^ 1;
  }

  private int fresh() {
    next += 2;
    return next;
  }

  private int role(OWLObjectPropertyExpression property) {
    int named = number(property.getNamedProperty());
    return property.isAnonymous() ? inverse(named) : named;
  }

  private void compile(OWLAxiom source) {
    if (source instanceof OWLSubClassOfAxiom a) {
      implies(implied(a.getSubClass()), a.getSuperClass());
    } else if (source instanceof OWLEquivalentClassesAxiom a) {
      List<OWLClassExpression> classes = a.getOperandsAsList();
      for (int i = 0; i < classes.size(); i++) {
        implies(implied(classes.get(i)), classes.get((i + 1) % classes.size()));
      }
    } else if (source instanceof OWLDisjointClassesAxiom a) {
      int[] classes =
          a.getOperandsAsList().stream().limit(MOST_DISJOINT).mapToInt(this::implied).toArray();
      for (int i = 0; i < classes.length; i++) {
        for (int j = 0; j < i; j++) {
          and(classes[i], classes[j], NOTHING);
        }
      }
    } else if (source instanceof OWLDisjointUnionAxiom a) {
      compile(a.getOWLEquivalentClassesAxiom());
      if (a.getOperandsAsList().size() > 1) {
        compile(a.getOWLDisjointClassesAxiom());
      }
    } else if (source instanceof OWLObjectPropertyAxiom a) {
      compileObjectProperty(a);
    } else if (source instanceof OWLDataPropertyDomainAxiom a) {
      implies(hasValue(a.getProperty()), a.getDomain());
    } else if (source instanceof OWLSubDataPropertyOfAxiom a) {
      and(hasValue(a.getSubProperty()), THING, hasValue(a.getSuperProperty()));
    }
  }

  private void compileObjectProperty(OWLObjectPropertyAxiom source) {
    if (source instanceof OWLObjectPropertyDomainAxiom a) {
      add(THING, Kind.ALL, inverse(role(a.getProperty())), implying(a.getDomain()));
    } else if (source instanceof OWLObjectPropertyRangeAxiom a) {
      add(THING, Kind.ALL, role(a.getProperty()), implying(a.getRange()));
    } else if (source instanceof OWLFunctionalObjectPropertyAxiom a) {
      add(THING, Kind.AT_MOST_ONE, role(a.getProperty()), THING);
    } else if (source instanceof OWLInverseFunctionalObjectPropertyAxiom a) {
      add(THING, Kind.AT_MOST_ONE, inverse(role(a.getProperty())), THING);
    } else if (source instanceof OWLSubObjectPropertyOfAxiom a) {
      subrole(role(a.getSubProperty()), role(a.getSuperProperty()));
    } else if (source instanceof OWLEquivalentObjectPropertiesAxiom a) {
      List<OWLObjectPropertyExpression> roles = a.getOperandsAsList();
      for (int i = 0; i < roles.size(); i++) {
        subrole(role(roles.get(i)), role(roles.get((i + 1) % roles.size())));
      }
    } else if (source instanceof OWLInverseObjectPropertiesAxiom a) {
      subrole(role(a.getFirstProperty()), inverse(role(a.getSecondProperty())));
      subrole(role(a.getSecondProperty()), inverse(role(a.getFirstProperty())));
    } else if (source instanceof OWLSymmetricObjectPropertyAxiom a) {
      subrole(role(a.getProperty()), inverse(role(a.getProperty())));
    } else if (source instanceof OWLTransitiveObjectPropertyAxiom a) {
      int role = role(a.getProperty());
      chain(role, role, role);
    } else if (source instanceof OWLSubPropertyChainOfAxiom a && a.getPropertyChain().size() == 2) {
      List<OWLObjectPropertyExpression> links = a.getPropertyChain();
      chain(role(links.get(0)), role(links.get(1)), role(a.getSuperProperty()));
    }
  }

  private void implies(int concept, OWLClassExpression expression) {
    if (expression instanceof OWLClass named) {
      and(concept, THING, number(named));
    } else if (expression instanceof OWLObjectIntersectionOf e) {
      e.getOperandsAsList().forEach(operand -> implies(concept, operand));
    } else if (expression instanceof OWLObjectUnionOf e) {
      int rest = concept;
      List<OWLClassExpression> operands = e.getOperandsAsList();
      for (OWLClassExpression operand : operands.subList(1, operands.size())) {
        int others = fresh();
        add(rest, Kind.OR, implying(operand), others);
        rest = others;
      }
      implies(rest, operands.get(0));
    } else if (expression instanceof OWLObjectComplementOf e) {
      and(concept, implied(e.getOperand()), NOTHING);
    } else if (expression instanceof OWLObjectSomeValuesFrom e) {
      add(concept, Kind.SOME, role(e.getProperty()), implying(e.getFiller()));
    } else if (expression instanceof OWLObjectAllValuesFrom e) {
      add(concept, Kind.ALL, role(e.getProperty()), implying(e.getFiller()));
    } else if (expression instanceof OWLObjectCardinalityRestriction e) {
      if (e.getCardinality() > 0 && !(e instanceof OWLObjectMaxCardinality)) {
        add(concept, Kind.SOME, role(e.getProperty()), implying(e.getFiller()));
      }
      if (e.getCardinality() == 0 && !(e instanceof OWLObjectMinCardinality)) {
        and(concept, hasValue(e.getProperty(), e.getFiller()), NOTHING);
      } else if (e.getCardinality() == 1 && !(e instanceof OWLObjectMinCardinality)) {
        add(concept, Kind.AT_MOST_ONE, role(e.getProperty()), implied(e.getFiller()));
      }
    } else if (expression instanceof OWLDataRestriction e && demandsValue(e)) {
      and(concept, THING, hasValue(e.getProperty()));
    }
  }

  private static boolean demandsValue(OWLDataRestriction restriction) {
    return restriction instanceof OWLDataCardinalityRestriction e
        ? e.getCardinality() > 0 && !(e instanceof OWLDataMaxCardinality)
        : !(restriction instanceof OWLDataAllValuesFrom);
  }

  /** Returns a concept whose members are in the expression. */
  private int implying(OWLClassExpression expression) {
    if (expression instanceof OWLClass named) {
      return number(named);
    }
    int concept = fresh();
    implies(concept, expression);
    return concept;
  }

  /** Returns a concept that only members of the expression are put in. */
  private int implied(OWLClassExpression expression) {
    if (expression instanceof OWLClass named) {
      return number(named);
    } else if (expression instanceof OWLObjectSomeValuesFrom e) {
      return hasValue(e.getProperty(), e.getFiller());
    } else if (expression instanceof OWLObjectMinCardinality e && e.getCardinality() == 1) {
      return hasValue(e.getProperty(), e.getFiller());
    } else if (expression instanceof OWLObjectIntersectionOf e) {
      int all = THING;
      for (OWLClassExpression operand : e.getOperandsAsList()) {
        int more = fresh();
        and(implied(operand), all, more);
        all = more;
      }
      return all;
    }
    int concept = fresh();
    if (expression instanceof OWLObjectUnionOf e) {
      e.getOperandsAsList().forEach(operand -> and(implied(operand), THING, concept));
    }
    return concept;
  }

  private int hasValue(OWLObjectPropertyExpression property, OWLClassExpression filler) {
    int concept = fresh();
    add(implied(filler), Kind.ALL, inverse(role(property)), concept);
    return concept;
  }

  private int hasValue(OWLDataPropertyExpression property) {
    return number(property.asOWLDataProperty());
  }

  private void and(int left, int right, int conclusion) {
    add(left, Kind.AND, right, conclusion);
    if (right != THING) {
      add(right, Kind.AND, left, conclusion);
    }
  }

  private void subrole(int sub, int sup) {
    add(sub, Kind.SUBROLE, SAME, sup);
  }

  private void chain(int head, int tail, int whole) {
    add(head, Kind.CHAIN, tail, whole);
    add(inverse(tail), Kind.CHAIN, inverse(head), inverse(whole));
  }

  private void add(int trigger, Kind kind, int first, int second) {
    rules
        .computeIfAbsent(trigger, unused -> new ArrayList<>())
        .add(new Rule(axiom, kind, first, second));
  }
}
