package dev.inquest.csp.internal.global;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.chocosolver.solver.variables.BoolVar;
import org.chocosolver.solver.variables.IntVar;

/**
 * At all times, the heights of the running tasks add up to a load that meets a condition. Operands:
 * origins, lengths, heights, then the condition's.
 */
public record Cumulative(int tasks, OperandCondition condition) implements GlobalRelation {
  @Override
  public boolean holds(int[] values) {
    long[] ends =
        IntStream.range(0, tasks).mapToLong(i -> (long) values[i] + values[tasks + i]).toArray();
    // The load changes only where a task starts or ends.
    return LongStream.concat(Arrays.stream(values, 0, tasks).asLongStream(), Arrays.stream(ends))
        .allMatch(
            time ->
                condition.holds(
                    IntStream.range(0, tasks)
                        .filter(i -> values[i] <= time && time < ends[i])
                        .mapToLong(i -> values[2 * tasks + i])
                        .sum(),
                    values));
  }

  @Override
  public BoolVar truth(Decomposition gates, IntVar[] x) {
    Decomposition.checkSize(4L * tasks * tasks);
    List<IntVar> ends = ends(gates, x);
    List<BoolVar> moments = new ArrayList<>();
    for (IntVar time : Stream.concat(Arrays.stream(x, 0, tasks), ends.stream()).toList()) {
      IntVar[] terms = new IntVar[2 * tasks];
      for (int i = 0; i < tasks; i++) {
        terms[i] = gates.all(gates.is(x[i], "<=", time), gates.is(time, "<", ends.get(i)));
        terms[tasks + i] = x[2 * tasks + i];
      }
      moments.add(condition.truth(gates, new Aggregate.Sum().define(gates, terms), x));
    }
    return gates.all(moments);
  }

  @Override
  public void post(Decomposition gates, IntVar[] x) {
    boolean plain =
        Arrays.stream(x, tasks, x.length).allMatch(v -> v.isInstantiated() && v.getLB() > 0);
    if (condition == OperandCondition.LE
        && plain
        && Decomposition.isSmallArea(
            Decomposition.extent(Arrays.copyOf(x, tasks), Arrays.copyOfRange(x, tasks, 2 * tasks)),
            Arrays.stream(x, 2 * tasks, x.length).mapToLong(IntVar::getUB).sum())
        && Arrays.stream(x, 0, tasks).distinct().count() == tasks) {
      int[] lengths = Arrays.stream(x, tasks, 2 * tasks).mapToInt(IntVar::getValue).toArray();
      int[] heights = Arrays.stream(x, 2 * tasks, 3 * tasks).mapToInt(IntVar::getValue).toArray();
      gates
          .model()
          .cumulative(Arrays.copyOf(x, tasks), lengths, heights, x[3 * tasks].getValue())
          .post();
    } else {
      GlobalRelation.super.post(gates, x);
    }
  }

  private List<IntVar> ends(Decomposition gates, IntVar[] x) {
    return IntStream.range(0, tasks).mapToObj(i -> gates.sum(List.of(x[i], x[tasks + i]))).toList();
  }
}
