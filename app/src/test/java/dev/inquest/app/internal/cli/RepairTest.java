package dev.inquest.app.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.inquest.core.input.Opener;
import dev.inquest.workflow.Unpacker;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class RepairTest {
  private static final String MODEL =
      "logic: propositional\r\n[knowledge]\r\n!a\r\n a  # é\r\na -> b\r\nc";
  private static final String REPAIRED = MODEL.replace("!a\r\n", "");

  @TempDir Path folder;

  private String file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text).toString();
  }

  private String at(String name) {
    return folder.resolve(name).toString();
  }

  private static Run repair(String input, String ids, String output, String... more) {
    return run(List.of(more), "repair", input, "--remove", ids, "--output", output);
  }

  private static Run run(List<String> more, String... args) {
    return Run.of(Stream.concat(Stream.of(args), more.stream()).toArray(String[]::new));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("faultyCases")
  void everyDiagnosisRepairsAndNoPartOfOneDoes(String name, String negative) throws IOException {
    List<String> options =
        negative.isEmpty() ? List.of("--json") : List.of("--json", "--negative", negative);
    String input = "cases/" + name;
    Run found = run(options, "diagnose", input, "--all");
    assertThat(found.diagnoses()).isNotEmpty();
    for (String ids : found.diagnoses()) {
      String output = at(ids + name);
      String fewer = ids.replaceFirst(",?[^,]*$", "");
      Run refused = run(options, "repair", input, "--remove", fewer, "--output", output);
      assertThat(refused.exit()).isEqualTo(2);
      assertThat(refused.json().get("symptoms")).isNotEmpty();
      assertThat(Path.of(output)).doesNotExist();

      Run run = run(options, "repair", input, "--remove", ids, "--output", output);
      assertThat(run.exit()).as(run.err()).isZero();
      assertThat(Run.ids(run.json().get("removed"))).isEqualTo(ids);
      assertThat(run(options, "check", output).exit()).isZero();
      List<String> kept = Files.readAllLines(Path.of(output));
      kept.removeIf(line -> line.startsWith("added") || line.startsWith("p cnf"));
      assertThat(Files.readAllLines(Run.ROOT.resolve(input))).containsSubsequence(kept);
    }
  }

  static Stream<Arguments> faultyCases() throws IOException {
    return CasesTest.rows()
        .map(Arguments::get)
        .filter(row -> (int) row[3] > 0)
        .map(row -> Arguments.of(row[0], row[1]));
  }

  @Test
  void otherBytesAreKeptAndASolutionIsShown() throws IOException {
    Run run = repair(file("m.dpi", MODEL), "1", at("r.dpi"));
    assertThat(Files.readString(folder.resolve("r.dpi"))).isEqualTo(REPAIRED);
    assertThat(run.out()).startsWith("Repaired").contains("a = ", "b = ", "c = ");
    try (Stream<Path> files = Files.list(folder)) {
      assertThat(files).hasSize(2);
    }
  }

  @Test
  void idsInOptionsMeanTheInputsSentences() throws IOException {
    String input = file("m.cnf", "p cnf 3 4\n-1 0\n1 0\n2 0\n3 0\n");
    Run run =
        repair(input, "1", at("r.cnf"), "--trust", "4", "--negative", "@1", "--positive", "@4");
    assertThat(run.exit()).as(run.err()).isZero();
    assertThat(folder.resolve("r.cnf")).hasContent("p cnf 3 3\n1 0\n2 0\n3 0\n");
  }

  @Test
  void onlyConfirmationsThatDoNotFollowAreAdded() throws IOException {
    JsonNode json =
        repair(
                file("m.dpi", MODEL),
                "1,3",
                at("r.dpi"),
                "--json",
                "--positive",
                "a | z ; b",
                "--positive",
                "b & d",
                "--positive",
                "d")
            .json();
    assertThat(json.get("added")).hasSize(1);
    assertThat(json.get("sentences").get(json.at("/added/0").asText()).get("text").asText())
        .isEqualTo("b & d");
    assertThat(Run.of("check", at("r.dpi"), "--negative", "a & b & d").exit()).isEqualTo(1);
  }

  @Test
  void anIncludedFileIsLeftAlone() throws IOException {
    file("part.cnf", "p cnf 1 2\n1 0\n-1 0\n");
    String input = file("m.dpi", "logic: propositional\n[knowledge]\n@include part.cnf\n");
    Files.createDirectory(folder.resolve("out"));
    assertThat(repair(input, "2", at("out/r.dpi")).exit()).isZero();
    assertThat(Run.of("check", at("out/r.dpi")).exit()).isZero();
    assertThat(folder.resolve("part.cnf")).hasContent("p cnf 1 2\n1 0\n-1 0\n");
  }

  @Test
  void nothingIsOverwrittenUnasked() throws IOException {
    String input = file("m.dpi", MODEL);
    Files.createSymbolicLink(folder.resolve("link.dpi"), Path.of("m.dpi"));
    Files.createSymbolicLink(folder.resolve("loose.dpi"), Path.of("absent.dpi"));
    Files.createLink(folder.resolve("hard.dpi"), Path.of(input));
    for (String name : List.of("m.dpi", "link.dpi", "loose.dpi", "hard.dpi", "no/r.dpi")) {
      Run run = repair(input, "1", at(name));
      assertThat(run.exit()).as(name).isEqualTo(2);
      assertThat(run.err()).startsWith(at(name) + ": ");
    }
    assertThat(repair(input, "1", at(".")).err()).startsWith(input + ": the file exists");
    assertThat(Files.readString(Path.of(input))).isEqualTo(MODEL);
    assertThat(folder.resolve("absent.dpi")).doesNotExist();

    var permissions = java.nio.file.attribute.PosixFilePermissions.fromString("rw-r-----");
    Files.setPosixFilePermissions(Path.of(input), permissions);
    assertThat(repair(input, "1", at("link.dpi"), "--force").exit()).isZero();
    assertThat(folder.resolve("link.dpi")).isSymbolicLink();
    assertThat(Files.readString(Path.of(input))).isEqualTo(REPAIRED);
    assertThat(Files.getPosixFilePermissions(Path.of(input))).isEqualTo(permissions);
  }

  @Test
  void anOutputThatTheResultIncludesIsRefused() throws IOException {
    String trusted = file("b.dpi", "logic: propositional\n[knowledge]\na\n");
    String input =
        file("m.dpi", "logic: propositional\n[knowledge]\n!a\n[background]\n@include b.dpi\n");
    assertThat(repair(input, "1", trusted, "--force").err()).contains("nothing is written");
    assertThat(Path.of(trusted)).hasContent("logic: propositional\n[knowledge]\na\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"gz", "xz", "lzma"})
  void aPackedNameIsPacked(String ending) throws IOException {
    Path output = folder.resolve("r.dpi." + ending);
    assertThat(repair(file("m.dpi", MODEL), "1", output.toString()).exit()).isZero();
    assertThat(Files.readAllBytes(output)[0])
        .isEqualTo(Map.of("gz", 0x1F, "xz", 0xFD, "lzma", 0x5D).get(ending).byteValue());
    assertThat(new Unpacker(Opener.files()).read(output))
        .asString(StandardCharsets.UTF_8)
        .isEqualTo(REPAIRED);
  }

  @Test
  void whatIsUndecidedIsNotCalledRepaired() throws IOException {
    Run outside = repair("cases/counted-parts.ofn", "", at("r.ofn"));
    assertThat(outside.exit()).isEqualTo(4);
    assertThat(outside.out()).startsWith("Undecided");
    assertThat(outside.out()).contains("No fault is left in the part that was checked");
    assertThat(folder.resolve("r.ofn")).exists();

    Run partly =
        repair(file("m.dpi", MODEL + "\r\n!c"), "1", at("r.dpi"), "--ignore", "5", "--json");
    assertThat(partly.exit()).isEqualTo(4);
    assertThat(partly.json().get("status").asText()).isEqualTo("undecided");
    assertThat(Files.readString(folder.resolve("r.dpi"))).isEqualTo(REPAIRED + "\r\n!c");
  }

  @Test
  void aClashOfTheTrustedPartIsNamed() {
    Run run = repair("cases/trusted-clash.dpi", "1", at("r.dpi"));
    assertThat(run.exit()).isEqualTo(3);
    assertThat(run.out()).contains("Not repaired", "!a");
  }

  @Test
  void theSolutionFitsTheObservation(@TempDir Path elsewhere) {
    Run run =
        Run.of(
            "repair",
            "examples/circuits/adder.bench",
            "--observe",
            "a1=1 a0=1 b1=0 b0=1 s2=0 s1=1 s0=0",
            "--remove",
            "carry",
            "--output",
            elsewhere.resolve("a.bench").toString(),
            "--json");
    assertThat(
            Stream.of("a1", "a0", "b1", "s1")
                .map(wire -> run.json().at("/solution/" + wire).asText()))
        .containsExactly("true", "true", "false", "true");
  }
}
