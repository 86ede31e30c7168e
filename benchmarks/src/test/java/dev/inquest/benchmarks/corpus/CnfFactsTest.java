package dev.inquest.benchmarks.corpus;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.inquest.core.Diagnosis;
import dev.inquest.core.Dpi;
import dev.inquest.core.IndexSet;
import dev.inquest.diagnosis.Diagnoser;
import dev.inquest.diagnosis.Listing;
import dev.inquest.diagnosis.input.Loader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** The corpus's counts for CNF files, and the sets that are published beside some of them. */
class CnfFactsTest {
  private static final String LARGE = "(daimler/|marco/c10|mobs/c\\d{3}|linux/prod_[128]).*";

  @TestFactory
  Stream<DynamicTest> smallFiles() throws IOException {
    return facts(false);
  }

  @TestFactory
  @Tag("slow")
  Stream<DynamicTest> largeFiles() throws IOException {
    return facts(true);
  }

  @Test
  void selectionsAreShownByName() {
    Dpi<?> dpi = load(folder("features").resolve("linux/prod_4_2.cnf"));
    assertThat(bestByName(dpi))
        .containsExactly("INIT_ALL_POSSIBLE", "GENERIC_ATOMIC64", "REED_SOLOMON_ENC16", "!PCI");
  }

  private static <S> List<String> bestByName(Dpi<S> dpi) {
    try (Diagnoser<S> diagnoser = Diagnoser.open(dpi)) {
      IndexSet best = diagnoser.diagnoses(1).items().get(0).sentences();
      return dpi.suspects(best).stream().map(dpi::text).toList();
    }
  }

  private static Path folder(String name) {
    Path folder = Path.of(System.getProperty("inquest.corpus"), name);
    assumeTrue(Files.isDirectory(folder), "the corpus is absent");
    return folder;
  }

  private static Stream<DynamicTest> facts(boolean large) throws IOException {
    Stream.Builder<DynamicTest> tests = Stream.builder();
    for (String name : List.of("cnf", "circuits", "features")) {
      Path folder = folder(name);
      for (String line : Files.readAllLines(folder.resolve("facts.tsv"))) {
        String[] row = line.split("\t", -1);
        if (row[0].matches(".*\\.[gw]?cnf(\\.gz)?") && row[0].matches(LARGE) == large) {
          tests.add(DynamicTest.dynamicTest(row[0], () -> check(folder.resolve(row[0]), row)));
        }
      }
    }
    return tests.build();
  }

  private static Dpi<?> load(Path file) {
    Loader loader = Corpus.loader();
    boolean selections = file.getFileName().toString().startsWith("prod_");
    return (selections ? loader.withBackground(file.resolveSibling("linux.cnf")) : loader)
        .load(file)
        .dpi();
  }

  private static void check(Path file, String[] row) throws IOException {
    Dpi<?> dpi = load(file);
    IndexSet all = IndexSet.range(0, dpi.knowledge().size());
    Path marco = Path.of(file + ".out");
    Path mcs = Path.of(file.toString().replace(".cnf", "") + ".mcs");
    Path mus = Path.of(file.toString().replace(".cnf", "") + ".mus");
    try (Diagnoser<?> diagnoser = Diagnoser.open(dpi)) {
      assertThat(diagnoser.isDiagnosis(IndexSet.EMPTY)).isEqualTo(row[1].equals("yes"));
      if (isListable(row[2])) {
        List<IndexSet> found =
            complete(diagnoser.diagnoses(Diagnoser.ALL), row[2]).stream()
                .map(Diagnosis::sentences)
                .toList();
        compare(found.stream().map(all::minus).toList(), dpi, marco, "S");
        compare(found, dpi, mcs, "");
      }
      if (isListable(row[3])) {
        List<IndexSet> found = complete(diagnoser.conflicts(Diagnoser.ALL), row[3]);
        compare(found, dpi, marco, "U");
        compare(found, dpi, mus, "");
      }
    }
  }

  private static boolean isListable(String count) {
    return count.matches("\\d{1,5}");
  }

  private static <T> List<T> complete(Listing<T> listing, String count) {
    assertThat(listing.complete()).isTrue();
    assertThat(listing.items()).hasSize(Integer.parseInt(count));
    return listing.items();
  }

  /**
   * Holds the sets against the lines of a published file that start with a mark, if there is one.
   */
  private static void compare(List<IndexSet> found, Dpi<?> dpi, Path published, String mark)
      throws IOException {
    if (Files.exists(published)) {
      List<IndexSet> sets =
          Files.readAllLines(published).stream()
              .filter(line -> !line.isBlank() && line.startsWith(mark))
              .map(line -> Arrays.stream(line.substring(mark.length()).split(" ")))
              .map(ids -> dpi.positions(ids.filter(id -> !id.isEmpty()).toList()))
              .toList();
      assertThat(found).containsExactlyInAnyOrderElementsOf(sets);
    }
  }
}
