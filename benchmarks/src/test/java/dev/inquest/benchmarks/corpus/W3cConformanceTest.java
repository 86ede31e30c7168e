package dev.inquest.benchmarks.corpus;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inquest.benchmarks.corpus.W3cManifest.Claim;
import dev.inquest.benchmarks.corpus.W3cManifest.Kind;
import dev.inquest.core.Cancellation;
import dev.inquest.core.Dpi;
import dev.inquest.core.InputException;
import dev.inquest.core.Sentence;
import dev.inquest.core.TestCase;
import dev.inquest.core.reasoning.Symptom;
import dev.inquest.diagnosis.Diagnoser;
import dev.inquest.diagnosis.Listing;
import dev.inquest.diagnosis.Settings;
import dev.inquest.diagnosis.Status;
import dev.inquest.diagnosis.input.Loader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.semanticweb.owlapi.model.OWLAxiom;

/** The W3C's tests, from the files to the verdict, with the reasoner that a user gets. */
@Tag("slow")
class W3cConformanceTest {
  private static final Duration LIMIT = Duration.ofSeconds(Long.getLong("w3c.seconds", 10));
  private static final String HARD = "WebOnt-description-logic-20[89] .*";

  private enum Outcome {
    PASSED,
    /** The conclusion has no logical axiom, so there is nothing to ask. */
    NOTHING_TO_PROVE,
    TIMED_OUT,
    UNDECIDED,
    REFUSED,
    WRONG
  }

  private record Result(Outcome outcome, String detail) {}

  @TempDir Path folder;

  @Test
  void noAnswerIsWrongAndTheRestIsAccountedFor() throws Exception {
    List<Claim> claims = W3cManifest.read(Corpus.owl("w3c/all.rdf.gz"));
    Map<Outcome, List<String>> results = new EnumMap<>(Outcome.class);
    List<String> report = new ArrayList<>();
    for (Claim claim : claims) {
      Result result = run(claim);
      results.computeIfAbsent(result.outcome(), outcome -> new ArrayList<>()).add(claim.toString());
      report.add(
          String.join(
              "\t", result.outcome().name(), claim.toString(), result.detail().replace('\n', ' ')));
    }
    Files.write(Path.of(System.getProperty("inquest.root"), "benchmarks/target/w3c.tsv"), report);
    assertThat(claims.stream().map(Claim::id).distinct()).hasSize(266);
    assertThat(results).doesNotContainKeys(Outcome.WRONG, Outcome.REFUSED, Outcome.UNDECIDED);
    assertThat(results.get(Outcome.NOTHING_TO_PROVE)).hasSize(6);
    assertThat(results.getOrDefault(Outcome.TIMED_OUT, List.of()))
        .allMatch(claim -> claim.matches(HARD));
  }

  private Result run(Claim claim) throws IOException {
    Path home = Files.createTempDirectory(folder, "claim");
    writeImports(home, claim.imports());
    try {
      Dpi<OWLAxiom> dpi = load(home.resolve("premise." + claim.ending()), claim.premise());
      if (claim.kind() == Kind.ENTAILMENT || claim.kind() == Kind.NON_ENTAILMENT) {
        Dpi<OWLAxiom> conclusion =
            load(home.resolve("conclusion." + claim.ending()), Conclusions.declared(claim, dpi));
        if (conclusion.knowledge().isEmpty()) {
          return new Result(
              claim.kind() == Kind.ENTAILMENT ? Outcome.NOTHING_TO_PROVE : Outcome.WRONG, "");
        }
        if (!conclusion.omissions().isEmpty()) {
          return new Result(Outcome.UNDECIDED, conclusion.omissions().toString());
        }
        List<OWLAxiom> goals =
            Conclusions.rolledUp(conclusion.knowledge().stream().map(Sentence::formula).toList());
        dpi =
            dpi.with(
                List.of(
                    TestCase.negative(
                        goals.stream()
                            .map(goal -> Sentence.of(conclusion.syntax().id(goal), goal))
                            .toList())));
      }
      return decide(dpi, claim.kind() == Kind.INCONSISTENCY || claim.kind() == Kind.ENTAILMENT);
    } catch (InputException e) {
      return new Result(Outcome.REFUSED, e.getMessage());
    }
  }

  private static Result decide(Dpi<OWLAxiom> dpi, boolean faulty) {
    Cancellation limit = Cancellation.after(LIMIT);
    try (Diagnoser<OWLAxiom> diagnoser =
        Diagnoser.open(dpi, Settings.defaults().withCancellation(limit))) {
      Listing<Symptom> symptoms = diagnoser.symptoms();
      if (symptoms.status() == Status.UNDECIDED) {
        return new Result(
            limit.requested() ? Outcome.TIMED_OUT : Outcome.UNDECIDED,
            symptoms.undecided().orElse(""));
      }
      return new Result(
          (symptoms.status() != Status.OK) == faulty ? Outcome.PASSED : Outcome.WRONG, "");
    }
  }

  @SuppressWarnings("unchecked")
  private static Dpi<OWLAxiom> load(Path file, String text) throws IOException {
    return (Dpi<OWLAxiom>)
        new Loader().withRequirement(Dpi.CONSISTENCY).load(Files.writeString(file, text)).dpi();
  }

  private static void writeImports(Path home, Map<String, String> imports) throws IOException {
    StringBuilder catalog =
        new StringBuilder("<catalog xmlns='urn:oasis:names:tc:entity:xmlns:xml:catalog'>");
    for (Map.Entry<String, String> entry : imports.entrySet()) {
      Path file = Files.writeString(Files.createTempFile(home, "import", ".rdf"), entry.getValue());
      catalog.append("<uri name='%s' uri='%s'/>".formatted(entry.getKey(), file.getFileName()));
    }
    Files.writeString(home.resolve("catalog-v001.xml"), catalog + "</catalog>");
  }
}
