package dev.inquest.benchmarks.timing;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Circuits under many observations, probing, and product configurations. */
final class SatSuite implements Suite {
  /** A file, and how many minimal diagnoses it has. */
  private record Case(String name, int diagnoses) {}

  private static final List<Case> MOBS =
      List.of(
          new Case("c17mut10n", 2),
          new Case("c17mut8n", 8),
          new Case("c432mut267p", 5),
          new Case("c432mut285p", 8),
          new Case("c499mut252n", 10),
          new Case("c499mut120n", 18),
          new Case("c880mut693p", 7),
          new Case("c880mut279n", 24),
          new Case("c880mut765n", 89),
          new Case("c1908mut1012n", 5),
          new Case("c1908mut1256p", 66),
          new Case("c2670mut974n", 11),
          new Case("c2670mut1308p", 39),
          new Case("c3540mut185n", 2),
          new Case("c3540mut245n", 100),
          new Case("c5315mut1815n", 1),
          new Case("c7552mut5646n", 2));
  private static final List<Case> DAIMLER =
      List.of(new Case("C168_FW_UT_851", 30), new Case("C170_FR_RZ_32", 242));
  private static final List<Case> LINUX =
      List.of(
          new Case("prod_1_1", 1),
          new Case("prod_1_3", 1),
          new Case("prod_2_1", 1),
          new Case("prod_2_3", 1),
          new Case("prod_4_2", 2),
          new Case("prod_4_3", 2),
          new Case("prod_8_1", 4),
          new Case("prod_8_7", 4),
          new Case("prod_16_1", 4),
          new Case("prod_16_2", 4));

  @Override
  public List<Table> tables(Workbench bench) {
    return Stream.concat(listings(bench).stream(), ProbeTables.of(bench).stream()).toList();
  }

  private static List<Table> listings(Workbench bench) {
    return List.of(
        new Table(
            "mobs",
            "All diagnoses of circuits under many observations",
            MOBS.stream().map(c -> mobs(bench, c)).toList()),
        new Table(
            "configurations",
            "All diagnoses of configurations",
            Stream.concat(
                    DAIMLER.stream().map(c -> all(c, bench.inquest("diagnose", daimler(bench, c)))),
                    LINUX.stream().map(c -> linux(bench, c)))
                .map(row -> row.aiming(Target.seconds(1.5)))
                .toList()),
        new Table("many", "All diagnoses of observation 7", List.of(alu(bench))),
        new Table(
            "conflict",
            "One minimal conflict",
            DAIMLER.stream().map(c -> conflict(bench, c)).toList()));
  }

  private static Row all(Case c, Command diagnose) {
    return new Row(
        c.name(), diagnose.with("--all").counting("diagnoses", c.diagnoses()).complete());
  }

  private static Row mobs(Workbench bench, Case c) {
    Path file = bench.corpus().resolve("circuits/mobs/" + c.name() + ".wcnf.gz");
    return all(c, bench.inquest("diagnose", file))
        .aiming(Target.seconds(4))
        .aiming(Target.gigabytes(1));
  }

  private static Path daimler(Workbench bench, Case c) {
    return bench.corpus().resolve("cnf/daimler/" + c.name() + ".cnf");
  }

  private static Row linux(Workbench bench, Case c) {
    Path folder = bench.corpus().resolve("features/linux");
    return all(
        c,
        bench.inquest(
            "diagnose",
            folder.resolve(c.name() + ".cnf"),
            "--background",
            folder.resolve("linux.cnf")));
  }

  private static Row alu(Workbench bench) {
    Path folder = bench.corpus().resolve("circuits/sys");
    Command diagnose =
        bench
            .inquest("diagnose", folder.resolve("74181.sys"))
            .with("--observations", folder.resolve("74181_iscas85.obs"), "--pick", 7);
    return all(new Case("74181", 15_057), diagnose).aiming(Target.seconds(5));
  }

  private static Row conflict(Workbench bench, Case c) {
    Path file = daimler(bench, c);
    return new Row(
            c.name(), bench.inquest("conflicts", file, "--count", 1).counting("conflicts", 1))
        .beside("Xplain", bench.peer(Sat4jXplain.class, file).counting("conflicts", 1));
  }
}
