package dev.inquest.app.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RegressionTestsTest {
  @TempDir Path folder;

  private String file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text).toString();
  }

  private String model(String... suspects) throws IOException {
    return file(
        "m.dpi", "logic: propositional\n[knowledge]\n" + String.join("\n", suspects) + "\n");
  }

  private String at(String name) {
    return folder.resolve(name).toString();
  }

  /** Gives the replies, and returns the saved inquiry and the exported tests. */
  private List<String> kept(String replies, String... command) {
    String[] args =
        Stream.of(Stream.of("debug"), Stream.of(command), Stream.of("--save", at("s.json")))
            .flatMap(Function.identity())
            .toArray(String[]::new);
    Run run = Run.answering(replies + "\ntests " + at("t.dpi") + "\n", args);
    assertThat(folder.resolve("t.dpi")).as(run.out() + run.err()).exists();
    return List.of(at("s.json"), at("t.dpi"));
  }

  private static void assertExits(int exit, List<String> tests, String... command) {
    for (String file : tests) {
      Run run =
          Run.of(
              Stream.concat(Stream.of("check", "--tests", file), Stream.of(command))
                  .toArray(String[]::new));
      assertThat(run.exit()).as("%s%n%s%s", file, run.out(), run.err()).isEqualTo(exit);
    }
  }

  @Test
  void whatWasDeniedMustNotFollowAndWhatWasAffirmedMust() throws IOException {
    List<String> tests = kept("negative @2\npositive @1", model("a -> b", "b -> c", "a", "!c"));
    assertExits(1, tests, model("a -> b", "b -> c"));
    assertExits(0, tests, model("a -> b", "c -> b"));
    assertExits(0, tests, model("a -> d", "d -> b", "c -> b"));
    assertExits(1, tests, model("a -> b", "b -> d", "d -> c"));
    assertExits(1, tests, model("b -> a", "c -> b"));
    assertThat(Run.of("debug", at("m.dpi"), "--save", at("s.json")).err()).contains("--tests");
  }

  /** Truth tables decide each random model, beside the tests of one inquiry. */
  @Test
  void bothFilesAgreeWithTruthTables() throws IOException {
    List<String> tests =
        kept(
            "positive a | b\nnegative a ; c\npossible b\nin 1: possible !d\nin 1: negative a",
            model("a | b", "e", "!e", "c | d"));
    Random random = new Random(1);
    Set<Boolean> seen = new HashSet<>();
    for (int round = 0; round < 40; round++) {
      List<String> clauses = new ArrayList<>(List.of("a | !a | b | c | d"));
      IntPredicate holds = world -> true;
      for (int i = 0; i < 3; i++) {
        int x = random.nextInt(2);
        int y = random.nextInt(4);
        boolean sign = random.nextInt(4) > 0;
        clauses.add("abcd".charAt(x) + " | " + (sign ? "" : "!") + "abcd".charAt(y));
        holds = holds.and(world -> (world >> x & 1) == 1 || ((world >> y & 1) == 1) == sign);
      }
      List<Integer> worlds = IntStream.range(0, 16).filter(holds).boxed().toList();
      boolean passes =
          worlds.stream().allMatch(w -> (w & 3) != 0)
              && worlds.stream().anyMatch(w -> (w & 5) != 5)
              && worlds.stream().anyMatch(w -> (w & 11) == 2);
      seen.add(passes);
      assertExits(passes ? 0 : 1, tests, model(clauses.toArray(String[]::new)));
    }
    assertThat(seen).hasSize(2);
  }

  @Test
  void aProbeIsExportedWithItsObservation() throws IOException {
    String netlist = "INPUT(a)\nINPUT(b)\nOUTPUT(y)\nx = %s(a, b)\ny = %s(x)\n";
    String circuit = file("c.bench", netlist.formatted("AND", "NOT"));
    List<String> tests = kept("1", circuit, "--observe", "a=1 b=0 y=0");
    assertThat(folder.resolve("t.dpi")).content().contains("a=1 b=0 y=0 ; x=1");
    file("c.bench", netlist.formatted("OR", "NOT"));
    assertExits(0, tests, circuit, "--observe", "a=1 b=0 y=0");
    assertExits(0, tests.subList(1, 2), circuit);
    assertExits(1, tests.subList(0, 1), circuit, "--observe", "a=0 b=0 y=1");
    // This one gives the observed output, and only the probe tells it apart.
    file("c.bench", netlist.formatted("AND", "BUFF"));
    assertExits(1, tests, circuit, "--observe", "a=1 b=0 y=0");
  }

  @Test
  void aConstraintKeepsTheNumberThatItHad() throws IOException {
    String text = "logic: csp\n[variables]\nx in 1..9\n[knowledge]\nx <= %d\nx >= 5\n";
    List<String> tests = kept("negative @1\npositive @2", file("c.dpi", text.formatted(4)));
    assertExits(0, tests, file("c.dpi", text.formatted(6)));
    assertExits(1, tests, file("c.dpi", text.formatted(6).replace(">= 5", ">= 4")));
    assertExits(1, tests, file("c.dpi", text.formatted(3).replace("x >= 5", "x >= 1")));
  }

  @Test
  void aMiniZincInstanceOutlastsItsRule() throws IOException {
    Run.assumeCompilerFor(".mzn");
    String text =
        """
        array[1..2] of var 1..9: x;
        constraint :: "cap" forall(i in 1..2)(%s);
        constraint x[2] >= 3;
        """;
    List<String> tests = kept("negative @cap[2]", file("m.mzn", text.formatted("x[i] <= i")));
    assertExits(0, tests, file("m.mzn", text.formatted("x[i] <= i + 1")));
    String back = text.formatted("x[i] < 3").replace(">= 3", ">= 1");
    assertExits(1, tests, file("m.mzn", back));
    assertExits(1, tests, file("m.mzn", text.formatted("x[i] <= 7").replace("x", "y")));
  }

  @Test
  void aSentenceThatCannotBeTypedLeavesTheCheckUndecidedOnceItIsGone() throws IOException {
    String text =
        """
        <instance format="XCSP3" type="CSP">
        <variables><var id="x"> 1..99 </var><var id="y"> 1..99 </var></variables>
        <constraints>
        <extension id="t"><list> x y </list><supports> %s </supports></extension>
        <intension id="e"> %s </intension>
        </constraints></instance>
        """;
    // So long a table is shown cut short.
    String table =
        IntStream.range(1, 99)
            .mapToObj(i -> "(" + i + "," + (i + 1) + ")")
            .collect(Collectors.joining());
    List<String> tests = kept("negative @t", file("m.xml", text.formatted(table, "eq(x,y)")));
    assertExits(1, tests, file("m.xml", text.formatted(table, "lt(x,y)")));
    assertExits(4, tests, file("m.xml", text.formatted(table + "(2,2)", "eq(x,y)")));
  }

  @Test
  void outvotedAndSkippedAnswersAreNoTests() throws IOException {
    String model = model("a", "!a");
    kept("skip\nundo\nno", model, "--slips", "0.2");
    Files.delete(folder.resolve("t.dpi"));
    Files.delete(folder.resolve("s.json"));
    // The first answer calls one of them wrong, and the volunteered test case overrules it.
    String asked =
        Run.of("query", model, "--slips", "0.2", "--json").json().at("/query/ids/0").asText();
    List<String> tests = kept("no\npositive @" + asked, model, "--slips", "0.2");
    assertThat(folder.resolve("t.dpi"))
        .content()
        .contains("[positive]")
        .doesNotContain("[negative]");
    assertExits(0, tests, model(asked.equals("1") ? "a" : "!a"));

    file("s.json", Files.readString(folder.resolve("s.json")).replace("\"outvoted\"", "\"other\""));
    assertExits(2, tests.subList(0, 1), at("m.dpi"));
    assertThat(Run.answering("skip\ntests\n", "debug", model("a", "!a")).out())
        .contains("no answer to keep");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          cases/adder.dpi         | propositional | [positive] | a -> gone
          cases/adder.dpi         | propositional | [negative] | @gone
          examples/harbour.ofn    | owl           | [negative] | Ship SubClassOf gone
          examples/harbour.ofn    | owl           | [possible] | Ship SubClassOf <urn:x:gone>
          cases/self-modulo.dpi   | csp           | [negative] | gone < 3
          """)
  void aTestAboutAMissingNameFailsAndNamesIt(
      String model, String logic, String section, String test) throws IOException {
    String tests =
        file("t.dpi", "logic: %s\n%s\n%s\n%3$s ; %3$s\n".formatted(logic, section, test));
    Run check = Run.of("check", model, "--tests", tests, "--json");
    assertThat(check.exit()).isOne();
    assertThat(check.json().get("symptoms"))
        .filteredOn(symptom -> symptom.get("kind").asText().equals("stale-test"))
        .hasSize(2)
        .allMatch(symptom -> symptom.get("subject").asText().matches(".*t.dpi:[34]: .*gone'.*"));
    assertThat(Run.of("diagnose", model, "--tests", tests).err())
        .contains("t.dpi:3: This test fails");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          logic: propositional/[negative]/a ->     | t.dpi:3:
          logic: owl                               | t.dpi:1: these tests are in the logic
          logic: propositional/[knowledge]/a       | t.dpi:3: a file of tests holds no suspects
          logic: propositional/[negativ]/a         | t.dpi:2: unknown section
          logic: propositional/[positive]/@given a | t.dpi:3: @given is out of place
          {}                                       | no saved inquiry
          """)
  void aMalformedFileIsBadInput(String lines, String message) throws IOException {
    Run run = Run.of("check", model("a"), "--tests", file("t.dpi", lines.replace('/', '\n')));
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains(message);
  }

  @Test
  void testsNarrowTheDiagnosesOfOtherCommands() throws IOException {
    String tests = file("t.dpi", "logic: propositional\n[negative]\na -> c\n[positive]\na -> b\n");
    Run run = Run.of("diagnose", model("a -> b", "b -> c"), "--tests", tests, "--json");
    assertThat(run.diagnoses()).containsExactly("2");
  }

  @Test
  void anExportAddsToAFileOfTestsAndReplacesNoOther() throws IOException {
    String model = model("a -> b", "b -> c", "a", "!c");
    String old = "logic: propositional\n[negative]\nb -> c  # mine";
    file("t.dpi", old);
    kept("negative @2\npositive @1", model);
    assertThat(folder.resolve("t.dpi")).hasContent(old + "\n[positive]  # must follow\na -> b\n");
    String before = Files.readString(Path.of(model));
    assertThat(Run.answering("no\ntests " + model + "\n", "debug", model).out())
        .contains("left as it is");
    assertThat(Path.of(model)).hasContent(before);
  }

  @Test
  void aTestAboutAnAnonymousIndividualDoesNotPassOnceAnEditRenamesIt() throws IOException {
    String text = "Prefix(:=<http://example.org/#>) Ontology(ClassAssertion(:B _:x) %s)";
    String model = file("m.ofn", text.formatted("ClassAssertion(:A _:x) DisjointClasses(:A :B)"));
    String id = Run.of("check", model).out().replaceFirst("(?s).*Type B +\\[(\\w+),.*", "$1");
    List<String> tests = kept("negative @" + id, model);
    assertExits(1, tests, file("m.ofn", text.formatted("ClassAssertion(:A _:x)")));
    assertExits(4, tests, file("m.ofn", text.formatted("ClassAssertion(:C _:x)")));
  }
}
