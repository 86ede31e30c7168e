package dev.inquest.architecture;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.assignableTo;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackages;
import static com.tngtech.archunit.core.domain.properties.HasName.Predicates.nameMatching;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.lang.ArchCondition;
import com.tngtech.archunit.lang.ArchRule;
import com.tngtech.archunit.lang.ConditionEvents;
import com.tngtech.archunit.lang.SimpleConditionEvent;
import dev.inquest.core.Plugin;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The rules of the design, for the modules under a root package: the product's or a fixture's. */
record Rules(String root) {
  /** The other modules that each may use. */
  private static final Map<String, Set<String>> NEEDS =
      Map.of(
          "text",
          Set.of("core"),
          "measures",
          Set.of("core"),
          "diagnosis",
          Set.of("core", "text"),
          "sat",
          Set.of("core", "text"),
          "owl",
          Set.of("core", "text"),
          "csp",
          Set.of("core", "text"),
          "features",
          Set.of("core", "text", "sat"),
          "workflow",
          Set.of("core", "text", "diagnosis"),
          "experiments",
          Set.of("core", "text", "diagnosis"));

  private static final String[] SOLVERS = {
    "org.sat4j..", "org.semanticweb..", "uk.ac.manchester..", "org.chocosolver..", "org.xcsp.."
  };

  ArchRule coreHasNoDependency() {
    return noClasses()
        .that()
        .resideInAPackage(in("core"))
        .should()
        .dependOnClassesThat(resideOutsideOfPackages(in("core"), "java..", "org.jspecify.."));
  }

  ArchRule searchUsesNoSolver() {
    return noClasses()
        .that()
        .resideInAnyPackage(search())
        .should()
        .transitivelyDependOnClassesThat(resideInAnyPackage(SOLVERS));
  }

  ArchRule searchSeesNoReasoner() {
    return noClasses()
        .that()
        .resideInAnyPackage(search())
        .should()
        .transitivelyDependOnClassesThat(resideInAPackage(in("core.reasoning")));
  }

  ArchRule modulesUseNoSibling() {
    return classes()
        .that()
        .resideInAnyPackage(NEEDS.keySet().stream().map(this::in).toArray(String[]::new))
        .should(
            new ArchCondition<>("depend only on the modules below their own") {
              @Override
              public void check(JavaClass type, ConditionEvents events) {
                Set<String> allowed = new HashSet<>(NEEDS.get(module(type)));
                allowed.add(module(type));
                type.getDirectDependenciesFromSelf().stream()
                    .filter(use -> use.getTargetClass().getPackageName().startsWith(root + "."))
                    .filter(use -> !allowed.contains(module(use.getTargetClass())))
                    .forEach(
                        use ->
                            events.add(SimpleConditionEvent.violated(use, use.getDescription())));
              }
            });
  }

  /** It is built as a third party would build it. */
  ArchRule featureModelsUseOnlyTheApi() {
    return noClasses()
        .that()
        .resideInAPackage(in("features"))
        .should()
        .dependOnClassesThat(
            resideInAPackage(root + "..internal..").and(resideOutsideOfPackages(in("features"))));
  }

  /** The API's entry points call the machinery, which returns the API's values. */
  ArchRule packagesFormNoCycle() {
    return slices()
        .matching(root + ".(**)")
        .should()
        .beFreeOfCycles()
        .ignoreDependency(
            nameMatching(
                ".*\\.diagnosis\\.(Diagnoser|Fixer|Inquiry|SimulatedUser|Settings)(\\$.*)?"),
            resideInAnyPackage(
                in("diagnosis.internal.problem"), in("diagnosis.internal.sequential")));
  }

  ArchRule owlFilesAndReasoningStayApart() {
    return slices()
        .matching(root + ".owl.internal.(*)..")
        .that(
            DescribedPredicate.describe(
                "are not shared", slice -> !slice.getNamePart(1).equals("axiom")))
        .should()
        .notDependOnEachOther();
  }

  ArchRule onlyTheAppKnowsTerminalsAndHttp() {
    return noClasses()
        .that()
        .resideOutsideOfPackage(in("app"))
        .should()
        .dependOnClassesThat(
            resideInAnyPackage(
                in("app"), "picocli..", "org.jline..", "io.javalin..", "java.net.http.."));
  }

  ArchRule appUsesNoPluginDirectly() {
    DescribedPredicate<JavaClass> plugin =
        assignableTo(Plugin.class)
            .and(
                DescribedPredicate.describe(
                    "are concrete", type -> !type.getModifiers().contains(JavaModifier.ABSTRACT)));
    return noClasses()
        .that()
        .resideInAPackage(in("app"))
        .should()
        .dependOnClassesThat(
            plugin
                .or(
                    resideInAnyPackage(
                        in("measures"), in("sat"), in("owl"), in("csp"), in("features")))
                .or(resideInAnyPackage(SOLVERS)));
  }

  /** Forbids the likes of {@code if (logic.equals("owl"))}, which is no dependency on a class. */
  ArchRule appNamesNoneOf(List<String> names) {
    return classes()
        .that()
        .resideInAPackage(in("app"))
        .should(
            new ArchCondition<>("hold no constant among " + names) {
              @Override
              public void check(JavaClass type, ConditionEvents events) {
                String classFile = classFile(type);
                for (String name : names) {
                  // In a class file, a short text is the tag 1, two bytes of length, and its
                  // characters.
                  if (classFile.contains("\1\0" + (char) name.length() + name)) {
                    events.add(
                        SimpleConditionEvent.violated(
                            type, type.getName() + " names '" + name + "'"));
                  }
                }
              }
            });
  }

  private static String classFile(JavaClass type) {
    try (InputStream bytes = type.getSource().orElseThrow().getUri().toURL().openStream()) {
      return new String(bytes.readAllBytes(), StandardCharsets.ISO_8859_1);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private String[] search() {
    return new String[] {in("core.search"), in("core.measure"), in("measures")};
  }

  private String in(String module) {
    return root + "." + module + "..";
  }

  private String module(JavaClass type) {
    return type.getPackageName().substring(root.length() + 1).split("\\.", 2)[0];
  }
}
