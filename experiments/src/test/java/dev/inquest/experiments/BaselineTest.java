package dev.inquest.experiments;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.inquest.core.Dpi;
import dev.inquest.core.IndexSet;
import dev.inquest.diagnosis.Diagnoser;
import dev.inquest.diagnosis.Inquiry;
import dev.inquest.diagnosis.SimulatedUser;
import dev.inquest.diagnosis.Simulation;
import dev.inquest.diagnosis.input.Loader;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BaselineTest {
  private final Dpi<?> paper =
      new Loader().load(Path.of(System.getProperty("inquest.root"), "cases", "paper.dpi")).dpi();

  @Test
  void readsTheSmallestConflictUntilTheWrongSentenceAndNoneTwice() {
    List<IndexSet> conflicts = Diagnoser.open(paper).conflicts(Diagnoser.ALL).items();
    assertThat(UnaidedBaseline.read(paper, conflicts, paper.positions(List.of("3", "4", "7"))))
        .map(position -> paper.knowledge().get(position).id())
        .containsExactly("2", "4", "7", "1", "3");
  }

  @ParameterizedTest
  @CsvSource({"FITTING, 0.76", "MISLEADING, 0.24"})
  void aSkewedPriorRanksTheTargetAsOftenAsItSays(Prior prior, double share) {
    long higher =
        LongStream.range(0, 2000)
            .mapToObj(seed -> prior.apply(paper, IndexSet.of(0), seed).knowledge())
            .filter(suspects -> suspects.get(0).probability() > suspects.get(1).probability())
            .count();
    assertThat(higher / 2000.0).isCloseTo(share, within(0.03));
  }

  @Test
  void aVariantAsksWhatAFreshInquiryWould() {
    askAlike(Diagnoser.open(paper));
  }

  private static <S> void askAlike(Diagnoser<S> shared) {
    for (int seed = 0; seed < 20; seed++) {
      SimulatedUser<S> user = SimulatedUser.random(shared, seed);
      Dpi<S> skewed = Prior.FITTING.apply(shared.dpi(), user.target(), seed);
      Diagnoser<S> variant = shared.withProbabilities(i -> skewed.knowledge().get(i).probability());
      assertThat(
              Simulation.run(variant.inquire(), user::answer).rounds().stream()
                  .map(Simulation.Round::query))
          .isEqualTo(
              Simulation.run(Inquiry.start(skewed), user::answer).rounds().stream()
                  .map(Simulation.Round::query)
                  .toList());
    }
  }
}
