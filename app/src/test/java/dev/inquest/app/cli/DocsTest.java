package dev.inquest.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs what the manual shows. */
class DocsTest {
  private static final Pattern WORD = Pattern.compile("'([^']*)'|(\\S+)");
  private static final Pattern TYPED = Pattern.compile("quit > (.*)");

  private static List<String> blocks(String page, String language) throws IOException {
    return Pattern.compile("```" + language + "\n(.*?)```", Pattern.DOTALL)
        .matcher(Files.readString(Run.ROOT.resolve("docs").resolve(page)))
        .results()
        .map(block -> block.group(1))
        .toList();
  }

  static List<String> transcripts() throws IOException {
    return blocks("command-line.md", "console");
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("transcripts")
  void aTranscriptIsWhatTheCommandPrints(String transcript) {
    String[] commandAndOutput = transcript.split("\n", 2);
    String[] args =
        WORD.matcher(commandAndOutput[0].substring("$ bin/inquest".length()))
            .results()
            .map(word -> word.group(word.group(1) != null ? 1 : 2))
            .toArray(String[]::new);
    String answers =
        TYPED
            .matcher(transcript)
            .results()
            .map(typed -> typed.group(1) + "\n")
            .collect(Collectors.joining());
    assertThat(Run.answering(answers, args).out()).isEqualTo(commandAndOutput[1]);
  }

  @Test
  void theSampleFileHasItsTwoDiagnoses(@TempDir Path folder) throws IOException {
    Path file =
        Files.writeString(folder.resolve("weather.dpi"), blocks("dpi-format.md", "dpi").get(0));
    assertThat(Run.of("diagnose", file.toString(), "--json").diagnoses())
        .containsExactly("rain", "2");
  }
}
