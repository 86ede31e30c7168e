package dev.inquest.csp.internal.model;

import org.chocosolver.solver.constraints.Propagator;
import org.chocosolver.solver.constraints.PropagatorPriority;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.util.ESat;

/** Moves the bounds of a variable out of the gaps of its domain, where Choco knows only bounds. */
final class GapPropagator extends Propagator<IntVar> {
  private final Domain domain;

  GapPropagator(IntVar variable, Domain domain) {
    super(new IntVar[] {variable}, PropagatorPriority.UNARY, false);
    this.domain = domain;
  }

  @Override
  public void propagate(int events) throws ContradictionException {
    vars[0].updateLowerBound(domain.ceiling(vars[0].getLB()), this);
    vars[0].updateUpperBound(domain.floor(vars[0].getUB()), this);
  }

  @Override
  public ESat isEntailed() {
    return vars[0].isInstantiated()
        ? ESat.eval(domain.contains(vars[0].getValue()))
        : ESat.UNDEFINED;
  }
}
