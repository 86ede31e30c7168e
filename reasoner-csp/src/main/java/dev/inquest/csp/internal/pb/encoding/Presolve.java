package dev.inquest.csp.internal.pb.encoding;

import dev.inquest.core.Cancellation;
import dev.inquest.core.IndexSet;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * Holds a formula, and replaces its fixed and its equivalent literals. That turns a guarded sum of
 * introduced variables back into a plain count. It knows the sentences behind each inequality.
 */
public final class Presolve implements Inequalities {
  private static final int MOST_PASSES = 10;
  private static final int ROWS_PER_POLL = 256;

  /** A row, which is part of a sentence or, if that is negative, follows from its premises. */
  private record Fact(Inequality row, int sentence, List<Fact> premises) {}

  private record Replacement(int literal, List<Fact> premises) {}

  private final Map<Integer, Replacement> replacements = new HashMap<>();
  private List<Fact> facts = new ArrayList<>();
  private int variables;
  private int sentence = -1;

  /** Ascribes what follows to this sentence, or to none if it is negative. */
  public void begin(int number) {
    sentence = number;
  }

  @Override
  public int newVariable() {
    return ++variables;
  }

  @Override
  public void atLeast(int[] literals, long[] weights, long degree) {
    facts.add(new Fact(new Inequality(literals, weights, degree), sentence, List.of()));
  }

  public void simplify(Cancellation cancellation) {
    int known = -1;
    for (int pass = 0; known < replacements.size(); pass++) {
      known = replacements.size();
      Map<List<Integer>, Fact> pairs = new HashMap<>();
      List<Fact> kept = new ArrayList<>();
      for (int i = 0; i < facts.size(); i++) {
        if (i % ROWS_PER_POLL == 0) {
          cancellation.check();
        }
        Fact fact = rewritten(facts.get(i));
        if (fact.row().degree > 0) {
          kept.add(fact);
          if (pass < MOST_PASSES) {
            learn(fact, pairs);
          }
        }
      }
      facts = kept;
    }
  }

  private Fact rewritten(Fact fact) {
    Inequality row = fact.row();
    List<Fact> premises = new ArrayList<>();
    int[] literals = new int[row.literals.length];
    Arrays.setAll(literals, i -> replaced(row.literals[i], premises));
    if (premises.isEmpty()) {
      return fact;
    }
    premises.add(fact);
    return new Fact(new Inequality(literals, row.weights, row.degree), -1, premises);
  }

  private int replaced(int literal, List<Fact> premises) {
    int result = literal;
    for (Replacement next = replacements.get(Math.abs(result));
        next != null;
        next = replacements.get(Math.abs(result))) {
      premises.addAll(next.premises());
      result = Integer.signum(result) * next.literal();
    }
    return result;
  }

  /** Takes a fact that has just been rewritten, so that none of its variables is replaced yet. */
  private void learn(Fact fact, Map<List<Integer>, Fact> pairs) {
    Inequality row = fact.row();
    long slack = LongStream.of(row.weights).sum() - row.degree;
    for (int i = 0; i < row.literals.length && slack >= 0; i++) {
      if (row.weights[i] > slack) {
        replace(row.literals[i], Gates.TRUE, List.of(fact));
      }
    }
    if (row.literals.length == 2 && row.degree == 1) {
      int later = Math.abs(row.literals[0]) > Math.abs(row.literals[1]) ? 0 : 1;
      int a = row.literals[later];
      int b = row.literals[1 - later];
      pairs.put(List.of(a, b), fact);
      Fact converse = pairs.get(List.of(-a, -b));
      if (converse != null) {
        replace(a, -b, List.of(fact, converse));
      }
    }
  }

  private void replace(int literal, int by, List<Fact> premises) {
    replacements.put(Math.abs(literal), new Replacement(Integer.signum(literal) * by, premises));
  }

  /**
   * Copies the rows to a new solver, with or without the clauses, and returns their sentences. The
   * clause of an "exactly one" is always copied.
   */
  public IndexSet copyTo(Inequalities solver, boolean clauses) {
    for (int i = 0; i < variables; i++) {
      solver.newVariable();
    }
    Set<Set<Integer>> capped =
        facts.stream()
            .map(Fact::row)
            .filter(row -> row.degree > 1)
            .map(row -> literals(row, -1))
            .collect(Collectors.toSet());
    Deque<Fact> open = new ArrayDeque<>();
    for (Fact fact : facts) {
      Inequality row = fact.row();
      if (clauses || row.degree > 1 || capped.contains(literals(row, 1))) {
        solver.atLeast(row.literals.clone(), row.weights, row.degree);
        open.add(fact);
      }
    }
    Set<Fact> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    while (!open.isEmpty()) {
      Fact fact = open.pop();
      if (seen.add(fact)) {
        open.addAll(fact.premises());
      }
    }
    return IndexSet.of(seen.stream().mapToInt(Fact::sentence).filter(number -> number >= 0));
  }

  private static Set<Integer> literals(Inequality row, int sign) {
    return IntStream.of(row.literals).mapToObj(l -> sign * l).collect(Collectors.toSet());
  }

  /** Extends a model of the rows to the variables that were replaced. */
  public IntPredicate extend(IntPredicate model) {
    return variable -> {
      int literal = replaced(variable, new ArrayList<>());
      return (Math.abs(literal) == Gates.TRUE || model.test(Math.abs(literal))) == (literal > 0);
    };
  }
}
