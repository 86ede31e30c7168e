package dev.inquest.benchmarks.timing;

import dev.inquest.benchmarks.paper.PaperExperiments;
import dev.inquest.core.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** Times whole processes, Inquest beside its peers, and writes the tables as Markdown. */
public final class Benchmark {
  private static final Map<String, Suite> SUITES =
      Map.of(
          "field",
          new FieldSuite(),
          "owl",
          new OwlSuite(),
          "sat",
          new SatSuite(),
          "hard",
          new HardSuite(),
          "csp",
          new CspSuite(),
          "features",
          new FeatureSuite(),
          "fixes",
          new FixSuite());

  private Benchmark() {}

  /** Takes its options as system properties. Exits with 1 if a run failed or was wrong. */
  public static void main(String[] args) throws IOException, InterruptedException {
    String name = System.getProperty("suite", "");
    Suite suite = SUITES.get(name);
    Set<String> names = new TreeSet<>(SUITES.keySet());
    names.addAll(PaperExperiments.names());
    if (!names.contains(name)) {
      throw refuse("There is no suite '" + name + "'. Choose from " + names);
    }
    Path root = Path.of(System.getProperty("inquest.root", ".")).toAbsolutePath().normalize();
    Path corpus = Path.of(System.getProperty("inquest.corpus", "corpus")).toAbsolutePath();
    if (!Files.isDirectory(corpus)) {
      throw refuse("There is no corpus at " + corpus + ". Name it with -Dinquest.corpus=FOLDER");
    }
    if (suite == null) {
      Path folder = Files.createDirectories(root.resolve("benchmarks/target/suites"));
      try {
        PaperExperiments.run(name, folder.resolve(name + ".md"));
      } catch (InputException e) {
        throw refuse(e.getMessage().replaceFirst("[.]$", ""));
      }
      return;
    }
    if (!Files.isExecutable(Stopwatch.TIME)) {
      throw refuse("Install GNU time as " + Stopwatch.TIME);
    }
    Path scratch = Files.createDirectories(root.resolve("benchmarks/target/suites").resolve(name));
    Workbench bench = new Workbench(root, corpus, scratch);
    List<Suite.Table> tables = select(suite.tables(bench), System.getProperty("rows", "."));

    // A stale launcher builds, which must not be timed.
    if (Stopwatch.process(List.of(bench.launcher(), "--version")).inheritIO().start().waitFor()
        != 0) {
      throw refuse("The launcher failed");
    }
    Stopwatch stopwatch =
        new Stopwatch(
            scratch, Integer.getInteger("runs", 0), Duration.ofSeconds(Long.getLong("cap", 0)));
    Path output = scratch.resolveSibling(name + ".md");
    Report report = new Report();
    for (Suite.Table table : tables) {
      report.begin(table);
      for (Row row : table.rows()) {
        System.err.println(report.add(row, row.measure(stopwatch)));
        // After each row, so that a run that is stopped keeps what it measured.
        Files.writeString(output, report.text());
      }
    }
    System.out.println("\n" + report.text() + "\nWritten to " + output);
    System.exit(report.hasFaults() ? 1 : 0);
  }

  private static List<Suite.Table> select(List<Suite.Table> tables, String pattern) {
    Predicate<String> wanted = Pattern.compile(pattern).asPredicate();
    List<Suite.Table> selected = new ArrayList<>();
    List<String> names = new ArrayList<>();
    for (Suite.Table table : tables) {
      table.rows().forEach(row -> names.add(table.nameOf(row)));
      List<Row> rows = table.rows().stream().filter(row -> wanted.test(table.nameOf(row))).toList();
      if (!rows.isEmpty()) {
        selected.add(new Suite.Table(table.key(), table.title(), rows));
      }
    }
    if (selected.isEmpty()) {
      throw refuse("No row matches '" + pattern + "'. The rows are " + names);
    }
    return selected;
  }

  private static AssertionError refuse(String message) {
    System.err.println(message + ".");
    System.exit(2);
    return new AssertionError();
  }
}
