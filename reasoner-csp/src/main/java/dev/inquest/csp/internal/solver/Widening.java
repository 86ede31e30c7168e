package dev.inquest.csp.internal.solver;

import dev.inquest.core.CancelledException;
import dev.inquest.core.IndexSet;
import dev.inquest.core.InputException;
import dev.inquest.core.reasoning.SentenceTable;
import dev.inquest.csp.internal.model.Constraint;
import dev.inquest.csp.internal.model.Domain;
import dev.inquest.csp.internal.model.Expression;
import dev.inquest.csp.internal.model.Intension;
import dev.inquest.csp.internal.model.Operation;
import dev.inquest.csp.internal.model.Variable;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;

/** Tries whether conditions that clash would hold together with wider domains. */
final class Widening {
  private static final int LEAST_MARGIN = 100;

  /** The effort is counted in steps, so that the answer is the same in every run. */
  private static final int MOST_POLLS = 40;

  private Widening() {}

  /** Symbols and truth values have no more values to be given. */
  static boolean canWiden(Variable variable) {
    return !variable.isSymbolic() && (variable.domain().min() != 0 || variable.domain().max() != 1);
  }

  /** Leaves out the sentences that the clash is quickly seen not to need. */
  static IndexSet trimmed(IndexSet core, SentenceTable<Constraint> table) {
    IndexSet needed = core;
    try {
      ChocoNetwork network = brief(table);
      for (int number : core.toArray()) {
        if (network.solve(needed.without(number), List.of()) instanceof Outcome.Refuted) {
          needed = needed.without(number);
        }
      }
      return needed;
    } catch (CancelledException e) {
      return needed;
    }
  }

  private static ChocoNetwork brief(SentenceTable<Constraint> table) {
    AtomicInteger polls = new AtomicInteger();
    return new ChocoNetwork(table, () -> polls.incrementAndGet() > MOST_POLLS);
  }

  /** Says no where it cannot tell quickly. The core holds only conditions. */
  static boolean resolves(IndexSet core, SentenceTable<Constraint> table) {
    try {
      List<Constraint> widened = new ArrayList<>();
      for (Constraint constraint : table.get(core)) {
        widened.add(new Intension(widen(((Intension) constraint).condition())));
      }
      return brief(table).solve(IndexSet.EMPTY, widened) instanceof Solution;
    } catch (CancelledException | InputException e) {
      return false;
    }
  }

  private static Expression widen(Expression expression) {
    if (expression instanceof Operation operation) {
      return Operation.of(
          operation.operator(), operation.operands().stream().map(Widening::widen).toList());
    }
    if (!(expression instanceof Variable variable) || !canWiden(variable)) {
      return expression;
    }
    long min = variable.domain().min();
    long max = variable.domain().max();
    long margin = Math.max(LEAST_MARGIN, max - min);
    // A domain without negative numbers is not widened below zero.
    long floor = min < 0 ? -Domain.LARGEST : 0;
    long lowest = Math.max(floor, min - margin);
    long highest = Math.min(Domain.LARGEST, max + margin);
    return new Variable(variable.index(), variable.name(), Domain.range(lowest, highest));
  }
}
