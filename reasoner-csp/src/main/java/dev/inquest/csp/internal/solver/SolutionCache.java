package dev.inquest.csp.internal.solver;

import dev.inquest.core.IndexSet;
import dev.inquest.core.reasoning.SentenceTable;
import dev.inquest.csp.internal.model.Constraint;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;

/** The solutions used most lately, each with the sentences that it satisfies. */
final class SolutionCache {
  private static final int KEPT = 256;

  private final SentenceTable<Constraint> table;
  private final Deque<Witness> witnesses = new ArrayDeque<>();

  SolutionCache(SentenceTable<Constraint> table) {
    this.table = table;
  }

  /** Returns a known solution of these constraints, and makes it the latest. */
  Optional<Solution> find(IndexSet sentences, List<Constraint> assumed) {
    for (Witness witness : witnesses) {
      if (witness.satisfies(sentences, assumed)) {
        witnesses.remove(witness);
        witnesses.addFirst(witness);
        return Optional.of(witness.solution);
      }
    }
    return Optional.empty();
  }

  /** Keeps a new solution as the latest, and tells whether it does satisfy these constraints. */
  boolean add(Solution solution, IndexSet sentences, List<Constraint> assumed) {
    if (witnesses.size() == KEPT) {
      witnesses.removeLast();
    }
    witnesses.addFirst(new Witness(solution));
    return witnesses.getFirst().satisfies(sentences, assumed);
  }

  IndexSet satisfiedByLatest() {
    return witnesses.getFirst().satisfied();
  }

  private final class Witness {
    final Solution solution;
    private IndexSet satisfied = IndexSet.EMPTY;
    private int evaluated;

    Witness(Solution solution) {
      this.solution = solution;
    }

    boolean satisfies(IndexSet sentences, List<Constraint> assumed) {
      return satisfied().containsAll(sentences)
          && assumed.stream().allMatch(c -> c.holds(solution));
    }

    IndexSet satisfied() {
      if (evaluated < table.size()) {
        IndexSet fresh = IndexSet.range(evaluated, table.size());
        satisfied = satisfied.union(fresh.filter(number -> table.get(number).holds(solution)));
        evaluated = table.size();
      }
      return satisfied;
    }
  }
}
