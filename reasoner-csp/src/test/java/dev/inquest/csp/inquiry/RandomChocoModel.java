package dev.inquest.csp.inquiry;

import dev.inquest.core.Dpi;
import dev.inquest.core.IndexSet;
import dev.inquest.csp.ChocoProblem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.constraints.Constraint;
import org.chocosolver.solver.constraints.extension.Tuples;
import org.chocosolver.solver.variables.IntVar;

/** A small seeded Choco model, with the meaning of each rule in plain Java. */
final class RandomChocoModel {
  static final int SUSPECTS = 6;
  static final List<int[]> POINTS =
      IntStream.range(0, 625)
          .mapToObj(i -> new int[] {i % 5 - 2, i / 5 % 5 - 2, i / 25 % 5 - 2, i / 125 - 2})
          .toList();

  private record Rule(Runnable post, Predicate<int[]> holds) {}

  final Model model = new Model();
  final IntVar[] x = new IntVar[4];
  final List<Predicate<int[]>> suspects = new ArrayList<>();
  final Dpi<?> dpi;
  final Predicate<int[]> trusted;
  private final Predicate<int[]> negative;
  private final Predicate<int[]> possible;

  RandomChocoModel(long seed) {
    Random random = new Random(seed);
    Arrays.setAll(x, i -> model.intVar("x" + i, -2, 2, random.nextInt(4) == 0));
    ChocoProblem problem = ChocoProblem.of(model);
    Rule background = rule(random);
    background.post().run();
    for (int i = 0; i < SUSPECTS; i++) {
      Rule rule = rule(random);
      problem.suspect("s" + i, rule.post());
      suspects.add(rule.holds());
    }
    trusted = background.holds().and(perhaps(random, post -> problem.positive("p", post), true));
    negative = perhaps(random, post -> problem.negative("n", post), false);
    possible = perhaps(random, post -> problem.possible("m", post), true);
    dpi = problem.build();
  }

  private Predicate<int[]> perhaps(Random random, Consumer<Runnable> test, boolean otherwise) {
    if (random.nextBoolean()) {
      return v -> otherwise;
    }
    Rule rule = rule(random);
    test.accept(rule.post());
    return rule.holds();
  }

  private Rule rule(Random random) {
    int[] order = random.ints(0, 4).distinct().limit(3).toArray();
    int a = order[0];
    int b = order[1];
    int c = order[2];
    int k = random.nextInt(-1, 2);
    IntVar[] three = {x[a], x[b], x[c]};
    return switch (random.nextInt(13)) {
      case 0 -> rule(() -> model.arithm(x[a], "<", x[b]), v -> v[a] < v[b]);
      case 1 -> rule(() -> model.arithm(x[a], "=", k), v -> v[a] == k);
      case 2 ->
          rule(() -> model.allDifferent(three), v -> v[a] != v[b] && v[a] != v[c] && v[b] != v[c]);
      case 3 -> rule(() -> model.sum(three, "=", 3 * k), v -> v[a] + v[b] + v[c] == 3 * k);
      case 4 -> rule(() -> model.times(x[a], x[b], x[c]), v -> v[a] * v[b] == v[c]);
      case 5 -> rule(() -> model.max(x[a], x[b], x[c]), v -> v[a] == Math.max(v[b], v[c]));
      case 6 ->
          rule(
              () -> model.or(model.arithm(x[a], "=", k), model.arithm(x[b], ">", x[c])),
              v -> v[a] == k || v[b] > v[c]);
      case 7 ->
          new Rule(
              () -> model.ifThen(model.arithm(x[a], ">=", k), model.arithm(x[b], "=", x[c])),
              v -> v[a] < k || v[b] == v[c]);
      case 8 -> new Rule(() -> x[a].div(x[b]).eq(k).post(), v -> v[b] != 0 && v[a] / v[b] == k);
      case 9 ->
          rule(
              () -> model.count(k, three, model.intVar(1)),
              v -> IntStream.of(order).filter(i -> v[i] == k).count() == 1);
      case 10 ->
          rule(
              () -> model.arithm(model.neg(x[a]), ">", model.offset(x[b], k)),
              v -> -v[a] > v[b] + k);
      case 11 ->
          rule(
              () -> model.lexLess(new IntVar[] {x[a], x[b]}, new IntVar[] {x[c], model.intVar(k)}),
              v -> v[a] < v[c] || (v[a] == v[c] && v[b] < k));
      default -> {
        Tuples tuples = new Tuples(true);
        POINTS.stream()
            .limit(125)
            .filter(v -> (v[0] + 2 * v[1] + v[2] + k) % 3 == 0)
            .forEach(v -> tuples.add(v[0], v[1], v[2]));
        yield rule(() -> model.table(three, tuples), v -> (v[a] + 2 * v[b] + v[c] + k) % 3 == 0);
      }
    };
  }

  private static Rule rule(Supplier<Constraint> constraint, Predicate<int[]> holds) {
    return new Rule(() -> constraint.get().post(), holds);
  }

  List<int[]> solutions(IndexSet kept) {
    return POINTS.stream()
        .filter(trusted)
        .filter(v -> kept.stream().allMatch(s -> suspects.get(s).test(v)))
        .toList();
  }

  boolean isConflict(IndexSet kept) {
    List<int[]> solutions = solutions(kept);
    return solutions.stream().noneMatch(possible) || solutions.stream().allMatch(negative);
  }

  static List<IndexSet> minimal(Predicate<IndexSet> property) {
    List<IndexSet> all =
        IntStream.range(0, 1 << SUSPECTS)
            .mapToObj(bits -> IndexSet.of(BitSet.valueOf(new long[] {bits})))
            .filter(property)
            .toList();
    return all.stream()
        .filter(set -> set.stream().noneMatch(s -> all.contains(set.without(s))))
        .toList();
  }
}
