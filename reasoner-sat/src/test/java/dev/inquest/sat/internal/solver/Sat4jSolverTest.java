package dev.inquest.sat.internal.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.inquest.core.Cancellation;
import dev.inquest.core.CancelledException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntPredicate;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** One test for each trap of Sat4j. */
class Sat4jSolverTest {
  private final AtomicInteger pollsLeft = new AtomicInteger(Integer.MAX_VALUE);
  private final Sat4jSolver solver = new Sat4jSolver(() -> pollsLeft.decrementAndGet() < 0);

  /** Returns a selector for each pigeon, which has it sit in a hole of its own. */
  private int[] pigeons(int holes) {
    int[] selectors = new int[holes + 1];
    int[][] sits = new int[holes + 1][holes + 1];
    for (int pigeon = 0; pigeon <= holes; pigeon++) {
      for (int hole = 0; hole < holes; hole++) {
        sits[pigeon][hole] = solver.newVariable();
        for (int other = 0; other < pigeon; other++) {
          solver.add(-sits[pigeon][hole], -sits[other][hole]);
        }
      }
      selectors[pigeon] = solver.newSelector();
      sits[pigeon][holes] = -selectors[pigeon];
      solver.add(sits[pigeon]);
    }
    return selectors;
  }

  @Test
  void remembersAContradiction() {
    int a = solver.newVariable();
    solver.add(a);
    solver.add(-a);
    assertThat(solver.solve()).isFalse();
    assertThat(solver.solve(a)).isFalse();
    assertThat(solver.core()).isEmpty();
  }

  @Test
  void unsatisfiableClausesHaveAnEmptyCore() {
    Arrays.stream(pigeons(3)).forEach(solver::add);
    assertThat(solver.solve()).isFalse();
    assertThat(solver.core()).isEmpty();
    assertThat(solver.solve(solver.newVariable())).isFalse();
    assertThat(solver.core()).isEmpty();
  }

  @Test
  void aCoreHoldsBothOfTwoOppositeAssumptions() {
    int a = solver.newVariable();
    int b = solver.newVariable();
    solver.add(-b, solver.newVariable());
    assertThat(solver.solve(a, b, -a)).isFalse();
    assertThat(solver.core()).contains(a, -a);
  }

  @Test
  void startsNoThread() {
    int[] selectors = pigeons(3);
    var threads = java.lang.management.ManagementFactory.getThreadMXBean();
    long before = threads.getTotalStartedThreadCount();
    for (int call = 0; call < 300; call++) {
      assertThat(solver.solve(selectors[call % 4])).isTrue();
    }
    // The JVM may start a few of its own.
    assertThat(threads.getTotalStartedThreadCount() - before).isLessThan(20);
  }

  @Test
  void stopsAHopelessSearchAndStaysRight() {
    int[] selectors = pigeons(14);
    for (int polls = 0; polls < 30; polls++) {
      pollsLeft.set(polls);
      assertThatThrownBy(() -> solver.solve(selectors)).isInstanceOf(CancelledException.class);
      pollsLeft.set(Integer.MAX_VALUE);
      assertThat(solver.solve(Arrays.copyOf(selectors, 10))).isTrue();
    }
  }

  @Test
  void finishesAProofThatWasStopped() {
    int[] selectors = pigeons(7);
    pollsLeft.set(3);
    assertThatThrownBy(() -> solver.solve(selectors)).isInstanceOf(CancelledException.class);
    pollsLeft.set(Integer.MAX_VALUE);
    assertThat(solver.solve(selectors)).isFalse();
    assertThat(solver.core()).containsExactlyInAnyOrder(selectors);
  }

  @Property(seed = "1", tries = 60)
  void coresAndModelsHoldWhenClausesComeBetweenCalls(@ForAll long seed) {
    Random random = new Random(seed);
    int variables = 40;
    IntSupplier literal = () -> (1 + random.nextInt(variables)) * (random.nextBoolean() ? 1 : -1);
    List<int[]> clauses = new ArrayList<>();
    Sat4jSolver reused = solverOf(variables, clauses);
    while (clauses.size() < 170) {
      int[] clause = IntStream.generate(literal).limit(random.nextInt(30) == 0 ? 1 : 3).toArray();
      clauses.add(clause);
      reused.add(clause);
      int[] assumptions = IntStream.generate(literal).limit(random.nextInt(8)).toArray();
      if (reused.solve(assumptions)) {
        IntPredicate holds = l -> reused.value(Math.abs(l)) == (l > 0);
        assertThat(Arrays.stream(assumptions).allMatch(holds)).isTrue();
        assertThat(clauses).allMatch(c -> Arrays.stream(c).anyMatch(holds));
      } else {
        assertThat(Arrays.stream(reused.core()).boxed().toList())
            .isSubsetOf(Arrays.stream(assumptions).boxed().toList());
        Sat4jSolver fresh = solverOf(variables, clauses);
        Arrays.stream(reused.core()).forEach(fresh::add);
        assertThat(fresh.solve()).isFalse();
      }
    }
  }

  private static Sat4jSolver solverOf(int variables, List<int[]> clauses) {
    Sat4jSolver solver = new Sat4jSolver(Cancellation.NEVER);
    for (int i = 0; i < variables; i++) {
      solver.newVariable();
    }
    clauses.forEach(solver::add);
    return solver;
  }
}
