package dev.inquest.csp.internal.xcsp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.inquest.core.Cancellation;
import dev.inquest.core.IndexSet;
import dev.inquest.core.input.Document;
import dev.inquest.core.reasoning.Reasoner;
import dev.inquest.core.reasoning.SentenceTable;
import dev.inquest.csp.internal.model.ChocoEncoding;
import dev.inquest.csp.internal.model.Constraint;
import dev.inquest.csp.internal.model.Domain;
import dev.inquest.csp.internal.model.Variable;
import dev.inquest.csp.internal.solver.ChocoProvider;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.Solver;
import org.chocosolver.solver.search.SearchState;
import org.chocosolver.solver.variables.IntVar;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.tukaani.xz.LZMAInputStream;
import org.tukaani.xz.XZInputStream;

@Tag("slow")
class XcspCorpusTest {
  private static final Path CORPUS = Path.of(System.getProperty("inquest.corpus", "corpus"), "csp");
  private static final Duration LIMIT = Duration.ofSeconds(60);
  private static final Pattern CONFLICT = Pattern.compile("file order: ([-\\d ]+)$");
  private static final Pattern SOLUTIONS = Pattern.compile("tests: [1-9]\\d{0,3} solution");

  static List<String> rows() throws IOException {
    assumeTrue(Files.isDirectory(CORPUS), "the corpus is absent");
    return Files.readAllLines(CORPUS.resolve("facts.tsv")).stream()
        .filter(row -> row.matches("(un)?sat/.*"))
        .toList();
  }

  @ParameterizedTest
  @MethodSource("rows")
  void agreesWithTheFactsAndTheReferenceChecker(String row, @TempDir Path folder) throws Exception {
    String[] facts = row.split("\t", -1);
    Path file = unpack(facts[0], folder);
    Document<Constraint> document = Instances.read(Files.readString(file));
    assertThat(document.dpi().knowledge()).hasSize(Integer.parseInt(facts[2]));

    SentenceTable<Constraint> table = new SentenceTable<>(document.dpi());
    IndexSet all = IndexSet.range(0, table.size());
    try (Reasoner<Constraint> reasoner =
        new ChocoProvider().open(table, Cancellation.after(LIMIT))) {
      assertThat(reasoner.violates(all).isYes()).isEqualTo(facts[1].equals("no"));
      if (facts[1].equals("yes")) {
        List<Variable> variables = Instances.variables(document);
        Map<String, String> solution = reasoner.solution(all);
        List<Integer> values =
            variables.stream().map(x -> value(x, solution.get(x.text()))).toList();
        assertThat(Instances.accepted(file, variables, values)).isTrue();
      }
      Matcher published = CONFLICT.matcher(facts[5]);
      if (published.find()) {
        IndexSet conflict = positions(published.group(1));
        assertThat(reasoner.violates(conflict).isYes()).isTrue();
        assertThat(conflict.filter(i -> reasoner.violates(conflict.without(i)).isYes()))
            .isEqualTo(IndexSet.EMPTY);
      }
    }
  }

  static List<String> counted() throws IOException {
    return rows().stream().filter(row -> SOLUTIONS.matcher(row).find()).toList();
  }

  @ParameterizedTest
  @MethodSource("counted")
  void hasThePublishedNumberOfSolutions(String row, @TempDir Path folder) throws Exception {
    Document<Constraint> document =
        Instances.read(Files.readString(unpack(row.split("\t", -1)[0], folder)));
    ChocoEncoding encoding = new ChocoEncoding(new Model());
    // The published counts leave out the variables that no constraint has.
    IntVar[] x =
        encoding.variables(
            document.dpi().knowledge().stream()
                .flatMap(sentence -> sentence.formula().scope().stream())
                .distinct()
                .toList());
    document.dpi().knowledge().forEach(sentence -> encoding.post(sentence.formula()));
    Solver solver = encoding.model().getSolver();
    solver.limitTime(LIMIT.toMillis());
    Set<List<Integer>> found = new HashSet<>();
    while (solver.solve()) {
      found.add(Arrays.stream(x).map(IntVar::getValue).toList());
    }
    assertThat(solver.getSearchState()).isEqualTo(SearchState.TERMINATED);
    assertThat(row).contains("tests: " + found.size() + " solution");
  }

  private static int value(Variable variable, String text) {
    Domain domain = variable.domain();
    return domain
        .values()
        .filter(v -> domain.literal(v).text().equals(text))
        .findAny()
        .orElseThrow();
  }

  /** Reads positions from 1, such as {@code 1-3 15}. */
  private static IndexSet positions(String text) {
    return IndexSet.unionOf(
        Arrays.stream(text.split(" "))
            .map(range -> Arrays.stream(range.split("-")).mapToInt(Integer::parseInt).toArray())
            .map(ends -> IndexSet.range(ends[0] - 1, ends[ends.length - 1]))
            .toList());
  }

  private static Path unpack(String name, Path folder) throws IOException {
    try (InputStream raw = Files.newInputStream(CORPUS.resolve(name));
        InputStream plain =
            name.endsWith(".xz")
                ? new XZInputStream(raw)
                : name.endsWith(".lzma") ? new LZMAInputStream(raw) : raw) {
      return Files.write(folder.resolve("instance.xml"), plain.readAllBytes());
    }
  }
}
