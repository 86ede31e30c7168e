package dev.inquest.owl.internal.reasoning.hermit;

import dev.inquest.core.Cancellation;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Gives each node one of its values, such that no two neighbours have the same. */
final class Colouring<N, V> {
  private final Map<N, List<V>> domains;
  private final Map<N, Set<N>> neighbours;
  private final Cancellation cancellation;
  private final Set<N> hard;
  private final Map<N, V> chosen = new HashMap<>();

  /** A domain needs no more values than its node has neighbours, and one. */
  Colouring(Map<N, List<V>> domains, Map<N, Set<N>> neighbours, Cancellation cancellation) {
    this.domains = domains;
    this.neighbours = neighbours;
    this.cancellation = cancellation;
    hard = new LinkedHashSet<>(domains.keySet());
  }

  /** Returns the values, or nothing if there is no way. */
  Optional<Map<N, V>> solve() {
    Deque<N> easy = new ArrayDeque<>();
    for (Set<N> open = new LinkedHashSet<>(hard); !open.isEmpty(); ) {
      N node = open.iterator().next();
      open.remove(node);
      List<N> rivals = around(node).stream().filter(hard::contains).toList();
      if (domain(node).size() > rivals.size() && hard.remove(node)) {
        easy.push(node);
        open.addAll(rivals);
      }
    }
    if (hasCrowdedClique() || !search()) {
      return Optional.empty();
    }
    easy.forEach(node -> chosen.put(node, free(node).get(0)));
    return Optional.of(chosen);
  }

  /** Returns, after a failure, nodes that have no way even by themselves. */
  Set<N> core() {
    return hard;
  }

  /** A search would take for ever to see that 257 bytes cannot all differ. */
  private boolean hasCrowdedClique() {
    List<N> narrowFirst =
        hard.stream().sorted(Comparator.comparingInt(node -> domain(node).size())).toList();
    Set<N> covered = new HashSet<>();
    for (N seed : narrowFirst) {
      if (covered.add(seed)) {
        List<N> clique = new ArrayList<>(List.of(seed));
        Set<V> values = new HashSet<>(domain(seed));
        for (N node : narrowFirst) {
          if (values.size() >= clique.size() && around(node).containsAll(clique)) {
            clique.add(node);
            values.addAll(domain(node));
          }
        }
        if (values.size() < clique.size()) {
          hard.retainAll(new HashSet<>(clique));
          return true;
        }
        covered.addAll(clique);
      }
    }
    return false;
  }

  private boolean search() {
    cancellation.check();
    Optional<N> next =
        hard.stream()
            .filter(node -> !chosen.containsKey(node))
            .min(Comparator.comparingInt(node -> domain(node).size()));
    if (next.isEmpty()) {
      return true;
    }
    for (V value : free(next.get())) {
      chosen.put(next.get(), value);
      if (search()) {
        return true;
      }
    }
    chosen.remove(next.get());
    return false;
  }

  private List<V> free(N node) {
    Set<V> taken = new HashSet<>();
    around(node).forEach(other -> taken.add(chosen.get(other)));
    return domain(node).stream().filter(value -> !taken.contains(value)).toList();
  }

  private List<V> domain(N node) {
    return domains.getOrDefault(node, List.of());
  }

  private Set<N> around(N node) {
    return neighbours.getOrDefault(node, Set.of());
  }
}
