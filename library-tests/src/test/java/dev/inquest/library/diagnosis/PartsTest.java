package dev.inquest.library.diagnosis;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inquest.core.Cancellation;
import dev.inquest.core.Diagnosis;
import dev.inquest.core.Dpi;
import dev.inquest.core.IndexSet;
import dev.inquest.core.Plugins;
import dev.inquest.core.Sentence;
import dev.inquest.core.Syntax;
import dev.inquest.core.TestCase;
import dev.inquest.core.input.Logic;
import dev.inquest.core.reasoning.ForwardingReasoner;
import dev.inquest.core.reasoning.Reasoner;
import dev.inquest.core.reasoning.ReasonerProvider;
import dev.inquest.core.reasoning.SentenceTable;
import dev.inquest.core.reasoning.Verdict;
import dev.inquest.diagnosis.Answer;
import dev.inquest.diagnosis.Diagnoser;
import dev.inquest.diagnosis.Fault;
import dev.inquest.diagnosis.Inquiry;
import dev.inquest.diagnosis.Settings;
import dev.inquest.diagnosis.SimulatedUser;
import dev.inquest.diagnosis.Simulation;
import dev.inquest.diagnosis.Step;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.StringJoiner;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Problems of several parts, against truth tables over their six atoms. */
class PartsTest {
  private static final int ATOMS = 6;

  /** Clauses within three pairs of atoms; background and test cases may join the pairs. */
  private static final class Problem {
    final Dpi<Object> dpi;
    private final Map<Object, Long> models = new HashMap<>();
    private final Syntax<Object> syntax = syntax("propositional");
    private final Random random;
    private int ids;

    Problem(int seed) {
      random = new Random(new SplittableRandom(seed).nextLong());
      Dpi.Builder<Object> builder = Dpi.builder("propositional", syntax);
      for (int i = 0; i < 10; i++) {
        builder.suspect(clause(2 * (i % 3), 2, 1 + random.nextInt(3) / 2));
      }
      if (random.nextBoolean()) {
        builder.trust(clause(0, ATOMS, 2));
      }
      for (int i = random.nextInt(3); i > 0; i--) {
        builder.test(TestCase.negative(List.of(clause(0, ATOMS, 1), clause(0, ATOMS, 2))));
      }
      for (int i = random.nextInt(3); i > 0; i--) {
        builder.test(TestCase.possible("s" + i, List.of(clause(0, ATOMS, 2))));
      }
      dpi = builder.build();
    }

    private Sentence<Object> clause(int first, int atoms, int length) {
      StringJoiner text = new StringJoiner(" | ");
      long rows = 0;
      for (int i = 0; i < length; i++) {
        int atom = first + random.nextInt(atoms);
        int value = random.nextInt(2);
        text.add((value == 1 ? "x" : "!x") + atom);
        for (int row = 0; row < Long.SIZE; row++) {
          rows |= ((row >> atom) & 1) == value ? 1L << row : 0;
        }
      }
      Object formula = syntax.define(text.toString());
      models.put(formula, rows);
      return Sentence.of("s" + ids++, formula);
    }

    private long models(List<Sentence<Object>> all) {
      return all.stream().mapToLong(s -> models.get(s.formula())).reduce(-1, (a, b) -> a & b);
    }

    boolean conflicts(IndexSet kept) {
      long rows = models(dpi.suspects(kept)) & models(dpi.background());
      return rows == 0
          || dpi.tests().stream()
              .anyMatch(
                  test ->
                      test.kind() == TestCase.Kind.NEGATIVE
                          ? (rows & ~models(test.sentences())) == 0
                          : (rows & models(test.sentences())) == 0);
    }

    boolean isRepairable() {
      return !conflicts(IndexSet.EMPTY) && conflicts(IndexSet.range(0, dpi.knowledge().size()));
    }

    List<IndexSet> diagnoses() {
      IndexSet all = IndexSet.range(0, dpi.knowledge().size());
      return minimal(dpi, removed -> !conflicts(all.minus(removed)));
    }
  }

  @SuppressWarnings("unchecked")
  private static Syntax<Object> syntax(String logic) {
    return Plugins.installed().named(Logic.class, logic).newSyntax();
  }

  private static List<IndexSet> minimal(Dpi<?> dpi, Predicate<IndexSet> property) {
    return LongStream.range(0, 1L << dpi.knowledge().size())
        .mapToObj(bits -> IndexSet.of(BitSet.valueOf(new long[] {bits})))
        .filter(
            set -> property.test(set) && set.stream().noneMatch(i -> property.test(set.without(i))))
        .toList();
  }

