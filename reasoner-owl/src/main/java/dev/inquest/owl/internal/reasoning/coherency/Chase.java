package dev.inquest.owl.internal.reasoning.coherency;

import static dev.inquest.owl.internal.reasoning.coherency.ChaseRules.NOTHING;
import static dev.inquest.owl.internal.reasoning.coherency.ChaseRules.SAME;
import static dev.inquest.owl.internal.reasoning.coherency.ChaseRules.THING;

import dev.inquest.core.IndexSet;
import dev.inquest.owl.internal.reasoning.coherency.ChaseRules.Kind;
import dev.inquest.owl.internal.reasoning.coherency.ChaseRules.Rule;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.semanticweb.owlapi.model.OWLEntity;

/**
 * A short, breadth-first search for a proof that a class or property is unsatisfiable. Unlike a
 * tableau it needs no setting up, and it knows which axioms it used: a core that is minimal or
 * nearly so. If it finds no proof, nothing follows.
 */
public final class Chase {
  private static final int MOST_STEPS = 1500;
  private static final int MOST_SPLITS = 24;
  private static final int DEEPEST = 4;
  private static final int NO_AXIOM = -1;

  private final ChaseRules rules;
  private final IndexSet axioms;
  private final List<Fact> facts = new ArrayList<>();
  private final List<Watch> watches = new ArrayList<>();
  private final List<Watch> choices = new ArrayList<>();
  private @Nullable Fact clash;
  private int done;
  private int steps;
  private int splits;

  private static final class Node {
    final Map<Integer, Fact> concepts = new LinkedHashMap<>();
    final List<Fact> edges = new ArrayList<>();
    final List<Watch> restrictions = new ArrayList<>();
    final int depth;

    Node(int depth) {
      this.depth = depth;
    }
  }

  /** A node is in a concept or, with a target, in a role. */
  private static final class Fact {
    final Node node;
    final int predicate;
    final @Nullable Node target;
    final int axiom;
    final Fact[] premises;

    Fact(Node node, int predicate, @Nullable Node target, int axiom, Fact... premises) {
      this.node = node;
      this.predicate = predicate;
      this.target = target;
      this.axiom = axiom;
      this.premises = premises;
    }

    Node target() {
      return Objects.requireNonNull(target);
    }
  }

  /** A rule that a fact has set off, and that may apply later. */
  private record Watch(Fact fact, Rule rule) {}

  private Chase(ChaseRules rules, IndexSet axioms) {
    this.rules = rules;
    this.axioms = axioms;
  }

  /** Returns some of the axioms in which the entity is unsatisfiable, or null if it found none. */
  public static @Nullable IndexSet core(ChaseRules rules, OWLEntity entity, IndexSet axioms) {
    rules.compile(axioms);
    Chase chase = new Chase(rules, axioms);
    Node root = chase.root();
    if (entity.isOWLObjectProperty()) {
      chase.link(root, rules.number(entity), chase.root(), NO_AXIOM);
    } else {
      chase.put(root, rules.number(entity), NO_AXIOM);
    }
    Fact proof = chase.refute();
    return proof == null
        ? null
        : IndexSet.of(support(proof).stream().mapToInt(f -> f.axiom).filter(a -> a != NO_AXIOM));
  }

  private @Nullable Fact refute() {
    for (; clash == null && done < facts.size(); done++) {
      if (steps > MOST_STEPS) {
        return null;
      }
      Fact fact = facts.get(done);
      if (fact.target == null) {
        followConcept(fact);
      } else {
        followEdge(fact);
      }
    }
    if (clash != null) {
      return clash;
    }
    for (Watch choice : choices) {
      Map<Integer, Fact> known = choice.fact.node.concepts;
      if (!known.containsKey(choice.rule.first()) && !known.containsKey(choice.rule.second())) {
        return ++splits > MOST_SPLITS ? null : split(choice.fact, choice.rule);
      }
    }
    return null;
  }

  private @Nullable Fact split(Fact fact, Rule rule) {
    int factCount = facts.size();
    int watchCount = watches.size();
    int choiceCount = choices.size();
    put(fact.node, rule.first(), NO_AXIOM);
    Fact assumption = facts.get(factCount);
    Fact first = refute();
    if (first == null || !support(first).contains(assumption)) {
      return first;
    }
    while (facts.size() > factCount) {
      Fact last = pop(facts);
      if (last.target == null) {
        last.node.concepts.remove(last.predicate);
      } else {
        pop(last.node.edges);
      }
    }
    while (watches.size() > watchCount) {
      pop(pop(watches).fact.node.restrictions);
    }
    choices.subList(choiceCount, choices.size()).clear();
    done = factCount;
    clash = null;
    put(fact.node, rule.second(), rule.axiom(), fact, first);
    return refute();
  }

