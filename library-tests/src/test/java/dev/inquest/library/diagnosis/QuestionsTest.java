package dev.inquest.library.diagnosis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.inquest.core.Diagnosis;
import dev.inquest.core.Dpi;
import dev.inquest.core.IndexSet;
import dev.inquest.core.Plugins;
import dev.inquest.core.QPartition;
import dev.inquest.core.Query;
import dev.inquest.core.Sentence;
import dev.inquest.core.measure.QuerySelectionMeasure;
import dev.inquest.core.reasoning.EntailmentFilter;
import dev.inquest.diagnosis.Goal;
import dev.inquest.diagnosis.Inquiry;
import dev.inquest.diagnosis.Settings;
import dev.inquest.diagnosis.Step;
import dev.inquest.diagnosis.internal.question.MinQ;
import dev.inquest.diagnosis.spi.EntailmentBudget;
import dev.inquest.diagnosis.spi.QuestionContext;
import dev.inquest.diagnosis.spi.QuestionSource;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class QuestionsTest {
  @Property(tries = 500, seed = "1")
  void anEntailedQueryHasP1sPartitionAndLosesItWithAnySentence(@ForAll long seed) {
    RandomProblem problem = new RandomProblem(seed);
    BruteForce truth = problem.bruteForce();
    Settings settings = problem.settings.withQuestions("entailed");
    if (seed % 3 == 0) {
      settings = settings.withEntailmentBudget(new EntailmentBudget(3, 20, 60));
    }
    if (Inquiry.start(problem.dpi, settings).next() instanceof Step.Ask<Object> ask) {
      List<Diagnosis> leading = ask.leading().items();
      List<Sentence<Object>> asked = ask.query().sentences();
      Step.Ask<Object> plain =
          (Step.Ask<Object>) Inquiry.start(problem.dpi, settings.withQuestions("axioms")).next();
      assertThat(ask.query().partition())
          .isEqualTo(plain.query().partition())
          .isEqualTo(truth.partition(leading, asked));
      for (Sentence<Object> dropped : asked) {
        List<Sentence<Object>> rest = asked.stream().filter(s -> !s.equals(dropped)).toList();
        assertThat(truth.partition(leading, rest)).isNotEqualTo(ask.query().partition());
        assertThat(problem.dpi.syntax().parse(problem.dpi.text(dropped)))
            .isEqualTo(dropped.formula());
      }
    }
  }

  @Property(tries = 300, seed = "2")
  void noSentenceIsABetterSingleQuestion(@ForAll long seed) {
    RandomProblem problem = new RandomProblem(seed);
    for (String name : List.of("ent", "spl", "kl", "mps", "bme", "rio")) {
      Settings settings = problem.settings.withQuestions("single").withMeasure(name);
      if (Inquiry.start(problem.dpi, settings).next() instanceof Step.Ask<Object> ask) {
        QuerySelectionMeasure measure =
            Plugins.installed().named(QuerySelectionMeasure.class, name);
        assertThat(ask.query().sentences()).hasSize(1);
        for (Sentence<Object> other : problem.dpi.knowledge()) {
          QPartition partition =
              problem.bruteForce().partition(ask.leading().items(), List.of(other));
          if (partition.discriminates()) {
            assertThat(measure.value(partition)).isGreaterThan(ask.query().value() - 1e-9);
          }
        }
      }
    }
  }

  @Property(tries = 300, seed = "3")
  void aGoalIsReachedOnlyByTheMostProbableDiagnosis(@ForAll long seed) {
    RandomProblem problem = new RandomProblem(seed);
    BruteForce truth = problem.bruteForce();
    Settings settings = problem.settings.withLeading(2).withGoal(Goal.parse("ratio:1.5"));
    List<Double> priors =
        truth.diagnoses().stream().map(truth::prior).sorted(Comparator.reverseOrder()).toList();
    if (priors.size() > 1) {
      Step<Object> step = Inquiry.start(problem.dpi, settings).next();
      assertThat(step instanceof Step.Done).isEqualTo(priors.get(0) >= 1.5 * priors.get(1));
      assertThat(step instanceof Step.Done<Object> done && done.isOnly()).isFalse();
    }
  }

  @Test
  void theVocabularyAndTypesLimitTheConsequences() {
    Dpi<?> adder = PaperTest.load("adder.dpi");
    Settings settings = Settings.defaults().withQuestions("entailed");
    assertThat(first(adder, settings)).containsExactly("x1");
    assertThat(
            first(
                adder, settings.withEntailments(new EntailmentFilter(Set.of(), Set.of("a", "b")))))
        .containsExactly("x1 <-> (a xor b)");
    assertThatThrownBy(
            () ->
                first(
                    adder,
                    settings.withEntailments(new EntailmentFilter(Set.of("literal"), Set.of()))))
        .hasMessageContaining("literals");
    assertThatThrownBy(
            () ->
                first(
                    adder,
                    settings.withEntailments(new EntailmentFilter(Set.of(), Set.of("cary")))))
        .hasMessageContaining("carry");
  }

  private static <S> List<String> first(Dpi<S> dpi, Settings settings) {
    return ((Step.Ask<S>) Inquiry.start(dpi, settings).next())
        .query().sentences().stream().map(dpi::text).toList();
  }

  @Test
  void minQGivesThePapersQuery() {
    QuestionSource paper =
        new QuestionSource() {
          @Override
          public String name() {
            return "paper";
          }

          @Override
          public <S> Optional<Query<S>> best(QuestionContext<S> context) {
            int[] expanded =
                Stream.of(
                        "K -> E",
                        "C -> B",
                        "C -> !M",
                        "E -> X",
                        "K -> !M",
                        "E -> !M",
                        "B -> !M",
                        "E -> !M & X")
                    .map(context.dpi().syntax()::parse)
                    .mapToInt(context.table()::number)
                    .toArray();
            QPartition partition = context.partition(IndexSet.of(expanded));
            assertThat(partition.positive()).isEqualTo(IndexSet.of(3, 4));
            return Optional.of(
                context.query(
                    MinQ.contract(expanded, partition, context).toArray(), partition, true));
          }
        };
    Settings settings =
        Settings.defaults().withPlugins(Plugins.installed().with(paper)).withQuestions("paper");
    assertThat(first(PaperTest.load("paper.dpi"), settings))
        .containsExactlyInAnyOrder("C -> !M", "E -> X");
  }

  @Property(tries = 300, seed = "7")
  void aSubsetsQueryHasItsTruePartitionAndIsNotAskedAgainOnceSkipped(@ForAll long seed) {
    RandomProblem problem = new RandomProblem(seed);
    Inquiry<Object> inquiry = Inquiry.start(problem.dpi, problem.settings.withQuestions("subsets"));
    if (inquiry.next() instanceof Step.Ask<Object> ask) {
      List<Sentence<Object>> asked = ask.query().sentences();
      assertThat(ask.query().partition().discriminates()).isTrue();
      assertThat(ask.query().partition())
          .isEqualTo(problem.bruteForce().partition(ask.leading().items(), asked));
      inquiry.skip();
      if (inquiry.next() instanceof Step.Ask<Object> next) {
        assertThat(next.query().sentences().containsAll(asked)).isFalse();
      }
    }
  }
}
