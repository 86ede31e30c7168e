package dev.inquest.architecture;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaField;
import com.tngtech.archunit.lang.ArchCondition;
import com.tngtech.archunit.lang.ArchRule;
import com.tngtech.archunit.lang.ConditionEvents;
import com.tngtech.archunit.lang.SimpleConditionEvent;
import com.tngtech.archunit.thirdparty.org.objectweb.asm.ClassReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What makes the library modules good guests in another's program. */
record LibraryRules(String root) {
  private static final int STRING_TAG = 8;

  /** In the constant of a concatenation, U+0001 stands for a variable part. */
  private static final Pattern FLAG =
      Pattern.compile(
          "(?<![\\w!-])--[a-z\\x01]| --$|\\binquest"
              + " (check|compare|conflicts|debug|diagnose|plugins|query|repair|serve|simulate)\\b");

  ArchRule printsNothing() {
    return noUseOf(
        "java.lang.System.(out|err|in|console|getLogger)",
        "java.io.FileDescriptor.(out|err)",
        ".*\\.(printStackTrace|dumpStack)",
        "(java.util.logging|org.slf4j)\\..*");
  }

  ArchRule neverExits() {
    return noUseOf("java.lang.(System|Runtime).(exit|halt)");
  }

  ArchRule changesNoSettingOfTheProcess() {
    return noUseOf(
        "java.lang.System.(set[A-Z].*|clearProperty)",
        "java.lang.Runtime.addShutdownHook",
        "java\\..*\\.setDefault.*");
  }

  ArchRule keepsNoGlobalState() {
    return fields()
        .that()
        .areStatic()
        .and()
        .areDeclaredInClassesThat()
        .resideInAnyPackage(library())
        .should(
            new ArchCondition<>("be final, and hold what cannot change") {
              @Override
              public void check(JavaField field, ConditionEvents events) {
                new Mutability(root)
                    .of(field.reflect())
                    .ifPresent(
                        why ->
                            events.add(
                                SimpleConditionEvent.violated(
                                    field, field.getFullName() + ": " + why)));
              }
            });
  }

  /** ArchUnit does not see texts, so this reads the constant pool. */
  ArchRule namesNoFlag() {
    return classes()
        .that()
        .resideInAnyPackage(library())
        .and()
        .doNotHaveSimpleName("GitRevision") // Its flags are git's.
        .and()
        .doNotHaveSimpleName("Compiler") // Its flags are MiniZinc's.
        .should(
            new ArchCondition<>("name no flag or command, but use Option.mention") {
              @Override
              public void check(JavaClass type, ConditionEvents events) {
                texts(type)
                    .filter(FLAG.asPredicate())
                    .forEach(
                        text ->
                            events.add(
                                SimpleConditionEvent.violated(type, type.getName() + ": " + text)));
              }
            });
  }

  private static Stream<String> texts(JavaClass type) {
    try (InputStream in = type.getSource().orElseThrow().getUri().toURL().openStream()) {
      ClassReader pool = new ClassReader(in);
      char[] buffer = new char[pool.getMaxStringLength()];
      return IntStream.range(1, pool.getItemCount())
          .filter(i -> pool.getItem(i) > 0 && pool.readByte(pool.getItem(i) - 1) == STRING_TAG)
          .mapToObj(i -> (String) pool.readConst(i, buffer));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private ArchRule noUseOf(String... members) {
    Pattern forbidden = Pattern.compile(String.join("|", members));
    return noClasses()
        .that()
        .resideInAnyPackage(library())
        .should()
        .accessTargetWhere(
            describe(
                "the target is " + forbidden,
                (JavaAccess<?> use) ->
                    forbidden
                        .matcher(use.getTargetOwner().getName() + "." + use.getName())
                        .matches()));
  }

  private String[] library() {
    return Stream.of(
            "core",
            "measures",
            "diagnosis",
            "sat",
            "owl",
            "csp",
            "experiments",
            "testkit",
            "text",
            "workflow")
        .map(module -> root + "." + module + "..")
        .toArray(String[]::new);
  }
}
