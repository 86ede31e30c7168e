package dev.inquest.owl.internal.reasoning.provider;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.inquest.core.reasoning.Reasoner;
import dev.inquest.core.reasoning.SentenceTable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.semanticweb.owlapi.model.OWLAxiom;

class CorpusReasoningTest {
  private static SentenceTable<OWLAxiom> table(String name) throws Exception {
    Path file = Path.of(System.getProperty("inquest.corpus"), "owl", name);
    assumeTrue(Files.exists(file), "the corpus is absent");
    return Problems.table(Problems.read(file), "coherency");
  }

  @Test
  void tambisNamesWhatPutsItOutsideOwl2Dl() throws Exception {
    SentenceTable<OWLAxiom> table = table("classic/tambis.owl");
    try (Reasoner<OWLAxiom> reasoner = Problems.open(table)) {
      assertThat(reasoner.violates(Problems.all(table)).isYes()).isTrue();
      assertThat(String.join(" ", reasoner.omissions())).contains("Transitive", "Nor can it take");
    }
  }

  @Tag("slow")
  @ParameterizedTest
  @CsvSource({
    "Univ2.owl, 90",
    "miniTambis.owl, 48",
    "Economy-SDA.owl, 864",
    "Transportation-SDA.owl, 1782",
    "owlctxmatch-CMT-CONFTOOL.owl, 934",
    "opengalen-no-propchainsmod.owl.gz, 110"
  })
  void thePapersOntologiesHaveTheirDiagnoses(String name, int count) throws Exception {
    SentenceTable<OWLAxiom> table = table("paper/" + name);
    try (Reasoner<OWLAxiom> reasoner = Problems.open(table)) {
      assertThat(Problems.diagnoses(reasoner, Problems.all(table), Integer.MAX_VALUE))
          .hasSize(count);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "paper/miniTambis.owl, 30, 0",
    "paper/owlctxmatch-CMT-CONFTOOL.owl, 18, 37",
    "paper/owlctxmatch-CONFTOOL-EKAW.owl, 39, 18",
    "classic/koala.owl, 3, 0",
    "classic/CHEM-A.owl, 37, 12",
    "classic/pizza.owl, 2, 0"
  })
  void symptomsAreThoseOfAClassification(String name, int classes, int properties)
      throws Exception {
    SentenceTable<OWLAxiom> table = table(name);
    try (Reasoner<OWLAxiom> reasoner = Problems.open(table)) {
      List<String> kinds =
          reasoner.checks(Problems.all(table)).stream().map(c -> c.symptom().kind()).toList();
      assertThat(Collections.frequency(kinds, "unsatisfiable-class")).isEqualTo(classes);
      assertThat(Collections.frequency(kinds, "unsatisfiable-property")).isEqualTo(properties);
    }
  }
}
