package dev.inquest.docs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.inquest.app.Main;
import dev.inquest.app.internal.cli.Run;
import dev.inquest.release.Shell;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Follows the guide to CI: a fault is fixed, its tests are committed, and it comes back. */
class CiGuideTest {
  private static final Pattern STEP = Pattern.compile("(?m)^ *- (?:run: |(?!uses:))(.*)$");
  private static final String MODEL = "src/ontology/my-edit.owl";

  @TempDir Path home;

  private Shell shell() {
    return new Shell(home);
  }

  private Path model() {
    return home.resolve("repo").resolve(MODEL);
  }

  @BeforeEach
  void install() throws Exception {
    String launcher =
        "exec \"$JAVA_HOME/bin/java\" -XX:TieredStopAtLevel=1 -XX:+UseSerialGC -cp '%s' %s \"$@\""
            + " 2>/dev/null\n";
    shell()
        .install(
            ".local/bin/inquest",
            launcher.formatted(System.getProperty("java.class.path"), Main.class.getName()));
    shell()
        .output(
            "tar -czf inquest.tar.gz .local; mkdir -p repo/src/ontology; cd repo; git init -qb"
                + " main; git config user.name A; git config user.email a@example.org");
  }

  private void fixAndCommit(String replies) throws Exception {
    Run.answering(replies + "\ntests\nrepair " + model() + "\nyes\n", "debug", model().toString());
    shell().output("cd repo; git add .; git commit -qm Fix");
  }

  private void fixTheHarbour() throws Exception {
    Files.copy(Manual.ROOT.resolve("examples/harbour.ofn"), model());
    fixAndCommit(
        "negative Ship SubClassOf poweredBy some Engine\n"
            + "fix Ferry SubClassOf poweredBy some Engine");
  }

  /** The fault returns on line 5 by way of another class, and leaves the ontology coherent. */
  private void relapse() throws IOException {
    Files.writeString(
        model(),
        Files.readString(model())
            .replace("\nSubClassOf(:Ship :Vessel)", "\nSubClassOf(:Ship :Ferry)")
            .replace("SubClassOf(:SailingShip :WindPowered)", ""));
  }

  private Shell.Outcome job(int number) throws Exception {
    String steps =
        STEP.matcher(Manual.blocks("ci.md", "yaml").get(number))
            .results()
            .map(step -> step.group(1))
            .collect(Collectors.joining("\n"));
    return shell()
        .run("cd repo; rm -rf .inquest; INQUEST_URL=file://$HOME/inquest.tar.gz\n" + steps);
  }

  private List<String> annotated() throws IOException {
    List<String> places = new ArrayList<>();
    for (JsonNode result :
        new ObjectMapper()
            .readTree(home.resolve("repo/inquest.sarif").toFile())
            .at("/runs/0/results")) {
      JsonNode place = result.at("/locations/0/physicalLocation");
      places.add(place.at("/artifactLocation/uri").asText() + ":" + place.at("/region/startLine"));
    }
    return places;
  }

  @Test
  void theSampleIsTheExample() {
    assertThat(Manual.ROOT.resolve("examples/harbour.tests.dpi"))
        .hasContent(Manual.blocks("ci.md", "dpi").get(0));
  }

  @Test
  void theGitHubJobFailsOnTheRightLine() throws Exception {
    fixTheHarbour();
    assertThat(job(0).exit()).isZero();
    relapse();
    assertThat(job(0).exit()).isOne();
    assertThat(annotated()).contains(MODEL + ":5").hasSize(2);
  }

  @Test
  @Tag("slow")
  void theGitLabJobFailsInTheRightCase() throws Exception {
    fixTheHarbour();
    assertThat(job(1).exit()).isZero();
    relapse();
    assertThat(job(1).exit()).isOne();
    assertThat(home.resolve("repo/inquest.xml")).content().contains("failures=\"1\"", MODEL + ":5");
  }

  @Test
  @Tag("slow")
  void theMakefileFailsItsTestTarget() throws Exception {
    fixTheHarbour();
    Files.writeString(model().resolveSibling("my.Makefile"), Manual.blocks("ci.md", "make").get(0));
    Files.writeString(
        model().resolveSibling("Makefile"),
        "ONT = my\nSRC = $(ONT)-edit.owl\ntest:\ninclude my.Makefile\n");
    assertThat(shell().output("make -C repo/src/ontology test")).contains("No fault");
    relapse();
    Shell.Outcome failed = shell().run("make -C repo/src/ontology test");
    assertThat(failed.exit()).isNotZero();
    assertThat(failed.out()).contains("my-edit.owl:5");
  }

  @Test
  @Tag("slow")
  void theHookJudgesWhatIsStaged() throws Exception {
    fixTheHarbour();
    shell().install("repo/.git/hooks/pre-commit", Manual.blocks("ci.md", "sh").get(0));
    relapse();
    assertThat(
            shell()
                .run("cd repo; touch src/ontology/x; git add src/ontology/x; git commit -qm X")
                .exit())
        .isZero();
    Shell.Outcome refused = shell().run("cd repo; git commit -qam Relapse");
    assertThat(refused.exit()).isOne();
    assertThat(refused.err()).contains("my-edit.owl:5");
  }

  @Test
  @Tag("slow")
  void aFaultComesBackInAnOntologyWithImports() throws Exception {
    Path cco = Path.of(System.getProperty("inquest.corpus", ""), "owl/field/cco");
    assumeTrue(Files.isDirectory(cco), "the corpus is absent");
    shell()
        .output(
            "cd repo/src/ontology; cp -r '%s/.' .; chmod -R u+w .; sed -f slip.sed ArtifactOntology.ttl > my-edit.owl; rm ArtifactOntology.ttl"
                .formatted(cco.toAbsolutePath()));
    fixAndCommit(
        "negative Vehicle SubClassOf 'Geospatial Region'\n"
            + "fix Vehicle SubClassOf 'material entity'");
    assertThat(job(0).exit()).isZero();
    // Now its superclass is the region.
    Files.writeString(
        model(), "cco:ont00000995 rdfs:subClassOf cco:ont00000472 .\n", StandardOpenOption.APPEND);
    assertThat(job(0).exit()).isOne();
    assertThat(annotated()).contains(MODEL + ":" + Files.readAllLines(model()).size());
    assertThat(home.resolve("repo/inquest.sarif"))
        .content()
        .contains("This follows, but must not", "src/ontology/cco-imports/bfo-core.ttl");
  }
}
