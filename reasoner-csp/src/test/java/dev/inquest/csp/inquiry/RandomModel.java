package dev.inquest.csp.inquiry;

import dev.inquest.core.Dpi;
import dev.inquest.core.IndexSet;
import dev.inquest.core.Sentence;
import dev.inquest.core.TestCase;
import dev.inquest.csp.internal.model.Constraint;
import dev.inquest.csp.internal.syntax.CspSyntax;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Random constraints as text, each with its solutions, worked out apart from the product. */
final class RandomModel {
  private record Term(String text, Function<int[], Long> value) {}

  private record Condition(String text, Predicate<int[]> holds) {}

  private static final List<String> NAMES = List.of("x", "y", "z");

  final Dpi<Constraint> dpi;
  private final Random random;
  private final List<int[]> points = new ArrayList<>();
  private final Map<Constraint, IndexSet> solutions = new HashMap<>();
  private final CspSyntax syntax = new CspSyntax();

  RandomModel(long seed) {
    random = new Random(seed);
    // The wider domains have too many combinations to enumerate, so bounds are put to work.
    int reach = random.nextBoolean() ? 2 : 9;
    int[] listed = {-7, -2, -1, 0, 3, 4};
    syntax.declare("variables", "x, y in " + -reach + ".." + reach);
    syntax.declare("variables", "z in {-7, -2..0, 3, 4}");
    for (int x = -reach; x <= reach; x++) {
      for (int y = -reach; y <= reach; y++) {
        for (int z : listed) {
          points.add(new int[] {x, y, z});
        }
      }
    }
    Dpi.Builder<Constraint> builder = Dpi.builder("csp", syntax);
    for (int i = 0; i < 6; i++) {
      builder.suspect(sentence("s" + i));
    }
    switch (random.nextInt(5)) {
      case 0 -> builder.trust(sentence("trusted"));
      case 1 -> builder.test(TestCase.negative(List.of(sentence("unwanted"))));
      case 2 -> builder.test(TestCase.possible("allowed", List.of(sentence("allowed"))));
      default -> {}
    }
    dpi = builder.build();
  }

  private Sentence<Constraint> sentence(String id) {
    Condition condition = condition(random.nextInt(3));
    Constraint formula = syntax.parse(condition.text());
    solutions.put(formula, where(condition.holds()));
    return Sentence.of(id, formula);
  }

  private IndexSet where(Predicate<int[]> holds) {
    return IndexSet.range(0, points.size()).filter(i -> holds.test(points.get(i)));
  }

  /** Returns the positions of the points that satisfy all of the sentences. */
  IndexSet solutions(List<Sentence<Constraint>> sentences) {
    IndexSet all = IndexSet.range(0, points.size());
    for (Sentence<Constraint> sentence : sentences) {
      all =
          all.intersection(
              solutions.computeIfAbsent(
                  sentence.formula(), asked -> where(point -> asked.holds(v -> point[v.index()]))));
    }
    return all;
  }

  private Condition condition(int depth) {
    if (depth == 0) {
      return comparison();
    }
    Condition a = condition(depth - 1);
    Condition b = condition(random.nextInt(depth));
    return switch (random.nextInt(6)) {
      case 0 -> new Condition("!(" + a.text() + ")", a.holds().negate());
      case 1 -> join(a, "&", b, (p, q) -> p && q);
      case 2 -> join(a, "|", b, (p, q) -> p || q);
      case 3 -> join(a, "->", b, (p, q) -> !p || q);
      case 4 -> join(a, "xor", b, (p, q) -> p ^ q);
      default -> join(a, "<->", b, Boolean::equals);
    };
  }

  private static Condition join(
      Condition a, String sign, Condition b, BiPredicate<Boolean, Boolean> meaning) {
    return new Condition(
        "(" + a.text() + ") " + sign + " (" + b.text() + ")",
        p -> meaning.test(a.holds().test(p), b.holds().test(p)));
  }

  private Condition comparison() {
    return switch (random.nextInt(10)) {
      case 0, 1 -> compare("%s = %s", 2, v -> v[0] == v[1]);
      case 2 -> compare("%s != %s", 2, v -> v[0] != v[1]);
      case 3 -> compare("%s < %s", 2, v -> v[0] < v[1]);
      case 4 -> compare("%s <= %s", 2, v -> v[0] <= v[1]);
      case 5 -> compare("%s > %s", 2, v -> v[0] > v[1]);
      case 6 -> compare("%s >= %s", 2, v -> v[0] >= v[1]);
      case 7 -> compare("%s in {%s, %s}", 3, v -> v[0] == v[1] || v[0] == v[2]);
      case 8 -> compare("%s in %s..%s", 3, v -> v[1] <= v[0] && v[0] <= v[2]);
      default ->
          compare("alldifferent(%s, %s, %s)", 3, v -> v[0] != v[1] && v[0] != v[2] && v[1] != v[2]);
    };
  }

  private Condition compare(String pattern, int count, Predicate<long[]> meaning) {
    List<Term> terms = Stream.generate(() -> term(random.nextInt(3))).limit(count).toList();
    return new Condition(
        pattern.formatted(terms.stream().map(Term::text).toArray()),
        p -> {
          List<Long> values = terms.stream().map(term -> term.value().apply(p)).toList();
          return !values.contains(null)
              && meaning.test(values.stream().mapToLong(v -> v).toArray());
        });
  }

  /** A term's value is null where it divides by zero. */
  private Term term(int depth) {
    if (depth == 0) {
      int pick = random.nextInt(4);
      long number = random.nextInt(9) - 4L;
      return pick < 3
          ? new Term(NAMES.get(pick), p -> (long) p[pick])
          : new Term("" + number, p -> number);
    }
    return switch (random.nextInt(10)) {
      case 0 -> apply("(%s + %s)", depth, Long::sum);
      case 1 -> apply("(%s - %s)", depth, (a, b) -> a - b);
      case 2 -> apply("(%s * %s)", depth, (a, b) -> a * b);
      case 3 -> apply("(%s / %s)", depth, (a, b) -> b == 0 ? null : a / b);
      case 4 -> apply("(%s %% %s)", depth, (a, b) -> b == 0 ? null : a % b);
      case 5 -> apply("min(%s, %s)", depth, Math::min);
      case 6 -> apply("max(%s, -%s)", depth, (a, b) -> Math.max(a, -b));
      case 7 -> apply("sum(abs(%s), -2 * %s)", depth, (a, b) -> Math.abs(a) - 2 * b);
      case 8 -> apply("dist(sqr(%s), pow(%s, 3))", depth, (a, b) -> Math.abs(a * a - b * b * b));
      default -> apply("(%s + if(%2$s < 0, 1, %2$s))", depth, (a, b) -> a + (b < 0 ? 1 : b));
    };
  }

  private Term apply(String pattern, int depth, BiFunction<Long, Long, Long> meaning) {
    Term a = term(depth - 1);
    Term b = term(random.nextInt(depth));
    return new Term(
        pattern.formatted(a.text(), b.text()),
        p -> {
          Long left = a.value().apply(p);
          Long right = b.value().apply(p);
          return left == null || right == null ? null : meaning.apply(left, right);
        });
  }
}
