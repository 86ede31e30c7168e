package dev.inquest.docs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inquest.app.internal.cli.Run;
import dev.inquest.app.internal.web.Served;
import dev.inquest.core.Dpi;
import dev.inquest.diagnosis.input.Loader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs what the manual shows. */
class DocsTest {
  private static final Pattern WORD = Pattern.compile("(['\"])(.*?)\\1|(\\S+)");
  private static final Pattern TYPED = Pattern.compile("quit > (.*)");

  @TempDir Path folder;

  private static Stream<String> unmarked(String... languages) {
    return Manual.blocks().stream()
        .filter(block -> block.test().isEmpty() && List.of(languages).contains(block.language()))
        .map(Manual.Block::text);
  }

  static Stream<String> transcripts() {
    return unmarked("console");
  }

  static Stream<String> snippets() {
    return unmarked("java", "xml");
  }

  private static String[] arguments(String command) {
    return WORD.matcher(command.substring(command.indexOf("bin/inquest") + "bin/inquest".length()))
        .results()
        .map(word -> word.group(word.group(1) != null ? 2 : 3))
        .toArray(String[]::new);
  }

  @Test
  void everyBlockIsRunByThisTestOrNamesAnother() {
    List<String> tests =
        Manual.files(Manual.ROOT, ".java").stream().map(f -> f.getFileName().toString()).toList();
    assertThat(Manual.blocks())
        .filteredOn(
            block ->
                block.test().isEmpty()
                    ? !block.language().matches("console|java|xml|mermaid")
                    : !tests.contains(block.test() + ".java"))
        .isEmpty();
  }

  /** The examples have tests of their own, so a snippet that stands in one of them is run. */
  @ParameterizedTest(name = "{index}")
  @MethodSource("snippets")
  void aSnippetIsPartOfAnExample(String snippet) {
    String wanted = snippet.replaceAll("\\s", "");
    assertThat(
            Stream.of(".java", "pom.xml")
                .flatMap(ending -> Manual.files(Manual.ROOT.resolve("examples"), ending).stream())
                .anyMatch(file -> Manual.read(file).replaceAll("\\s", "").contains(wanted)))
        .as(snippet)
        .isTrue();
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("transcripts")
  void aTranscriptIsWhatTheCommandPrints(String transcript) {
    Run.assumeCompilerFor(transcript);
    String[] commandAndOutput = transcript.split("\n", 2);
    String answers =
        TYPED
            .matcher(transcript)
            .results()
            .map(typed -> typed.group(1) + "\n")
            .collect(Collectors.joining());
    assertThat(Run.answering(answers, arguments(commandAndOutput[0])).out())
        .isEqualTo(commandAndOutput[1]);
  }

  @Test
  void theStudyOfTheGuideWritesItsReport() {
    String[] args = arguments(Manual.blocks("studies.md", "sh").get(0));
    args[args.length - 1] = folder.toString();
    assertThat(Run.of(args).exit()).isZero();
    assertThat(folder.resolve("report.html")).content().contains("greenhouse.dpi");
  }

  @Test
  void theReplacementOfTheGuideGivesADiff() {
    assertThat(Run.of(arguments(Manual.blocks("repair.md", "sh").get(0))).out())
        .contains("\n+X1 (p=0.01, cost=2) := x1 <-> a & b\n");
  }

  @Test
  void theServerOfTheGuideStarts() {
    String[] args = arguments(Manual.blocks("web-page.md", "sh").get(0));
    assertThat(args[0]).isEqualTo("serve");
    try (Served served = Served.start(folder, Arrays.copyOfRange(args, 1, args.length))) {
      assertThat(served.address()).startsWith("http://127.0.0.1:");
    }
  }

  @Test
  void theSampleFileHasItsTwoDiagnoses() throws IOException {
    Path file =
        Files.writeString(folder.resolve("w.dpi"), Manual.blocks("dpi-format.md", "dpi").get(0));
    assertThat(Run.of("diagnose", file.toString(), "--json").diagnoses())
        .containsExactly("rain", "2");
  }

  @Test
  void theSampleTableGivesItsPriors() throws IOException {
    Path table =
        Files.writeString(
            folder.resolve("p.csv"), Manual.blocks("engines-and-measures.md", "csv").get(0));
    Dpi<?> dpi = new Loader().withPriors(table).load(Manual.ROOT.resolve("cases/adder.dpi")).dpi();
    assertThat(dpi.sentence("A2").orElseThrow().probability()).isEqualTo(0.1);
    assertThat(dpi.sentence("O1").orElseThrow().cost()).isEqualTo(3);
  }

  @Test
  void theSampleInquiryIsWhatOneNoSaves() {
    Path save = folder.resolve("s.json");
    Run.answering("no\n", "debug", "cases/adder.dpi", "--save", save.toString());
    assertThat(save).hasContent(Manual.blocks("saved-inquiry.md", "json").get(0));
  }
}
