package dev.inquest.owl.internal.reasoning.hermit;

import dev.inquest.core.Cancellation;
import dev.inquest.owl.internal.reasoning.backend.Unsupported;
import dev.inquest.owl.internal.reasoning.datatype.DataValue;
import dev.inquest.owl.internal.reasoning.datatype.ValueSet;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.semanticweb.HermiT.tableau.DependencySet;
import org.semanticweb.HermiT.tableau.DependencySetFactory;
import org.semanticweb.HermiT.tableau.ExtensionManager;
import org.semanticweb.HermiT.tableau.ExtensionTable;
import org.semanticweb.HermiT.tableau.Node;
import org.semanticweb.HermiT.tableau.Tableau;

/**
 * Decides whether the data nodes of a tableau can have values that fit their labels and differ
 * where they must.
 */
final class DataTheory {
  private final ExtensionManager facts;
  private final DependencySetFactory reasons;
  private final ValueLabels labels;
  private final Cancellation cancellation;
  private final ExtensionTable.Retrieval labelled;
  private final ExtensionTable.Retrieval differsFrom;
  private final ExtensionTable.Retrieval differsTo;
  private final Map<List<Object>, Domain> domains = new HashMap<>();

  /** The values that some labels allow. They are sought only as far as they are needed. */
  final class Domain {
    private final List<ValueLabels.Meaning> meanings;
    private final ValueSet values;
    private List<DataValue> found = List.of();
    private int sought;

    private Domain(List<Object> names) {
      meanings = names.stream().map(name -> Objects.requireNonNull(labels.meaning(name))).toList();
      values = ValueSet.allOf(meanings.stream().map(ValueLabels.Meaning::values).toList());
    }

    /** Returns at least so many of its values, or all. */
    private List<DataValue> some(int count) {
      if (found.size() < count && found.size() == sought) {
        found = sample(values, Math.max(count, 2 * sought));
        sought = Math.max(count, 2 * sought);
      }
      return found;
    }

    private List<DataValue> sample(ValueSet set, int count) {
      try {
        return set.sample(count, cancellation);
      } catch (Unsupported tooHard) {
        throw tooHard.becauseOf(
            meanings.stream().map(ValueLabels.Meaning::source).distinct().toList());
      }
    }

    boolean isFixed() {
      return some(2).size() == 1;
    }

    /** Tells whether all its values are in a set that has one of them. */
    boolean liesWithin(ValueSet set) {
      return isFixed() || sample(values.and(set.complement()), 1).isEmpty();
    }

    int labels() {
      return meanings.size();
    }
  }

  DataTheory(Tableau tableau, ValueLabels labels, Cancellation cancellation) {
    facts = tableau.getExtensionManager();
    reasons = tableau.getDependencySetFactory();
    this.labels = labels;
    this.cancellation = cancellation;
    labelled =
        facts
            .getBinaryExtensionTable()
            .createRetrieval(new boolean[] {false, true}, ExtensionTable.View.TOTAL);
    differsFrom =
        facts
            .getTernaryExtensionTable()
            .createRetrieval(new boolean[] {true, true, false}, ExtensionTable.View.TOTAL);
    differsTo =
        facts
            .getTernaryExtensionTable()
            .createRetrieval(new boolean[] {true, false, true}, ExtensionTable.View.TOTAL);
  }

  /** Tests these nodes and those that they must differ from. If they fail, it sets a clash. */
  boolean check(Collection<Node> changed) {
    Set<Node> done = new HashSet<>();
    for (Node node : changed) {
      Map<Node, DependencySet> rivals = rivals(node);
      if (rivals.containsKey(node) || (rivals.isEmpty() && domain(node).some(1).isEmpty())) {
        return clash(Set.of(node));
      } else if (rivals.isEmpty()) {
        continue;
      }
      boolean fixed = domain(node).isFixed();
      for (Node start : fixed ? rivals.keySet() : Set.of(node)) {
        if (fixed && domain(start).some(2).equals(domain(node).some(2))) {
          return clash(Set.of(node, start));
        } else if (!done.contains(start) && !domain(start).isFixed()) {
          Colouring<Node, DataValue> colouring = colouring(start, done, domain -> 0);
          if (colouring.solve().isEmpty()) {
            return clash(colouring.core());
          }
        }
      }
    }
    return true;
  }

