package dev.inquest.owl.internal.reasoning.el;

import dev.inquest.core.Cancellation;
import dev.inquest.owl.internal.axiom.ParseTarget;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLClass;
import org.semanticweb.owlapi.model.OWLClassAssertionAxiom;
import org.semanticweb.owlapi.model.OWLClassExpression;
import org.semanticweb.owlapi.model.OWLDifferentIndividualsAxiom;
import org.semanticweb.owlapi.model.OWLDisjointClassesAxiom;
import org.semanticweb.owlapi.model.OWLEquivalentClassesAxiom;
import org.semanticweb.owlapi.model.OWLEquivalentObjectPropertiesAxiom;
import org.semanticweb.owlapi.model.OWLIndividual;
import org.semanticweb.owlapi.model.OWLObjectComplementOf;
import org.semanticweb.owlapi.model.OWLObjectIntersectionOf;
import org.semanticweb.owlapi.model.OWLObjectPropertyAssertionAxiom;
import org.semanticweb.owlapi.model.OWLObjectPropertyDomainAxiom;
import org.semanticweb.owlapi.model.OWLObjectPropertyExpression;
import org.semanticweb.owlapi.model.OWLObjectPropertyRangeAxiom;
import org.semanticweb.owlapi.model.OWLObjectSomeValuesFrom;
import org.semanticweb.owlapi.model.OWLObjectUnionOf;
import org.semanticweb.owlapi.model.OWLSameIndividualAxiom;
import org.semanticweb.owlapi.model.OWLSubClassOfAxiom;
import org.semanticweb.owlapi.model.OWLSubObjectPropertyOfAxiom;
import org.semanticweb.owlapi.model.OWLSubPropertyChainOfAxiom;
import org.semanticweb.owlapi.model.OWLTransitiveObjectPropertyAxiom;

/** EL axioms as rules on concepts and roles. An individual is a concept that must have a member. */
final class ElIndex {
  /** A class name, or a part of an axiom. Each list is shared and empty until it gains a member. */
  static final class Node {
    final @Nullable OWLClass name;

    /** What its members are in too. */
    List<Node> implied = List.of();

    /** For each other operand of a conjunction on a left side, that conjunction. */
    Map<Node, Node> conjunctions = Map.of();

    /** The restrictions on left sides that have it as their filler. */
    List<Restriction> fillerOf = List.of();

    /** The lists of disjoint classes that it is in, once for each place. */
    List<Object> disjoint = List.of();

    /** The value that its members have, if it is a restriction on a right side. */
    @Nullable Restriction demands;

    Node(@Nullable OWLClass name) {
      this.name = name;
    }
  }

  /** Some value for a role. On a right side the node is the filler; on a left side, the whole. */
  record Restriction(Role role, Node node) {}

  /** An object property, or the first links of a chain. */
  static final class Role {
    private final List<Role> parents = new ArrayList<>();
    private final List<Node> ranges = new ArrayList<>();

    /** For each role that may follow it in a chain, what the two imply. */
    private final Map<Role, List<Role>> chains = new HashMap<>();

    private final Map<Role, List<Role>> compositions = new HashMap<>();
    private @Nullable Set<Role> ancestors;

    /** Returns itself and all roles above it. */
    Set<Role> ancestors() {
      if (ancestors == null) {
        Set<Role> found = new LinkedHashSet<>(List.of(this));
        for (Deque<Role> open = new ArrayDeque<>(found); !open.isEmpty(); ) {
          open.pop().parents.stream().filter(found::add).forEach(open::push);
        }
        ancestors = found;
      }
      return ancestors;
    }

    Stream<Node> ranges() {
      return ancestors().stream().flatMap(role -> role.ranges.stream());
    }

    /** Returns the roles that this one implies when the next follows it. */
    List<Role> then(Role next) {
      return compositions.computeIfAbsent(
          next,
          unknown ->
              ancestors().stream()
                  .flatMap(first -> first.chains.entrySet().stream())
                  .filter(chain -> next.ancestors().contains(chain.getKey()))
                  .flatMap(chain -> chain.getValue().stream())
                  .distinct()
                  .toList());
    }
  }

  final Node thing;
  final Node nothing;
  final Map<OWLIndividual, Node> individuals = new LinkedHashMap<>();
  private final Map<OWLClassExpression, Node> lefts = new HashMap<>();
  private final Map<OWLClassExpression, Node> rights = new HashMap<>();
  private final Map<OWLClass, Node> names = new HashMap<>();
  private final Map<OWLObjectPropertyExpression, Role> roles = new HashMap<>();

  /** Takes only what {@link ElProfile} admits. */
  ElIndex(List<OWLAxiom> axioms, Cancellation cancellation) {
    thing = name(ParseTarget.FACTORY.getOWLThing());
    nothing = name(ParseTarget.FACTORY.getOWLNothing());
    for (OWLAxiom axiom : axioms) {
      cancellation.check();
      add(ElProfile.contraposed(axiom).orElse(axiom));
    }
  }

