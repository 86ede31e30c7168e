package dev.inquest.architecture;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each plug-in in a service file of the project runs the contract of its kind. */
class ContractCoverageTest {
  private static final Path ROOT = Path.of(System.getProperty("inquest.root"));

  @ParameterizedTest
  @CsvSource({
    "dev.inquest.core.input.Logic, LogicContract",
    "dev.inquest.core.reasoning.ReasonerProvider, ReasonerContract",
    "dev.inquest.core.measure.QuerySelectionMeasure, MeasureContract",
    "dev.inquest.core.measure.QueryCostMeasure, CostMeasureContract",
    "dev.inquest.diagnosis.spi.ConflictFinder, ConflictFinderContract",
    "dev.inquest.diagnosis.spi.DiagnosisEngine, EngineContract"
  })
  void noneIsForgotten(String service, String contract) throws IOException {
    String file = "src/main/resources/META-INF/services/" + service;
    List<Path> modules;
    try (Stream<Path> folders = Files.walk(ROOT, 2)) {
      modules = folders.filter(folder -> Files.exists(folder.resolve(file))).toList();
    }
    assertThat(modules).isNotEmpty();
    for (Path module : modules) {
      // The testkit depends on diagnosis, and so tests its engines and conflict finders.
      List<String> tests =
          tests(module.endsWith("diagnosis") ? ROOT.resolve("testkit") : module, contract);
      for (String plugin : Files.readAllLines(module.resolve(file))) {
        assertThat(tests)
            .withFailMessage("%s needs a …ContractTest that extends %s.", plugin, contract)
            .anyMatch(
                test ->
                    test.contains("new " + simpleName(plugin) + "()")
                        || test.contains("installed().all(" + simpleName(service) + ".class)"));
      }
    }
  }

  private static List<String> tests(Path module, String contract) throws IOException {
    try (Stream<Path> files = Files.walk(module.resolve("src/test/java"))) {
      List<Path> sources =
          files.filter(file -> file.toString().matches(".*Contract(Test)?[.]java")).toList();
      // Plug-ins of one logic may share a subclass of the contract.
      List<String> bases = new ArrayList<>(List.of(contract));
      sources.stream()
          .filter(file -> read(file).contains("extends " + contract))
          .forEach(file -> bases.add(file.getFileName().toString().replace(".java", "")));
      return sources.stream()
          .filter(file -> file.toString().endsWith("ContractTest.java"))
          .map(ContractCoverageTest::read)
          .filter(source -> bases.stream().anyMatch(base -> source.contains("extends " + base)))
          .toList();
    }
  }

  private static String read(Path file) {
    try {
      return Files.readString(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String simpleName(String name) {
    return name.substring(name.lastIndexOf('.') + 1);
  }
}
