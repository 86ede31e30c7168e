package dev.inquest.app.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.io.StringReader;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;

class CiReportsTest {
  private static final Schema SARIF =
      SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7)
          .getSchema(CiReportsTest.class.getResourceAsStream("/schema/sarif-schema-2.1.0.json"));

  @TempDir Path folder;

  private String file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text).toString();
  }

  private static Run check(String format, String... args) {
    return Run.of(
        Stream.concat(Stream.of("check", format), Stream.of(args)).toArray(String[]::new));
  }

  /** Returns each result of a valid log as "RULE FILE:LINE". */
  private static List<String> sarif(int exit, String... args) {
    Run run = check("--sarif", args);
    assertThat(run.exit()).as(run.err()).isEqualTo(exit);
    assertThat(SARIF.validate(run.json())).isEmpty();
    List<String> results = new ArrayList<>();
    for (JsonNode result : run.json().at("/runs/0/results")) {
      JsonNode place = result.at("/locations/0/physicalLocation");
      String path = URI.create(place.at("/artifactLocation/uri").asText()).getPath();
      results.add(
          result.get("ruleId").asText()
              + " "
              + Path.of(path).getFileName()
              + ":"
              + place.at("/region/startLine"));
    }
    return results;
  }

  /** Returns each case as "NAME=OUTCOME". */
  private static List<String> junit(String... args) throws Exception {
    NodeList cases =
        DocumentBuilderFactory.newDefaultInstance()
            .newDocumentBuilder()
            .parse(new InputSource(new StringReader(check("--junit", args).out())))
            .getElementsByTagName("testcase");
    return IntStream.range(0, cases.getLength())
        .mapToObj(i -> (Element) cases.item(i))
        .map(
            test -> {
              NodeList outcome = test.getElementsByTagName("*");
              return test.getAttribute("name")
                  + "="
                  + (outcome.getLength() == 0 ? "passed" : outcome.item(0).getNodeName());
            })
        .toList();
  }

  @Test
  void theSchemaRefusesABadLog() {
    Run run = check("--sarif", "cases/adder.dpi");
    assertThat(SARIF.validate(new Run(0, run.out().replace("\"error\"", "\"bad\""), "").json()))
        .isNotEmpty();
  }

  @Test
  void everyContradictionIsListedThoughTheSymptomIsOne() throws Exception {
    String pairs =
        IntStream.range(0, 20)
            .mapToObj(i -> "p" + i + "\n!p" + i + "\n")
            .collect(Collectors.joining());
    String model =
        file("a b.dpi", "logic: propositional\n[knowledge]\n" + pairs + "q\n[negative]\nr\n");
    assertThat(sarif(1, model))
        .containsExactlyInAnyOrderElementsOf(
            IntStream.range(3, 43).mapToObj(line -> "inconsistent a b.dpi:" + line).toList());
    assertThat(junit(model))
        .containsExactly("requirement: consistency=failure", "negative: r=skipped");
    assertThat(check("--junit", model).out()).contains("(20 faults)", "!p19");
  }

  @Test
  void eachTestIsACaseAndFailsOnItsOwnLines() throws Exception {
    String model = file("m.dpi", "logic: propositional\n[knowledge]\na -> b\nb -> c\n!d\n");
    String tests =
        file(
            "t.dpi",
            """
            logic: propositional
            [positive]
            a -> c
            c
            [negative]
            a -> b
            b
            z
            [possible]
            a
            d
            """);
    assertThat(junit(model, "--tests", tests))
        .containsExactly(
            "requirement: consistency=passed",
            "negative: a -> b=failure",
            "negative: b=passed",
            "possible: a=passed",
            "possible: d=failure",
            "expected: a -> c=passed",
            "expected: c=failure",
            "stale: z=failure");
    assertThat(sarif(1, model, "--tests", tests))
        .containsExactlyInAnyOrder(
            "negative-test m.dpi:3",
            "inconsistent m.dpi:5",
            "missing-entailment t.dpi:4",
            "stale-test t.dpi:8");
  }

  @Test
  void faultsOfTrustedAndIncludedFilesAreShownThere() throws IOException {
    file(
        "base.dpi",
        "logic: owl\n[knowledge]\nA SubClassOf Nothing\nB SubClassOf Nothing\nC SubClassOf D\n");
    String model =
        file(
            "m.dpi",
            "logic: owl\n[background]\n@include base.dpi\n[knowledge]\nC DisjointWith D\n");
    assertThat(sarif(3, model))
        .contains(
            "unsatisfiable-class base.dpi:3",
            "unsatisfiable-class base.dpi:4",
            "unsatisfiable-class m.dpi:5")
        .doesNotContain("unsatisfiable-class base.dpi:5");
    assertThat(sarif(1, model, "--suspect-file", "base.dpi"))
        .contains("unsatisfiable-class base.dpi:5");
  }

  @Test
  void onlyAProofReadsAsPassed() throws Exception {
    String model = file("m.dpi", "logic: propositional\n[knowledge]\na\nb\n[negative]\nc\n");
    assertThat(sarif(0, model)).isEmpty();
    assertThat(junit(model)).hasSize(2).allMatch(test -> test.endsWith("=passed"));
    assertThat(sarif(4, model, "--ignore", "1")).containsExactly("undecided m.dpi:1");
    assertThat(junit(model, "--ignore", "1")).hasSize(2).allMatch(test -> test.endsWith("=error"));
    assertThat(junit(model, "--ignore", "1", "--negative", "b"))
        .noneMatch(test -> test.endsWith("=passed"));
    assertThat(Run.with("", () -> true, "check", model, "--junit").out()).contains("<error");
    assertThat(Run.with("", () -> true, "check", model, "--sarif").out()).contains("\"undecided\"");
  }

  @Test
  void badInputIsReportedOnItsLine() throws Exception {
    String model = file("m.dpi", "logic: propositional\n[knowledge]\na ->\n");
    assertThat(sarif(2, model)).containsExactly("error m.dpi:3");
    assertThat(junit(model)).containsExactly("requirement: reading=error");
    assertThat(check("--sarif", "cases/adder.dpi", "--json").exit()).isEqualTo(2);
  }

  @Test
  void markupInANameStaysText() throws Exception {
    String name = "\"]]><a>&\u0001\uFFFF[x](1)\"";
    String model =
        file(
            "m.dpi", "logic: propositional\n[knowledge]\n" + name + "\n[negative]\n" + name + "\n");
    assertThat(junit(model).get(1)).contains("]]><a>&").endsWith("=failure");
    assertThat(sarif(1, model)).containsExactly("negative-test m.dpi:3");
    assertThat(check("--sarif", model).out()).doesNotContain("](1)");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "masked.ofn",
        "child-with-own-fault.ofn",
        "outside-el.ofn",
        "trusted-clash.dpi",
        "empty-clause.cnf",
        "pair-test.dpi",
        "healthy.dpi"
      })
  void theReportsAgreeWithTheExitCode(String name) throws Exception {
    int exit = Run.of("check", "cases/" + name).exit();
    assertThat(sarif(exit, "cases/" + name).isEmpty()).isEqualTo(exit == 0);
    assertThat(junit("cases/" + name).stream().anyMatch(test -> test.endsWith("=failure")))
        .isEqualTo(exit == 1 || exit == 3);
  }
}
