package dev.inquest.benchmarks.paper;

import dev.inquest.core.Dpi;
import dev.inquest.core.IndexSet;
import dev.inquest.core.Query;
import dev.inquest.core.Sentence;
import dev.inquest.diagnosis.Answer;
import dev.inquest.diagnosis.Diagnoser;
import dev.inquest.diagnosis.Inquiry;
import dev.inquest.diagnosis.Settings;
import dev.inquest.diagnosis.SimulatedUser;
import dev.inquest.diagnosis.Simulation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Measures inquiries whose user errs. See docs/wrong-answers.md. */
final class WrongAnswers {
  private static final double CHANCE = 0.1;
  private static final String HEAD =
      """
      | KB | user | --slips | right % | wrong % | not sure % | stated % | questions | over flawless | sentences |
      |---|---|---|---|---|---|---|---|---|---|
      """;

  /** Judges by the target alone, so that no reasoner has a say in what is true. */
  private enum User {
    FLAWLESS,
    SLIPPING,
    MISBELIEVING;

    <S> Function<Query<S>, Answer<S>> of(Dpi<S> dpi, IndexSet target, int seed) {
      SplittableRandom random = new SplittableRandom(-1L - seed);
      IndexSet misjudged =
          IndexSet.range(0, dpi.knowledge().size())
              .filter(i -> this == MISBELIEVING && random.nextDouble() < CHANCE);
      IndexSet denied = target.union(misjudged).minus(target.intersection(misjudged));
      return query -> {
        IndexSet asked = dpi.positions(query.sentences().stream().map(Sentence::id).toList());
        boolean slip = this == SLIPPING && random.nextDouble() < CHANCE;
        return Answer.of(query, asked.intersects(denied) == slip);
      };
    }
  }

  private record Run(Simulation<?> simulation, IndexSet target, OptionalDouble confidence) {
    boolean isSure() {
      return simulation.found().isPresent();
    }

    boolean isRight() {
      return simulation.found().equals(Optional.of(target));
    }
  }

  private WrongAnswers() {}

  static void run(Path output) throws IOException {
    Predicate<String> wanted = Pattern.compile(System.getProperty("rows", ".")).asPredicate();
    int runs = Integer.getInteger("runs", 0) > 0 ? Integer.getInteger("runs") : 200;
    StringBuilder table = new StringBuilder(HEAD);
    for (Ontology ontology : List.of(Ontology.U, Ontology.M, Ontology.CC, Ontology.T, Ontology.E)) {
      if (wanted.test(ontology.name())) {
        table.append(rows(ontology.name(), ontology.load(), runs));
      }
    }
    System.out.print(table);
    Files.writeString(output, table);
  }

  private static <S> String rows(String name, Dpi<S> dpi, int count) {
    StringBuilder rows = new StringBuilder();
    try (Diagnoser<S> plain = Diagnoser.open(dpi);
        Diagnoser<S> weighing = Diagnoser.open(dpi, Settings.defaults().withSlips(CHANCE))) {
      List<IndexSet> targets =
          IntStream.range(0, count).mapToObj(i -> SimulatedUser.random(plain, i).target()).toList();
      double flawless = 0;
      for (User user : User.values()) {
        Diagnoser<S> diagnoser = user == User.FLAWLESS ? plain : weighing;
        List<Run> runs = runs(diagnoser, user, targets);
        flawless = user == User.FLAWLESS ? questions(runs) : flawless;
        rows.append(
            String.format(
                Locale.ROOT,
                "| %s | %s | %s | %.1f | %.1f | %.1f | %.1f | %.1f | %.2f | %.1f |%n",
                name,
                user.name().toLowerCase(Locale.ROOT),
                diagnoser.settings().slips(),
                percent(runs, Run::isRight),
                percent(runs, run -> run.isSure() && !run.isRight()),
                percent(runs, run -> !run.isSure()),
                mean(
                    runs.stream().filter(Run::isSure).toList(),
                    run -> 100 * run.confidence().orElse(1)),
                questions(runs),
                questions(runs) / flawless,
                mean(runs, run -> run.simulation().sentencesJudged())));
      }
    }
    return rows.toString();
  }

  private static <S> List<Run> runs(Diagnoser<S> diagnoser, User user, List<IndexSet> targets) {
    List<Run> runs = new ArrayList<>();
    for (IndexSet target : targets) {
      Inquiry<S> inquiry = diagnoser.inquire();
      Simulation<S> simulation =
          Simulation.run(inquiry, user.of(diagnoser.dpi(), target, runs.size()));
      runs.add(new Run(simulation, target, inquiry.confidence()));
    }
    return runs;
  }

  private static double questions(List<Run> runs) {
    return mean(runs, run -> run.simulation().rounds().size());
  }

  private static double percent(List<Run> runs, Predicate<Run> which) {
    return mean(runs, run -> which.test(run) ? 100 : 0);
  }

  private static double mean(List<Run> runs, ToDoubleFunction<Run> figure) {
    return runs.stream().mapToDouble(figure).average().orElse(Double.NaN);
  }
}
