package dev.inquest.csp.internal.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.solver.variables.Variable;
import org.chocosolver.solver.variables.view.IView;

/** Numbers a model's integer variables. A view counts as what it shows. */
public final class SearchNumbering {
  final Model model;
  private final List<IntVar> variables = new ArrayList<>();

  /** By a variable's id: one more than its number, or 0. */
  private int[] numbers = new int[0];

  private int seen;

  public SearchNumbering(Model model) {
    this.model = model;
    update();
  }

  /** Numbers the variables that were made since the last call. */
  public void update() {
    for (; seen < model.getNbVars(); seen++) {
      if (model.getVar(seen) instanceof IntVar x && !(x instanceof IView<?>) && !x.isAConstant()) {
        if (x.getId() >= numbers.length) {
          numbers = Arrays.copyOf(numbers, 2 * x.getId() + 1);
        }
        variables.add(x);
        numbers[x.getId()] = variables.size();
      }
    }
  }

  public int size() {
    return variables.size();
  }

  public IntVar get(int number) {
    return variables.get(number);
  }

  /** Returns -1 for a view, a constant, or what is no integer. */
  public int numberOf(Variable variable) {
    return variable.getId() < numbers.length ? numbers[variable.getId()] - 1 : -1;
  }

  /** Visits the variables that this one stands for; false if one is of an unsupported kind. */
  public boolean forBases(Variable variable, IntConsumer visit) {
    int number = numberOf(variable);
    if (number >= 0) {
      visit.accept(number);
      return true;
    }
    if (variable instanceof IView<?> view) {
      boolean supported = true;
      for (Variable base : view.getVariables()) {
        supported &= forBases(base, visit);
      }
      return supported;
    }
    return variable.isInstantiated();
  }
}
