package dev.inquest.csp.internal.xcsp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.inquest.core.input.Document;
import dev.inquest.csp.internal.model.Constraint;
import dev.inquest.csp.internal.model.Encoding;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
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

    Encoding encoding = new Encoding(new Model());
    IntVar[] x = encoding.variables(Instances.variables(document));
    document.dpi().knowledge().forEach(sentence -> sentence.formula().post(encoding));
    Solver solver = encoding.model().getSolver();
    solver.limitFail(2_000_000);
    assertThat(solver.solve()).isEqualTo(facts[1].equals("yes"));
    assertThat(solver.getSearchState()).isNotEqualTo(SearchState.STOPPED);
    if (facts[1].equals("yes")) {
      assertThat(
              Instances.accepted(
                  file,
                  Instances.variables(document),
                  Arrays.stream(x).map(IntVar::getValue).toList()))
          .isTrue();
    }
    Matcher published = Pattern.compile("tests: (\\d{1,4}) solution").matcher(facts[5]);
    if (facts[1].equals("yes") && published.find()) {
      Set<List<Integer>> found = new HashSet<>();
      do {
        found.add(Arrays.stream(x).map(IntVar::getValue).toList());
      } while (solver.solve());
      assertThat(found.size()).isEqualTo(Integer.parseInt(published.group(1)));
    }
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
