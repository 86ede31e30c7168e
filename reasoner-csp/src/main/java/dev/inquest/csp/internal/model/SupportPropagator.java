package dev.inquest.csp.internal.model;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import org.chocosolver.solver.constraints.Propagator;
import org.chocosolver.solver.constraints.PropagatorPriority;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.util.ESat;

/**
 * Enforces any predicate. While there are many combinations of values, it cuts off the ends of
 * domains that bounds rule out. Once there are few, it removes every value that is in no satisfying
 * combination, and tries the last support of each value first.
 */
final class SupportPropagator extends Propagator<IntVar> {
  private static final int MOST_COMBINATIONS = 1_000;
  private static final int MOST_PAIRS = 70_000;

  private final List<Variable> scope;
  private final Predicate<Assignment> holds;
  private final Predicate<Function<Variable, Range>> mayHold;
  private final Map<Integer, Integer> positions = new HashMap<>();
  private final int[] tuple;
  private final int[][][] residues;
  private final Assignment assignment;

  SupportPropagator(
      List<Variable> scope,
      IntVar[] variables,
      Predicate<Assignment> holds,
      Predicate<Function<Variable, Range>> mayHold) {
    super(
        variables,
        variables.length <= 2 ? PropagatorPriority.TERNARY : PropagatorPriority.QUADRATIC,
        false);
    this.scope = scope;
    this.holds = holds;
    this.mayHold = mayHold;
    tuple = new int[variables.length];
    residues = new int[variables.length][0][];
    scope.forEach(variable -> positions.put(variable.index(), positions.size()));
    int first = scope.get(0).index();
    assignment =
        variables.length == 2
            ? variable -> tuple[variable.index() == first ? 0 : 1]
            : variable -> tuple[position(variable)];
  }

  private int position(Variable variable) {
    return Objects.requireNonNull(positions.get(variable.index()), "not in the scope");
  }

  @Override
  public void propagate(int mask) throws ContradictionException {
    while (!isSmall()) {
      if (!shave()) {
        return;
      }
    }
    // A value that goes was in no support, so one pass reaches the fixed point.
    for (int i = 0; i < vars.length; i++) {
      if (i == 0 || !vars[i].isInstantiated()) {
        revise(i);
      }
    }
  }

  private boolean isSmall() {
    long combinations = 1;
    for (IntVar variable : vars) {
      combinations *= variable.getDomainSize();
      if (combinations > (vars.length <= 2 ? MOST_PAIRS : MOST_COMBINATIONS)) {
        return false;
      }
    }
    return true;
  }

  private void revise(int i) throws ContradictionException {
    IntVar variable = vars[i];
    for (int value = variable.getLB();
        value <= variable.getUB();
        value = variable.nextValue(value)) {
      if (!isSupported(i, value)) {
        variable.removeValue(value, this);
      }
    }
    // A domain that is kept as its bounds ignored the removals from its middle.
    while (!variable.hasEnumeratedDomain() && !isSupported(i, variable.getUB())) {
      variable.removeValue(variable.getUB(), this);
    }
  }

  private boolean isSupported(int i, int value) {
    Domain domain = scope.get(i).domain();
    if (residues[i].length == 0 && domain.size() <= MOST_COMBINATIONS && vars.length <= 8) {
      residues[i] = new int[domain.size()][];
    }
    int slot = residues[i].length == 0 ? -1 : domain.position(value);
    if (slot >= 0 && residues[i][slot] != null && isLeft(residues[i][slot])) {
      return true;
    }
    for (int j = 0; j < vars.length; j++) {
      tuple[j] = j == i ? value : vars[j].getLB();
    }
    while (!holds.test(assignment)) {
      if (!advance(i)) {
        return false;
      }
    }
    if (slot >= 0) {
      residues[i][slot] = tuple.clone();
    }
    return true;
  }

  private boolean isLeft(int[] values) {
    for (int j = 0; j < vars.length; j++) {
      if (!vars[j].contains(values[j])) {
        return false;
      }
    }
    return true;
  }

  private boolean advance(int fixed) {
    for (int j = 0; j < vars.length; j++) {
      if (j != fixed) {
        boolean more = tuple[j] < vars[j].getUB();
        tuple[j] = more ? vars[j].nextValue(tuple[j]) : vars[j].getLB();
        if (more) {
          return true;
        }
      }
    }
    return false;
  }

  /** Returns whether the domains shrank enough to make another round worth its cost. */
  private boolean shave() throws ContradictionException {
    Range[] bounds = new Range[vars.length];
    Arrays.setAll(bounds, i -> Range.of(vars[i].getLB(), vars[i].getUB()));
    if (!mayHold.test(variable -> bounds[position(variable)])) {
      fails();
    }
    boolean shrank = false;
    for (int i = 0; i < vars.length; i++) {
      int size = vars[i].getDomainSize();
      if (size > 1) {
        vars[i].updateLowerBound(bound(bounds, i, vars[i].getLB(), vars[i].getUB()), this);
        vars[i].updateUpperBound(bound(bounds, i, vars[i].getUB(), vars[i].getLB()), this);
        bounds[i] = Range.of(vars[i].getLB(), vars[i].getUB());
        shrank |= vars[i].getDomainSize() < size - size / 8;
      }
    }
    return shrank || isSmall();
  }

  /** Bisects for the value nearest to {@code from} that bounds do not rule out. */
  private int bound(Range[] bounds, int i, int from, int to) {
    int step = to >= from ? 1 : -1;
    int kept = Math.abs(to - from);
    int cut = 0;
    while (cut < kept) {
      int middle = cut == 0 ? 0 : cut + (kept - cut) / 2;
      int end = from + step * middle;
      bounds[i] = Range.of(Math.min(from, end), Math.max(from, end));
      if (mayHold.test(variable -> bounds[position(variable)])) {
        kept = middle;
      } else {
        cut = middle + 1;
      }
    }
    return from + step * cut;
  }

  @Override
  public ESat isEntailed() {
    return isCompletelyInstantiated()
        ? ESat.eval(holds.test(variable -> vars[position(variable)].getValue()))
        : ESat.UNDEFINED;
  }
}