  private void followConcept(Fact fact) {
    Node node = fact.node;
    for (Rule rule : rules.of(fact.predicate)) {
      if (!axioms.contains(rule.axiom())) {
        continue;
      }
      switch (rule.kind()) {
        case AND -> {
          Fact other = node.concepts.get(rule.first());
          if (other != null) {
            put(node, rule.second(), rule.axiom(), fact, other);
          }
        }
        case OR -> choices.add(new Watch(fact, rule));
        case SOME -> {
          if (node.depth < DEEPEST && !hasValue(node, rule.first(), rule.second())) {
            // That the value exists rests on the rule, and so does all that is said of it.
            Node value = new Node(node.depth + 1);
            put(value, THING, rule.axiom(), fact);
            link(node, rule.first(), value, rule.axiom(), fact);
            put(value, rule.second(), rule.axiom(), fact);
          }
        }
        default -> {
          Watch watch = new Watch(fact, rule);
          watches.add(watch);
          node.restrictions.add(watch);
          for (int i = 0; i < node.edges.size(); i++) {
            restrict(watch, node.edges.get(i));
          }
        }
      }
    }
    for (Fact edge : node.edges) {
      if (edge.predicate == SAME) {
        put(edge.target(), fact.predicate, NO_AXIOM, fact, edge);
      }
    }
  }

  private void followEdge(Fact edge) {
    Node node = edge.node;
    if (edge.predicate == SAME) {
      for (Fact fact : List.copyOf(node.concepts.values())) {
        put(edge.target(), fact.predicate, NO_AXIOM, fact, edge);
      }
      return;
    }
    for (Watch watch : node.restrictions) {
      restrict(watch, edge);
    }
    for (Rule rule : rules.of(edge.predicate)) {
      if (!axioms.contains(rule.axiom())) {
        continue;
      }
      if (rule.kind() == Kind.SUBROLE) {
        link(node, rule.second(), edge.target(), rule.axiom(), edge);
      } else {
        for (Fact next : List.copyOf(edge.target().edges)) {
          if (next.predicate == rule.first()) {
            link(node, rule.second(), next.target(), rule.axiom(), edge, next);
          }
        }
      }
    }
  }

  private void restrict(Watch watch, Fact edge) {
    Rule rule = watch.rule;
    if (edge.predicate != rule.first()) {
      return;
    }
    if (rule.kind() == Kind.ALL) {
      put(edge.target(), rule.second(), rule.axiom(), watch.fact, edge);
      return;
    }
    Fact counted = edge.target().concepts.get(rule.second());
    for (Fact other : List.copyOf(edge.node.edges)) {
      if (counted != null && other.predicate == edge.predicate) {
        Fact too = other.target().concepts.get(rule.second());
        if (too != null && !other.target().equals(edge.target())) {
          Fact[] premises = {watch.fact, edge, counted, other, too};
          link(edge.target(), SAME, other.target(), rule.axiom(), premises);
        }
      }
    }
  }

  private static boolean hasValue(Node node, int role, int concept) {
    for (Fact edge : node.edges) {
      if (edge.predicate == role && edge.target().concepts.containsKey(concept)) {
        return true;
      }
    }
    return false;
  }

  private Node root() {
    Node node = new Node(0);
    put(node, THING, NO_AXIOM);
    return node;
  }

  private void put(Node node, int concept, int axiom, Fact... premises) {
    if (!node.concepts.containsKey(concept)) {
      Fact fact = new Fact(node, concept, null, axiom, premises);
      node.concepts.put(concept, fact);
      facts.add(fact);
      steps++;
      if (concept == NOTHING && clash == null) {
        clash = fact;
      }
    }
  }

  private void link(Node from, int role, Node to, int axiom, Fact... premises) {
    for (Fact edge : from.edges) {
      if (edge.predicate == role && edge.target().equals(to)) {
        return;
      }
    }
    add(new Fact(from, role, to, axiom, premises));
    add(new Fact(to, ChaseRules.inverse(role), from, axiom, premises));
  }

  private void add(Fact edge) {
    edge.node.edges.add(edge);
    facts.add(edge);
    steps++;
  }

  private static Set<Fact> support(Fact conclusion) {
    Set<Fact> support = new HashSet<>();
    List<Fact> open = new ArrayList<>(List.of(conclusion));
    while (!open.isEmpty()) {
      Fact fact = pop(open);
      if (support.add(fact)) {
        Collections.addAll(open, fact.premises);
      }
    }
    return support;
  }

  private static <T> T pop(List<T> list) {
    return list.remove(list.size() - 1);
  }
}
