package dev.inquest.csp.internal.adapter;

import dev.inquest.core.IndexSet;
import dev.inquest.csp.internal.consequence.Claim;
import dev.inquest.csp.internal.model.Constant;
import dev.inquest.csp.internal.model.Variable;
import java.util.List;
import org.chocosolver.solver.constraints.Constraint;

/** A sentence about a Choco model. */
public sealed interface Rule {
  /**
   * Constraints that hold together.
   *
   * @param helpers the ids of the variables that were made along with them
   */
  record Block(String id, List<Constraint> constraints, IndexSet helpers) implements Rule {}

  /**
   * Compares a variable with another, or with a constant if {@code right} is {@link #CONSTANT}.
   * Variables are given by their numbers in the {@link ModelNetwork}.
   */
  record Comparison(int left, ComparisonOperator relation, int right, int constant)
      implements Rule {
    static final int CONSTANT = -1;

    static Comparison of(int variable, ComparisonOperator relation, int constant) {
      return new Comparison(variable, relation, CONSTANT, constant);
    }

    static Comparison of(Claim claim) {
      int left = claim.left().index();
      ComparisonOperator relation = ComparisonOperator.valueOf(claim.relation().name());
      return claim.right() instanceof Variable right
          ? new Comparison(left, relation, right.index(), 0)
          : of(left, relation, (int) ((Constant) claim.right()).number());
    }

    Comparison negated() {
      return new Comparison(left, relation.negated(), right, constant);
    }

    boolean holds(int[] values) {
      return relation.holds(values[left], right == CONSTANT ? constant : values[right]);
    }
  }
}
