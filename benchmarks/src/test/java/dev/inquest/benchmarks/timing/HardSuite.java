package dev.inquest.benchmarks.timing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Table;

/** Large minimal conflicts beside picomus, many faults, and probing the multiplier c6288. */
final class HardSuite implements Suite {
  private static final String PICOMUS = "picomus";
  private static final int CHAIN = 10_000;

  @Override
  public List<Table> tables(Workbench bench) {
    List<Table> conflicts =
        List.of(
            new Table(
                "mus",
                "One minimal conflict of a hard formula",
                List.of(
                    conflict(bench, "miter-c432").aiming(Target.timesAfter("start", 1.5, PICOMUS)),
                    conflict(bench, "miter-c880").aiming(Target.aheadOf(PICOMUS)),
                    conflict(bench, "rand150").aiming(Target.times(3, PICOMUS)))),
            new Table(
                "chain",
                "One conflict of 10,000 clauses, explained",
                List.of(new Row("check", check(bench, CHAIN)).aiming(Target.seconds(1)))),
            new Table(
                "growth",
                "The same with ten times the clauses",
                List.of(
                    new Row("check", check(bench, 10 * CHAIN))
                        .beside("a tenth", check(bench, CHAIN))
                        .aiming(Target.times(10, "a tenth")))));
    return Stream.of(conflicts, List.of(manyFaults(bench)), ProbeTables.of(bench, List.of("c6288")))
        .flatMap(List::stream)
        .toList();
  }

  private static Table manyFaults(Workbench bench) {
    Path individuals = bench.root().resolve("cases/reported/many-bad-individuals.ofn");
    Path denials = bench.scratch().resolve("denials.dpi");
    return new Table(
        "many",
        "Many faults and tests",
        List.of(
            new Row(
                    "all conflicts of 25 individuals",
                    bench.inquest("conflicts", individuals, "--all").counting("conflicts", 25))
                .aiming(Target.seconds(2)),
            new Row("200 faults", inquiry(bench, 200)).aiming(Target.seconds(3)),
            new Row("2,000 faults", inquiry(bench, 2000))
                .beside("a tenth", inquiry(bench, 200))
                .aiming(Target.times(12, "a tenth")),
            new Row(
                    "1,000 negative tests",
                    bench
                        .inquest("check", denials)
                        .after(() -> writeDenials(denials))
                        .exitingWith(1)
                        .expecting("one symptom", json -> json.path("symptoms").size() == 1))
                .aiming(Target.seconds(2))));
  }

  private static Command inquiry(Workbench bench, int faults) {
    Path file = bench.scratch().resolve("faults-" + faults + ".cnf");
    StringBuilder text = new StringBuilder("p cnf " + 3 * faults + " " + 4 * faults + "\n");
    for (int a = 1; a < 3 * faults; a += 3) {
      text.append(a + " 0\n-" + a + " " + (a + 1) + " 0\n");
      text.append("-" + (a + 1) + " " + (a + 2) + " 0\n-" + (a + 2) + " 0\n");
    }
    return bench
        .inquest("simulate", file, "--seed", 1)
        .after(() -> Files.writeString(file, text))
        .expecting("the target", json -> json.path("found").equals(json.path("target")));
  }

  /** Writes 50,000 sentences, from which one of 1,000 negative test cases follows. */
  private static void writeDenials(Path file) throws IOException {
    StringBuilder text = new StringBuilder("logic: propositional\n[knowledge]\na0\n");
    IntStream.range(0, 49_999).forEach(i -> text.append("a" + i + " -> b" + i + "\n"));
    text.append("[negative]\n");
    IntStream.range(0, 1000).forEach(i -> text.append("b" + i + "\n"));
    Files.writeString(file, text);
  }

  /** The start is the same command on two clauses. */
  private static Row conflict(Workbench bench, String name) {
    Path file = bench.corpus().resolve("cnf/hard/" + name + ".cnf");
    Path tiny = bench.scratch().resolve("start.cnf");
    return new Row(name, oneConflict(bench, file))
        .beside(PICOMUS, picomus(file))
        .beside("start", oneConflict(bench, tiny).after(() -> writeChain(tiny, 2)));
  }

  private static Command oneConflict(Workbench bench, Path file) {
    return bench.inquest("conflicts", file, "--count", 1).counting("conflicts", 1);
  }

  private static Command picomus(Path file) {
    String script = "picomus \"$1\" | sed -n 's/.*MUS of size \\([0-9]*\\).*/{\"size\": \\1}/p'";
    return Command.of(Workbench.PEER_CAP, List.of("sh", "-c", script, PICOMUS))
        .with(file)
        .expecting(
            "a conflict from picomus, of the package picosat",
            json -> json.path("size").asInt() > 0);
  }

  private static Command check(Workbench bench, int clauses) {
    Path file = bench.scratch().resolve("chain-" + clauses + ".cnf");
    return bench
        .inquest("check", file)
        .after(() -> writeChain(file, clauses))
        .exitingWith(1)
        .expecting(
            "every clause in the explanation",
            json -> json.path("symptoms").path(0).path("explanation").size() == clauses);
  }

  /** Writes a fact, implications from each variable to the next, and a denial of the last. */
  private static void writeChain(Path file, int clauses) throws IOException {
    StringBuilder text = new StringBuilder("p cnf " + (clauses - 1) + " " + clauses + "\n1 0\n");
    for (int variable = 1; variable < clauses - 1; variable++) {
      text.append(-variable).append(' ').append(variable + 1).append(" 0\n");
    }
    Files.writeString(file, text.append(1 - clauses).append(" 0\n"));
  }
}
