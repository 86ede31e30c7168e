package dev.inquest.app.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs each row of {@code cases/reported/expected.tsv}. */
class ReportedCasesTest {
  private static final Path FOLDER = Run.ROOT.resolve("cases/reported");
  private static final Pattern WORD = Pattern.compile("'([^']*)'|\\S+");

  static Stream<Arguments> rows() throws IOException {
    return Files.readAllLines(FOLDER.resolve("expected.tsv")).stream()
        .skip(1)
        .map(line -> line.split("\t", -1))
        .map(row -> Arguments.of(row[1], List.of(row[2].split(" ", -1)), row[3], row[4]));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("rows")
  void givesTheRightAnswer(String command, List<String> exits, String count, String answer) {
    Run.assumeCompilerFor(command);
    List<String> args = new ArrayList<>();
    WORD.matcher(command)
        .results()
        .map(word -> word.group(1) == null ? word.group() : word.group(1))
        .map(word -> Files.isRegularFile(FOLDER.resolve(word)) ? "cases/reported/" + word : word)
        .forEach(args::add);
    args.add("--json");
    Run run = Run.of(args.toArray(String[]::new));
    assertThat(String.valueOf(run.exit())).as("%s%n%s", answer, run.err()).isIn(exits);
    if (!count.isEmpty()) {
      assertThat(run.json().path(args.get(0).equals("conflicts") ? "conflicts" : "diagnoses"))
          .as(answer)
          .hasSize(Integer.parseInt(count));
      assertThat(run.json().path("complete").asBoolean()).as(run.err()).isTrue();
    }
  }
}
