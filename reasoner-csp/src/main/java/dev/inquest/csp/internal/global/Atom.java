package dev.inquest.csp.internal.global;

import dev.inquest.csp.internal.model.Assignment;
import dev.inquest.csp.internal.model.ChocoEncoding;
import dev.inquest.csp.internal.model.Expression;
import java.util.List;
import org.chocosolver.solver.variables.IntVar;

/** A relation applied to operands, none of which can be undefined. */
public record Atom(GlobalRelation relation, List<Expression> operands) {
  public Atom {
    operands = List.copyOf(operands);
  }

  boolean holds(Assignment assignment) {
    return relation.holds(
        operands.stream().mapToInt(e -> Math.toIntExact(e.value(assignment))).toArray());
  }

  IntVar[] encode(ChocoEncoding encoding) {
    return operands.stream().map(encoding::term).toArray(IntVar[]::new);
  }
}
