package dev.inquest.csp.internal.model;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.variables.BoolVar;
import org.chocosolver.solver.variables.IntVar;

/**
 * Maps variables and expressions into a Choco model. Choco's own products, quotients and remainders
 * are not used: they wrap around, and forbid a zero divisor even under a negation.
 */
public final class ChocoEncoding {
  /** A wider range is kept as its two bounds. */
  private static final int WIDEST_ENUMERATED = 1 << 16;

  /** Choco keeps a bit for each number between the bounds. Past this many, only narrow ones do. */
  private static final long MOST_ENUMERATED = 1 << 26;

  private static final int NARROW = 256;

  /** With more pairs of a variable and a value, matching costs more than it prunes. */
  private static final int MOST_MATCHED = 250_000;

  private final Model model;
  private final Map<Variable, IntVar> variables = new HashMap<>();
  private int auxiliaries;
  private long enumerated;

  public ChocoEncoding(Model model) {
    this.model = model;
  }

  public Model model() {
    return model;
  }

  /** Returns the one Choco variable for this one; a {@link BoolVar} if its domain is 0..1. */
  public IntVar variable(Variable variable) {
    return variables.computeIfAbsent(variable, this::create);
  }

  public IntVar[] variables(List<Variable> list) {
    return list.stream().map(this::variable).toArray(IntVar[]::new);
  }

  private IntVar create(Variable variable) {
    Domain domain = variable.domain();
    if (domain.min() == 0 && domain.max() == 1) {
      return model.boolVar(variable.name());
    }
    int width = domain.max() - domain.min() + 1;
    if (width > (enumerated > MOST_ENUMERATED ? NARROW : WIDEST_ENUMERATED)) {
      return model.intVar(variable.name(), domain.min(), domain.max(), true);
    }
    enumerated += width;
    return domain.isRange()
        ? model.intVar(variable.name(), domain.min(), domain.max(), false)
        : model.intVar(variable.name(), domain.values().toArray());
  }

  /** Posts a sentence, with all that keeps its variables in their domains. */
  public void post(Constraint constraint) {
    for (Variable variable : constraint.scope()) {
      IntVar x = variable(variable);
      if (!variable.domain().isRange() && !x.hasEnumeratedDomain()) {
        new org.chocosolver.solver.constraints.Constraint(
                "gaps", new GapPropagator(x, variable.domain()))
            .post();
      }
    }
    constraint.post(this);
  }

  /** Posts that the variables, of which none is given twice, have different values. */
  public static void allDifferent(IntVar[] x) {
    long pairs = Stream.of(x).mapToLong(IntVar::getDomainSize).sum();
    x[0].getModel().allDifferent(x, pairs > MOST_MATCHED ? "BC" : "DEFAULT").post();
  }

  /** Returns a new variable for the sentence that is being posted, to use in its expressions. */
  Variable auxiliary(Domain domain) {
    auxiliaries++;
    return new Variable(-auxiliaries, "aux" + auxiliaries, domain);
  }

  /**
   * Returns a Choco variable that equals the term. Values that leave it undefined are forbidden.
   *
   * @throws dev.inquest.core.InputException if the term could be beyond {@link Domain#LARGEST}
   */
  public IntVar term(Expression term) {
    if (term instanceof Variable variable) {
      return variable(variable);
    }
    Domain domain = Domain.range(term.range().min(), term.range().max());
    if (domain.size() == 1 && !term.range().partial()) {
      return model.intVar(domain.min());
    }
    Variable result = auxiliary(domain);
    if (term.isSymbolic()) {
      List<Variable> scope = Stream.concat(term.variables().stream(), Stream.of(result)).toList();
      check(scope, values -> term.value(values) == values.value(result), bounds -> true);
    } else {
      require(Operation.of(Operator.EQ, result, term));
    }
    return variable(result);
  }

  /** Returns a Choco variable that is true exactly where the condition holds. */
  public BoolVar truth(Expression condition) {
    Variable result = auxiliary(Domain.BOOL);
    require(Operation.of(Operator.IFF, result, condition));
    return (BoolVar) variable(result);
  }

  /** Posts that the condition holds. */
  public void require(Expression condition) {
    require(condition, true);
  }

  /** Posts that the condition has this truth value. */
  public void require(Expression condition, boolean truth) {
    if (condition instanceof Operation operation && decompose(operation, truth)) {
      return;
    }
    Expression shorter = LongChains.replace(condition, this);
    check(
        shorter.variables(),
        values -> shorter.holds(values) == truth,
        bounds -> {
          Range range = Intervals.of(shorter, bounds);
          return truth ? range.mayHold() : range.mayFail();
        });
  }

  /** Posts the operation in parts or as one of Choco's constraints, if it has such a form. */
  private boolean decompose(Operation operation, boolean truth) {
    Operator operator = operation.operator();
    List<Expression> operands = operation.operands();
    if (operator == Operator.NOT) {
      require(operands.get(0), !truth);
    } else if (operator == (truth ? Operator.AND : Operator.OR)) {
      operands.forEach(operand -> require(operand, truth));
    } else if (operator == Operator.IMP && !truth) {
      require(operands.get(0), true);
      require(operands.get(1), false);
    } else if (operator == Operator.ALL_DIFFERENT && truth) {
      return postedAllDifferent(operands);
    } else {
      Optional<Operator> relation = relation(operator, truth);
      Optional<LinearSum> sum =
          relation.flatMap(r -> LinearSum.difference(operands.get(0), operands.get(1)));
      sum.ifPresent(linear -> linear.post(this, relation.orElseThrow()));
      return sum.isPresent();
    }
    return true;
  }

  private boolean postedAllDifferent(List<Expression> operands) {
    boolean fits =
        operands.size() > 2
            && Set.copyOf(operands).size() == operands.size()
            && operands.stream()
                .allMatch(operand -> operand.range().magnitude() <= LinearSum.LARGEST);
    if (fits) {
      allDifferent(operands.stream().map(this::term).toArray(IntVar[]::new));
    }
    return fits;
  }

  private static Optional<Operator> relation(Operator operator, boolean truth) {
    Operator opposite =
        switch (operator) {
          case EQ -> Operator.NE;
          case NE -> Operator.EQ;
          case LT -> Operator.GE;
          case LE -> Operator.GT;
          case GT -> Operator.LE;
          case GE -> Operator.LT;
          default -> null;
        };
    return Optional.ofNullable(opposite).map(other -> truth ? operator : other);
  }

  /** Posts any constraint by its {@code holds}. It prunes once few combinations are left. */
  public void check(Constraint constraint) {
    check(constraint.scope(), constraint::holds, bounds -> true);
  }

  private void check(
      List<Variable> scope,
      Predicate<Assignment> holds,
      Predicate<Function<Variable, Range>> mayHold) {
    if (!scope.isEmpty()) {
      IntVar[] x = variables(scope);
      new org.chocosolver.solver.constraints.Constraint(
              "check",
              PairPropagator.suits(scope, x)
                  ? new PairPropagator(scope, x, holds)
                  : new SupportPropagator(scope, x, holds, mayHold))
          .post();
    } else if (!holds.test(variable -> 0)) {
      model.falseConstraint().post();
    }
  }
}
