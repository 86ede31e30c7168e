package dev.inquest.benchmarks.paper;

import dev.inquest.core.Diagnosis;
import dev.inquest.core.Dpi;
import dev.inquest.core.IndexSet;
import dev.inquest.core.InputException;
import dev.inquest.diagnosis.Diagnoser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Repeats the paper's experiments in this process. See docs/paper-experiments.md. */
public final class PaperExperiments {
  private static final int WARM_UP_SETS = 30;
  private static final String SLIPS = "slips";

  private static final Map<String, Experiment> BY_NAME =
      Map.of(
          "exp1",
              new Phases(List.of(Ontology.values()), List.of(10, 20, 30, 40, 50, 60, 70, 80), 3),
          "exp2",
              new Phases(
                  List.of(Ontology.CC, Ontology.CE, Ontology.T, Ontology.E), List.of(500), 1),
          "exp3", new OldAndNew());

  private final Experiment experiment;
  private final Predicate<String> wanted =
      Pattern.compile(System.getProperty("rows", ".")).asPredicate();
  private final int runs;
  private final Duration cap;
  private final Path output;

  private PaperExperiments(Experiment experiment, Path output) {
    this.experiment = experiment;
    this.output = output;
    runs = Integer.getInteger("runs", 0) > 0 ? Integer.getInteger("runs") : experiment.runs();
    cap = Long.getLong("cap", 0) > 0 ? Duration.ofSeconds(Long.getLong("cap")) : experiment.cap();
  }

  public static Set<String> names() {
    Set<String> names = new TreeSet<>(BY_NAME.keySet());
    names.add(SLIPS);
    return names;
  }

  /** Writes a Markdown table to standard output and to a file. Options are system properties. */
  public static void run(String name, Path output) throws IOException {
    if (name.equals(SLIPS)) {
      WrongAnswers.run(output);
    } else {
      new PaperExperiments(BY_NAME.get(name), output).run();
    }
  }

  private void run() throws IOException {
    if (experiment.ontologies().stream().allMatch(ontology -> sizes(ontology).isEmpty())) {
      throw new InputException(
          "no row matches -Drows",
          "A row is named like T/%d, for %s and %s."
              .formatted(experiment.sizes().get(0), experiment.ontologies(), experiment.sizes()));
    }
    Files.writeString(output, "");
    write(List.of("KB", "diagnoses"), experiment.columns());
    write(List.of(), Collections.nCopies(2 + experiment.columns().size(), "---"));
    Dpi<?> small = Ontology.U.load();
    try (Backends<?> backends = new Backends<>(small)) {
      experiment.rows(backends, sets(draw(small, 10, WARM_UP_SETS), 10), cap);
    }
    for (Ontology ontology : experiment.ontologies()) {
      List<Integer> sizes = sizes(ontology);
      if (!sizes.isEmpty()) {
        measure(ontology, sizes);
      }
    }
  }

  private List<Integer> sizes(Ontology ontology) {
    return experiment.sizes().stream().filter(size -> wanted.test(ontology + "/" + size)).toList();
  }

  private void measure(Ontology ontology, List<Integer> sizes) throws IOException {
    Dpi<?> dpi = ontology.load();
    List<List<IndexSet>> drawn = draw(dpi, Collections.max(sizes), runs);
    try (Backends<?> backends = new Backends<>(dpi)) {
      for (int size : sizes) {
        if (size > drawn.get(0).size()) {
          System.err.println(ontology + " has fewer than " + size + " diagnoses.");
          return;
        }
        for (List<String> cells : experiment.rows(backends, sets(drawn, size), cap)) {
          write(List.of(ontology.name(), Integer.toString(size)), cells);
        }
      }
    }
  }

  private static List<List<IndexSet>> draw(Dpi<?> dpi, int size, int sets) {
    try (Diagnoser<?> diagnoser = Diagnoser.open(dpi)) {
      return IntStream.range(0, sets)
          .mapToObj(seed -> Draw.diagnoses(diagnoser, size, seed))
          .toList();
    }
  }

  private static List<List<Diagnosis>> sets(List<List<IndexSet>> drawn, int size) {
    return IntStream.range(0, drawn.size())
        .mapToObj(seed -> Draw.weighted(drawn.get(seed).subList(0, size), 1000L * size + seed))
        .toList();
  }

  private void write(List<String> labels, List<String> cells) throws IOException {
    String line =
        Stream.concat(labels.stream(), cells.stream())
            .collect(Collectors.joining(" | ", "| ", " |\n"));
    System.out.print(line);
    Files.writeString(output, line, StandardOpenOption.APPEND);
  }
}
