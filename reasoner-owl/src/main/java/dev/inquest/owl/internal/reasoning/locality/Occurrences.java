package dev.inquest.owl.internal.reasoning.locality;

import java.util.Arrays;

/** A growing list of axioms for each symbol. */
public final class Occurrences {
  private static final int[] NONE = {};

  private int[][] axioms = new int[0][];
  private int[] counts = NONE;

  /** Adds an axiom, unless it is the one added last for this symbol. */
  public void add(int symbol, int axiom) {
    if (symbol >= counts.length) {
      axioms = Arrays.copyOf(axioms, 2 * symbol + 16);
      counts = Arrays.copyOf(counts, axioms.length);
    }
    int count = counts[symbol];
    if (count > 0 && axioms[symbol][count - 1] == axiom) {
      return;
    }
    if (count == of(symbol).length) {
      axioms[symbol] = Arrays.copyOf(of(symbol), 2 * count + 2);
    }
    axioms[symbol][counts[symbol]++] = axiom;
  }

  public int count(int symbol) {
    return symbol < counts.length ? counts[symbol] : 0;
  }

  /** Returns an array that starts with the symbol's {@link #count} axioms. */
  public int[] of(int symbol) {
    return count(symbol) == 0 ? NONE : axioms[symbol];
  }
}
