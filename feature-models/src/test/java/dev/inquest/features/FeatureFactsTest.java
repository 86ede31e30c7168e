package dev.inquest.features;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.inquest.core.Dpi;
import dev.inquest.core.reasoning.Symptom;
import dev.inquest.diagnosis.Diagnoser;
import dev.inquest.diagnosis.Settings;
import dev.inquest.diagnosis.Step;
import dev.inquest.diagnosis.input.Loader;
import dev.inquest.sat.Formula;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/**
 * The corpus's facts, with those in their notes. {@code CnfFactsTest} has the rows of CNF files.
 */
class FeatureFactsTest {
  private static final Path FOLDER = Path.of(System.getProperty("inquest.corpus", ""), "features");

  @TestFactory
  Stream<DynamicTest> everyRowAgrees() throws IOException {
    assumeTrue(Files.exists(FOLDER.resolve("facts.tsv")), "the corpus is absent");
    return Files.readAllLines(FOLDER.resolve("facts.tsv")).stream()
        .skip(1)
        .map(line -> line.split("\t", -1))
        .filter(row -> !row[0].endsWith(".cnf"))
        .map(row -> DynamicTest.dynamicTest(row[0], () -> check(row)));
  }

  @Test
  void overlappingFaultsGetAQuestionUnderSlips() {
    Path file = FOLDER.resolve("uvl/automotive01.uvl");
    assumeTrue(Files.exists(file), "the corpus is absent");
    try (Diagnoser<Formula> diagnoser =
        Diagnoser.open(Models.load(new Loader(), file).dpi(), Settings.defaults().withSlips(0.1))) {
      assertThat(diagnoser.inquire().next()).isInstanceOf(Step.Ask.class);
    }
  }

  private static List<MatchResult> find(String pattern, String note) {
    return Pattern.compile(pattern).matcher(note).results().toList();
  }

  private static void check(String[] row) {
    Path file = FOLDER.resolve(row[0]);
    String note = row[5];
    Loader consistent = new Loader().withRequirement("consistency");
    Dpi<Formula> dpi = Models.load(consistent, file).dpi();
    assertThat(
            dpi.syntax().names().size() + " features, " + dpi.knowledge().size() + " constraints")
        .isEqualTo(note.split(";", 2)[0]);
    try (Diagnoser<Formula> diagnoser = Diagnoser.open(dpi)) {
      List<Set<String>> diagnoses = Models.diagnoses(diagnoser);
      List<Set<String>> conflicts = Models.conflicts(diagnoser);
      assertThat(diagnoses).hasSize(Integer.parseInt(row[2]));
      assertThat(conflicts).hasSize(Integer.parseInt(row[3]));
      for (MatchResult sets : find("(diagnoses|conflicts) \\[\\[(.*?)]]", note)) {
        assertThat(sets.group(1).equals("diagnoses") ? diagnoses : conflicts)
            .containsExactlyInAnyOrderElementsOf(
                Stream.of(sets.group(2).split("], \\[")).map(s -> Set.of(s.split(", "))).toList());
      }
    }

    List<Symptom> symptoms =
        Models.symptoms(
            Models.load(new Loader().withRequirement("no-false-optionals"), file).dpi());
    assertThat(symptoms.contains(Symptom.INCONSISTENT)).isEqualTo(row[1].equals("no"));
    for (MatchResult fact :
        find("; (\\d+) (dead|false-optional)(?: features)?(?:: ([^;]+))?", note)) {
      List<String> found = Models.subjects(symptoms, fact.group(2) + "-feature");
      assertThat(found).hasSize(Integer.parseInt(fact.group(1)));
      if (fact.group(3) != null) {
        assertThat(found).containsExactlyInAnyOrder(fact.group(3).split(" "));
      }
    }
    for (MatchResult forced : find("(\\w+) (\\d+)/(\\d+)", note)) {
      try (Diagnoser<Formula> diagnoser =
          Diagnoser.open(Models.load(consistent.withPossible(forced.group(1)), file).dpi())) {
        assertThat(Models.diagnoses(diagnoser)).hasSize(Integer.parseInt(forced.group(2)));
        assertThat(Models.conflicts(diagnoser)).hasSize(Integer.parseInt(forced.group(3)));
      }
    }
  }
}
