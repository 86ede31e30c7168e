package dev.inquest.csp.internal.model;

import java.util.List;
import java.util.function.Predicate;
import org.chocosolver.solver.constraints.Propagator;
import org.chocosolver.solver.constraints.PropagatorPriority;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.util.ESat;

/**
 * Enforces a predicate on two variables with few values. The values that go with each value are the
 * bits of one word, worked out when first needed.
 */
final class PairPropagator extends Propagator<IntVar> {
  private final List<Variable> scope;
  private final Predicate<Assignment> holds;
  private final long[][] partners = new long[2][];
  private final long[] known = new long[2];

  PairPropagator(List<Variable> scope, IntVar[] variables, Predicate<Assignment> holds) {
    super(variables, PropagatorPriority.TERNARY, false);
    this.scope = scope;
    this.holds = holds;
    for (int i = 0; i < 2; i++) {
      partners[i] = new long[scope.get(i).domain().size()];
    }
  }

  static boolean suits(List<Variable> scope, IntVar[] variables) {
    return scope.size() == 2
        && scope.stream().allMatch(variable -> variable.domain().size() <= Long.SIZE)
        && variables[0].hasEnumeratedDomain()
        && variables[1].hasEnumeratedDomain();
  }

  @Override
  public void propagate(int mask) throws ContradictionException {
    revise(0, 1);
    revise(1, 0);
  }

  private void revise(int i, int j) throws ContradictionException {
    Domain own = scope.get(i).domain();
    Domain other = scope.get(j).domain();
    int low = other.position(vars[j].getLB());
    int high = other.position(vars[j].getUB());
    // The two ends often support every value.
    long lacking = (-1L >>> (Long.SIZE - own.size())) & ~partners(j, low) & ~partners(j, high);
    for (long rest = lacking; rest != 0; rest &= rest - 1) {
      if (!vars[i].contains(own.value(Long.numberOfTrailingZeros(rest)))) {
        lacking &= ~Long.lowestOneBit(rest);
      }
    }
    for (int at = low + 1; at < high && lacking != 0; at++) {
      if (vars[j].contains(other.value(at))) {
        lacking &= ~partners(j, at);
      }
    }
    for (; lacking != 0; lacking &= lacking - 1) {
      vars[i].removeValue(own.value(Long.numberOfTrailingZeros(lacking)), this);
    }
  }

  private long partners(int j, int position) {
    if ((known[j] & (1L << position)) == 0) {
      known[j] |= 1L << position;
      int value = scope.get(j).domain().value(position);
      Domain own = scope.get(1 - j).domain();
      for (int at = 0; at < own.size(); at++) {
        if (j == 0 ? holds(value, own.value(at)) : holds(own.value(at), value)) {
          partners[j][position] |= 1L << at;
        }
      }
    }
    return partners[j][position];
  }

  private boolean holds(int first, int second) {
    int index = scope.get(0).index();
    return holds.test(variable -> variable.index() == index ? first : second);
  }

  @Override
  public ESat isEntailed() {
    return isCompletelyInstantiated()
        ? ESat.eval(holds(vars[0].getValue(), vars[1].getValue()))
        : ESat.UNDEFINED;
  }
}
