package dev.inquest.sat.internal.dimacs;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * Names the variables that mean "this gate is healthy" in a circuit with observations. Such a
 * variable is a soft unit clause, stands negated in its gate's hard clauses, and follows the gate's
 * output in number.
 */
final class HealthVariables {
  private HealthVariables() {}

  /** Returns names by number; none for a file that has names of its own, or no observation. */
  static SortedMap<Integer, String> of(Cnf cnf) {
    SortedMap<Integer, String> names = new TreeMap<>();
    if (cnf.observations().isEmpty() || !cnf.names().isEmpty() || cnf.hasConstraints()) {
      return names;
    }
    Set<Integer> soft = new HashSet<>();
    Map<Integer, Boolean> guardsOutput = new HashMap<>();
    for (Cnf.Clause clause : cnf.clauses()) {
      if (clause.weight != null && clause.literals.length == 1) {
        soft.add(clause.literals[0]);
        continue;
      }
      for (int literal : clause.literals) {
        int variable = Math.abs(literal);
        guardsOutput.merge(
            variable,
            clause.weight == null && literal < 0 && mentions(clause, variable - 1),
            Boolean::logicalAnd);
      }
    }
    guardsOutput.forEach(
        (variable, guards) -> {
          if (guards && soft.contains(variable)) {
            names.put(variable, "gate_" + Numbering.unnamed(variable - 1).name() + "_works");
          }
        });
    return names;
  }

  private static boolean mentions(Cnf.Clause clause, int variable) {
    for (int literal : clause.literals) {
      if (Math.abs(literal) == variable) {
        return true;
      }
    }
    return false;
  }
}
