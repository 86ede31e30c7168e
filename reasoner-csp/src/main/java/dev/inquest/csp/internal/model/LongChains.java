package dev.inquest.csp.internal.model;

import java.util.List;
import java.util.Set;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.variables.IntVar;

/**
 * Gives each long sum, conjunction, disjunction, minimum or maximum a variable of its own. {@link
 * SupportPropagator} would evaluate the whole chain for each of its variables.
 */
final class LongChains {
  private static final int LONGEST_KEPT = 12;
  private static final Set<Operator> CHAINS =
      Set.of(Operator.ADD, Operator.SUM, Operator.AND, Operator.OR, Operator.MIN, Operator.MAX);

  private LongChains() {}

  /** Returns an equivalent without them. The definitions that it posts rule out no assignment. */
  static Expression replace(Expression expression, ChocoEncoding encoding) {
    if (!(expression instanceof Operation operation)) {
      return expression;
    }
    if (isLong(operation)) {
      return define(operation, encoding);
    }
    List<Expression> operands =
        operation.operands().stream().map(operand -> replace(operand, encoding)).toList();
    return operands.equals(operation.operands())
        ? operation
        : Operation.of(operation.operator(), operands);
  }

  private static boolean isLong(Operation operation) {
    List<Expression> operands = operation.operands();
    return operands.size() > LONGEST_KEPT
        && CHAINS.contains(operation.operator())
        && operands.stream().noneMatch(operand -> operand.range().partial())
        && operands.stream().mapToDouble(operand -> (double) operand.range().magnitude()).sum()
            <= LinearSum.LARGEST;
  }

  private static Variable define(Operation chain, ChocoEncoding encoding) {
    IntVar[] x = chain.operands().stream().map(encoding::term).toArray(IntVar[]::new);
    Variable result = encoding.auxiliary(Domain.range(chain.range().min(), chain.range().max()));
    IntVar y = encoding.variable(result);
    Model model = encoding.model();
    model.post(
        switch (chain.operator()) {
          case AND, MIN -> model.min(y, x);
          case OR, MAX -> model.max(y, x);
          default -> model.sum(x, "=", y);
        });
    return result;
  }
}
