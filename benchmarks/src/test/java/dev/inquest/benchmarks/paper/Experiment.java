package dev.inquest.benchmarks.paper;

import dev.inquest.core.Diagnosis;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;

/** One of the paper's experiments, as rows of a table. */
interface Experiment {
  List<Ontology> ontologies();

  /** Returns the numbers of leading diagnoses, ascending. */
  List<Integer> sizes();

  /** Returns how many sets of diagnoses a row is about, unless the user says. */
  int runs();

  /** Returns the CPU time at which a trial is stopped, unless the user says. */
  Duration cap();

  List<String> columns();

  /** Measures sets of diagnoses of one size, and returns the cells of one or more rows. */
  <S> List<List<String>> rows(Backends<S> backends, List<List<Diagnosis>> sets, Duration cap);

  /** Returns the mean as a cell, or a dash for the mean of nothing. */
  static <T> String mean(List<T> runs, int decimals, ToDoubleFunction<T> figure) {
    OptionalDouble mean = runs.stream().mapToDouble(figure).average();
    return mean.isEmpty()
        ? "–"
        : String.format(Locale.ROOT, "%." + decimals + "f", mean.getAsDouble());
  }

  static <T> String count(List<T> runs, Predicate<T> which) {
    return runs.stream().filter(which).count() + "/" + runs.size();
  }
}
