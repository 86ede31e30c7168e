package dev.inquest.sat.internal.solver;

import java.util.Arrays;
import java.util.Objects;

/**
 * Writes gates into a solver as clauses, after Tseitin. Each encoder has its own copy of the
 * variables, so several can share a solver.
 */
final class TseitinEncoder {
  /** The guard of what holds unconditionally. */
  static final int ALWAYS = 0;

  private final SatSolver solver;
  private final WatchdogEncoding watchdog;

  /** The solver's variable for each of the gates' variables; 0 until it is needed. */
  private int[] copies = new int[16];

  TseitinEncoder(SatSolver solver) {
    this.solver = solver;
    watchdog = new WatchdogEncoding(solver);
  }

  /** Returns the solver's literal for a literal of a gate. */
  int literal(int literal) {
    int variable = Math.abs(literal);
    if (variable >= copies.length) {
      copies = Arrays.copyOf(copies, 2 * variable);
    }
    if (copies[variable] == 0) {
      copies[variable] = solver.newVariable();
    }
    return literal > 0 ? copies[variable] : -copies[variable];
  }

  /** Returns the solver's last model, by the gates' variables. */
  boolean[] model() {
    boolean[] model = new boolean[copies.length];
    for (int variable = 1; variable < copies.length; variable++) {
      model[variable] = copies[variable] != 0 && solver.value(copies[variable]);
    }
    return model;
  }

  /** Returns a literal that makes the gate hold when it is assumed. */
  int selector(NormalFormula gate) {
    if (gate.isLiteral()) {
      return literal(gate.literals[0]);
    }
    int selector = solver.newSelector();
    require(selector, gate);
    return selector;
  }

  /** Makes the gate hold wherever the guard does. */
  void require(int guard, NormalFormula gate) {
    if (gate.weights != null) {
      add(guard, threshold(gate));
    } else if (gate.parity) {
      requireParity(guard, gate);
    } else if (!gate.negated) {
      add(guard, inputs(gate));
    } else {
      for (int literal : gate.literals) {
        add(guard, -literal(literal));
      }
      for (NormalFormula inner : gate.gates) {
        require(guard, inner.negate());
      }
    }
  }

  private void requireParity(int guard, NormalFormula gate) {
    if (gate.literals.length == 1 && gate.gates.length == 1) {
      // A definition, such as a device's "out <-> a & b", needs no helper variable.
      int output = literal(gate.literals[0]);
      define(guard, gate.negated ? output : -output, gate.gates[0]);
    } else {
      parity(guard, inputs(gate), !gate.negated);
    }
  }

  /** Makes the output equal to the gate wherever the guard holds. */
  private void define(int guard, int output, NormalFormula gate) {
    if (gate.weights != null) {
      parity(guard, new int[] {output, threshold(gate)}, false);
      return;
    }
    int[] inputs = inputs(gate);
    int plain = gate.negated ? -output : output;
    if (gate.parity) {
      parity(guard, append(inputs, plain), false);
    } else {
      add(guard, append(inputs, -plain));
      for (int input : inputs) {
        add(guard, -input, plain);
      }
    }
  }

  private int threshold(NormalFormula gate) {
    return watchdog.atLeast(inputs(gate), Objects.requireNonNull(gate.weights), gate.least);
  }

  private int[] inputs(NormalFormula gate) {
    int[] inputs = new int[gate.literals.length + gate.gates.length];
    int count = 0;
    for (int literal : gate.literals) {
      inputs[count++] = literal(literal);
    }
    for (NormalFormula inner : gate.gates) {
      inputs[count] = solver.newVariable();
      define(ALWAYS, inputs[count++], inner);
    }
    return inputs;
  }

  /** Makes the number of true inputs odd, or even. */
  private void parity(int guard, int[] inputs, boolean odd) {
    int count = inputs.length;
    for (; count > 3; count--) {
      int sum = solver.newVariable();
      parity(ALWAYS, new int[] {inputs[count - 1], inputs[count - 2], sum}, false);
      inputs[count - 2] = sum;
    }
    for (int row = 0; row < 1 << count; row++) {
      if ((Integer.bitCount(row) % 2 == 1) != odd) {
        int[] clause = new int[count];
        for (int i = 0; i < count; i++) {
          clause[i] = ((row >> i) & 1) == 1 ? -inputs[i] : inputs[i];
        }
        add(guard, clause);
      }
    }
  }

  private void add(int guard, int... clause) {
    solver.add(guard == ALWAYS ? clause : append(clause, -guard));
  }

  private static int[] append(int[] literals, int last) {
    int[] longer = Arrays.copyOf(literals, literals.length + 1);
    longer[literals.length] = last;
    return longer;
  }
}
