package dev.inquest.benchmarks.timing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.Table;

/** Large minimal conflicts beside picomus, and probing the multiplier c6288. */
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
    return Stream.concat(conflicts.stream(), ProbeTables.of(bench, List.of("c6288")).stream())
        .toList();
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
