package dev.inquest.csp.internal.search;

import java.util.BitSet;

/** What a failure rests on. */
final class Reason {
  /** The decisions, by their depths. */
  final BitSet depths = new BitSet();

  /** The parts, by the order in which they were switched on. */
  final BitSet parts = new BitSet();

  /** The variables whose domains before the first decision count as well. */
  final BitSet variables = new BitSet();

  void add(Reason other) {
    depths.or(other.depths);
    parts.or(other.parts);
    variables.or(other.variables);
  }

  void add(int[] scope) {
    for (int variable : scope) {
      variables.set(variable);
    }
  }
}
