package dev.inquest.app.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Small ontologies that stand for huge ones are refused, and large honest ones are not. */
class OwlLimitsTest {
  private static final String OWL_XML = "<Ontology xmlns='http://www.w3.org/2002/07/owl#'>";

  @TempDir Path folder;

  private Run check(String name, String text) throws IOException {
    return Run.of("check", Files.writeString(folder.resolve(name), text).toString());
  }

  private Run functional(String axioms) throws IOException {
    return check("a.ofn", "Prefix(:=<urn:x:>) Ontology(" + axioms + ")");
  }

  private static String times(int count, IntFunction<String> line) {
    return IntStream.range(0, count).mapToObj(line).collect(Collectors.joining("\n"));
  }

  private static void assertSays(Run run, int exit, String words) {
    assertThat(run.out() + run.err()).contains(words);
    assertThat(run.exit()).isEqualTo(exit);
  }

  @ParameterizedTest
  @CsvSource({"99, 1, faulty", "100, 2, 100 levels", "50000, 2, 100 levels"})
  void nesting(int depth, int exit, String words) throws IOException {
    String end = "owl:Nothing" + ")".repeat(depth);
    assertSays(
        functional("SubClassOf(:A " + "ObjectSomeValuesFrom(:p ".repeat(depth) + end + ")"),
        exit,
        words);
    String sentence = "A SubClassOf " + "p some (".repeat(depth) + end;
    assertSays(check("a.dpi", "logic: owl\n[knowledge]\n" + sentence), exit, words);
  }

  @Test
  void blankNodesThatDoubleAtEachStep() throws IOException {
    String nodes =
        times(
            60, i -> "_:n%d owl:unionOf (_:n%d [owl:complementOf _:n%2$d]) .".formatted(i, i + 1));
    assertSays(check("a.ttl", "<#A> rdfs:subClassOf _:n0 .\n" + nodes), 2, "100000 parts");
  }

  @Test
  void entitiesMayAbbreviateButNotMultiply() throws IOException {
    String head = "<!DOCTYPE Ontology [<!ENTITY o 'urn:%s:'>]>" + OWL_XML;
    String body =
        times(2000, i -> "<Declaration><Class IRI='&o;C" + i + "'/></Declaration>") + "</Ontology>";
    assertSays(check("a.owx", head.formatted("x".repeat(100)) + body), 0, "No fault");
    assertSays(check("a.owx", head.formatted("x".repeat(9000)) + body), 2, "entities expand");
  }

  @Test
  void aDoctypeThatIsNeverClosed() throws IOException {
    String text = "<!DOCTYPE Ontology [<!ENTITY o \"urn:x:>]>" + OWL_XML + "</Ontology>";
    assertSays(check("a.owx", text), 2, "ends before its first element");
  }

  @ParameterizedTest
  @CsvSource({"ObjectMax", "ObjectMin", "ObjectExact", "DataMax", "DataMin", "DataExact"})
  void cardinalities(String kind) throws IOException {
    assertSays(
        functional("ClassAssertion(" + kind + "Cardinality(2147483647 :p) :i)"),
        4,
        "further than 1000");
  }

  @Test
  void chainsThatDoubleAtEachStep() throws IOException {
    String chains =
        times(
            40,
            i -> "SubObjectPropertyOf(ObjectPropertyChain(:p%d :p%1$d) :p%d)".formatted(i, i + 1));
    assertSays(
        functional(
            chains + "ObjectPropertyAssertion(:p0 :i :i) ObjectPropertyRange(:p40 owl:Nothing)"),
        1,
        "It is inconsistent");
  }
}
