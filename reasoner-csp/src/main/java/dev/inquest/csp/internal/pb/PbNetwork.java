package dev.inquest.csp.internal.pb;

import dev.inquest.core.Cancellation;
import dev.inquest.core.IndexSet;
import dev.inquest.core.reasoning.SentenceTable;
import dev.inquest.csp.internal.model.Constraint;
import dev.inquest.csp.internal.pb.encoding.PbEncoding;
import dev.inquest.csp.internal.solver.Outcome;
import dev.inquest.csp.internal.solver.Solution;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** One solver, in which some sentences always hold. Any other gets a selector at its first use. */
final class PbNetwork {
  private final PbSolver solver;
  private final PbEncoding encoding;
  private final SentenceTable<Constraint> table;
  private final IndexSet fixed;
  private final Map<Integer, Integer> selectors = new HashMap<>();
  private final Map<Constraint, Integer> assumptions = new HashMap<>();

  PbNetwork(SentenceTable<Constraint> table, IndexSet fixed, Cancellation cancellation) {
    solver = PbSolver.resolution(cancellation);
    this.table = table;
    this.fixed = fixed;
    encoding = new PbEncoding(solver);
    table.get(fixed).forEach(constraint -> post(constraint, PbEncoding.ALWAYS));
  }

  private int post(Constraint constraint, int selector) {
    solver.poll();
    encoding.post(constraint, selector);
    return selector;
  }

  /**
   * Solves sentences that include the fixed ones. Empty if it takes more than so many conflicts.
   */
  Optional<Outcome> solve(IndexSet sentences, List<Constraint> assumed, long conflicts) {
    int[] free = sentences.minus(fixed).toArray();
    int[] on = new int[assumed.size() + free.length];
    for (int i = 0; i < free.length; i++) {
      on[i] = selectors.computeIfAbsent(free[i], n -> post(table.get(n), solver.newSelector()));
    }
    for (int i = 0; i < assumed.size(); i++) {
      on[free.length + i] =
          assumptions.computeIfAbsent(assumed.get(i), c -> post(c, solver.newSelector()));
    }
    return solver
        .solve(on, conflicts)
        .map(solved -> solved ? solution(encoding, solver::value) : refutation(free, on));
  }

  private Outcome refutation(int[] free, int[] on) {
    BitSet failed = solver.core();
    IndexSet used =
        IndexSet.of(
            IntStream.range(0, free.length).filter(i -> failed.get(on[i])).map(i -> free[i]));
    return new Outcome.Refuted(used.union(fixed));
  }

  static Outcome solution(PbEncoding encoding, IntPredicate model) {
    SortedMap<Integer, Integer> known = new TreeMap<>();
    encoding.decode(model, (variable, value) -> known.put(variable.index(), value));
    int[] values = new int[known.isEmpty() ? 0 : known.lastKey() + 1];
    Arrays.fill(values, Solution.UNSET);
    known.forEach((index, value) -> values[index] = value);
    return new Solution(values);
  }
}
