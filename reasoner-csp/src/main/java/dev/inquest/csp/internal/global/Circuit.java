package dev.inquest.csp.internal.global;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.chocosolver.solver.variables.BoolVar;
import org.chocosolver.solver.variables.IntVar;

/**
 * The successors form exactly one circuit; a node that is its own successor is left out of it.
 * Operands: the successors, then the number of nodes on the circuit if it is {@code sized}.
 */
public record Circuit(int start, boolean sized) implements GlobalRelation {
  @Override
  public boolean holds(int[] values) {
    int n = values.length - (sized ? 1 : 0);
    int[] next = Arrays.stream(values, 0, n).map(v -> v - start).toArray();
    int[] members = IntStream.range(0, n).filter(i -> next[i] != i).toArray();
    if (members.length == 0
        || Arrays.stream(next).filter(v -> v >= 0 && v < n).distinct().count() < n) {
      return false;
    }
    int length = 1;
    for (int node = next[members[0]]; node != members[0]; node = next[node]) {
      length++;
    }
    return length == members.length && (!sized || values[n] == length);
  }

  /** A walk from the last member must meet every member, and the successors must differ. */
  @Override
  public BoolVar truth(Decomposition gates, IntVar[] x) {
    int n = x.length - (sized ? 1 : 0);
    List<BoolVar> parts =
        new ArrayList<>(List.of(new Distinct(1, List.of()).truth(gates, Arrays.copyOf(x, n))));
    IntVar[] next = new IntVar[n];
    IntVar[] marks = new IntVar[n];
    List<BoolVar> members = new ArrayList<>();
    for (int i = 0; i < n; i++) {
      BoolVar inside = gates.within(x[i], start, start + n - 1);
      parts.add(inside);
      next[i] = gates.number(0, n - 1);
      gates.model().arithm(x[i], "-", next[i], "=", start).reifyWith(inside);
      gates.require(gates.any(inside, gates.is(next[i], "=", 0)));
      members.add(gates.is(next[i], "!=", i));
      marks[i] = gates.sum(new IntVar[] {members.get(i)}, new int[] {i});
    }
    IntVar[] walk = new IntVar[n];
    walk[0] = new Aggregate.Extreme(true).define(gates, marks);
    for (int step = 1; step < n; step++) {
      walk[step] = gates.number(0, n - 1);
      gates.model().element(walk[step], next, walk[step - 1], 0).post();
    }
    IntVar size = gates.sum(members);
    parts.add(gates.is(new Aggregate.Values(List.of()).define(gates, walk), "=", size));
    if (sized) {
      parts.add(gates.is(size, "=", x[n]));
    }
    return gates.all(parts);
  }

  @Override
  public void post(Decomposition gates, IntVar[] x) {
    int n = x.length - (sized ? 1 : 0);
    if (n < 2) {
      gates.require(gates.any());
      return;
    }
    Decomposition.checkSize((long) n * n / 8);
    // Choco's propagator needs distinct variables whose domains lie among the nodes.
    IntVar[] next = gates.model().intVarArray(n, 0, n - 1, false);
    for (int i = 0; i < n; i++) {
      gates.model().arithm(x[i], "-", next[i], "=", start).post();
    }
    IntVar size = gates.number(2, n);
    gates.model().subCircuit(next, 0, size).post();
    if (sized) {
      gates.model().arithm(size, "=", x[n]).post();
    }
  }
}
