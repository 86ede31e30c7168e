package dev.inquest.csp.internal.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.constraints.Propagator;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.util.ESat;
import org.jspecify.annotations.Nullable;

/** Conditions that hold for some values of their local variables, whose domains are ranges. */
public final class Exists implements Constraint {
  private final List<Expression> definitions;
  private final List<Expression> conditions;
  private final String text;
  private final List<Variable> scope;

  /**
   * Its text and the names of its local variables play no part in equality.
   *
   * @param definitions more conditions, which the local variables can meet whatever the others are
   */
  public Exists(List<Expression> definitions, List<Expression> conditions, String text) {
    Map<Variable, Expression> renamed = new HashMap<>();
    Function<Variable, Expression> number =
        v -> new Variable(-1 - renamed.size(), "local" + renamed.size(), v.domain());
    this.conditions = replace(conditions, v -> v, v -> renamed.computeIfAbsent(v, number));
    this.definitions = replace(definitions, v -> v, v -> renamed.computeIfAbsent(v, number));
    this.text = text;
    scope =
        all().stream()
            .flatMap(condition -> condition.variables().stream())
            .filter(variable -> !isLocal(variable))
            .distinct()
            .toList();
  }

  public static boolean isLocal(Variable variable) {
    return variable.index() < 0;
  }

  /** Returns the definitions and the conditions. */
  public List<Expression> all() {
    return Stream.concat(definitions.stream(), conditions.stream()).toList();
  }

  /** Returns {@link #all}, with a variable of the caller's for each local one. */
  public List<Expression> all(Function<Variable, Expression> local) {
    return replace(all(), variable -> variable, local);
  }

  private static List<Expression> replace(
      List<Expression> expressions,
      Function<Variable, Expression> shared,
      Function<Variable, Expression> local) {
    List<Expression> replaced = new ArrayList<>();
    for (Expression expression : expressions) {
      if (expression instanceof Operation operation) {
        replaced.add(
            Operation.of(operation.operator(), replace(operation.operands(), shared, local)));
      } else if (expression instanceof Variable variable) {
        replaced.add((isLocal(variable) ? local : shared).apply(variable));
      } else {
        replaced.add(expression);
      }
    }
    return List.copyOf(replaced);
  }

  private List<Expression> with(Function<Variable, Expression> shared, ChocoEncoding encoding) {
    Map<Variable, Expression> fresh = new HashMap<>();
    return replace(
        all(), shared, v -> fresh.computeIfAbsent(v, key -> encoding.auxiliary(key.domain())));
  }

  @Override
  public List<Variable> scope() {
    return scope;
  }

  @Override
  public boolean holds(Assignment assignment) {
    ChocoEncoding encoding = new ChocoEncoding(new Model());
    with(variable -> new Constant(assignment.value(variable)), encoding).forEach(encoding::require);
    return encoding.model().getSolver().solve();
  }

  @Override
  public void post(ChocoEncoding encoding) {
    with(variable -> variable, encoding).forEach(encoding::require);
  }

  /** That some values fail the conditions prunes early. That all do is checked at the end. */
  @Override
  public void postNegation(ChocoEncoding encoding) {
    if (scope.isEmpty()) {
      encoding.check(negation());
      return;
    }
    List<Expression> all = with(variable -> variable, encoding);
    all.subList(0, definitions.size()).forEach(encoding::require);
    encoding.require(
        Operation.of(Operator.AND, all.subList(definitions.size(), all.size())), false);
    new org.chocosolver.solver.constraints.Constraint("none", new None(encoding.variables(scope)))
        .post();
  }

  private final class None extends Propagator<IntVar> {
    None(IntVar[] variables) {
      super(variables);
    }

    @Override
    public void propagate(int mask) throws ContradictionException {
      if (isEntailed() == ESat.FALSE) {
        fails();
      }
    }

    @Override
    public ESat isEntailed() {
      return isCompletelyInstantiated()
          ? ESat.eval(!holds(variable -> vars[scope.indexOf(variable)].getValue()))
          : ESat.UNDEFINED;
    }
  }

  @Override
  public String text() {
    return text;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Exists that
        && definitions.equals(that.definitions)
        && conditions.equals(that.conditions);
  }

  @Override
  public int hashCode() {
    return 31 * definitions.hashCode() + conditions.hashCode();
  }
}
