package dev.inquest.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Installs the archive as the manual says, read-only and in a path with spaces, and uses it. */
@DisabledOnOs(OS.WINDOWS)
class ReleaseArchiveIT {
  private static final String VERSION = System.getProperty("inquest.version");
  private static final String NAME = "inquest-" + VERSION;

  @TempDir static Path folder;
  private static Shell shell;
  private static List<String> manual;

  @BeforeAll
  static void install() throws Exception {
    manual =
        Pattern.compile("```sh\n(.*?)```", Pattern.DOTALL)
            .matcher(Files.readString(Shell.ROOT.resolve("docs/installing.md")))
            .results()
            .map(block -> block.group(1))
            .toList();
    shell = new Shell(Files.createDirectory(folder.resolve("a new user")));
    for (String file : List.of(NAME + ".tar.gz", NAME + ".zip")) {
      Files.copy(Shell.ROOT.resolve("app/target").resolve(file), shell.home().resolve(file));
    }
    String steps = manual.get(0).replaceFirst("\n", "\nchmod -R a-w " + NAME + "\n");
    assertThat(shell.output(steps)).isEqualTo("inquest " + VERSION + "\n");
    shell.output("mkdir zip; cd zip; \"$JAVA_HOME/bin/jar\" xf ../*.zip");
    // A second start, while the first one's class data is being made.
    shell.output(
        "inquest --version; until [ -f .cache/inquest/*/classes.jsa ]; do sleep 0.2; done");
  }

  /** The superuser may write anywhere, so the permissions alone prove nothing. */
  @AfterAll
  static void theInstallationIsStillWhatTheZipHolds() throws Exception {
    shell.output("chmod -R u+w " + NAME + "; diff -r " + NAME + " zip/" + NAME);
  }

  @ParameterizedTest
  @ValueSource(strings = {"greenhouse.dpi", "rota.dpi", "harbour.ofn"})
  void debugEndsInARepairThatCheckPasses(String example) throws Exception {
    String model = NAME + "/examples/" + example;
    String repaired = "my repaired " + example;
    String answers = "no\\n".repeat(8) + "repair " + repaired + "\\nquit\\n";
    assertThat(
            shell.output(
                "printf '%s' | inquest debug %s --questions single".formatted(answers, model)))
        .contains("The model is faulty", "Found the fault");
    assertThat(shell.output("inquest check '" + repaired + "' --json")).contains("\"ok\"");
  }

  @Test
  void laterRunsMapTheirClassesFromTheOneArchive() throws Exception {
    String log =
        shell.output(
            """
            INQUEST_JAVA_OPTS=-Xlog:class+load inquest serve --no-browser >log 2>said &
            trap 'kill $!; wait' EXIT
            until grep -qs 'stops the server' said; do kill -0 $!; sleep 0.2; done
            cat log
            """);
    assertThat(log.lines().filter(line -> line.contains("source: shared objects file")))
        .anyMatch(line -> line.contains(" dev.inquest.app.Main "))
        .anyMatch(line -> line.contains(" org.eclipse.jetty.server.Server "));
    try (Stream<Path> entries = Files.list(shell.home().resolve(".cache/inquest"))) {
      assertThat(entries).hasSize(1);
    }
  }

  @Test
  void itRunsWhereNoCacheCanBeWritten() throws Exception {
    assertThat(shell.output("INQUEST_CACHE=/dev/null/cache inquest --help")).contains("Commands:");
  }

  /** Java 24 and later refuse this file unless they are told otherwise. */
  @Test
  void anOntologyMayBeDeepAndUseManyEntities() throws Exception {
    String some = "<owl:Restriction><owl:onProperty rdf:resource='&e;p'/><owl:someValuesFrom>";
    Files.writeString(
        shell.home().resolve("deep.owl"),
        """
        <!DOCTYPE rdf:RDF [<!ENTITY e "http://example.org/a/name/of/the/usual/length#">]>
        <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#"
          xmlns:rdfs="http://www.w3.org/2000/01/rdf-schema#" xmlns:owl="http://www.w3.org/2002/07/owl#">
        <owl:Ontology rdf:about="http://example.org/o"/><owl:ObjectProperty rdf:about="&e;p"/>%s
        <owl:Class rdf:about="&e;A"><rdfs:subClassOf>%s<owl:Class rdf:about="&e;B"/>%s
        </rdfs:subClassOf></owl:Class></rdf:RDF>
        """
            .formatted(
                "<owl:Class rdf:about='&e;B'/>".repeat(3000),
                some.repeat(55),
                "</owl:someValuesFrom></owl:Restriction>".repeat(55)));
    assertThat(shell.output("inquest check deep.owl --json")).contains("\"ok\"");
  }

  @ParameterizedTest
  @ValueSource(strings = {"1.8.0_402", "9", "11.0.22", "16-ea"})
  void anOldJavaIsNamed(String version) throws Exception {
    shell.install("old/bin/java", "echo 'openjdk version \"" + version + "\" 2024-01-16' >&2");
    Shell.Outcome outcome = shell.run("JAVA_HOME=old inquest --help");
    assertThat(outcome.err()).contains("is Java " + version, "Install Java 17 or later");
    assertThat(outcome.exit()).isEqualTo(2);
  }

  @Test
  void aMissingJavaIsNamed() throws Exception {
    Shell.Outcome outcome = shell.run("JAVA_HOME=nowhere inquest --help");
    assertThat(outcome.err()).contains("Java was not found in nowhere", "Install Java 17");
    assertThat(outcome.exit()).isEqualTo(2);
  }

  @ParameterizedTest
  @CsvSource({
    "dia, diagnose",
    "debug a --confl, --conflict-finder",
    "check a --alig, --alignment",
    "query a --measure sp, spl",
    "compare a --measures sp, spl",
    "check a --reasoner her, hermit",
    "check zi, zip",
    "check a --plugin zi, zip",
    "check a --observations zi, zip"
  })
  void bashCompletes(String typed, String offered) throws Exception {
    // Outside a real completion, compopt has nothing to act on.
    String script =
        """
        compopt() { :; }
        set +e
        COMP_LINE="inquest %s"
        COMP_WORDS=($COMP_LINE)
        COMP_CWORD=$((${#COMP_WORDS[@]} - 1))
        $(complete -p inquest | sed 's/.*-F //; s/ .*//')
        echo "${COMPREPLY[@]}"
        """;
    assertThat(shell.output(manual.get(1) + script.formatted(typed))).isEqualTo(offered + "\n");
  }

  @Test
  void theWindowsLauncherHasWindowsLineEnds() throws IOException {
    assertThat(shell.home().resolve(NAME + "/bin/inquest.cmd"))
        .content()
        .contains("\r\n")
        .doesNotContainPattern("[^\r]\n");
  }
}
