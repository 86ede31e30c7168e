package dev.inquest.app.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EncodingTest {
  private static final Charset WINDOWS = Charset.forName("windows-1252");
  private static final String CHAIN =
      """
      logic: propositional
      [knowledge]
      café -> thé
      thé -> crème
      crème -> bière
      bière -> pâté
      [background]
      café
      !pâté
      """;

  @TempDir Path folder;

  private String windows(String name, String text) throws IOException {
    return Files.write(folder.resolve(name), text.getBytes(WINDOWS)).toString();
  }

  private static Run withOption(String... args) {
    return Run.of(
        Stream.concat(Stream.of(args), Stream.of("--encoding", "windows-1252"))
            .toArray(String[]::new));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          m.dpi | logic: propositional~# é€~[knowledge]~a~!a~
          m.cnf | p cnf 1 2~c é€~1 0~-1 0~
          m.ofn | Ontology(~# é€~SubClassOf(<urn:é> owl:Nothing)~)~
          m.ttl | @prefix owl: <http://www.w3.org/2002/07/owl#> .~# é€~<urn:é> a owl:Class ; owl:equivalentClass owl:Nothing .~
          m.obo | format-version: 1.2~! é€~[Term]~id: X:1~is_a: X:2~disjoint_from: X:2~
          m.owx | <Ontology xmlns="http://www.w3.org/2002/07/owl#">~<!-- é€ -->~<SubClassOf><Class IRI="urn:é"/><Class IRI="http://www.w3.org/2002/07/owl#Nothing"/></SubClassOf></Ontology>~
          m.xml | <instance format="XCSP3" type="CSP">~<!-- é€ -->~<variables><var id="x">0 1</var></variables><constraints><intension>gt(x,1)</intension></constraints></instance>~
          """)
  void eachFormatNeedsTheOptionAndIsRepairedInThatEncoding(String name, String text)
      throws IOException {
    String model = windows(name, text.replace('~', '\n'));
    Run refused = Run.of("check", model);
    assertThat(refused.exit()).isEqualTo(2);
    assertThat(refused.err()).contains(name + ":2: this line is not UTF-8", "--encoding NAME");

    String id = withOption("diagnose", model, "--json").json().at("/diagnoses/0/ids/0").asText();
    Path output = folder.resolve("new-" + name);
    Run repair = withOption("repair", model, "--remove", id, "--output", output.toString());
    assertThat(repair.exit()).as(repair.err()).isZero();
    assertThat(Files.readString(output, WINDOWS)).contains("é€");
  }

  /** No cut takes an axiom out of an XML entity, or from behind a keyword in lower case. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          m.omn | Ontology: <urn:m> # remark~Class: <urn:é€>~Class: <urn:a>~subclassof: owl:Nothing, <urn:é€>~
          m.owx | <!DOCTYPE Ontology [<!ENTITY bad "<SubClassOf><Class IRI='urn:a'/><Class IRI='http://www.w3.org/2002/07/owl#Nothing'/></SubClassOf>">]><Ontology xmlns="http://www.w3.org/2002/07/owl#"><!-- remark -->&bad;<SubClassOf><Class IRI="urn:a"/><Class IRI="urn:é€"/></SubClassOf></Ontology>
          """)
  void aFileThatIsWrittenAnewKeepsItsEncoding(String name, String text) throws IOException {
    String model = windows(name, text.replace('~', '\n'));
    String id = withOption("diagnose", model, "--json").json().at("/diagnoses/0/ids/0").asText();
    Path output = folder.resolve("new-" + name);
    Run repair = withOption("repair", model, "--remove", id, "--output", output.toString());
    assertThat(repair.exit()).as(repair.err()).isZero();
    String written = Files.readString(output, WINDOWS);
    assertThat(written).contains("é€").doesNotContain("remark");
    assertThat(written.contains("encoding=\"windows-1252\"")).isEqualTo(name.endsWith("owx"));
    assertThat(withOption("check", output.toString(), "--negative", "a SubClassOf <urn:é€>").exit())
        .isEqualTo(1);
  }

  @Test
  void theOptionHoldsForEachFileThatNamesNoEncoding() throws IOException {
    windows("part.dpi", "logic: propositional\n[knowledge]\nthé := café -> thé\n");
    String model = windows("m.dpi", "logic: propositional\n[knowledge]\n@include part.dpi\n");
    Path marked =
        Files.writeString(
            folder.resolve("b.dpi"), "\uFEFFlogic: propositional\n[knowledge]\ncafé\n!thé\n");
    assertThat(withOption("check", model, "--background", marked.toString()).exit()).isEqualTo(1);
    assertThat(Run.of("check", model).err()).contains("part.dpi:3: this line is not UTF-8");
  }

  @Test
  void aBadByteInAnImportIsNamed() throws IOException {
    windows("other.ofn", "Ontology(<urn:part>\n# é\nSubClassOf(<urn:a> owl:Nothing))");
    Run run =
        Run.of(
            "check",
            windows("m.ofn", "Ontology(<urn:m> Import(<urn:part>) SubClassOf(<urn:b> <urn:a>))"));
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains("other.ofn:2: this line is not UTF-8");
  }

  @Test
  void anInquiryThatReleaseOneSavedOnAWindowsFileResumes() throws IOException {
    Path save = folder.resolve("s.json");
    Files.copy(getClass().getResourceAsStream("/stored-1-encodings/inquiry.json"), save);
    Run run = withOption("debug", windows("m.dpi", CHAIN), "--save", save.toString());
    assertThat(run.out()).contains("with 1 answer");
    assertThat(run.err()).doesNotContain("warning");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "m.dpi | logic: propositional~[knowledge]~a~!a~ | 雨",
        "m.ofn | Ontology(Declaration(DataProperty(<urn:p>)) SubClassOf(<urn:a> owl:Nothing)) |"
            + " SubClassOf(<urn:a> DataHasValue(<urn:p> \"雨\"))"
      })
  void aSentenceThatTheEncodingLacksIsNotWritten(String name, String text, String added)
      throws IOException {
    String model = windows(name, text.replace('~', '\n'));
    String id = Run.of("diagnose", model, "--json").json().at("/diagnoses/0/ids/0").asText();
    Path output = folder.resolve("new-" + name);
    Run run =
        withOption(
            "repair", model, "--remove", id, "--positive", added, "--output", output.toString());
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains("'雨'", "windows-1252", "Save the file as UTF-8");
    assertThat(output).doesNotExist();
  }

  @Test
  void utf16WithoutAMarkNeedsTheOption() throws IOException {
    String model =
        Files.writeString(folder.resolve("m.dpi"), CHAIN, StandardCharsets.UTF_16LE).toString();
    assertThat(Run.of("check", model).err()).contains("--encoding UTF-16LE");
    assertThat(Run.of("check", model, "--encoding", "utf-16le").exit()).isEqualTo(1);
    assertThat(Run.of("check", model, "--encoding", "windows 1252").err())
        .contains("unknown encoding", "windows-1252");
  }
}
