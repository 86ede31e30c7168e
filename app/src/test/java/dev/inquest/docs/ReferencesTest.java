package dev.inquest.docs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inquest.app.internal.cli.Run;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What the manual names exists. */
class ReferencesTest {
  private static Stream<String> all(String pattern, String text) {
    return Pattern.compile(pattern).matcher(text).results().map(match -> match.group(1));
  }

  @Test
  void everyLinkLeadsSomewhere() {
    List<String> broken = new ArrayList<>();
    for (Path page : Manual.pages()) {
      all("]\\((?!https?:)([^)\\s]+)\\)", Manual.read(page))
          .filter(link -> !exists(page, link.split("#", -1)))
          .forEach(link -> broken.add(page.getFileName() + ": " + link));
    }
    assertThat(broken).isEmpty();
  }

  private static boolean exists(Path page, String[] fileAndAnchor) {
    Path target = fileAndAnchor[0].isEmpty() ? page : page.resolveSibling(fileAndAnchor[0]);
    return Files.exists(target)
        && (fileAndAnchor.length == 1
            || all("(?m)^#+ (.*)", Manual.read(target))
                .map(h -> h.toLowerCase(Locale.ROOT).replaceAll("[^\\w -]", "").replace(' ', '-'))
                .anyMatch(fileAndAnchor[1]::equals));
  }

  @Test
  void theManualAndTheHelpHaveTheSameOptions() {
    String overview = Run.of("--help").out();
    Set<String> offered =
        Stream.concat(
                Stream.of(overview),
                all("(?m)^  ([a-z]+)  ", overview).map(name -> Run.of(name, "--help").out()))
            .flatMap(help -> all("(?m)^ +(?:-\\w, )?(--[a-z-]+)", help))
            .collect(Collectors.toSet());
    Set<String> documented =
        Manual.pages().stream()
            .flatMap(
                page ->
                    all(
                        "`((?:bin/inquest |inquest |[a-z]+ (?=--)|(?=--))[^`]*)`",
                        Manual.read(page)))
            .filter(
                span ->
                    !span.matches("(sbatch|npm|mvn|java|git|hyperfine|minizinc|reason|explain) .*"))
            .flatMap(span -> all("(--[a-z-]+)", span))
            .collect(Collectors.toSet());
    assertThat(documented).containsExactlyInAnyOrderElementsOf(offered);
  }

  @Test
  void theArchitectureNamesOnlyClassesThatExist() {
    List<String> files =
        Manual.files(Manual.ROOT, ".java").stream().map(f -> f.getFileName().toString()).toList();
    assertThat(all("`([A-Z][a-z]\\w+)", Manual.read(Manual.ROOT.resolve("docs/architecture.md"))))
        .isNotEmpty()
        .filteredOn(name -> !files.contains(name + ".java"))
        .isSubsetOf("ServiceLoader");
  }
}
