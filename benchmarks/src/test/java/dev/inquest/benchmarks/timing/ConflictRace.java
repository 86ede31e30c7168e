package dev.inquest.benchmarks.timing;

import dev.inquest.core.IndexSet;
import dev.inquest.csp.ChocoProblem;
import dev.inquest.diagnosis.Diagnoser;
import dev.inquest.diagnosis.Settings;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.constraints.Constraint;

/**
 * Times one minimal conflict of a new model: {@code ChocoProblem}, {@code Diagnoser.open} and
 * {@code causeWithout} beside {@code findMinimumConflictingSet}. Choco then confirms Inquest's
 * conflict.
 */
public final class ConflictRace {
  static final String MEAN = "geometric mean";
  private static final int MODELS = 5;
  private static final int ROUNDS = 6;

  private ConflictRace() {}

  /** Prints, for each family, the geometric mean over its models of the best round, in ms. */
  public static void main(String[] args) {
    ChocoFamily[] families = ChocoFamily.values();
    double[] own = new double[families.length * MODELS];
    double[] peer = new double[own.length];
    Arrays.fill(own, Double.POSITIVE_INFINITY);
    Arrays.fill(peer, Double.POSITIVE_INFINITY);
    Settings settings = Settings.defaults();
    for (int round = 0; round < ROUNDS; round++) {
      for (int i = 0; i < own.length; i++) {
        ChocoFamily family = families[i / MODELS];
        Model ours = family.model(i % MODELS);
        Model theirs = family.model(i % MODELS);
        long start = System.nanoTime();
        IndexSet conflict = conflict(ours, settings);
        long middle = System.nanoTime();
        List<Constraint> other =
            theirs.getSolver().findMinimumConflictingSet(List.of(theirs.getCstrs()));
        peer[i] = Math.min(peer[i], (System.nanoTime() - middle) / 1e6);
        own[i] = Math.min(own[i], (middle - start) / 1e6);
        if (other.isEmpty() || (round == 0 && !isMinimal(ours, conflict))) {
          throw new IllegalStateException("no minimal conflict for " + family.label());
        }
      }
    }
    StringJoiner json = new StringJoiner(",\n", "{", "}");
    for (int f = 0; f < families.length; f++) {
      json.add(entry(families[f].label(), own, peer, f * MODELS, (f + 1) * MODELS));
    }
    System.out.println(json.add(entry(MEAN, own, peer, 0, own.length)));
  }

  private static IndexSet conflict(Model model, Settings settings) {
    ChocoProblem problem = ChocoProblem.of(model);
    Constraint[] constraints = model.getCstrs();
    for (int i = 0; i < constraints.length; i++) {
      problem.suspect(String.valueOf(i), constraints[i]);
    }
    try (Diagnoser<?> diagnoser = Diagnoser.open(problem.build(), settings)) {
      return diagnoser.causeWithout(IndexSet.EMPTY).orElseThrow().explanation().suspects();
    }
  }

  private static boolean isMinimal(Model model, IndexSet conflict) {
    return !solves(model, conflict)
        && conflict.stream().allMatch(c -> solves(model, conflict.without(c)));
  }

  private static boolean solves(Model model, IndexSet kept) {
    model.getSolver().reset();
    Constraint[] constraints = model.getCstrs();
    for (int i = 0; i < constraints.length; i++) {
      constraints[i].setEnabled(kept.contains(i));
    }
    return model.getSolver().solve();
  }

  private static String entry(String name, double[] own, double[] peer, int from, int to) {
    return "\"%s\": {\"inquest\": %s, \"choco\": %s}"
        .formatted(name, mean(own, from, to), mean(peer, from, to));
  }

  private static double mean(double[] values, int from, int to) {
    return Math.exp(Arrays.stream(values, from, to).map(Math::log).average().orElseThrow());
  }
}
