package dev.inquest.sat.internal.solver;

import dev.inquest.core.Cancellation;
import dev.inquest.core.IndexSet;
import dev.inquest.core.reasoning.Verdict;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/**
 * One solver in which some sentences are hard clauses, and any other is switched on by an
 * assumption. A sentence is encoded when it is first asked about.
 */
final class Theory {
  /** Sat4j's time to falsify a clause is quadratic in its length. */
  private static final int GOALS_PER_CLAUSE = 1000;

  private static final int MAX_SPENT_LITERALS = 500_000;

  private final NormalFormulas gates;
  private final IndexSet hard;
  private final Cancellation cancellation;
  private final SatSolver solver;
  private final TseitinEncoder encoder;
  private final Map<NormalFormula, Integer> refuters = new HashMap<>();

  /** By sentence; 0 until it is encoded. */
  private int[] selectors = new int[0];

  private int spentLiterals;

  Theory(NormalFormulas gates, IndexSet hard, Cancellation cancellation) {
    this.gates = gates;
    this.hard = hard;
    this.cancellation = cancellation;
    solver = new SatSolver(cancellation);
    encoder = new TseitinEncoder(solver);
    for (NormalFormula gate : gates.get(hard)) {
      cancellation.check();
      encoder.require(TseitinEncoder.ALWAYS, gate);
    }
  }

  /** Tells whether so many single-use clauses have piled up that a new solver is quicker. */
  boolean isWorn() {
    return spentLiterals > MAX_SPENT_LITERALS;
  }

  /** Tells whether the goal follows from the sentences, which include the hard ones. */
  Verdict entails(IndexSet sentences, NormalFormula goal) {
    int[] soft = sentences.minus(hard).toArray();
    int[] denial = denial(goal);
    return solver.solve(assumptions(denial, soft))
        ? new Verdict.No(satisfied(sentences))
        : new Verdict.Yes(core(denial, soft));
  }

  boolean isSatisfiable() {
    return solver.solve();
  }

  /** Returns a model of the hard sentences, by variable. */
  Optional<boolean[]> model() {
    return solver.solve() ? Optional.of(encoder.model()) : Optional.empty();
  }

  /**
   * Returns the goals that follow from the sentences, in their order. Each model refutes all the
   * goals that it falsifies, and one failure to find a model proves many goals at once.
   */
  List<NormalFormula> entailed(
      IndexSet sentences, List<NormalFormula> goals, Consumer<boolean[]> models) {
    int[] soft = sentences.minus(hard).toArray();
    int[] given = assumptions(new int[0], soft);
    List<NormalFormula> open = new ArrayList<>(goals);
    Set<NormalFormula> proven = new HashSet<>();
    boolean stuck = false;
    while (!open.isEmpty()) {
      int before = open.size();
      // While any model refutes some goals, none of them needs to be encoded.
      List<NormalFormula> chunk = open.subList(0, Math.min(before, GOALS_PER_CLAUSE));
      int someFails = stuck ? someFails(chunk) : 0;
      List<NormalFormula> clauses = open.stream().filter(NormalFormula::isClause).toList();
      ShortSearch.Aim aim =
          solver.aim(given, clauses.stream().map(this::denial).toArray(int[][]::new));
      proven.addAll(clauses.subList(0, aim.hopeless()));
      if (aim.hopeless() == before) {
        open.clear();
      } else if (aim.isModel()
          || solver.solve(stuck ? assumptions(new int[] {someFails}, soft) : given)) {
        boolean[] model = encoder.model();
        models.accept(model);
        open.removeIf(goal -> !goal.holds(model));
      } else {
        proven.addAll(stuck ? chunk : open);
      }
      if (stuck) {
        solver.add(-someFails);
      }
      open.removeIf(proven::contains);
      stuck = open.size() == before;
    }
    return goals.stream().filter(proven::contains).toList();
  }

  private int someFails(List<NormalFormula> goals) {
    int guard = solver.newSelector();
    IntList clause = new IntList();
    clause.add(-guard);
    goals.forEach(goal -> clause.add(refuter(goal)));
    solver.add(clause.toArray());
    spentLiterals += goals.size() + GOALS_PER_CLAUSE / 10;
    return guard;
  }

  private int refuter(NormalFormula goal) {
    return refuters.computeIfAbsent(goal, unused -> encoder.selector(goal.negate()));
  }

  /** Returns assumptions that make the goal false. */
  private int[] denial(NormalFormula goal) {
    return goal.isClause()
        ? Arrays.stream(goal.literals).map(literal -> -encoder.literal(literal)).toArray()
        : new int[] {refuter(goal)};
  }

  private int[] assumptions(int[] first, int[] sentences) {
    if (selectors.length < gates.size()) {
      selectors = Arrays.copyOf(selectors, gates.size() + gates.size() / 8);
    }
    int[] assumptions = Arrays.copyOf(first, first.length + sentences.length);
    int count = first.length;
    for (int sentence : sentences) {
      if (selectors[sentence] == 0) {
        cancellation.check();
        selectors[sentence] = encoder.selector(gates.get(sentence));
      }
      assumptions[count++] = selectors[sentence];
    }
    return assumptions;
  }

  /** Returns the sentences, with all others of the table that the model satisfies. */
  private IndexSet satisfied(IndexSet sentences) {
    boolean[] model = encoder.model();
    BitSet satisfied = sentences.toBitSet();
    int size = gates.size();
    for (int i = satisfied.nextClearBit(0); i < size; i = satisfied.nextClearBit(i + 1)) {
      if (gates.get(i).holds(model)) {
        satisfied.set(i);
      }
    }
    return IndexSet.of(satisfied);
  }

  private IndexSet core(int[] denial, int[] soft) {
    BitSet needed = new BitSet();
    for (int literal : solver.core()) {
      needed.set(Propagator.code(literal));
    }
    for (int literal : denial) {
      needed.clear(Propagator.code(literal));
    }
    BitSet core = hard.toBitSet();
    for (int sentence : soft) {
      // Of sentences that are the same literal, one is enough.
      if (needed.get(Propagator.code(selectors[sentence]))) {
        needed.clear(Propagator.code(selectors[sentence]));
        core.set(sentence);
      }
    }
    return IndexSet.of(core);
  }
}
