package dev.inquest.csp.internal.pb;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inquest.core.Cancellation;
import dev.inquest.core.IndexSet;
import dev.inquest.core.reasoning.SentenceTable;
import dev.inquest.csp.internal.model.Assignment;
import dev.inquest.csp.internal.model.Constraint;
import dev.inquest.csp.internal.model.Variable;
import dev.inquest.csp.internal.solver.Outcome;
import dev.inquest.csp.internal.solver.Solution;
import dev.inquest.csp.internal.syntax.CspSyntax;
import dev.inquest.csp.internal.syntax.RandomConstraints;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Each of Sat4j's solvers by itself, against the evaluation of every assignment. */
class EnumerationTest {
  private static final int RUNS = Integer.getInteger("pb.runs", 30);
  private static final int SENTENCES = 12;

  @Test
  void anyOperatorMeansWhatItsEvaluationDoes() {
    for (int seed = 0; seed < RUNS; seed++) {
      Random random = new Random(seed);
      compare("x, y in -2..2; z in {-3, 0..2}; p in bool", random, () -> condition(random));
    }
  }

  @Test
  void weightedSumsWithAndWithoutGuards() {
    for (int seed = 0; seed < RUNS; seed++) {
      Random random = new Random(seed);
      compare("b0, b1, b2, b3, b4, b5, b6, b7, b8 in 0..1; b9 in 0..2", random, () -> sum(random));
    }
  }

  private static String condition(Random random) {
    String a = RandomConstraints.constraint(random);
    String b = RandomConstraints.constraint(random);
    List<String> forms =
        List.of(
            a,
            "p <-> (" + a + ")",
            "if(" + a + ", x / y, z) <= abs(x - z)",
            "sum(" + a + ", " + b + ", p, x) = y",
            "pow(x, y) notin {z, 1, sqr(y) % x}",
            "allequal(x / z, y, -z) xor (" + a + ") xor p",
            "x * y * z in -2..3 | !((" + a + ") / (" + b + "))",
            "x + 2 * y - 3 * z != p - x * x",
            "p -> !alldifferent(x + y, z / x, 1, y)");
    return forms.get(random.nextInt(forms.size()));
  }

  private static String sum(Random random) {
    int heaviest = random.nextBoolean() ? 1 : 9;
    int[] weights =
        random
            .ints(random.nextInt(3, 10), 1, heaviest + 1)
            .map(w -> random.nextInt(4) == 0 ? -w : w)
            .toArray();
    String sum =
        IntStream.of(weights)
                .mapToObj(w -> w + " * b" + random.nextInt(10))
                .collect(Collectors.joining(" + "))
            + List.of(" <= ", " >= ", " <= ", " >= ", " = ", " != ").get(random.nextInt(6))
            + (IntStream.of(weights).sum() / 2 + random.nextInt(-1, 2));
    String guard = "b" + random.nextInt(9);
    String other = "b" + random.nextInt(9);
    List<String> forms =
        List.of(
            sum,
            sum,
            sum,
            guard + " <-> " + sum,
            guard + " -> " + sum,
            guard,
            guard + " = " + other,
            guard + " != " + other);
    return forms.get(random.nextInt(forms.size()));
  }

  private static void compare(String variables, Random random, Supplier<String> sentences) {
    SentenceTable<Constraint> table =
        Problems.table(variables, Stream.generate(sentences).limit(SENTENCES).toList());
    List<Assignment> points = points(((CspSyntax) table.dpi().syntax()).variables());
    IndexSet everywhere = IndexSet.range(0, points.size());
    Function<Constraint, IndexSet> where = c -> everywhere.filter(p -> c.holds(points.get(p)));
    List<IndexSet> models = table.get(IndexSet.range(0, SENTENCES)).stream().map(where).toList();
    IndexSet fixed = IndexSet.of(random.ints(random.nextInt(3), 0, SENTENCES));
    PbNetwork resolution = new PbNetwork(table, fixed, Cancellation.NEVER);
    for (int call = 0; call < 20; call++) {
      IndexSet on = IndexSet.of(random.ints(random.nextInt(SENTENCES), 0, SENTENCES)).union(fixed);
      int goal = random.nextInt(2 * SENTENCES);
      List<Constraint> assumed = goal < SENTENCES ? List.of(table.get(goal).negation()) : List.of();
      IndexSet wanted = goal < SENTENCES ? everywhere.minus(models.get(goal)) : everywhere;
      Optional<Outcome> resolved = Optional.empty();
      // The first turns are cut short, and must leave the solver sound.
      for (long turn = 0; resolved.isEmpty(); turn += 3) {
        resolved = resolution.solve(on, assumed, turn);
      }
      for (Outcome outcome :
          List.of(
              resolved.get(),
              new Counting(table, on, assumed, Cancellation.NEVER).solve(100_000).orElseThrow())) {
        String asked = table.get(on).stream().map(Constraint::text).toList() + " without " + goal;
        if (outcome instanceof Outcome.Refuted refuted) {
          assertThat(on.containsAll(refuted.core())).as(asked).isTrue();
          assertThat(
                  refuted.core().stream()
                      .mapToObj(models::get)
                      .reduce(wanted, IndexSet::intersection))
              .as(asked)
              .isEqualTo(IndexSet.EMPTY);
        } else {
          assertThat(Stream.concat(table.get(on).stream(), assumed.stream()))
              .as(asked)
              .allMatch(c -> c.holds((Solution) outcome));
        }
      }
    }
  }

  private static List<Assignment> points(List<Variable> variables) {
    List<int[]> points = List.of(new int[variables.size()]);
    for (Variable variable : variables) {
      List<int[]> longer = new ArrayList<>();
      for (int[] point : points) {
        for (int value : variable.domain().values().toArray()) {
          point[variable.index()] = value;
          longer.add(point.clone());
        }
      }
      points = longer;
    }
    return points.stream().<Assignment>map(point -> variable -> point[variable.index()]).toList();
  }
}
