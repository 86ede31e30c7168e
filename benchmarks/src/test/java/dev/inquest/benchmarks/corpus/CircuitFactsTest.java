package dev.inquest.benchmarks.corpus;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inquest.core.Diagnosis;
import dev.inquest.core.Dpi;
import dev.inquest.core.IndexSet;
import dev.inquest.diagnosis.Diagnoser;
import dev.inquest.diagnosis.Listing;
import dev.inquest.diagnosis.Status;
import dev.inquest.diagnosis.input.Loader;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The counts of the corpus's facts.tsv for netlists and their observations. */
class CircuitFactsTest {
  private static final int FEW = 100;
  private static final Pattern SIZE = Pattern.compile("(\\d+):(\\d+)");

  private static List<String[]> rows(String pattern) throws IOException {
    List<String[]> rows =
        Files.readAllLines(CircuitCorpus.file("facts.tsv")).stream()
            .map(line -> line.split("\t", -1))
            .filter(row -> row[0].matches(pattern))
            .toList();
    assertThat(rows).isNotEmpty();
    return rows;
  }

  private static Diagnoser<?> open(String observations, String number) {
    return Diagnoser.open(
        new Loader()
            .withOption("observations", CircuitCorpus.file(observations).toString())
            .withOption("pick", number)
            .load(CircuitCorpus.file(observations.replace("_iscas85.obs", ".sys")))
            .dpi());
  }

  @Test
  void eachNetlistHasItsGatesAndWarnsThatNothingIsObserved() throws IOException {
    for (String[] row : rows(".*\\.(bench|sys)")) {
      List<String> warnings = new ArrayList<>();
      Dpi<?> dpi = new Loader().withWarnings(warnings::add).load(CircuitCorpus.file(row[0])).dpi();
      int gates = dpi.knowledge().size();
      assertThat(row[5])
          .contains(" " + gates + " gates", " " + (dpi.probes().size() - gates) + " inputs");
      assertThat(warnings).singleElement().asString().contains("no observation");
      try (Diagnoser<?> diagnoser = Diagnoser.open(dpi)) {
        assertThat(diagnoser.diagnoses(1).status()).isEqualTo(Status.UNDECIDED);
        assertThat(diagnoser.isDiagnosis(IndexSet.EMPTY)).isTrue();
      }
    }
  }

  @Test
  void observationsWithFewDiagnoses() throws IOException {
    rows(".*#\\d+").stream().filter(CircuitFactsTest::isSmall).forEach(CircuitFactsTest::check);
  }

  @Tag("slow")
  @Test
  void observationsWithManyDiagnoses() throws IOException {
    rows(".*#\\d+").stream().filter(row -> !isSmall(row)).forEach(CircuitFactsTest::check);
  }

  @Tag("slow")
  @ParameterizedTest
  @CsvSource({"c17, 63, 282, 139", "74182, 250, 12466, 867"})
  void sumsOverAllObservations(String name, int count, int diagnoses, int conflicts) {
    int[] sums = new int[2];
    for (int number = 1; number <= count; number++) {
      try (Diagnoser<?> diagnoser = open("sys/" + name + "_iscas85.obs", "" + number)) {
        sums[0] += diagnoser.diagnoses(Diagnoser.ALL).items().size();
        sums[1] += diagnoser.conflicts(Diagnoser.ALL).items().size();
      }
    }
    assertThat(sums).containsExactly(diagnoses, conflicts);
  }

  private static boolean isSmall(String[] row) {
    return !row[2].equals("?") && Integer.parseInt(row[2]) <= FEW;
  }

  private static Map<Integer, Long> sizes(Listing<Diagnosis> diagnoses) {
    return diagnoses.items().stream()
        .collect(Collectors.groupingBy(d -> d.sentences().size(), Collectors.counting()));
  }

  private static void check(String[] row) {
    String[] fileAndNumber = row[0].split("#", -1);
    try (Diagnoser<?> diagnoser = open(fileAndNumber[0], fileAndNumber[1])) {
      if (row[2].equals("?")) {
        Map<Integer, Long> first = sizes(diagnoser.diagnoses(FEW));
        assertThat(row[5])
            .endsWith("size 1: " + first.get(1) + ", of size 2: " + first.getOrDefault(2, 0L));
        return;
      }
      assertThat(sizes(diagnoser.diagnoses(Diagnoser.ALL)))
          .as(row[0])
          .isEqualTo(
              SIZE.matcher(row[5])
                  .results()
                  .collect(
                      Collectors.toMap(
                          m -> Integer.valueOf(m.group(1)), m -> Long.valueOf(m.group(2)))));
      if (!row[3].equals("?")) {
        assertThat(diagnoser.conflicts(Diagnoser.ALL).items())
            .as(row[0])
            .hasSize(Integer.parseInt(row[3]));
      }
    }
  }
}
