package dev.inquest.architecture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.lang.ArchRule;
import dev.inquest.core.Plugin;
import dev.inquest.core.Plugins;
import dev.inquest.core.input.Logic;
import dev.inquest.core.reasoning.ReasonerProvider;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Each rule holds for the product, and fails on a fixture that breaks it. */
class ArchitectureTest {
  private static final String ROOT = "dev.inquest";
  private static final String FIXTURE = "dev.inquest.architecture.fixture";
  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages(ROOT);
  private static final JavaClasses BROKEN = new ClassFileImporter().importPackages(FIXTURE);

  private static void check(Function<Rules, ArchRule> rule, String... culprits) {
    check(rule.apply(new Rules(FIXTURE)), rule.apply(new Rules(ROOT)), culprits);
  }

  private static void checkLibrary(Function<LibraryRules, ArchRule> rule, String... culprits) {
    check(rule.apply(new LibraryRules(FIXTURE)), rule.apply(new LibraryRules(ROOT)), culprits);
  }

  private static void check(ArchRule forFixture, ArchRule forProduct, String... culprits) {
    assertThatThrownBy(() -> forFixture.check(BROKEN))
        .isInstanceOf(AssertionError.class)
        .hasMessageContainingAll(culprits);
    forProduct.check(PRODUCT);
  }

  @Test
  void everyModuleIsChecked() {
    assertThat(
            List.of("core.search", "core.reasoning", "measures", "diagnosis", "sat", "owl", "app"))
        .allMatch(name -> PRODUCT.containPackage(ROOT + "." + name));
  }

  @Test
  void theLibraryNamesNoFlag() {
    checkLibrary(LibraryRules::namesNoFlag, "Use --ignore ID", "Leave out --", "inquest repair");
  }

  @Test
  void coreHasNoDependency() {
    check(Rules::coreHasNoDependency, "SearchWithSolver", "ISolver");
  }

  @Test
  void theSearchUsesNoSolver() {
    check(Rules::searchUsesNoSolver, "SearchWithSolver", "ISolver");
  }

  @Test
  void theSearchSeesNoReasonerEvenIndirectly() {
    check(Rules::searchSeesNoReasoner, "SearchWithReasoner", "Middleman");
  }

  @Test
  void modulesUseNoSibling() {
    check(Rules::modulesUseNoSibling, "EngineWithSibling", "Gate");
  }

  @Test
  void featureModelsUseOnlyTheApi() {
    check(Rules::featureModelsUseOnlyTheApi, "Trespasser", "Tableau");
  }

  @Test
  void packagesFormNoCycle() {
    check(Rules::packagesFormNoCycle, "Cycle detected", "Middleman");
  }

  @Test
  void owlFilesAndReasoningStayApart() {
    check(Rules::owlFilesAndReasoningStayApart, "ReasoningReader", "Tableau");
  }

  @Test
  void onlyTheAppKnowsTerminalsAndHttp() {
    check(Rules::onlyTheAppKnowsTerminalsAndHttp, "ReasoningReader", "picocli");
  }

  @Test
  void noTwoTypesShareAName() {
    assertThat(
            PRODUCT.stream()
                .filter(type -> type.isTopLevelClass())
                .map(type -> type.getSimpleName())
                .filter(name -> !name.equals("package-info")))
        .doesNotHaveDuplicates();
  }

  @Test
  void theAppUsesNoPluginDirectly() {
    check(Rules::appUsesNoPluginDirectly, "PartialApp", "Gate", "EngineWithSibling");
  }

  @Test
  void theAppNamesNoLogicOrReasoner() {
    List<String> names =
        Stream.of(Logic.class, ReasonerProvider.class)
            .<Plugin>flatMap(kind -> Plugins.installed().all(kind).stream())
            .map(Plugin::name)
            .toList();
    check(rules -> rules.appNamesNoneOf(names), "PartialApp names 'propositional'");
  }

  @Test
  void theLibraryPrintsNothing() {
    checkLibrary(LibraryRules::printsNothing, "<java.lang.System.err>", "printStackTrace()");
  }

  @Test
  void theLibraryNeverExits() {
    checkLibrary(LibraryRules::neverExits, "halt(int)", "exit(int)");
  }

  @Test
  void theLibraryChangesNoSettingOfTheProcess() {
    checkLibrary(LibraryRules::changesNoSettingOfTheProcess, "Locale.setDefault(", "setProperty(");
  }

  @Test
  void theLibraryKeepsNoGlobalState() {
    checkLibrary(
        LibraryRules::keepsNoGlobalState,
        "calls is not final",
        "CACHE: a java.util.HashMap",
        "POOL: busy is not final");
  }
}
