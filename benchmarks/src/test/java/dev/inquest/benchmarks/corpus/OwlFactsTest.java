package dev.inquest.benchmarks.corpus;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.inquest.core.Dpi;
import dev.inquest.core.InputException;
import dev.inquest.core.reasoning.Symptom;
import dev.inquest.diagnosis.Diagnoser;
import dev.inquest.diagnosis.Listing;
import dev.inquest.diagnosis.Status;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.TestFactory;

/** Every row of the corpus's table of facts, from the file to its symptoms. */
class OwlFactsTest {
  private static final String UNKNOWN = "?";
  private static final Pattern MERGE = Pattern.compile("merge of (\\S+) and (\\S+) with");
  private static final Pattern TO_ITSELF = Pattern.compile("<entity1 ([^>]+)>\\s*<entity2 \\1>");

  /**
   * The table's reasoner lacks rdf:langString. These range over it and xsd:string, which are
   * disjoint.
   */
  private static final Map<String, List<String>> UNLISTED =
      Map.of("dbpedia/dbpedia_2014.owl.gz", List.of("messierName", "ngcName"));

  private record Fact(
      String file,
      String axioms,
      String consistent,
      String classes,
      String properties,
      String note) {
    static Fact of(String line) {
      String[] cells = line.split("\t", -1);
      return new Fact(cells[0], cells[1], cells[2], cells[3], cells[4], cells[5]);
    }

    /** The two ontologies, if the file is an alignment. */
    List<Path> merged() {
      Matcher merge = MERGE.matcher(note);
      String folder = file.replaceFirst("(alignments/)?[^/]+$", "");
      return merge.find()
          ? List.of(Corpus.owl(folder + merge.group(1)), Corpus.owl(folder + merge.group(2)))
          : List.of();
    }

    boolean isOntology() {
      return !axioms.equals(UNKNOWN);
    }
  }

  @Tag("slow")
  @TestFactory
  Stream<DynamicTest> rows() throws IOException {
    return Files.readAllLines(Corpus.owl("facts.tsv")).stream()
        .skip(1)
        .map(Fact::of)
        .map(fact -> dynamicTest(fact.file(), () -> check(fact)));
  }

  private static void check(Fact fact) throws IOException {
    if (!fact.isOntology()) {
      assertThatThrownBy(() -> load(fact)).as(fact.file()).isInstanceOf(InputException.class);
      return;
    }
    Dpi<?> dpi = load(fact);
    assertThat(axioms(fact, dpi)).as(fact.file()).isEqualTo(Integer.parseInt(fact.axioms()));
    try (Diagnoser<?> diagnoser = Diagnoser.open(dpi)) {
      Listing<Symptom> symptoms = diagnoser.allSymptoms();
      if (fact.consistent().equals(UNKNOWN)) {
        assertThat(symptoms.status()).as(fact.file()).isNotEqualTo(Status.OK);
        assertThat(symptoms.complete()).as(fact.file()).isFalse();
      } else if (fact.consistent().equals("no")) {
        assertThat(symptoms.items()).as(fact.file()).containsExactly(Symptom.INCONSISTENT);
      } else {
        List<String> unlisted = UNLISTED.getOrDefault(fact.file(), List.of());
        assertThat(symptoms.items().stream().map(Symptom::subject)).containsAll(unlisted);
        List<String> kinds =
            symptoms.items().stream()
                .filter(s -> !unlisted.contains(s.subject()))
                .map(Symptom::kind)
                .toList();
        assertThat(
                Stream.of("inconsistent", "unsatisfiable-class", "unsatisfiable-property")
                    .map(kind -> String.valueOf(Collections.frequency(kinds, kind))))
            .as(fact.file())
            .containsExactly("0", fact.classes(), fact.properties());
        assertThat(symptoms.status())
            .as(fact.file())
            .isEqualTo(kinds.isEmpty() ? Status.OK : Status.FAULTY);
      }
    }
  }

  /** The table also counts what both ontologies say twice, and a mapping of a name to itself. */
  private static long axioms(Fact fact, Dpi<?> dpi) throws IOException {
    if (fact.merged().isEmpty()) {
      return (long) dpi.knowledge().size() + dpi.background().size();
    }
    List<Object> trusted = new ArrayList<>();
    for (Path file : fact.merged()) {
      Corpus.loader()
          .load(file)
          .dpi()
          .knowledge()
          .forEach(sentence -> trusted.add(sentence.formula()));
    }
    assertThat(dpi.background()).as(fact.file()).hasSameSizeAs(Set.copyOf(trusted));
    String cells = Files.readString(Corpus.owl(fact.file()));
    return trusted.size() + dpi.knowledge().size() + TO_ITSELF.matcher(cells).results().count();
  }

  private static Dpi<?> load(Fact fact) {
    Path file = Corpus.owl(fact.file());
    List<Path> merged = fact.merged();
    return merged.isEmpty()
        ? Corpus.loader().load(file).dpi()
        : Corpus.loader()
            .withBackground(merged.get(1))
            .withOption("alignment", file.toString())
            .load(merged.get(0))
            .dpi();
  }
}
