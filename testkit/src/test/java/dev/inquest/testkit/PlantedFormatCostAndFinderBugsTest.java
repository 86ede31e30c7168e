package dev.inquest.testkit;

import static dev.inquest.testkit.PlantedBugsTest.assertBroken;

import dev.inquest.core.Dpi;
import dev.inquest.core.IndexSet;
import dev.inquest.core.InputException;
import dev.inquest.core.Sentence;
import dev.inquest.core.input.Document;
import dev.inquest.core.input.Format;
import dev.inquest.core.input.Input;
import dev.inquest.core.input.ReadContext;
import dev.inquest.core.measure.QueryCostMeasure;
import dev.inquest.core.reasoning.Verdict;
import dev.inquest.diagnosis.spi.ConflictFinder;
import dev.inquest.diagnosis.spi.Oracle;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PlantedFormatCostAndFinderBugsTest {
  @TempDir Path folder;

  private record Cost(String name, ToDoubleFunction<double[]> rate) implements QueryCostMeasure {
    @Override
    public double cost(double[] costs) {
      return rate.applyAsDouble(costs);
    }
  }

  private static void check(ToDoubleFunction<double[]> rate) {
    new CostMeasureContract(new Cost("planted", rate)) {}.isMonotonicAndIgnoresOrder();
  }

  @Test
  void costsThatFallOrDependOnOrder() {
    assertBroken(() -> check(c -> Arrays.stream(c).average().orElse(0)), "One more sentence");
    assertBroken(() -> check(c -> c[0]), "A cost is a number");
    assertBroken(() -> check(c -> Double.NaN), "A cost is a number");
  }

  /** It reads a sentence from each line, and its rewrite removes nothing. */
  private record Lines(String name, Function<String, Sentence<Integer>> line) implements Format {
    @Override
    public Match match(Input input) {
      return Match.BY_NAME;
    }

    @Override
    public Document<Integer> read(Input input, ReadContext context) {
      Dpi.Builder<Integer> dpi = Dpi.builder("worlds", context.syntax(new Worlds()));
      input.text().lines().distinct().map(line).forEach(dpi::suspect);
      return new Unchanging(dpi.build(), input);
    }
  }

  private record Unchanging(Dpi<Integer> dpi, Input subject) implements Document<Integer> {
    @Override
    public byte[] rewrite(Set<String> removed, List<Integer> added, Path target) {
      return subject.bytes();
    }
  }

  private FormatContract contract(Function<String, Sentence<Integer>> line) throws IOException {
    Path sample = Files.writeString(folder.resolve("sample"), "1\n2\n3\n");
    return new FormatContract(new Lines("planted", line), sample) {};
  }

  @Test
  void aFormatThatRemovesNothingAndLetsAnExceptionOut() throws IOException {
    FormatContract contract = contract(text -> Sentence.of(text, Integer.parseInt(text)));
    contract.readsItsSampleWithStableIds();
    assertBroken(contract::rewritesWithoutTheRemovedSuspects, "A rewritten file has exactly");
    assertBroken(contract::refusesDamagedFilesWithAnInputException, "");
  }

  @Test
  void aFormatThatGivesNoRemedy() throws IOException {
    FormatContract contract =
        contract(
            text -> {
              if (!text.matches("[1-3]")) {
                throw new InputException("bad", "");
              }
              return Sentence.of(text, 1);
            });
    assertBroken(contract::refusesDamagedFilesWithAnInputException, "A bad file gives");
  }

  @Test
  void aFormatWithIdsFromACounter() throws IOException {
    AtomicInteger counter = new AtomicInteger();
    FormatContract contract = contract(text -> Sentence.of("s" + counter.incrementAndGet(), 1));
    assertBroken(contract::readsItsSampleWithStableIds, "The sample has suspects");
  }

  private record TrustsTheCore(String name) implements ConflictFinder {
    @Override
    public List<IndexSet> minimize(IndexSet conflict, Oracle oracle) {
      return List.of(((Verdict.Yes) oracle.conflicts(conflict)).core());
    }
  }

  @Test
  void aFinderThatTakesACoreForMinimal() {
    assertBroken(
        new ConflictFinderContract(new TrustsTheCore("planted")) {}::findsMinimalConflicts,
        "It returns one or more minimal");
  }
}
