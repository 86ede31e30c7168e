package dev.inquest.csp.inquiry;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inquest.core.Cancellation;
import dev.inquest.core.Diagnosis;
import dev.inquest.core.Dpi;
import dev.inquest.core.IndexSet;
import dev.inquest.core.QPartition;
import dev.inquest.core.Sentence;
import dev.inquest.core.TestCase;
import dev.inquest.core.reasoning.Reasoner;
import dev.inquest.core.reasoning.SentenceTable;
import dev.inquest.core.reasoning.Verdict;
import dev.inquest.csp.internal.model.Constraint;
import dev.inquest.csp.internal.pb.PbProvider;
import dev.inquest.csp.internal.solver.ChocoProvider;
import dev.inquest.diagnosis.Answer;
import dev.inquest.diagnosis.Diagnoser;
import dev.inquest.diagnosis.Inquiry;
import dev.inquest.diagnosis.Settings;
import dev.inquest.diagnosis.Step;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** The constraint logic against the definitions, applied to every subset and every assignment. */
class RandomModelTest {
  private static final IndexSet ALL = IndexSet.range(0, 6);
  private static final List<IndexSet> SUBSETS =
      IntStream.range(0, 64).mapToObj(bits -> ALL.filter(i -> (bits >> i & 1) == 1)).toList();

  @Property(tries = 300, seed = "1")
  void everyVerdictCoreAndGrownSetIsRight(@ForAll long seed, @ForAll boolean choco) {
    RandomModel model = new RandomModel(seed);
    Reasoner<Constraint> reasoner =
        (choco ? new ChocoProvider() : new PbProvider())
            .open(new SentenceTable<>(model.dpi), Cancellation.NEVER);
    Random random = new Random(seed);
    for (int call = 0; call < 30; call++) {
      IndexSet asked = SUBSETS.get(random.nextInt(64));
      int goal = random.nextInt(12);
      Verdict verdict = goal < 6 ? reasoner.entails(asked, goal) : reasoner.violates(asked);
      IndexSet allowed =
          goal < 6 ? model.solutions(model.dpi.suspects(IndexSet.of(goal))) : IndexSet.EMPTY;
      IndexSet proof =
          verdict instanceof Verdict.Yes yes
              ? yes.core()
              : ((Verdict.No) verdict).grown().intersection(ALL);
      assertThat(verdict.isYes() ? asked.containsAll(proof) : proof.containsAll(asked)).isTrue();
      assertThat(allowed.containsAll(model.solutions(model.dpi.suspects(proof))))
          .isEqualTo(verdict.isYes());
    }
    for (Sentence<Constraint> sentence : model.dpi.knowledge()) {
      assertThat(model.dpi.syntax().parse(sentence.formula().text())).isEqualTo(sentence.formula());
    }
  }

  @Property(tries = 100, seed = "2")
  void findsEveryDiagnosisAndConflict(@ForAll long seed, @ForAll boolean choco) {
    RandomModel model = new RandomModel(seed);
    try (Diagnoser<Constraint> diagnoser = Diagnoser.open(model.dpi, settings(choco))) {
      assertThat(diagnoser.diagnoses(Diagnoser.ALL).items())
          .map(Diagnosis::sentences)
          .containsExactlyInAnyOrderElementsOf(diagnoses(model));
      assertThat(diagnoser.conflicts(Diagnoser.ALL).items())
          .containsExactlyInAnyOrderElementsOf(
              minimal(
                  kept -> !sound(model, model.dpi, repaired(model, model.dpi, ALL.minus(kept)))));
    }
  }

  @Property(tries = 75, seed = "3")
  void anInquiryHasTruePartitionsAndEndsAtItsTarget(@ForAll long seed, @ForAll boolean choco) {
    RandomModel model = new RandomModel(seed);
    for (String questions : List.of("axioms", "entailed", "single")) {
      for (IndexSet target : diagnoses(model).stream().limit(3).toList()) {
        try (Inquiry<Constraint> inquiry =
            Inquiry.start(model.dpi, settings(choco).withQuestions(questions))) {
          Dpi<Constraint> dpi = model.dpi;
          while (inquiry.next() instanceof Step.Ask<Constraint> ask) {
            IndexSet asked = model.solutions(ask.query().sentences());
            assertThat(ask.query().partition())
                .isEqualTo(partition(model, dpi, ask.leading().items(), asked));
            boolean yes = asked.containsAll(repaired(model, dpi, target));
            dpi = dpi.with(Answer.of(ask.query(), yes).tests());
            inquiry.answer(yes);
          }
          assertThat(((Step.Done<Constraint>) inquiry.next()).diagnosis().sentences())
              .isEqualTo(target);
        }
      }
    }
  }

  private static Settings settings(boolean choco) {
    return Settings.defaults().withReasoner(choco ? "choco" : "sat4j-pb");
  }

  private static QPartition partition(
      RandomModel model, Dpi<Constraint> dpi, List<Diagnosis> leading, IndexSet asked) {
    IntFunction<IndexSet> left = i -> repaired(model, dpi, leading.get(i).sentences());
    IndexSet positions = IndexSet.range(0, leading.size());
    return new QPartition(
        leading,
        positions.filter(i -> asked.containsAll(left.apply(i))),
        positions.filter(i -> !sound(model, dpi, left.apply(i).intersection(asked))));
  }

  private static List<IndexSet> diagnoses(RandomModel model) {
    return minimal(removed -> sound(model, model.dpi, repaired(model, model.dpi, removed)));
  }

  /** The empty set stands for no fault or no repair, where the lists are empty. */
  private static List<IndexSet> minimal(Predicate<IndexSet> property) {
    return SUBSETS.stream()
        .filter(set -> !set.isEmpty() && property.test(set))
        .filter(set -> set.stream().noneMatch(i -> property.test(set.without(i))))
        .toList();
  }

  private static IndexSet repaired(RandomModel model, Dpi<Constraint> dpi, IndexSet removed) {
    List<Sentence<Constraint>> kept = new ArrayList<>(dpi.suspects(ALL.minus(removed)));
    kept.addAll(dpi.background());
    dpi.tests().stream()
        .filter(test -> test.kind() == TestCase.Kind.POSITIVE)
        .forEach(test -> kept.addAll(test.sentences()));
    return model.solutions(kept);
  }

  private static boolean sound(RandomModel model, Dpi<Constraint> dpi, IndexSet solutions) {
    return !solutions.isEmpty()
        && dpi.tests().stream()
            .allMatch(
                test ->
                    test.kind() == TestCase.Kind.NEGATIVE
                        ? !model.solutions(test.sentences()).containsAll(solutions)
                        : model.solutions(test.sentences()).intersects(solutions));
  }
}
