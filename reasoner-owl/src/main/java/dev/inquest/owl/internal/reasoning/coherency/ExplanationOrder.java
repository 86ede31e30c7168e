package dev.inquest.owl.internal.reasoning.coherency;

import dev.inquest.core.IndexSet;
import dev.inquest.owl.internal.reasoning.locality.AxiomIndex;
import dev.inquest.owl.internal.reasoning.proving.ReasoningContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Orders an explanation so that each axiom speaks of something that came before it. */
final class ExplanationOrder {
  private ExplanationOrder() {}

  /** Follows one line of thought to its end before it takes up the next. */
  static int[] order(ReasoningContext context, IndexSet explanation, int... subject) {
    AxiomIndex index = context.index();
    BitSet known = new BitSet();
    Map<Integer, Integer> introduced = new HashMap<>();
    for (int symbol : subject) {
      known.set(symbol);
      introduced.put(symbol, 0);
    }
    Comparator<Integer> nextBest =
        Comparator.comparing((Integer axiom) -> context.modules().constrains(axiom, known))
            .thenComparingInt(
                axiom ->
                    Arrays.stream(index.signature(axiom))
                        .map(s -> introduced.getOrDefault(s, -1))
                        .max()
                        .orElse(-1))
            .thenComparing(axiom -> index.assertions().contains(axiom))
            .thenComparing(Comparator.reverseOrder());
    List<Integer> open = new ArrayList<>(explanation.stream().boxed().toList());
    int[] order = new int[open.size()];
    for (int step = 0; step < order.length; step++) {
      Integer next = Collections.max(open, nextBest);
      open.remove(next);
      order[step] = next;
      for (int symbol : index.signature(next)) {
        known.set(symbol);
        introduced.putIfAbsent(symbol, step + 1);
      }
    }
    return order;
  }
}
