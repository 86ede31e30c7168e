package dev.inquest.csp.internal.solver;

import dev.inquest.core.IndexSet;
import dev.inquest.core.reasoning.EntailmentFilter;
import dev.inquest.core.reasoning.SentenceTable;
import dev.inquest.csp.internal.model.Constant;
import dev.inquest.csp.internal.model.Constraint;
import dev.inquest.csp.internal.model.Domain;
import dev.inquest.csp.internal.model.Expression;
import dev.inquest.csp.internal.model.Intension;
import dev.inquest.csp.internal.model.Operation;
import dev.inquest.csp.internal.model.Operator;
import dev.inquest.csp.internal.model.Variable;
import dev.inquest.csp.internal.syntax.CspLogic;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;

/** The values, bounds and orders that some sentences have only together with added ones. */
final class Consequences {
  /** Only variables near the added sentences are looked at, since each costs several searches. */
  private static final int MOST_VARIABLES = 40;

  private static final int MOST_ORDERED = 10;
  private static final int MOST_EXCLUDED_SYMBOLS = 16;

  private final BiFunction<IndexSet, List<Constraint>, Outcome> solver;
  private final IndexSet before;
  private final IndexSet added;
  private final IndexSet after;
  private final EntailmentFilter filter;
  private final List<Constraint> found = new ArrayList<>();

  Consequences(
      BiFunction<IndexSet, List<Constraint>, Outcome> solver,
      IndexSet before,
      IndexSet added,
      EntailmentFilter filter) {
    this.solver = solver;
    this.before = before;
    this.added = added;
    this.after = before.union(added);
    this.filter = filter;
  }

  List<Constraint> list(SentenceTable<Constraint> table) {
    if (!(solver.apply(after, List.of()) instanceof Solution solution)) {
      return List.of();
    }
    List<Variable> open = new ArrayList<>();
    for (Variable variable : nearest(table)) {
      if (!wants(CspLogic.VALUE)
          || !offer(Operator.EQ, variable, variable.domain().literal(solution.value(variable)))) {
        open.add(variable);
      }
    }
    for (Variable variable : open) {
      Domain domain = variable.domain();
      if (domain.isSymbolic() && wants(CspLogic.VALUE) && domain.size() <= MOST_EXCLUDED_SYMBOLS) {
        domain.values().forEach(value -> offer(Operator.NE, variable, domain.literal(value)));
      } else if (isNumber(variable) && wants(CspLogic.BOUND)) {
        offer(Operator.GE, variable, extreme(variable, solution.value(variable), domain.min()));
        offer(Operator.LE, variable, extreme(variable, solution.value(variable), domain.max()));
      }
    }
    if (wants(CspLogic.ORDER)) {
      orders(open.stream().filter(Consequences::isNumber).limit(MOST_ORDERED).toList());
    }
    return found;
  }

  private static boolean isNumber(Variable variable) {
    return !variable.isSymbolic() && !variable.domain().isBool();
  }

  private boolean wants(String type) {
    return filter.types().isEmpty() || filter.types().contains(type);
  }

  /** Returns the variables of the added sentences, then their neighbours, and so on. */
  private List<Variable> nearest(SentenceTable<Constraint> table) {
    Set<Variable> reached = new LinkedHashSet<>();
    table.get(added).forEach(constraint -> reached.addAll(constraint.scope()));
    List<List<Variable>> scopes = table.get(before).stream().map(Constraint::scope).toList();
    int known = -1;
    while (known < reached.size()
        && reached.stream().filter(this::isAllowed).count() < MOST_VARIABLES) {
      known = reached.size();
      scopes.stream()
          .filter(scope -> scope.stream().anyMatch(reached::contains))
          .toList()
          .forEach(reached::addAll);
    }
    return reached.stream().filter(this::isAllowed).limit(MOST_VARIABLES).toList();
  }

  private boolean isAllowed(Variable variable) {
    return filter.vocabulary().isEmpty() || filter.vocabulary().contains(variable.text());
  }

  /** Bisects for the value nearest to the limit that the variable has in a solution. */
  private Constant extreme(Variable variable, long reached, long limit) {
    while (reached != limit) {
      long step = Long.signum(limit - reached);
      long middle = limit + (reached - limit) / 2;
      Expression beyond =
          Operation.of(step > 0 ? Operator.GE : Operator.LE, variable, new Constant(middle));
      if (solver.apply(after, List.of(new Intension(beyond))) instanceof Solution solution) {
        reached = solution.value(variable);
      } else {
        limit = middle - step;
      }
    }
    return new Constant(reached);
  }

  private void orders(List<Variable> variables) {
    for (int i = 0; i < variables.size(); i++) {
      for (Variable other : variables.subList(i + 1, variables.size())) {
        for (Operator relation :
            List.of(Operator.EQ, Operator.LT, Operator.GT, Operator.LE, Operator.GE)) {
          if (offer(relation, variables.get(i), other)) {
            break;
          }
        }
      }
    }
  }

  /** Tells whether the comparison follows, and lists it if that takes the added sentences. */
  private boolean offer(Operator relation, Expression left, Expression right) {
    Constraint goal = new Intension(Operation.of(relation, left, right));
    List<Constraint> denied = List.of(goal.negation());
    boolean follows = solver.apply(after, denied) instanceof Outcome.Refuted;
    if (follows && solver.apply(before, denied) instanceof Solution) {
      found.add(goal);
    }
    return follows;
  }
}
