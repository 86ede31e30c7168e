package dev.inquest.library.outside;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inquest.library.Checkout;
import java.io.File;
import java.io.IOException;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a project gets when it depends on the installed artifacts. */
class ArtifactsIT {
  private static final String VERSION = System.getProperty("inquest.version");
  private static final Path REPOSITORY = Path.of(System.getProperty("outside.repository"));

  private static Path installed(String module, String extension) {
    String artifact = "inquest-" + module;
    return REPOSITORY.resolve(
        Path.of("dev", "inquest", artifact, VERSION, artifact + "-" + VERSION + extension));
  }

  @Test
  void propositionalLogicBringsOnlySat4jAndWeighsLittle() throws IOException {
    Project project = new Project("propositional");
    assertThat(project.jarNames())
        .map(jar -> jar.replaceFirst("-[0-9.]+jar$", ""))
        .containsExactly(
            "fastcsv",
            "inquest-core",
            "inquest-diagnosis",
            "inquest-measures",
            "inquest-reasoner-sat",
            "inquest-text",
            "org.ow2.sat4j.core");
    assertThat(project.jars().stream().mapToLong(jar -> jar.toFile().length()).sum())
        .isLessThan(1_500_000);
  }

  @ParameterizedTest
  @CsvSource({"ontology, choco|sat4j", "constraints, owlapi|hermit|elk|slf4j-nop"})
  void aLogicBringsNoOtherLogicNoJsonAndNoLoggingBackEnd(String project, String foreign)
      throws IOException {
    Pattern unwanted =
        Pattern.compile(foreign + "|json|jackson|logback|log4j|slf4j-simple|commons-logging|junit");
    assertThat(new Project(project).jarNames()).isNotEmpty().noneMatch(unwanted.asPredicate());
  }

  @ParameterizedTest
  @ValueSource(strings = {"propositional", "ontology", "constraints"})
  void aProjectGetsTheVersionsThatWeTestWith(String project) throws IOException {
    List<String> ours =
        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
            .map(entry -> Path.of(entry).getFileName().toString())
            .toList();
    assertThat(new Project(project).jarNames()).isSubsetOf(ours);
  }

  /** Maven keeps a list of versions, or a note of its absence, for each range that it meets. */
  @Test
  void noVersionRangeMakesMavenSearchRepositories() throws IOException {
    try (Stream<Path> files = Files.walk(REPOSITORY)) {
      assertThat(files.filter(file -> isSearchResult(file.getFileName().toString()))).isEmpty();
    }
  }

  private static boolean isSearchResult(String file) {
    return file.matches("maven-metadata-(?!local\\.).*|resolver-status.properties");
  }

  @Test
  void theBomManagesOnlyOurOwnArtifacts() throws IOException {
    String bom = Files.readString(installed("bom", ".pom"));
    assertThat(bom.substring(0, bom.indexOf("<build>")))
        .doesNotContain("<parent>", "<scope>")
        .doesNotContainPattern("<groupId>(?!dev.inquest<)");
  }

  @Test
  void theBomListsEachModuleThatOthersCanDependOn() {
    assertThat(Checkout.libraryModules())
        .containsExactlyInAnyOrderElementsOf(Checkout.modulesManagedBy("pom.xml"));
  }

  @ParameterizedTest
  @MethodSource("dev.inquest.library.Checkout#libraryModules")
  void aModuleIsNamedAfterItsPackage(String module) {
    String name = "dev.inquest." + module.replace("reasoner-", "").replace("-models", "s");
    ModuleReference found = ModuleFinder.of(installed(module, ".jar")).find(name).orElseThrow();
    assertThat(found.descriptor().packages()).allMatch(p -> (p + ".").startsWith(name + "."));
    assertThat(Checkout.read("docs/embedding.md")).contains("`" + name + "`");
  }
}
