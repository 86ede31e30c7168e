package dev.inquest.csp.internal.minizinc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.inquest.core.Dpi;
import dev.inquest.core.IndexSet;
import dev.inquest.diagnosis.Diagnoser;
import dev.inquest.diagnosis.Settings;
import dev.inquest.diagnosis.input.Loader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("slow")
class MiniZincCorpusTest {
  private static final Path CORPUS =
      Path.of(System.getProperty("inquest.corpus", "corpus"), "csp", "minizinc");
  private static final Pattern ITEM = Pattern.compile("(\\d+)\\[(.*?)]");

  static List<String> facts() throws IOException {
    assumeTrue(Files.isDirectory(CORPUS), "the corpus is absent");
    PlainMiniZinc.assumeInstalled();
    return Files.readAllLines(CORPUS.resolve("real/facts.tsv")).stream().skip(1).toList();
  }

  /** Turns {@code 54[i=1..3] 138[shift=1,day=7]} into ids. */
  private static List<String> ids(String conflict) {
    List<String> ids = new ArrayList<>();
    for (Matcher item = ITEM.matcher(conflict); item.find(); ) {
      String values = item.group(2).replaceAll("\\w+=", "");
      String[] ends = values.split("\\.\\.", -1);
      Stream<String> instances =
          item.group(2).matches(".*=.*=.*")
              ? Stream.of(values)
              : ends.length == 1
                  ? Stream.of(values.split(",", -1))
                  : IntStream.rangeClosed(Integer.parseInt(ends[0]), Integer.parseInt(ends[1]))
                      .mapToObj(Integer::toString);
      String line = item.group(1);
      instances.forEach(instance -> ids.add("line" + line + "[" + instance + "]"));
    }
    return ids;
  }

  private static <S> boolean hasSolution(Dpi<S> dpi, Predicate<String> kept) {
    IndexSet removed =
        IndexSet.range(0, dpi.knowledge().size())
            .filter(i -> !kept.test(dpi.knowledge().get(i).id()));
    assertThat(dpi.omissions()).isEmpty();
    try (Diagnoser<S> diagnoser = Diagnoser.open(dpi, Settings.defaults())) {
      return diagnoser.repair(removed).isPresent();
    }
  }

  @ParameterizedTest
  @MethodSource("facts")
  void theKnownConflictIsMinimal(String row) {
    String[] facts = row.split("\t", -1);
    Path data = CORPUS.resolve("real").resolve(facts[0]);
    Dpi<?> dpi =
        new Loader().withOption("data", data.toString()).load(data.resolveSibling(facts[1])).dpi();
    List<String> conflict = ids(facts[3]);
    assertThat(hasSolution(dpi, conflict::contains)).isFalse();
    assertThat(conflict)
        .allMatch(out -> hasSolution(dpi, id -> conflict.contains(id) && !id.equals(out)));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "CostasArray.fzn",
        "latin_squares.fzn",
        "search_stress.fzn",
        "latin_squares.mzn",
        "quasigroup_completion_gomes_demo4.mzn"
      })
  void aPublishedFaultyModelHasNoSolution(String name) throws IOException {
    assertThat(facts()).isNotEmpty();
    assertThat(hasSolution(new Loader().load(CORPUS.resolve(name)).dpi(), id -> true)).isFalse();
  }
}
