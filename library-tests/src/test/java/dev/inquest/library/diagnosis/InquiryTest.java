package dev.inquest.library.diagnosis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.inquest.core.Diagnosis;
import dev.inquest.core.IndexSet;
import dev.inquest.core.Sentence;
import dev.inquest.core.TestCase;
import dev.inquest.diagnosis.Answer;
import dev.inquest.diagnosis.Diagnoser;
import dev.inquest.diagnosis.Inquiry;
import dev.inquest.diagnosis.Settings;
import dev.inquest.diagnosis.SimulatedUser;
import dev.inquest.diagnosis.Simulation;
import dev.inquest.diagnosis.Status;
import dev.inquest.diagnosis.Step;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class InquiryTest {
  @Property(tries = 150, seed = "1")
  void endsAtEveryTargetWithTruePartitionsAndPosteriors(@ForAll long seed) {
    RandomProblem problem = new RandomProblem(seed);
    Random random = new Random(seed);
    for (IndexSet target : problem.bruteForce().diagnoses()) {
      Inquiry<Object> inquiry = Inquiry.start(problem.dpi, Installed.draw(problem, random));
      BruteForce truth = problem.bruteForce();
      ToDoubleFunction<IndexSet> posterior = truth::prior;
      while (inquiry.next() instanceof Step.Ask<Object> ask) {
        List<Diagnosis> leading = ask.leading().items();
        List<Sentence<Object>> asked = ask.query().sentences();
        assertThat(truth.diagnoses()).containsAll(DiagnoserTest.sets(ask.leading()));
        assertThat(ask.query().partition()).isEqualTo(truth.partition(leading, asked));
        assertThat(ask.query().partition().discriminates()).isTrue();
        double total = DiagnoserTest.sets(ask.leading()).stream().mapToDouble(posterior).sum();
        for (Diagnosis diagnosis : leading) {
          assertThat(diagnosis.probability())
              .isCloseTo(posterior.applyAsDouble(diagnosis.sentences()) / total, within(1e-9));
        }
        boolean yes = problem.bruteForce().predictsYes(target, asked);
        posterior = updated(posterior, truth, asked);
        truth = truth.with(Answer.of(ask.query(), yes).tests());
        inquiry.answer(yes);
      }
      Step.Done<Object> done = (Step.Done<Object>) inquiry.next();
      assertThat(done.diagnosis().sentences()).isEqualTo(target);
      assertThat(done.isOnly()).isTrue();
      assertThat(truth.diagnoses()).containsExactly(target);
    }
  }

  private static ToDoubleFunction<IndexSet> updated(
      ToDoubleFunction<IndexSet> before, BruteForce truth, List<Sentence<Object>> asked) {
    return d ->
        before.applyAsDouble(d)
            * (truth.predictsYes(d, asked) || truth.predictsNo(d, asked) ? 1 : 0.5);
  }

  @Property(tries = 150, seed = "2")
  void noQueryOfSuspectsWithTheSamePartitionIsCheaper(@ForAll long seed) {
    RandomProblem problem = new RandomProblem(seed);
    BruteForce truth = problem.bruteForce();
    Settings settings = problem.settings.withQuestions("axioms").withCostMeasure("sum");
    if (Inquiry.start(problem.dpi, settings).next() instanceof Step.Ask<Object> ask) {
      List<IndexSet> leading = DiagnoserTest.sets(ask.leading());
      IndexSet discriminating =
          IndexSet.unionOf(leading).filter(i -> !leading.stream().allMatch(d -> d.contains(i)));
      for (IndexSet other : truth.subsets()) {
        List<Sentence<Object>> sentences = problem.dpi.suspects(other);
        if (discriminating.containsAll(other)
            && truth.partition(ask.leading().items(), sentences).equals(ask.query().partition())) {
          assertThat(sentences.stream().mapToDouble(Sentence::cost).sum())
              .isGreaterThanOrEqualTo(ask.query().cost());
        }
      }
    }
  }

  @Property(tries = 150, seed = "3")
  void aSimulatedUserLeadsToTheTargetWholeOrSentenceBySentence(@ForAll long seed) {
    RandomProblem problem = new RandomProblem(seed);
    if (problem.bruteForce().status() == Status.FAULTY) {
      Diagnoser<Object> diagnoser =
          Diagnoser.open(problem.dpi, Installed.draw(problem, new Random(seed)));
      SimulatedUser<Object> user = SimulatedUser.random(diagnoser, seed);
      assertThat(problem.bruteForce().diagnoses()).contains(user.target());
      assertThat(Simulation.run(diagnoser.inquire(), user::answer).found()).contains(user.target());
      assertThat(Simulation.run(diagnoser.inquire(), user::point).found()).contains(user.target());
    }
  }

  @Property(tries = 150, seed = "4")
  void skippingNeverRepeatsAQuestion(@ForAll long seed) {
    RandomProblem problem = new RandomProblem(seed);
    Inquiry<Object> inquiry = Inquiry.start(problem.dpi, Installed.draw(problem, new Random(seed)));
    Set<Set<Object>> asked = new HashSet<>();
    while (asked.size() < 30 && inquiry.next() instanceof Step.Ask<Object> ask) {
      assertThat(
              asked.add(
                  ask.query().sentences().stream()
                      .map(Sentence::formula)
                      .collect(Collectors.toSet())))
          .isTrue();
      inquiry.skip();
    }
    assertThat(inquiry.next() instanceof Step.Done)
        .isEqualTo(problem.bruteForce().diagnoses().size() == 1);
  }

  @Property(tries = 200, seed = "5")
  void aWithdrawnAnswerLeavesNoTrace(@ForAll long seed) {
    RandomProblem problem = new RandomProblem(seed);
    Random random = new Random(seed);
    Settings settings = Installed.draw(problem, random);
    Inquiry<Object> inquiry = Inquiry.start(problem.dpi, settings);
    for (int i = 0; i < 4 && inquiry.next() instanceof Step.Ask<Object> ask; i++) {
      inquiry.add(
          random.nextInt(5) == 0
              ? Answer.skipping(ask.query())
              : Answer.of(ask.query(), random.nextBoolean()));
    }
    while (!inquiry.answers().isEmpty()) {
      inquiry.withdraw(random.nextInt(inquiry.answers().size()));
      Inquiry<Object> fresh = Inquiry.start(problem.dpi, settings);
      inquiry.answers().forEach(fresh::add);
      assertThat(inquiry.next()).isEqualTo(fresh.next());
    }
    assertThat(inquiry.undo()).isFalse();
  }

  @Property(tries = 200, seed = "6")
  void stoppingAnywhereReportsOnlyTruthsAndChangesNothing(@ForAll long seed) {
    RandomProblem problem = new RandomProblem(seed);
    Random random = new Random(seed);
    Settings settings = Installed.draw(problem, random);
    AtomicInteger pollsLeft = new AtomicInteger();
    Inquiry<Object> stopped =
        Inquiry.start(
            problem.dpi, settings.withCancellation(() -> pollsLeft.decrementAndGet() < 0));
    Inquiry<Object> steady = Inquiry.start(problem.dpi, settings);
    BruteForce truth = problem.bruteForce();
    while (true) {
      int polls = random.nextInt(10);
      pollsLeft.set(polls);
      while (stopped.next() instanceof Step.Undecided<Object> undecided) {
        assertThat(truth.diagnoses()).containsAll(DiagnoserTest.sets(undecided.leading()));
        assertThat(undecided.leading().status()).isNotEqualTo(Status.OK);
        polls += 1 + random.nextInt(polls + 1);
        pollsLeft.set(polls);
      }
      assertThat(stopped.next()).isEqualTo(steady.next());
      if (!(steady.next() instanceof Step.Ask<Object> ask)) {
        return;
      }
      Answer<Object> answer = Answer.of(ask.query(), random.nextBoolean());
      stopped.add(answer);
      steady.add(answer);
      truth = truth.with(answer.tests());
    }
  }

  @Property(tries = 150, seed = "8")
  void workOnTheSideIsRightAndChangesNoStep(@ForAll long seed) {
    RandomProblem problem = new RandomProblem(seed);
    Random random = new Random(seed);
    Settings settings = Installed.draw(problem, random);
    AtomicInteger pollsLeft = new AtomicInteger(Integer.MAX_VALUE);
    Inquiry<Object> busy =
        Inquiry.start(
            problem.dpi, settings.withCancellation(() -> pollsLeft.decrementAndGet() < 0));
    Inquiry<Object> steady = Inquiry.start(problem.dpi, settings);
    BruteForce truth = problem.bruteForce();
    while (steady.next() instanceof Step.Ask<Object> ask) {
      assertThat(busy.next()).isEqualTo(ask);
      Answer<Object> answer = Answer.of(ask.query(), random.nextBoolean());
      for (Runnable work :
          List.<Runnable>of(
              () -> busy.foresee(Answer.of(ask.query(), true)),
              () -> busy.foresee(Answer.of(ask.query(), false)),
              () -> busy.diagnoses(Diagnoser.ALL),
              () -> busy.diagnoser().conflicts(Diagnoser.ALL))) {
        pollsLeft.set(random.nextInt(60));
        work.run();
      }
      pollsLeft.set(Integer.MAX_VALUE);
      if (random.nextBoolean()) {
        assertThat(busy.diagnoser().conflicts(Diagnoser.ALL).items())
            .containsExactlyInAnyOrderElementsOf(truth.conflicts());
        assertThat(DiagnoserTest.sets(busy.diagnoses(Diagnoser.ALL)))
            .containsExactlyInAnyOrderElementsOf(truth.diagnoses());
      }
      Step<Object> foreseen = busy.foresee(answer);
      busy.add(answer);
      steady.add(answer);
      assertThat(busy.next()).isSameAs(foreseen).isEqualTo(steady.next());
      truth = truth.with(answer.tests());
    }
  }

  @Property(tries = 100, seed = "7")
  void aContradictionNamesTheAnswersBehindIt(@ForAll long seed) {
    RandomProblem problem = new RandomProblem(seed);
    Inquiry<Object> inquiry = Inquiry.start(problem.dpi, problem.settings);
    if (inquiry.next() instanceof Step.Ask<Object> ask) {
      inquiry.answer(true);
      inquiry.add(Answer.volunteering(TestCase.negative(ask.query().sentences())));
      assertThat(((Step.NoRepair<Object>) inquiry.next()).answers()).isEqualTo(IndexSet.of(0, 1));
    }
  }
}
