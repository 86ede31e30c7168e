package dev.inquest.csp.internal.solver;

import dev.inquest.core.reasoning.ReasonerProvider;
import dev.inquest.csp.internal.model.Constraint;
import dev.inquest.csp.internal.syntax.CspLogic;
import dev.inquest.csp.internal.syntax.RandomConstraints;
import dev.inquest.testkit.ReasonerContract;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The truth comes from evaluating the constraints at every point, with no solver. */
public abstract class CspReasonerContract extends ReasonerContract<Constraint> {
  private static final List<int[]> POINTS =
      IntStream.range(0, 25)
          .boxed()
          .flatMap(i -> Stream.of(-3, 0, 1, 2).map(z -> new int[] {i / 5 - 2, i % 5 - 2, z}))
          .toList();

  protected CspReasonerContract(ReasonerProvider<Constraint> provider) {
    super(new CspLogic(), provider);
  }

  @Override
  protected String declarations() {
    return RandomConstraints.VARIABLES;
  }

  @Override
  protected String sentence(Random random) {
    return RandomConstraints.constraint(random);
  }

  @Override
  protected Optional<Boolean> violates(List<Constraint> sentences, String requirement) {
    return Optional.of(POINTS.stream().noneMatch(point -> hold(sentences, point)));
  }

  @Override
  protected Optional<Boolean> entails(List<Constraint> sentences, Constraint goal) {
    return Optional.of(
        POINTS.stream().allMatch(p -> !hold(sentences, p) || hold(List.of(goal), p)));
  }

  @Override
  protected Optional<Boolean> solves(Map<String, String> solution, List<Constraint> sentences) {
    int[] point =
        Stream.of("x", "y", "z").mapToInt(v -> Integer.parseInt(solution.get(v))).toArray();
    return Optional.of(hold(sentences, point));
  }

  private static boolean hold(List<Constraint> constraints, int[] point) {
    return constraints.stream().allMatch(c -> c.holds(variable -> point[variable.index()]));
  }

  @Override
  protected int rounds() {
    return 30;
  }
}
