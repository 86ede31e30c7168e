package dev.inquest.csp.internal.solver;

import dev.inquest.core.reasoning.EntailmentFilter;
import dev.inquest.csp.internal.consequence.CspConsequences;
import dev.inquest.csp.internal.model.Constraint;
import dev.inquest.csp.internal.model.Variable;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/** Picks the variables that questions are asked about. */
final class Neighbours {
  private Neighbours() {}

  /** Returns those of the added constraints, then their neighbours in the others, and so on. */
  static List<Variable> nearest(
      List<Constraint> added, List<Constraint> others, EntailmentFilter filter) {
    Predicate<Variable> allowed =
        variable -> filter.vocabulary().isEmpty() || filter.vocabulary().contains(variable.text());
    Set<Variable> reached = new LinkedHashSet<>();
    added.forEach(constraint -> reached.addAll(constraint.scope()));
    List<List<Variable>> scopes = others.stream().map(Constraint::scope).toList();
    int known = -1;
    while (known < reached.size()
        && reached.stream().filter(allowed).count() < CspConsequences.MOST_VARIABLES) {
      known = reached.size();
      scopes.stream()
          .filter(scope -> scope.stream().anyMatch(reached::contains))
          .toList()
          .forEach(reached::addAll);
    }
    return reached.stream().filter(allowed).limit(CspConsequences.MOST_VARIABLES).toList();
  }
}
