package dev.inquest.experiments;

import static dev.inquest.experiments.Studies.column;
import static dev.inquest.experiments.Studies.paper;
import static dev.inquest.experiments.Studies.timeless;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.inquest.core.Dpi;
import dev.inquest.core.IndexSet;
import dev.inquest.core.InputException;
import dev.inquest.core.Query;
import dev.inquest.core.Sentence;
import dev.inquest.diagnosis.Answer;
import dev.inquest.diagnosis.Answer.Kind;
import dev.inquest.diagnosis.Diagnoser;
import dev.inquest.diagnosis.Inquiry;
import dev.inquest.diagnosis.Settings;
import dev.inquest.diagnosis.SimulatedUser;
import dev.inquest.diagnosis.Simulation;
import dev.inquest.diagnosis.Step;
import dev.inquest.diagnosis.input.Loader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ErringUserTest {
  @TempDir Path folder;

  /** Returns a problem whose sentences are all in its one conflict. */
  private Dpi<?> chain(int length) throws IOException {
    String links =
        IntStream.range(0, length)
            .mapToObj(i -> "x" + i + " -> x" + (i + 1) + "\n")
            .collect(Collectors.joining());
    String text = "logic: propositional\n[knowledge]\n" + links + "[background]\nx0\n!x" + length;
    return new Loader().load(Files.writeString(folder.resolve("chain.dpi"), text)).dpi();
  }

  @Test
  void slipsComeAfreshAndTheOtherErrorsLast() throws IOException {
    errors(chain(400));
  }

  private static <S> void errors(Dpi<S> dpi) {
    try (Diagnoser<S> diagnoser = Diagnoser.open(dpi, Settings.defaults());
        Inquiry<S> inquiry = diagnoser.inquire()) {
      Query<S> first = ((Step.Ask<S>) inquiry.next()).query();
      Function<List<Sentence<S>>, Query<S>> about =
          sentences -> new Query<>(sentences, null, first.partition(), 0, 0, true);
      List<Query<S>> sound =
          dpi.knowledge().stream().skip(1).map(s -> about.apply(List.of(s))).toList();
      Function<SimulatedUser<S>, List<Kind>> asked =
          user -> sound.stream().map(query -> user.answer(query).kind()).toList();
      SimulatedUser<S> flawless = new SimulatedUser<>(diagnoser, IndexSet.of(0), 7);
      assertThat(asked.apply(flawless)).containsOnly(Kind.YES);

      // Of 399 draws at 0.25, three standard deviations span 74 to 126.
      SimulatedUser<S> slipping = flawless.slipping(0.25);
      List<Kind> slipped = asked.apply(slipping);
      assertThat(slipped).filteredOn(Kind.NO::equals).hasSizeBetween(74, 126);
      assertThat(asked.apply(slipping)).isNotEqualTo(slipped);
      assertThat(asked.apply(flawless.slipping(0.25))).isEqualTo(slipped);

      SimulatedUser<S> misled = flawless.misbelieving(0.25);
      List<Kind> beliefs = asked.apply(misled);
      assertThat(beliefs).filteredOn(Kind.NO::equals).hasSizeBetween(74, 126);
      assertThat(asked.apply(misled)).isEqualTo(beliefs);
      for (Query<S> query : sound) {
        Answer<S> answer = misled.point(query);
        assertThat(answer).isEqualTo(misled.answer(query));
        assertThat(misled.erredIn(answer)).isEqualTo(answer.kind() == Kind.NO);
      }

      SimulatedUser<S> unsure = flawless.unsure(0.25);
      List<Kind> gaps = asked.apply(unsure);
      assertThat(gaps).doesNotContain(Kind.NO).isEqualTo(asked.apply(unsure));
      assertThat(gaps).filteredOn(Kind.SKIPPED::equals).hasSizeBetween(74, 126);
      Sentence<S> unknown = dpi.knowledge().get(1 + gaps.indexOf(Kind.SKIPPED));
      Sentence<S> known = dpi.knowledge().get(1 + gaps.indexOf(Kind.YES));
      Query<S> both = about.apply(List.of(unknown, known));
      assertThat(unsure.answer(both).kind()).isEqualTo(Kind.SKIPPED);
      assertThat(unsure.point(both))
          .isEqualTo(Answer.judging(both, IndexSet.of(1), IndexSet.EMPTY));
      assertThat(unsure.misbelieving(1).answer(both).kind()).isEqualTo(Kind.NO);
    }
  }

  @Test
  void aUserWhoKnowsNothingGivesUp() throws IOException {
    givesUp(chain(120));
  }

  private static <S> void givesUp(Dpi<S> dpi) {
    try (Inquiry<S> inquiry = Inquiry.start(dpi, Settings.defaults().withSlips(0.1))) {
      Simulation<S> simulation = Simulation.runBounded(inquiry, Answer::skipping);
      assertThat(simulation.rounds()).hasSize(100);
      assertThat(((Step.Undecided<S>) simulation.end()).reason()).contains("gave up");
      assertThat(simulation.outcome(IndexSet.of(0))).isEqualTo(Simulation.Outcome.NOT_SURE);
    }
  }

  @Test
  void allowingForSlipsEndsRightMoreOften() {
    Summary summary =
        paper()
            .withQuestions(List.of(Study.DEFAULT_QUESTIONS))
            .withSlips(List.of(0.2, 0.0))
            .withUserSlips(List.of(0.2))
            .withRuns(30)
            .run(folder);
    Summary.Reliability trusting = summary.reliabilities().get(0);
    Summary.Reliability wary = summary.reliabilities().get(1);
    assertThat(wary.wrong()).isLessThan(trusting.wrong());
    assertThat(trusting.confidence()).isNaN();
    assertThat(wary.confidence()).isBetween(0.95, 1.0);
    assertThat(column(summary, "verdict"))
        .filteredOn("wrong"::equals)
        .hasSize(wary.wrong() + trusting.wrong());
  }

  @Test
  void aStudyWithErrorsResumesAndMerges() throws IOException {
    Study study =
        paper()
            .withQuestions(List.of("likeliest", Study.BASELINE))
            .withSlips(List.of(0.0, 0.1))
            .withUserUnsure(List.of(0.0, 1.0))
            .withRuns(2);
    Path one = folder.resolve("one");
    Summary summary = study.run(one);
    List<Map<String, String>> whole = timeless(summary);
    assertThat(whole).hasSize(10).allMatch(row -> row.get("slips").equals(row.get("user_slips")));
    assertThat(whole)
        .filteredOn(row -> row.get("user_unsure").equals("1"))
        .hasSize(4)
        .allMatch(row -> row.get("verdict").equals("not-sure"));

    Path results = one.resolve("results.csv");
    String text = Files.readString(results);
    Files.writeString(results, text.substring(0, text.length() * 2 / 3).replace(",0.1,", ",0.10,"));
    assertThat(timeless(study.run(one))).isEqualTo(whole);

    List<Path> shards = List.of(folder.resolve("1"), folder.resolve("2"));
    study.withShard(1, 2).run(shards.get(0));
    study.withShard(2, 2).withSlips(List.of(0.1, 0.0)).run(shards.get(1));
    assertThat(timeless(Study.merge(shards, folder.resolve("all")))).isEqualTo(whole);
    assertThatThrownBy(() -> study.withUserMisbeliefs(List.of(0.1)).run(one))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("its user-misbeliefs is 0, not 0.1");
  }
}