  /**
   * Returns a choice of values for a tableau without a clash. Where it can, it gives each node
   * another.
   */
  Function<Node, DataValue> model() {
    Map<Node, DataValue> chosen = new HashMap<>();
    Map<Domain, Integer> used = new HashMap<>();
    return node -> {
      if (!chosen.containsKey(node)) {
        chosen.putAll(
            domain(node).isFixed()
                ? Map.of(node, domain(node).some(1).get(0))
                : colouring(
                        node, new HashSet<>(), domain -> used.merge(domain, 1, Integer::sum) - 1)
                    .solve()
                    .orElseThrow());
      }
      return chosen.get(node);
    };
  }

  /** Gathers the nodes that depend on one. A node with a single value passes nothing on. */
  private Colouring<Node, DataValue> colouring(
      Node start, Set<Node> done, ToIntFunction<Domain> skipped) {
    Map<Node, Set<Node>> neighbours = new LinkedHashMap<>(Map.of(start, new LinkedHashSet<>()));
    Deque<Node> open = new ArrayDeque<>(List.of(start));
    done.add(start);
    while (!open.isEmpty()) {
      Node node = open.pop();
      for (Node rival : rivals(node).keySet()) {
        neighbours.computeIfAbsent(node, first -> new LinkedHashSet<>()).add(rival);
        neighbours.computeIfAbsent(rival, first -> new LinkedHashSet<>()).add(node);
        if (!domain(rival).isFixed() && done.add(rival)) {
          open.push(rival);
        }
      }
    }
    Map<Node, List<DataValue>> choices = new LinkedHashMap<>();
    neighbours.forEach(
        (node, rivals) -> {
          Domain domain = domain(node);
          int skip = skipped.applyAsInt(domain);
          List<DataValue> values = domain.some(skip + rivals.size() + 1);
          int count = Math.min(values.size(), rivals.size() + 1);
          choices.put(
              node,
              IntStream.range(skip, skip + count)
                  .mapToObj(i -> values.get(i % values.size()))
                  .toList());
        });
    return new Colouring<>(choices, neighbours, cancellation);
  }

  private boolean clash(Set<Node> nodes) {
    DependencySet reason = reasons.emptySet();
    for (Node node : nodes) {
      reason = reasons.unionWith(reason, reason(node));
      for (Map.Entry<Node, DependencySet> rival : rivals(node).entrySet()) {
        reason =
            nodes.contains(rival.getKey()) ? reasons.unionWith(reason, rival.getValue()) : reason;
      }
    }
    facts.setClash(reason);
    return false;
  }

  Domain domain(Node node) {
    return domains.computeIfAbsent(List.copyOf(labels(node).keySet()), Domain::new);
  }

  /** Returns the choices on which the node's labels rest. */
  DependencySet reason(Node node) {
    return labels(node).values().stream().reduce(reasons.emptySet(), reasons::unionWith);
  }

  private Map<Object, DependencySet> labels(Node node) {
    Map<Object, DependencySet> found = new LinkedHashMap<>();
    labelled.getBindingsBuffer()[1] = node;
    for (labelled.open(); !labelled.afterLast(); labelled.next()) {
      if (labels.meaning(labelled.getTupleBuffer()[0]) != null) {
        found.put(labelled.getTupleBuffer()[0], labelled.getDependencySet());
      }
    }
    return found;
  }

  /** Returns the nodes that it must differ from, and why. */
  private Map<Node, DependencySet> rivals(Node node) {
    Map<Node, DependencySet> found = new LinkedHashMap<>();
    for (int own = 1; own <= 2; own++) {
      ExtensionTable.Retrieval edges = own == 1 ? differsFrom : differsTo;
      edges.getBindingsBuffer()[0] = HermitSymbols.DIFFERS;
      edges.getBindingsBuffer()[own] = node;
      for (edges.open(); !edges.afterLast(); edges.next()) {
        found.putIfAbsent((Node) edges.getTupleBuffer()[3 - own], edges.getDependencySet());
      }
    }
    return found;
  }
}
