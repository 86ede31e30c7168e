package dev.inquest.library.diagnosis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.inquest.core.Dpi;
import dev.inquest.core.IndexSet;
import dev.inquest.core.Plugins;
import dev.inquest.core.Query;
import dev.inquest.core.Sentence;
import dev.inquest.core.Syntax;
import dev.inquest.core.TestCase;
import dev.inquest.core.input.Logic;
import dev.inquest.diagnosis.Answer;
import dev.inquest.diagnosis.Diagnoser;
import dev.inquest.diagnosis.Inquiry;
import dev.inquest.diagnosis.Settings;
import dev.inquest.diagnosis.Simulation;
import dev.inquest.diagnosis.Status;
import dev.inquest.diagnosis.Step;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SlipsTest {
  private static final double SLIPS = 0.1;
  private static final Settings WEIGHING = Settings.defaults().withSlips(SLIPS);

  /** Conflicts of two sentences each, at positions 2i and 2i + 1. */
  @SuppressWarnings("unchecked")
  private static Dpi<Object> pairs(int count) {
    Syntax<Object> syntax = Plugins.installed().named(Logic.class, "propositional").newSyntax();
    Dpi.Builder<Object> builder = Dpi.builder("propositional", syntax);
    for (int i = 0; i < count; i++) {
      builder.suspect(Sentence.of("p" + i, syntax.define("x" + i)));
      builder.suspect(Sentence.of("n" + i, syntax.define("!x" + i)));
    }
    return builder.build();
  }

  private static IndexSet asked(Dpi<Object> dpi, List<Sentence<Object>> sentences) {
    return dpi.positions(sentences.stream().map(Sentence::id).toList());
  }

  @Property(tries = 100, seed = "1")
  void anyAnswersEndWithARepairAndBayesPosterior(@ForAll long seed) {
    RandomProblem problem = new RandomProblem(seed);
    BruteForce truth = problem.bruteForce();
    if (truth.status() != Status.FAULTY) {
      return;
    }
    Dpi<Object> even = problem.dpi.toBuilder().mapSuspects(s -> s.withProbability(0.01)).build();
    Random random = new Random(seed);
    Map<IndexSet, Double> weights = new HashMap<>();
    truth.diagnoses().forEach(d -> weights.put(d, Math.pow(0.45, d.size())));
    try (Inquiry<Object> inquiry = Inquiry.start(even, problem.settings.withSlips(SLIPS))) {
      while (inquiry.next() instanceof Step.Ask<Object> ask) {
        List<Sentence<Object>> sentences = ask.query().sentences();
        assertThat(even.knowledge()).containsAll(sentences);
        boolean yes = random.nextBoolean();
        weights.replaceAll(
            (d, w) -> w * (truth.predictsYes(d, sentences) == yes ? 1 - SLIPS : SLIPS));
        inquiry.answer(yes);
      }
      assertThat(inquiry.next()).isInstanceOfAny(Step.Done.class, Step.NoQuestion.class);
      IndexSet best = inquiry.next().leading().items().get(0).sentences();
      double total = weights.values().stream().mapToDouble(w -> w).sum();
      assertThat(inquiry.confidence().orElseThrow())
          .isCloseTo(weights.get(best) / total, within(1e-9));
      List<Answer<Object>> answers = inquiry.answers();
      assertThat(inquiry.setAside())
          .isEqualTo(
              IndexSet.range(0, answers.size())
                  .filter(
                      i ->
                          truth.predictsYes(best, answers.get(i).asked())
                              != (answers.get(i).kind() == Answer.Kind.YES)));
      assertThat(new BruteForce(problem, inquiry.diagnoser().dpi()).isDiagnosis(best)).isTrue();
    }
  }

  @Property(tries = 40, seed = "2")
  void everyKindOfQuestionEndsAndLeavesARepair(@ForAll long seed) {
    RandomProblem problem = new RandomProblem(seed);
    if (problem.bruteForce().status() != Status.FAULTY) {
      return;
    }
    Random random = new Random(seed);
    try (Inquiry<Object> inquiry =
        Inquiry.start(problem.dpi, Installed.draw(problem, random).withSlips(SLIPS))) {
      Step<Object> end =
          Simulation.run(inquiry, query -> Answer.of(query, random.nextBoolean())).end();
      assertThat(end).isInstanceOfAny(Step.Done.class, Step.NoQuestion.class);
      assertThat(
              new BruteForce(problem, inquiry.diagnoser().dpi())
                  .isDiagnosis(end.leading().items().get(0).sentences()))
          .isTrue();
    }
  }

  @Test
  void aFirstWrongAnswerIsOutvotedAndNamed() {
    Dpi<Object> dpi = pairs(3);
    IndexSet target = IndexSet.of(1, 2, 5);
    try (Inquiry<Object> inquiry = Inquiry.start(dpi, WEIGHING)) {
      Simulation<Object> run =
          Simulation.run(
              inquiry,
              query ->
                  Answer.of(
                      query,
                      asked(dpi, query.sentences()).intersects(target)
                          == inquiry.answers().isEmpty()));
      assertThat(run.found()).contains(target);
      assertThat(inquiry.setAside()).isEqualTo(IndexSet.of(0));
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aUserWhoSaysTheSameOfBothSidesOfAConflictGetsNoVerdict(boolean yes) {
    try (Inquiry<Object> inquiry = Inquiry.start(pairs(1), WEIGHING)) {
      assertThat(Simulation.run(inquiry, query -> Answer.of(query, yes)).end())
          .isInstanceOf(Step.NoQuestion.class);
    }
  }

  private static Answer<Object> saying(Dpi<Object> dpi, boolean yes, int... positions) {
    List<Sentence<Object>> sentences =
        IntStream.of(positions).mapToObj(dpi.knowledge()::get).toList();
    return new Answer<>(
        yes ? Answer.Kind.YES : Answer.Kind.NO,
        sentences,
        null,
        List.of(yes ? TestCase.positive(sentences) : TestCase.negative(sentences)));
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void anOutvotedQuestionThatIsJudgedInPartsIsNotAskedAgain(boolean givesIn) {
    Dpi<Object> dpi = pairs(2);
    try (Inquiry<Object> inquiry = Inquiry.start(dpi, WEIGHING)) {
      for (int i = 0; i < 2; i++) {
        inquiry.add(saying(dpi, true, 0, 2));
      }
      for (int i = 0; i < 6; i++) {
        inquiry.add(saying(dpi, false, 0));
      }
      for (int i = 0; i < 3; i++) {
        inquiry.add(saying(dpi, true, 2));
      }
      Query<Object> again = ((Step.Ask<Object>) inquiry.next()).query();
      assertThat(asked(dpi, again.sentences())).isEqualTo(IndexSet.of(0, 2));
      inquiry.add(
          givesIn
              ? Answer.judging(again, IndexSet.of(1), IndexSet.of(0))
              : Answer.judging(again, IndexSet.of(0), IndexSet.EMPTY));
      assertThat(inquiry.next()).isInstanceOf(givesIn ? Step.Done.class : Step.NoQuestion.class);
    }
  }

  @Property(tries = 40, seed = "3")
  void skippedJudgedAndWithdrawnAnswersEndWithARepair(@ForAll long seed) {
    RandomProblem problem = new RandomProblem(seed);
    if (problem.bruteForce().status() != Status.FAULTY) {
      return;
    }
    Random random = new Random(seed);
    Settings settings = random.nextBoolean() ? problem.settings : Installed.draw(problem, random);
    try (Inquiry<Object> inquiry = Inquiry.start(problem.dpi, settings.withSlips(SLIPS))) {
      while (inquiry.next() instanceof Step.Ask<Object> ask) {
        assertThat(inquiry.answers()).hasSizeLessThan(500);
        IndexSet judged =
            IndexSet.range(0, ask.query().sentences().size()).filter(i -> random.nextInt(4) > 0);
        IndexSet right = judged.filter(i -> random.nextBoolean());
        inquiry.add(Answer.judging(ask.query(), right, judged.minus(right)));
        if (random.nextInt(8) == 0) {
          inquiry.withdraw(random.nextInt(inquiry.answers().size()));
        }
      }
      assertThat(inquiry.next()).isInstanceOfAny(Step.Done.class, Step.NoQuestion.class);
      IndexSet best = inquiry.next().leading().items().get(0).sentences();
      assertThat(new BruteForce(problem, inquiry.diagnoser().dpi()).isDiagnosis(best)).isTrue();
    }
  }

  @Tag("slow")
  @Test
  void theConfidenceHoldsWhereTheDiagnosesAreTooManyToList() {
    Dpi<Object> dpi = pairs(14);
    Random random = new Random(1);
    int runs = Integer.getInteger("seeds", 8);
    double stated = 0;
    int right = 0;
    int sure = 0;
    try (Diagnoser<Object> diagnoser = Diagnoser.open(dpi, WEIGHING)) {
      for (int i = 0; i < runs; i++) {
        IndexSet target =
            IndexSet.of(IntStream.range(0, 14).map(pair -> 2 * pair + random.nextInt(2)));
        Inquiry<Object> inquiry = diagnoser.inquire();
        Simulation<Object> run =
            Simulation.run(
                inquiry,
                query ->
                    Answer.of(
                        query,
                        asked(dpi, query.sentences()).intersects(target)
                            == random.nextDouble() < SLIPS));
        if (run.found().isPresent()) {
          sure++;
          right += run.found().equals(Optional.of(target)) ? 1 : 0;
          stated += inquiry.confidence().orElseThrow();
        }
      }
    }
    assertThat(sure).isGreaterThan(runs * 3 / 4);
    assertThat(stated / sure).isGreaterThan(0.9).isLessThan((double) right / sure + 0.05);
  }

  @Test
  void aStopListsNoDiagnosisThatTheAnswersWereNotWeighedFor() {
    AtomicInteger polls = new AtomicInteger();
    try (Inquiry<Object> inquiry =
        Inquiry.start(pairs(8), WEIGHING.withCancellation(() -> polls.incrementAndGet() > 200))) {
      assertThat(inquiry.next()).isInstanceOf(Step.Undecided.class);
      assertThat(inquiry.diagnoses(3).items()).isEmpty();
      assertThat(inquiry.confidence()).isEmpty();
    }
  }
}
