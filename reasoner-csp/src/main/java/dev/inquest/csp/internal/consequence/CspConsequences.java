package dev.inquest.csp.internal.consequence;

import dev.inquest.core.IndexSet;
import dev.inquest.core.reasoning.EntailmentFilter;
import dev.inquest.csp.internal.model.Assignment;
import dev.inquest.csp.internal.model.Constant;
import dev.inquest.csp.internal.model.Domain;
import dev.inquest.csp.internal.model.Expression;
import dev.inquest.csp.internal.model.Operator;
import dev.inquest.csp.internal.model.Variable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The values, bounds and orders that some sentences have only together with added ones. */
public final class CspConsequences {
  private static final String VALUE = "value";
  private static final String BOUND = "bound";
  private static final String ORDER = "order";
  public static final List<String> TYPES = List.of(VALUE, BOUND, ORDER);

  /** Only so many variables are looked at, since each costs several searches. */
  public static final int MOST_VARIABLES = 40;

  private static final int MOST_ORDERED = 10;
  private static final int MOST_EXCLUDED_SYMBOLS = 16;

  /** The search that decides claims. */
  public interface Refuter {
    /** Returns a solution of the sentences that breaks the claim, if there is one. */
    Optional<? extends Assignment> counterexample(IndexSet sentences, Claim claim);
  }

  private final Refuter refuter;
  private final IndexSet before;
  private final IndexSet after;
  private final EntailmentFilter filter;
  private final List<Assignment> solutions = new ArrayList<>();
  private final List<Claim> found = new ArrayList<>();

  public CspConsequences(
      Refuter refuter, IndexSet before, IndexSet added, EntailmentFilter filter) {
    this.refuter = refuter;
    this.before = before;
    this.after = before.union(added);
    this.filter = filter;
  }

  /** Returns those about these variables, simplest first, given one solution of all sentences. */
  public List<Claim> list(List<Variable> variables, Assignment solution) {
    solutions.add(solution);
    List<Variable> open = new ArrayList<>();
    for (Variable variable : variables) {
      if (!wants(VALUE)
          || !offer(variable, Operator.EQ, variable.domain().literal(solution.value(variable)))) {
        open.add(variable);
      }
    }
    for (Variable variable : open) {
      Domain domain = variable.domain();
      if (domain.isNamed() && wants(VALUE) && domain.size() <= MOST_EXCLUDED_SYMBOLS) {
        domain.values().forEach(value -> offer(variable, Operator.NE, domain.literal(value)));
      } else if (isNumber(variable) && wants(BOUND)) {
        offerTightest(variable, Operator.GE, domain.min(), solution.value(variable));
        offerTightest(variable, Operator.LE, domain.max(), solution.value(variable));
      }
    }
    if (wants(ORDER)) {
      orders(open.stream().filter(CspConsequences::isNumber).limit(MOST_ORDERED).toList());
    }
    return found;
  }

  private static boolean isNumber(Variable variable) {
    return !variable.domain().isNamed() && !variable.domain().isBool();
  }

  private boolean wants(String type) {
    return filter.types().isEmpty() || filter.types().contains(type);
  }

  /** Bisects between a bound that follows and a value that the variable has in a solution. */
  private void offerTightest(Variable variable, Operator relation, long bound, long reached) {
    while (bound != reached) {
      long middle = reached + (bound - reached) / 2;
      Optional<? extends Assignment> beyond =
          counterexample(new Claim(variable, relation, new Constant(middle)));
      if (beyond.isPresent()) {
        reached = beyond.get().value(variable);
      } else {
        bound = middle;
      }
    }
    keepIfNew(new Claim(variable, relation, new Constant(bound)));
  }

  private void orders(List<Variable> variables) {
    for (int i = 0; i < variables.size(); i++) {
      for (Variable other : variables.subList(i + 1, variables.size())) {
        for (Operator relation :
            List.of(Operator.EQ, Operator.LT, Operator.GT, Operator.LE, Operator.GE)) {
          if (offer(variables.get(i), relation, other)) {
            break;
          }
        }
      }
    }
  }

  /** Tells whether the comparison follows, and lists it if that takes the added sentences. */
  private boolean offer(Variable left, Operator relation, Expression right) {
    Claim claim = new Claim(left, relation, right);
    boolean follows = counterexample(claim).isEmpty();
    if (follows) {
      keepIfNew(claim);
    }
    return follows;
  }

  private void keepIfNew(Claim claim) {
    if (refuter.counterexample(before, claim).isPresent()) {
      found.add(claim);
    }
  }

  private Optional<? extends Assignment> counterexample(Claim claim) {
    Expression condition = claim.condition();
    Optional<Assignment> known = solutions.stream().filter(s -> !condition.holds(s)).findFirst();
    if (known.isPresent()) {
      return known;
    }
    Optional<? extends Assignment> fresh = refuter.counterexample(after, claim);
    fresh.ifPresent(solutions::add);
    return fresh;
  }
}