  private static Stream<Problem> problems(int count) {
    return IntStream.range(0, count).mapToObj(Problem::new).filter(Problem::isRepairable);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void conflictsDiagnosesAndFaultsAreThoseOfTheTruthTables(int threads) {
    int several = 0;
    for (Problem problem : problems(300).toList()) {
      try (Diagnoser<Object> diagnoser =
          Diagnoser.open(problem.dpi, Settings.defaults().withThreads(threads))) {
        List<Fault> faults = diagnoser.faults();
        assertThat(faults.stream().flatMap(fault -> fault.conflicts().stream()))
            .containsExactlyInAnyOrderElementsOf(minimal(problem.dpi, problem::conflicts));
        assertThat(diagnoser.diagnoses(Diagnoser.ALL).items())
            .extracting(Diagnosis::sentences)
            .containsExactlyInAnyOrderElementsOf(problem.diagnoses())
            .hasSize(faults.stream().mapToInt(Fault::repairs).reduce(1, (a, b) -> a * b));
        several += faults.size() > 1 ? 1 : 0;
      }
    }
    assertThat(several).isGreaterThan(50);
  }

  @Test
  void questionsAboutConflictsEndAtTheTargetAndSurviveStopsAndResuming() {
    AtomicLong pollsLeft = new AtomicLong(Long.MAX_VALUE);
    Settings dear =
        Settings.defaults().withPlugins(Plugins.installed().with(new Dear())).withReasoner("dear");
    Random random = new Random(1);
    int aboutConflicts = 0;
    for (Problem problem : problems(80).toList()) {
      List<IndexSet> diagnoses = problem.diagnoses();
      IndexSet target = diagnoses.get(random.nextInt(diagnoses.size()));
      SimulatedUser<Object> user = new SimulatedUser<>(Diagnoser.open(problem.dpi), target, 0);
      Inquiry<Object> inquiry =
          Inquiry.start(problem.dpi, dear.withCancellation(() -> pollsLeft.decrementAndGet() < 0));
      while (true) {
        pollsLeft.set(random.nextInt(30_000));
        inquiry.next();
        pollsLeft.set(Long.MAX_VALUE);
        Inquiry<Object> resumed = Inquiry.start(problem.dpi, dear.withThreads(2));
        inquiry.answers().forEach(resumed::add);
        assertThat(resumed.next()).isEqualTo(inquiry.next());
        if (!(inquiry.next() instanceof Step.Ask<Object> ask)) {
          break;
        }
        aboutConflicts += ask.leading().items().isEmpty() ? 1 : 0;
        inquiry.add(user.answer(ask.query()));
      }
      assertThat(((Step.Done<Object>) inquiry.next()).diagnosis().sentences()).isEqualTo(target);
    }
    assertThat(aboutConflicts).isGreaterThan(50);
  }

  @Test
  void aUserWhoSkipsEveryConflictIsLeftWithAllTheDiagnoses() {
    Settings dear =
        Settings.defaults().withPlugins(Plugins.installed().with(new Dear())).withReasoner("dear");
    for (Problem problem : problems(30).toList()) {
      Simulation<Object> run = Simulation.run(Inquiry.start(problem.dpi, dear), Answer::skipping);
      assertThat(run.rounds())
          .extracting(round -> round.query().sentences())
          .doesNotHaveDuplicates();
      assertThat(run.end().leading().items())
          .extracting(Diagnosis::sentences)
          .containsExactlyInAnyOrderElementsOf(problem.diagnoses());
    }
  }

  @Test
  void splittingByIndividualLosesNoConflict() {
    List<String> general =
        List.of(
            "DisjointClasses(<a:A> <a:B>)",
            "ObjectPropertyRange(<a:r> <a:B>)",
            "ObjectPropertyDomain(<a:r> <a:A>)",
            "FunctionalObjectProperty(<a:r>)",
            "SubClassOf(<a:A> ObjectAllValuesFrom(<a:r> <a:A>))",
            "SubClassOf(<a:A> ObjectOneOf(<a:i0>))");
    List<String> facts =
        List.of(
            "ClassAssertion(<a:A> <a:i%d>)",
            "ClassAssertion(<a:B> <a:i%d>)",
            "ObjectPropertyAssertion(<a:r> <a:i%d> <a:i%d>)",
            "ObjectPropertyAssertion(<a:r> <a:i%d> <a:i%d>)",
            "SameIndividual(<a:i%d> <a:j%d>)",
            "DifferentIndividuals(<a:j%d> <a:i%d>)",
            "ClassAssertion(<a:B> <a:j%d>)");
    int found = 0;
    for (int seed = 0; seed < 40; seed++) {
      Random random = new Random(new SplittableRandom(seed).nextLong());
      Syntax<Object> syntax = syntax("owl");
      Dpi.Builder<Object> builder = Dpi.builder("owl", syntax);
      Stream.of(general.get(0), general.get(1), general.get(2 + Math.max(0, random.nextInt(6) - 2)))
          .forEach(text -> builder.trust(Sentence.of(text, syntax.define(text))));
      for (int i = 0; i < 7; i++) {
        String text =
            facts.get(random.nextInt(facts.size())).formatted(random.nextInt(3), random.nextInt(3));
        builder.suspect(Sentence.of("f" + i, syntax.define(text)));
      }
      Dpi<Object> dpi = builder.build();
      try (Diagnoser<Object> diagnoser = Diagnoser.open(dpi)) {
        List<IndexSet> conflicts = diagnoser.conflicts(Diagnoser.ALL).items();
        assertThat(conflicts)
            .containsExactlyInAnyOrderElementsOf(
                minimal(dpi, kept -> !diagnoser.isDiagnosis(IndexSet.range(0, 7).minus(kept))));
        found += conflicts.size();
      }
    }
    assertThat(found).isGreaterThan(20);
  }

  /** Sat4j, with so many polls that every list of diagnoses counts as dear. */
  private static final class Dear implements ReasonerProvider<Object> {
    @Override
    public String name() {
      return "dear";
    }

    @Override
    public String logic() {
      return "propositional";
    }

    @Override
    public boolean allowsSecondReasoner() {
      return true;
    }

    @Override
    @SuppressWarnings("unchecked")
    public Reasoner<Object> open(SentenceTable<Object> table, Cancellation cancellation) {
      ReasonerProvider<Object> sat = Plugins.installed().named(ReasonerProvider.class, "sat4j");
      return new ForwardingReasoner<>(sat.open(table, cancellation)) {
        @Override
        public Verdict inconsistent(IndexSet sentences) {
          return violates(sentences);
        }

        @Override
        public Verdict violates(IndexSet sentences) {
          IntStream.range(0, 2500).forEach(unused -> cancellation.check());
          return super.violates(sentences);
        }
      };
    }
  }
}
