package dev.inquest.benchmarks.timing;

import dev.inquest.core.Dpi;
import dev.inquest.core.Sentence;
import dev.inquest.diagnosis.Diagnoser;
import dev.inquest.diagnosis.Settings;
import dev.inquest.diagnosis.input.Loader;
import dev.inquest.features.internal.syntax.FeatureSyntax;
import dev.inquest.features.internal.syntax.PlainFormulas;
import dev.inquest.features.internal.syntax.TreeRelation;
import dev.inquest.sat.Formula;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.sat4j.core.VecInt;
import org.sat4j.minisat.SolverFactory;
import org.sat4j.specs.ContradictionException;
import org.sat4j.specs.ISolver;
import org.sat4j.specs.TimeoutException;

/**
 * Finds the dead and false optional features of a loaded model: as {@code check} does, and by one
 * call of an incremental Sat4j solver for each. Each is timed after two seconds of warm-up.
 */
public final class AnomalyRace {
  private final ISolver solver = SolverFactory.newDefault();
  private final Map<String, Integer> variables = new LinkedHashMap<>();

  private AnomalyRace() {
    solver.setTimeoutOnConflicts(Integer.MAX_VALUE);
  }

  /** Takes the file. */
  public static void main(String[] args) throws Exception {
    Dpi<?> dpi = new Loader().withRequirement("no-false-optionals").load(Path.of(args[0])).dpi();
    Timed own = timed(() -> inquest(dpi));
    Timed plain = timed(() -> new AnomalyRace().oneByOne(dpi));
    System.out.printf(
        "{\"inquest\": %d, \"sat4j\": %d, \"agree\": %b}%n",
        own.millis, plain.millis, own.found.equals(plain.found));
  }

  private record Timed(long millis, Set<String> found) {}

  private static Timed timed(Callable<Set<String>> analysis) throws Exception {
    long warm = System.nanoTime() + 2_000_000_000L;
    while (System.nanoTime() < warm) {
      analysis.call();
    }
    long start = System.nanoTime();
    Set<String> found = analysis.call();
    return new Timed((System.nanoTime() - start) / 1_000_000, found);
  }

  private static Set<String> inquest(Dpi<?> dpi) {
    try (Diagnoser<?> diagnoser = Diagnoser.open(dpi, Settings.defaults())) {
      return diagnoser.symptoms().items().stream()
          .map(s -> s.kind() + " " + s.subject())
          .collect(Collectors.toSet());
    }
  }

  private Set<String> oneByOne(Dpi<?> dpi) throws ContradictionException, TimeoutException {
    List<TreeRelation> places = new ArrayList<>();
    for (Sentence<?> sentence : dpi.background()) {
      TreeRelation relation =
          ((FeatureSyntax) dpi.syntax()).relation((Formula) sentence.formula()).orElseThrow();
      post(relation);
      if (relation.placesChild()) {
        places.add(relation);
      }
    }
    for (Sentence<?> sentence : dpi.knowledge()) {
      for (List<Formula> clause :
          PlainFormulas.clauses((Formula) sentence.formula()).orElseThrow()) {
        solver.addClause(
            new VecInt(
                clause.stream()
                    .mapToInt(
                        f ->
                            variable(PlainFormulas.featureOf(f).orElseThrow())
                                * (f instanceof Formula.Not ? -1 : 1))
                    .toArray()));
      }
    }
    Set<String> found = new HashSet<>();
    for (TreeRelation place : places) {
      int feature = variable(place.child());
      if (!solver.isSatisfiable(new VecInt(new int[] {feature}), true)) {
        found.add("dead-feature " + place.child());
      } else if (place.kind() == TreeRelation.Kind.OPTIONAL
          && !solver.isSatisfiable(
              new VecInt(new int[] {variable(place.parent()), -feature}), true)) {
        found.add("false-optional-feature " + place.child());
      }
    }
    return found;
  }

  private void post(TreeRelation relation) throws ContradictionException {
    int[] children = relation.children().stream().mapToInt(this::variable).toArray();
    if (relation.kind() == TreeRelation.Kind.ROOT) {
      solver.addClause(new VecInt(children));
    } else if (relation.placesChild()) {
      solver.addClause(new VecInt(new int[] {-children[0], variable(relation.parent())}));
    } else {
      if (relation.least() != 1) {
        throw new IllegalArgumentException("the baseline knows no group cardinalities");
      }
      solver.addClause(new VecInt(children.clone()).push(-variable(relation.parent())));
      solver.addAtMost(new VecInt(children), relation.most());
    }
  }

  private int variable(String feature) {
    return variables.computeIfAbsent(feature, name -> solver.nextFreeVarId(true));
  }
}
