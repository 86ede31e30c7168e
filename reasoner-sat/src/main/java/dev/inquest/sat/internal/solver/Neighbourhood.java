package dev.inquest.sat.internal.solver;

import dev.inquest.core.IndexSet;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Finds the variables that added sentences can tell anything new about. */
final class Neighbourhood {
  private Neighbourhood() {}

  /**
   * Returns the variables that a chain of sentences links to the added ones: the nearest first, and
   * those equally near by name.
   */
  static List<Integer> of(NormalFormulas gates, IndexSet sentences, IndexSet added) {
    Map<Integer, List<NormalFormula>> uses = new HashMap<>();
    for (NormalFormula gate : gates.get(sentences)) {
      gate.forEachVariable(
          variable -> uses.computeIfAbsent(variable, unused -> new ArrayList<>()).add(gate));
    }
    List<Integer> reached = new ArrayList<>();
    Set<Integer> seen = new HashSet<>();
    Set<NormalFormula> visited = new HashSet<>();
    List<NormalFormula> front = gates.get(added);
    while (!front.isEmpty()) {
      List<Integer> met = new ArrayList<>();
      front.forEach(gate -> gate.forEachVariable(met::add));
      List<Integer> layer =
          met.stream().filter(seen::add).sorted(Comparator.comparing(gates::name)).toList();
      reached.addAll(layer);
      front =
          layer.stream()
              .flatMap(variable -> uses.getOrDefault(variable, List.of()).stream())
              .filter(visited::add)
              .toList();
    }
    return reached;
  }
}
