package dev.inquest.benchmarks.timing;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Duration;
import java.util.List;
import net.jqwik.api.Table;

/** How good the fixes are for planted edits, and how soon their list comes. */
final class FixSuite implements Suite {
  private static final long SEED = Long.getLong("seed", 100);
  private static final int CASES = Integer.getInteger("cases", 4);
  private static final List<String> ONTOLOGIES =
      List.of(
          "paper/Univ2.owl",
          "paper/miniTambis.owl",
          "classic/koala.owl",
          "classic/madcow.owl",
          "classic/pizza.owl",
          "oaei/conference/cmt.owl",
          "oaei/conference/ekaw.owl",
          "oaei/conference/confof.owl");

  @Override
  public List<Table> tables(Workbench bench) {
    return List.of(
        new Table(
            "ontologies",
            "Edits planted in ontologies",
            ONTOLOGIES.stream()
                .map(f -> planted(bench, OntologyEdits.class, "owl/" + f))
                .toList()));
  }

  /**
   * The class takes a file, a seed and a number of cases, and prints {@link FixTrials}' figures.
   */
  private static Row planted(Workbench bench, Class<?> main, String file) {
    Command trials =
        bench
            .peer(main, bench.corpus().resolve(file), SEED, CASES)
            .cappedAt(Duration.ofMinutes(10));
    return new Row(file.replaceAll(".*/|[.].*", ""), trials.once())
        .showing("cases", json -> json.required("cases").asDouble())
        .showing("original in the first five", FixSuite::found)
        .showing("kept by the best", json -> json.required("kept").asDouble())
        .showing("slowest list s", json -> json.required("worstSeconds").asDouble())
        .aiming(Target.figure("0.6 found", -0.6, run -> -found(run.result())))
        .aiming(Target.figure("0.5 kept", -0.5, run -> -run.result().required("kept").asDouble()));
  }

  private static double found(JsonNode json) {
    return json.required("found").asDouble() / json.required("cases").asDouble();
  }
}
