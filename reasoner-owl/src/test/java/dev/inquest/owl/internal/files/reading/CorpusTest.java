package dev.inquest.owl.internal.files.reading;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inquest.core.Dpi;
import dev.inquest.core.Sentence;
import dev.inquest.core.Syntax;
import dev.inquest.core.input.Document;
import dev.inquest.core.input.Input;
import dev.inquest.owl.internal.files.LocalFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.semanticweb.owlapi.apibinding.OWLManager;
import org.semanticweb.owlapi.formats.OWLXMLDocumentFormat;
import org.semanticweb.owlapi.formats.TurtleDocumentFormat;
import org.semanticweb.owlapi.io.StringDocumentTarget;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLDocumentFormat;
import org.semanticweb.owlapi.model.OWLOntology;

class CorpusTest {
  @ParameterizedTest
  @CsvSource({
    "Univ2.owl,49",
    "miniTambis.owl,173",
    "Transportation-SDA.owl,1300",
    "Economy-SDA.owl,1781",
    "opengalen-no-propchainsmod.owl.gz,9665",
    "owlctxmatch-CMT-CONFTOOL.owl,458",
    "owlctxmatch-CONFTOOL-EKAW.owl,491"
  })
  void everyAxiomOfThePaperReadsBackFromManchesterSyntax(String file, int axioms) {
    Dpi<OWLAxiom> dpi = LocalFiles.read(LocalFiles.corpus("paper/" + file)).dpi();
    assertThat(dpi.knowledge()).hasSize(axioms);
    assertThat(dpi.omissions()).isEmpty();
    assertThat(LocalFiles.texts(dpi)).noneMatch(text -> text.matches("[A-Z]\\w+\\(.*"));
    assertReadsBack(dpi);
  }

  @Test
  @Tag("slow")
  void everyOntologyHasItsKnownSizeAndCanBeRewritten() throws IOException {
    List<String[]> rows =
        Files.readAllLines(LocalFiles.corpus("facts.tsv")).stream()
            .map(line -> line.split("\t"))
            .filter(row -> row[0].matches(".*\\.(owl|ofn)(\\.gz)?"))
            .toList();
    assertThat(rows).hasSizeGreaterThan(40);
    for (String[] row : rows) {
      Document<OWLAxiom> document = LocalFiles.read(LocalFiles.corpus(row[0]));
      Dpi<OWLAxiom> dpi = document.dpi();
      assertThat(dpi.knowledge().size() + dpi.background().size())
          .as(row[0])
          .isEqualTo(Integer.parseInt(row[1]));
      assertReadsBack(dpi);
      Set<String> first = LocalFiles.ids(dpi).stream().limit(1).collect(Collectors.toSet());
      if (!first.isEmpty()) {
        Input result =
            new Input(
                document.subject().path(),
                "out",
                document.rewrite(first, List.of(), Path.of("out")));
        assertThat(new LocalFiles().read(result).dpi().knowledge())
            .as(row[0])
            .hasSize(dpi.knowledge().size() - 1);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"Univ2.owl", "miniTambis.owl", "owlctxmatch-CMT-CONFTOOL.owl"})
  void whatTheOwlApiWritesAsTurtleAndOwlXmlHasTheSameAxioms(String name) throws Exception {
    Path file = LocalFiles.corpus("paper/" + name);
    List<String> ids = LocalFiles.ids(LocalFiles.read(file).dpi());
    OWLOntology ontology =
        OWLManager.createOWLOntologyManager().loadOntologyFromOntologyDocument(file.toFile());
    for (OWLDocumentFormat format :
        List.of(new TurtleDocumentFormat(), new OWLXMLDocumentFormat())) {
      StringDocumentTarget text = new StringDocumentTarget();
      ontology.saveOntology(format, text);
      Dpi<OWLAxiom> dpi = LocalFiles.read("copy", text.toString()).dpi();
      assertThat(LocalFiles.ids(dpi)).containsExactlyInAnyOrderElementsOf(ids);
      assertThat(dpi.omissions()).isEmpty();
    }
  }

  private static void assertReadsBack(Dpi<OWLAxiom> dpi) {
    Syntax<OWLAxiom> syntax = dpi.syntax();
    for (Sentence<OWLAxiom> sentence : dpi.knowledge()) {
      assertThat(syntax.parse(dpi.text(sentence))).isEqualTo(sentence.formula());
      assertThat(syntax.parse(syntax.renderings(sentence.formula()).get("functional")))
          .isEqualTo(sentence.formula());
      assertThat(syntax.id(sentence.formula())).isEqualTo(sentence.id());
    }
  }
}
