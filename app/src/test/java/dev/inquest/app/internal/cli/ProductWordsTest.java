package dev.inquest.app.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** People are told and asked about products, and programs about sentences. */
class ProductWordsTest {
  /** Two chains of implications, each of which kills its first feature. */
  private static final List<String> CONSTRAINTS =
      List.of("A => B", "B => C", "C => !A", "D => E", "E => F", "F => !D");

  private static final Pattern PRODUCT =
      Pattern.compile("a car with ((?:no )?[A-F]\\b(?:(?:, | and )(?:no )?[A-F]\\b)*)");

  @TempDir Path folder;

  private String model(List<String> constraints) throws IOException {
    String tree = "features\n Car\n  optional\n   A\n   B\n   C\n   D\n   E\n   F\nconstraints\n ";
    return Files.writeString(folder.resolve("m.uvl"), tree + String.join("\n ", constraints) + "\n")
        .toString();
  }

  private static boolean has(int product, String literal) {
    return (product >> (literal.charAt(literal.length() - 1) - 'A') & 1)
        == (literal.length() == 1 ? 1 : 0);
  }

  /** Tries every product against the constraints that are right. */
  private static boolean shouldBePossible(String words, List<String> right) {
    return IntStream.range(0, 64)
        .anyMatch(
            p ->
                Stream.of(words.split(", | and ")).allMatch(part -> has(p, part))
                    && right.stream()
                        .allMatch(c -> !has(p, c.substring(0, 1)) || has(p, c.substring(5))));
  }

  @ParameterizedTest
  @CsvSource({"1,4,false", "2,6,false", "3,5,false", "1,6,true", "2,5,true", "3,4,true"})
  void aTruthfulUserEndsAtThePlantedConstraints(int first, int second, boolean oneByOne)
      throws IOException {
    List<String> planted = List.of(CONSTRAINTS.get(first - 1), CONSTRAINTS.get(second - 1));
    List<String> right = CONSTRAINTS.stream().filter(c -> !planted.contains(c)).toList();
    String[] command = {"debug", model(CONSTRAINTS), "--questions", "entailed"};
    StringBuilder replies = new StringBuilder();
    Run run = Run.answering("", command);
    for (int asked = 0; run.exit() == ExitCode.UNDECIDED && asked < 12; asked++) {
      String out = run.out();
      String question = out.substring(out.lastIndexOf("\nQuestion "), out.lastIndexOf("yes / no"));
      assertThat(question).contains("be possible?").doesNotContain("rules out");
      List<String> said =
          PRODUCT
              .matcher(question)
              .results()
              .map(m -> shouldBePossible(m.group(1), right) ? "yes" : "no")
              .toList();
      for (int i = 0; oneByOne && i < said.size(); i++) {
        replies.append(said.get(i)).append(' ').append(i + 1).append(' ');
      }
      replies.append(oneByOne ? "" : said.contains("yes") ? "yes" : "no").append('\n');
      run = Run.answering(replies.toString(), command);
    }
    String out = Run.answering(replies + "answers\n", command).out();
    assertThat(out.substring(out.indexOf("Found the fault")).split("\n\n", -1)[1])
        .contains(planted)
        .doesNotContain(right);
    Matcher answer =
        Pattern.compile(
                "(?m)^(?:Answer \\d+:|  and) (should be|should not be|none should be) possible\\n"
                    + "(.*)")
            .matcher(out);
    assertThat(answer.results())
        .isNotEmpty()
        .allSatisfy(
            m ->
                assertThat(
                        shouldBePossible(
                            PRODUCT
                                .matcher(m.group(2))
                                .results()
                                .findFirst()
                                .orElseThrow()
                                .group(1),
                            right))
                    .isEqualTo(m.group(1).equals("should be")));
  }

  @Test
  void eachAnswerIsSaidToRuleOutWhatItDoes() throws IOException {
    String model = model(CONSTRAINTS.subList(0, 3));
    JsonNode query =
        Run.of("query", model, "--questions", "entailed", "--json").json().get("query");
    int denied = query.get("positive").size();
    assertThat(denied).isNotEqualTo(query.get("negative").size());
    String words = query.get("ruledOut").elements().next().asText();
    assertThat(Run.of("query", model, "--questions", "entailed").out())
        .contains(words, "Yes would rule out " + denied, "yes:  --negative", "no:   --positive");
    assertThat(Run.of("query", model, "--questions", "entailed", "--markdown").out())
        .contains(
            "`" + words + "`", "Yes would rule out " + (denied == 1 ? "diagnosis " : "diagnoses "));
    assertThat(Run.answering("why\nhelp\n", "debug", model, "--questions", "entailed").out())
        .contains("Yes would rule out " + denied, "it should be possible")
        .doesNotContain("shown is true");
    assertThat(Run.of("query", model).out()).contains("Is this true?", "yes:  --positive");
  }

  @Test
  void aProgramAndTheSaveFileSpeakOfSentences() throws IOException {
    String model = model(CONSTRAINTS);
    Path program = folder.resolve("program.json");
    Path person = folder.resolve("person.json");
    Run run =
        Run.answering(
            "why\nyes\n",
            "debug",
            model,
            "--questions",
            "entailed",
            "--json",
            "--save",
            program.toString());
    assertThat(run.err()).contains("true?").doesNotContain("possible?");
    Run.answering("none\n", "debug", model, "--questions", "entailed", "--save", person.toString());
    assertThat(person).hasSameTextualContentAs(program).content().contains("\"positive\"");
  }

  @Test
  void anInconsistencyIsSaidInTermsOfProducts() throws IOException {
    String model = model(List.of("A <=> B", "B <=> C", "C <=> !A"));
    for (String command :
        List.of("check", "debug", "check --markdown", "check --sarif", "check --junit")) {
      assertThat(
              Run.of(
                      Stream.concat(Stream.of(command.split(" ")), Stream.of(model))
                          .toArray(String[]::new))
                  .out())
          .contains("void: no product exists");
    }
    assertThat(Run.of("check", model, "--json").json().at("/symptoms/0/kind").asText())
        .isEqualTo("inconsistent");
    assertThat(Run.of("check", model, "--select", "C").out()).doesNotContain("these choices");
    assertThat(Run.of("check", model(List.of("A => B")), "--select", "A,!B").out())
        .contains("no product has these choices")
        .doesNotContain("void");
  }

  @Test
  void choicesAreNotAskedAsPossibleProducts() {
    assertThat(
            Run.of(
                    "query",
                    "examples/features/car.uvl",
                    "--select",
                    "Manual,HandsFree,!Radio",
                    "--questions",
                    "entailed")
                .out())
        .contains("Is this true?", "Bluetooth")
        .doesNotContain("possible?");
  }
}