  private void add(OWLAxiom axiom) {
    if (axiom instanceof OWLSubClassOfAxiom a) {
      imply(left(a.getSubClass()), right(a.getSuperClass()));
    } else if (axiom instanceof OWLEquivalentClassesAxiom a) {
      cycle(a.getOperandsAsList(), (sub, sup) -> imply(left(sub), right(sup)));
    } else if (axiom instanceof OWLDisjointClassesAxiom a) {
      disjoint(a.operands().map(this::left));
    } else if (axiom instanceof OWLClassAssertionAxiom a) {
      imply(individual(a.getIndividual()), right(a.getClassExpression()));
    } else if (axiom instanceof OWLObjectPropertyAssertionAxiom a) {
      imply(individual(a.getSubject()), some(role(a.getProperty()), individual(a.getObject())));
    } else if (axiom instanceof OWLSameIndividualAxiom a) {
      cycle(a.getOperandsAsList(), (x, y) -> imply(individual(x), individual(y)));
    } else if (axiom instanceof OWLDifferentIndividualsAxiom a) {
      disjoint(a.individuals().map(this::individual));
    } else if (axiom instanceof OWLObjectPropertyDomainAxiom a) {
      thing.fillerOf =
          with(thing.fillerOf, new Restriction(role(a.getProperty()), right(a.getDomain())));
    } else if (axiom instanceof OWLObjectPropertyRangeAxiom a) {
      role(a.getProperty()).ranges.add(right(a.getRange()));
    } else if (axiom instanceof OWLSubObjectPropertyOfAxiom a) {
      role(a.getSubProperty()).parents.add(role(a.getSuperProperty()));
    } else if (axiom instanceof OWLEquivalentObjectPropertiesAxiom a) {
      cycle(a.getOperandsAsList(), (sub, sup) -> role(sub).parents.add(role(sup)));
    } else if (axiom instanceof OWLTransitiveObjectPropertyAxiom a) {
      chain(List.of(a.getProperty(), a.getProperty()), a.getProperty());
    } else if (axiom instanceof OWLSubPropertyChainOfAxiom a) {
      chain(a.getPropertyChain(), a.getSuperProperty());
    }
  }

  private void chain(List<OWLObjectPropertyExpression> links, OWLObjectPropertyExpression whole) {
    Role first = role(links.get(0));
    for (int i = 1; i < links.size(); i++) {
      Role both = i + 1 == links.size() ? role(whole) : new Role();
      first.chains.computeIfAbsent(role(links.get(i)), next -> new ArrayList<>()).add(both);
      first = both;
    }
  }

  private void disjoint(Stream<Node> members) {
    Object list = new Object();
    members.forEach(member -> member.disjoint = with(member.disjoint, list));
  }

  /** Returns a node that is derived for the members of an expression. */
  private Node left(OWLClassExpression expression) {
    Node node = expression.isOWLClass() ? name(expression.asOWLClass()) : lefts.get(expression);
    if (node != null) {
      return node;
    }
    if (expression instanceof OWLObjectIntersectionOf and) {
      node = and.operands().map(this::left).reduce(ElIndex::both).orElse(thing);
    } else {
      node = new Node(null);
      if (expression instanceof OWLObjectSomeValuesFrom some) {
        Node filler = left(some.getFiller());
        filler.fillerOf = with(filler.fillerOf, new Restriction(role(some.getProperty()), node));
      } else {
        for (OWLClassExpression part : ((OWLObjectUnionOf) expression).getOperandsAsList()) {
          imply(left(part), node);
        }
      }
    }
    lefts.put(expression, node);
    return node;
  }

  private static Node both(Node first, Node second) {
    Node both = first.conjunctions.get(second);
    if (both == null) {
      both = new Node(null);
      for (Node operand : List.of(first, second)) {
        operand.conjunctions =
            operand.conjunctions.isEmpty() ? new IdentityHashMap<>(2) : operand.conjunctions;
        operand.conjunctions.put(operand.equals(first) ? second : first, both);
      }
    }
    return both;
  }

  /** Returns a node from which all that an expression says is derived. */
  private Node right(OWLClassExpression expression) {
    Node node = expression.isOWLClass() ? name(expression.asOWLClass()) : rights.get(expression);
    if (node != null) {
      return node;
    }
    if (expression instanceof OWLObjectSomeValuesFrom some) {
      node = some(role(some.getProperty()), right(some.getFiller()));
    } else {
      node = new Node(null);
      if (expression instanceof OWLObjectComplementOf not) {
        imply(both(node, left(not.getOperand())), nothing);
      } else {
        for (OWLClassExpression part : ((OWLObjectIntersectionOf) expression).getOperandsAsList()) {
          imply(node, right(part));
        }
      }
    }
    rights.put(expression, node);
    return node;
  }

  static Node some(Role role, Node filler) {
    Node node = new Node(null);
    node.demands = new Restriction(role, filler);
    return node;
  }

  Node name(OWLClass name) {
    return names.computeIfAbsent(name, Node::new);
  }

  Node individual(OWLIndividual individual) {
    return individuals.computeIfAbsent(individual, i -> name(ElForms.nominal(i)));
  }

  Role role(OWLObjectPropertyExpression property) {
    return roles.computeIfAbsent(property, unknown -> new Role());
  }

  private static void imply(Node sub, Node sup) {
    sub.implied = with(sub.implied, sup);
  }

  static <T> List<T> with(List<T> list, T item) {
    List<T> own = list.isEmpty() ? new ArrayList<>(2) : list;
    own.add(item);
    return own;
  }

  private static <T> void cycle(List<T> items, BiConsumer<T, T> action) {
    for (int i = 0; i < items.size(); i++) {
      action.accept(items.get(i), items.get((i + 1) % items.size()));
    }
  }
}
