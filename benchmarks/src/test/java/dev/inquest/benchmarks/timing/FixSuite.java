package dev.inquest.benchmarks.timing;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import net.jqwik.api.Table;

/** How good the fixes are for planted edits, and how soon their list comes. */
final class FixSuite implements Suite {
  private static final long SEED = Long.getLong("seed", 100);
  private static final int CASES = Integer.getInteger("cases", 4);
  private static final List<String> ONTOLOGIES =
      List.of(
          "paper/Univ2.owl",
          "paper/miniTambis.owl",
          "paper/Economy-SDA.owl",
          "paper/Transportation-SDA.owl",
          "classic/koala.owl",
          "classic/madcow.owl",
          "classic/pizza.owl",
          "oaei/conference/cmt.owl",
          "oaei/conference/ekaw.owl",
          "oaei/conference/confof.owl",
          "oaei/conference/conference.owl",
          "oaei/conference/sigkdd.owl");

  private static final List<String> MODELS =
      List.of(
          "sat/Agatha.xml.lzma",
          "sat/CarSequencing-dingbas.xml.xz",
          "sat/DeBruijnSequence-02-04.xml.xz",
          "sat/Zebra.xml.xz",
          "unsat/RoomMate-magic-10-50-int.xml.xz");

  /** The paper's ontologies, each with its likeliest diagnosis. */
  private static final Map<String, String> PAPER =
      new TreeMap<>(
          Map.of(
              "Economy-SDA.owl",
              "d8de84c80f46,ed4d1611d19e,4b158d514c77,ab042ca89ade",
              "Transportation-SDA.owl",
              "1a75eca7125a,2b17cd68a093,73c635269948,037c2fe347ca,2e4983b7441e,d67ce0390f88",
              "Univ2.owl",
              "b936c8aba320,c479d6271d43,bade40d336b4",
              "miniTambis.owl",
              "f99fffab1cda,9c79d0dd55a4,f04eccd9e8c0",
              "owlctxmatch-CMT-CONFTOOL.owl",
              "041cf10bcfaf,1fb32a46d96e",
              "owlctxmatch-CONFTOOL-EKAW.owl",
              "5649b1591356,3da7c9957402,0cc67fcf3b8a"));

  @Override
  public List<Table> tables(Workbench bench) {
    return List.of(
        new Table(
            "list",
            "The fixes for a whole diagnosis",
            PAPER.keySet().stream().map(f -> listed(bench, f)).toList()),
        new Table(
            "ontologies",
            "Edits planted in ontologies",
            ONTOLOGIES.stream().map(f -> planted(bench, OntologyEdits.class, "owl/" + f)).toList()),
        new Table(
            "constraints",
            "Edits planted in constraint models",
            MODELS.stream().map(f -> planted(bench, ConstraintEdits.class, "csp/" + f)).toList()));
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

  private static Row listed(Workbench bench, String file) {
    Command fixes =
        bench.inquest(
            "fixes",
            bench.corpus().resolve("owl/paper").resolve(file),
            "--remove",
            PAPER.get(file));
    return new Row(
            file.replace(".owl", ""),
            fixes.expecting("a fix", json -> !json.path("fixes").isEmpty()))
        .aiming(Target.seconds(2));
  }

  private static double found(JsonNode json) {
    return json.required("found").asDouble() / json.required("cases").asDouble();
  }
}
