package dev.inquest.app.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReplaceTest {
  private static final String LOGIC = "logic: propositional\n[knowledge]\n";
  private static final String PART = LOGIC + "p (cost=2) := !a  # mine\nq := c\n";
  private static final String MAIN =
      LOGIC + "@include sub/part.dpi\nm := !b\n[background]\na & b\n";

  @TempDir Path folder;

  private String file(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), text).toString();
  }

  private String text(String name) throws IOException {
    return Files.readString(folder.resolve(name));
  }

  private static Run repair(String input, String... more) {
    return Run.of(
        Stream.concat(Stream.of("repair", input), Stream.of(more)).toArray(String[]::new));
  }

  private String twoFiles() throws IOException {
    file("sub/part.dpi", PART);
    return file("m.dpi", MAIN);
  }

  @Test
  void theLabelAttributesAndCommentStay() throws IOException {
    String input = file("m.dpi", LOGIC + "  r (p=0.2) := !a  # why\r\nc\n[background]\na");
    Run run = repair(input, "--replace", "r=b; a -> d", "--in-place", "--json");
    assertThat(text("m.dpi"))
        .isEqualTo(
            LOGIC + "  r (p=0.2) := b  # why\r\n  r-2 (p=0.2) := a -> d\nc\n[background]\na");
    assertThat(run.json().get("replaced"))
        .hasToString("[{\"id\":\"r\",\"with\":[\"b\",\"a -> d\"]}]");
    assertThat(run.json().get("added")).isEmpty();
  }

  @Test
  void aTestCaseKeepsItsMeaningWhenSentencesMoveOrChange() throws IOException {
    String input = file("m.dpi", LOGIC + "a\nb\n[positive]\n@2\n[negative]\n@1\n");
    assertThat(repair(input, "--replace", "1=c;d", "--in-place").exit()).isZero();
    assertThat(text("m.dpi")).isEqualTo(LOGIC + "c\n1-2 := d\nb\n[positive]\nb\n[negative]\na\n");
  }

  @Test
  void whatFollowsFromAReplacementIsNotAdded() throws IOException {
    String input = file("m.dpi", LOGIC + "x := !a & b\n[positive]\na\nb\nc\n");
    assertThat(repair(input, "--replace", "x=a & b", "--in-place").exit()).isZero();
    assertThat(text("m.dpi")).startsWith(LOGIC + "x := a & b\nadded := c\n[positive]");
  }

  @Test
  void anInstanceLeavesItsRuleAndAWholeRuleKeepsItsLabel() throws IOException {
    String model =
        """
        logic: csp
        [variables]
        x[1..3] in 0..9
        [knowledge]
        cap (cost=3) := forall i in 1..3: x[i] <= 4  # note
        [background]
        x[2] = 5
        """;
    String input = file("m.dpi", model);
    Run run = repair(input, "--replace", "cap[2]=x[2] <= 5", "--in-place");
    assertThat(text("m.dpi")).as(run.err()).contains("# note\ncap-2 (cost=3.0) := x[2] <= 5\n");
    assertThat(Run.of("check", input).exit()).isZero();
    assertThat(Run.of("check", input, "--positive", "x[3] = 5").exit()).isEqualTo(1);

    file("m.dpi", model);
    assertThat(repair(input, "--replace", "cap=x[1] <= 4", "--in-place").exit()).isZero();
    assertThat(text("m.dpi")).contains("\ncap (cost=3) := x[1] <= 4  # note\n[background]");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"x=a &", "x=", "x", "=a", "z=a", "x=!a", "x=b,y=!b", "x=b,x=c", "y=b", "b1=a"})
  void aBadReplacementWritesNothing(String values) throws IOException {
    String model = LOGIC + "x := !a\ny := c\n[background]\na\n";
    Stream<String> options = Stream.of(values.split(",")).map(value -> "--replace=" + value);
    Run run =
        repair(
            file("m.dpi", model),
            Stream.concat(options, Stream.of("--in-place")).toArray(String[]::new));
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err().lines().filter(line -> !line.startsWith("warning"))).hasSize(2);
    assertThat(text("m.dpi")).isEqualTo(model);
  }

  @Test
  void replacementsThatClashAreBothNamed() throws IOException {
    String input = file("m.dpi", LOGIC + "x := !a\ny := a\n");
    assertThat(repair(input, "--replace", "x=b", "--replace", "y=!b", "--diff").err())
        .contains("Tried to replace", "[x', replacement]", "[y', replacement]");
  }

  @Test
  void whatIsLostIsCountedAndNamed() throws IOException {
    String input =
        file(
            "m.dpi",
            """
            logic: owl
            [knowledge]
            d := DisjointClasses: A, B, C, D
            [background]
            X SubClassOf A and B
            """);
    JsonNode removal = repair(input, "--remove", "d", "--diff", "--json").json();
    JsonNode fix =
        repair(
                input,
                "--replace",
                "d=DisjointClasses: A, C, D; DisjointClasses: B, C, D",
                "--diff",
                "--json")
            .json();
    assertThat(removal.get("lost").asInt()).isGreaterThanOrEqualTo(6);
    assertThat(removal.get("firstLost")).hasSize(3);
    assertThat(fix.get("lost").asInt()).isOne();
    assertThat(repair(input, "--remove", "d", "--in-place").out())
        .contains("The repair loses " + removal.get("lost"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"r.dpi", "m.dpi"})
  void oneOutputFileLeavesAnIncludedFileAlone(String name) throws IOException {
    Run run =
        repair(
            twoFiles(),
            "--replace",
            "p=d",
            "--remove",
            "m",
            "--force",
            "--output",
            folder + "/" + name);
    assertThat(text(name))
        .as(run.err())
        .isEqualTo(LOGIC + "p (cost=2.0) := d\nq := c\n[background]\na & b\n");
    assertThat(text("sub/part.dpi")).isEqualTo(PART);
  }

  @ParameterizedTest
  @ValueSource(strings = {"--in-place", "--output=~/out/"})
  void eachFileTakesItsOwnPart(String where) throws IOException {
    Stream<String> options =
        Stream.of(("--json --replace=p=d --remove=m " + where).split(" "))
            .map(o -> o.replace("~", folder.toString()));
    Run run = repair(twoFiles(), options.toArray(String[]::new));
    String out = where.endsWith("/") ? "out/" : "";
    assertThat(text(out + "m.dpi")).isEqualTo(MAIN.replace("m := !b\n", ""));
    assertThat(text(out + "sub/part.dpi")).isEqualTo(PART.replace("!a", "d"));
    assertThat(text("sub/part.dpi").equals(PART)).isEqualTo(!out.isEmpty());
    assertThat(run.json().get("files").findValuesAsText("output"))
        .containsExactly(
            folder.resolve(out + "m.dpi").toString(),
            folder.resolve(out + "sub/part.dpi").toString());
  }

  @Test
  void theMainFileIsNotTouchedForAChangeInAPartNorWrittenOverIt() throws IOException {
    String part = file("a.cnf", "p cnf 2 3\n1 0\n-1 0\n2 0\n");
    String input = file("m.dpi", LOGIC + "@include a.cnf\nz\n");
    assertThat(repair(input, "--remove", "2", "--output", part, "--force").err())
        .contains("--in-place");
    assertThat(repair(input, "--remove", "2", "--in-place").exit()).isZero();
    assertThat(text("a.cnf")).isEqualTo("p cnf 2 2\n1 0\n2 0\n");
    assertThat(text("m.dpi")).isEqualTo(LOGIC + "@include a.cnf\nz\n");
  }

  @Test
  void oneFileInTheWayStopsThemAll() throws IOException {
    file("out/sub/part.dpi", "mine");
    assertThat(repair(twoFiles(), "--remove", "p,m", "--output", folder + "/out").exit())
        .isEqualTo(2);
    assertThat(folder.resolve("out/m.dpi")).doesNotExist();
    assertThat(text("out/sub/part.dpi")).isEqualTo("mine");
  }

  @Test
  void theDialogueWritesAFolderWhereOneFileWillNotDo() throws IOException {
    String input = twoFiles();
    file("sub/part.dpi", PART + "[background]\ne\n");
    Run run = Run.answering("repair\n", "debug", input);
    assertThat(text("m.repaired/sub/part.dpi")).as(run.out()).doesNotContain("!a");
    assertThat(text("m.repaired/m.dpi")).doesNotContain("!b");
    assertThat(Run.answering("repair\nno\n", "debug", input).out())
        .contains("exist. Replace them?");
  }

  @Test
  void aDiffAloneWritesNothingAndIsAllTheOutput() throws IOException {
    Run run = repair(twoFiles(), "--remove", "p,m", "--diff");
    assertThat(run.exit()).isZero();
    assertThat(run.out().lines()).allMatch(line -> line.matches("[-+@ ].*")).contains("-m := !b");
    assertThat(repair(twoFiles(), "--remove", "m", "--replace", "p=c", "--diff").out())
        .contains("# mine\n+p (cost=2) := c  # mine\n");
    assertThat(run.err()).contains("Removed:");
    assertThat(text("m.dpi")).isEqualTo(MAIN);
    assertThat(repair(twoFiles(), "--remove", "p", "--diff").out()).isEmpty();
  }
}
