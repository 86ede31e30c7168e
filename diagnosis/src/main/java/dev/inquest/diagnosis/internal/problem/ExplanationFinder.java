package dev.inquest.diagnosis.internal.problem;

import dev.inquest.core.Dpi;
import dev.inquest.core.IndexSet;
import dev.inquest.core.Sentence;
import dev.inquest.core.TestCase;
import dev.inquest.core.reasoning.Check;
import dev.inquest.core.reasoning.Minimiser;
import dev.inquest.core.reasoning.SentenceTable;
import dev.inquest.core.reasoning.Symptom;
import dev.inquest.core.reasoning.Verdict;
import dev.inquest.diagnosis.Clash;
import dev.inquest.diagnosis.Explanation;
import dev.inquest.diagnosis.internal.engine.ConflictSearch;
import dev.inquest.diagnosis.internal.finder.AutoFinder;
import dev.inquest.diagnosis.internal.oracle.Demand;
import dev.inquest.diagnosis.internal.oracle.Demands;
import dev.inquest.diagnosis.internal.oracle.SymptomOracle;
import dev.inquest.diagnosis.spi.Oracle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Says which sentences cause a symptom, or a clash of the trusted part. */
public final class ExplanationFinder<S> {
  /** How many tests may go into looking for a smaller explanation than the first. */
  private static final int TESTS_FOR_SMALLEST = 300;

  /** The work that they may take, or as much as the first did. Choco needs about half a second. */
  private static final int POLLS_FOR_SMALLEST = 5000;

  private final ReasonerSession<S> session;
  private final Dpi<S> dpi;

  /** The symptom whose explanation is under way or was cut short, and what is known of it. */
  private @Nullable SymptomOracle<S> explaining;

  private @Nullable IndexSet smallestCore;
  private @Nullable Explanation<S> first;

  ExplanationFinder(ReasonerSession<S> session, Dpi<S> dpi) {
    this.session = session;
    this.dpi = dpi;
  }

  /** Explains by the suspects of {@code scope}, among which the symptom must show. */
  Explanation<S> explain(SymptomOracle<S> symptom, IndexSet scope) {
    if (!symptom.equals(explaining)) {
      explaining = symptom;
      first = null;
      smallestCore = null;
    }
    SymptomOracle<S> oracle = watched(symptom);
    long start = session.meter.polls();
    ConflictSearch search = new ConflictSearch(oracle, new AutoFinder(), session.cancellation);
    if (!oracle.conflicts(IndexSet.EMPTY).isYes()) {
      search.exhaust(scope, oracle, () -> search.size() > 0);
    }
    Explanation<S> best =
        explanation(oracle, search.size() == 0 ? IndexSet.EMPTY : search.found().get(0));
    first = best;
    if (search.size() > 0) {
      int[] tests = {1};
      Oracle counted =
          kept -> {
            tests[0]++;
            return oracle.conflicts(kept);
          };
      // Where the first fault is easy to see, the next test may still take hours.
      session.meter.attempt(
          Math.max(POLLS_FOR_SMALLEST, session.meter.polls() - start),
          () ->
              search.exhaust(
                  scope, counted, () -> tests[0] + testsToShrink(search) > TESTS_FOR_SMALLEST));
      if (!search.found().get(0).equals(best.suspects())) {
        best = explanation(oracle, search.found().get(0));
      }
    }
    explaining = null;
    return best;
  }

  /** Returns what an explanation of this symptom had come to when it was cut short. */
  public Optional<Explanation.SoFar<S>> soFar(Symptom symptom) {
    if (explaining == null || !explaining.symptom().equals(symptom)) {
      return Optional.empty();
    }
    if (first != null || smallestCore == null) {
      return Optional.ofNullable(first).map(minimal -> new Explanation.SoFar<>(minimal, true));
    }
    return Optional.of(
        new Explanation.SoFar<>(
            new Explanation<>(
                smallestCore.stream().mapToObj(this::sentence).toList(),
                smallestCore.minus(explaining.demand().condition().given())),
            false));
  }

  private SymptomOracle<S> watched(SymptomOracle<S> oracle) {
    Check check = oracle.check();
    return new SymptomOracle<>(
        oracle.symptom(),
        oracle.demand(),
        new Check() {
          @Override
          public Symptom symptom() {
            return check.symptom();
          }

          @Override
          public IndexSet scope() {
            return check.scope();
          }

          @Override
          public Verdict fails(IndexSet sentences) {
            Verdict verdict = check.fails(sentences);
            if (verdict instanceof Verdict.Yes yes
                && (smallestCore == null || yes.core().size() < smallestCore.size())) {
              smallestCore = yes.core();
            }
            return verdict;
          }

          @Override
          public int[] argument(IndexSet explanation) {
            return check.argument(explanation);
          }
        });
  }

  private Explanation<S> explanation(SymptomOracle<S> oracle, IndexSet suspects) {
    IndexSet trusted = trustedBehind(oracle, suspects);
    List<Sentence<S>> sentences =
        Arrays.stream(oracle.check().argument(suspects.union(trusted)))
            .mapToObj(this::sentence)
            .toList();
    return new Explanation<>(sentences, suspects);
  }

  public Optional<Clash<S>> clash(Demands<S> demands) {
    return demands.all().stream()
        .filter(demand -> demand.conflicts(IndexSet.EMPTY).isYes())
        .findFirst()
        .map(this::clash);
  }

  private Clash<S> clash(Demand<S> demand) {
    SentenceTable<S> table = session.table;
    // A fixed order makes a resumed inquiry blame the same answers as the first run did.
    int[] order =
        IntStream.concat(
                table.background().stream(),
                dpi.tests().stream()
                    .flatMap(test -> test.sentences().stream())
                    .mapToInt(s -> table.number(s.formula())))
            .filter(demand.condition().given()::contains)
            .distinct()
            .toArray();
    IndexSet core =
        demand.fails(IndexSet.EMPTY).isYes()
            ? IndexSet.EMPTY
            : Minimiser.preferred(order, kept -> demand.fails(kept).isYes());
    IndexSet unclaimed = core.minus(table.background());
    List<TestCase<S>> tests = new ArrayList<>();
    for (TestCase<S> test : dpi.tests()) {
      IndexSet sentences = table.numbers(test.sentences());
      boolean given =
          test.kind() == TestCase.Kind.POSITIVE
              || (test.kind() == TestCase.Kind.POSSIBLE
                  && demand.scenario().equals(test.scenario()));
      if (given && sentences.intersects(unclaimed)) {
        unclaimed = unclaimed.minus(sentences);
        tests.add(test);
      } else if (test.equals(demand.negative()) && !tests.contains(test)) {
        tests.add(test);
      }
    }
    return new Clash<>(
        core.intersection(table.background()).stream().mapToObj(table::sentence).toList(), tests);
  }

  /** Proving a conflict minimal takes a test for each member, and finding it a few more. */
  private static int testsToShrink(ConflictSearch search) {
    return search.found().stream().mapToInt(conflict -> Math.max(20, conflict.size())).sum();
  }

  /** Returns a minimal set of given sentences with which the suspects show the symptom. */
  private static IndexSet trustedBehind(SymptomOracle<?> oracle, IndexSet suspects) {
    Oracle shows =
        kept ->
            oracle.check().fails(kept.union(suspects)) instanceof Verdict.Yes yes
                ? new Verdict.Yes(yes.core().minus(suspects))
                : new Verdict.No(kept);
    IndexSet given = oracle.given();
    if (given.isEmpty() || shows.conflicts(IndexSet.EMPTY).isYes()) {
      return IndexSet.EMPTY;
    }
    IndexSet core = shows.conflicts(given) instanceof Verdict.Yes yes ? yes.core() : given;
    return oracle
        .minimalGiven(core, suspects)
        .orElseGet(() -> Minimiser.byCores(core, shows::conflicts));
  }

  /** Prefers a test case's own sentence, with its text and place, to a freshly printed one. */
  private Sentence<S> sentence(int number) {
    Sentence<S> numbered = session.table.sentence(number);
    if (number < dpi.knowledge().size() + dpi.background().size()) {
      return numbered;
    }
    return dpi.tests().stream()
        .flatMap(test -> test.sentences().stream())
        .filter(sentence -> sentence.formula().equals(numbered.formula()))
        .findFirst()
        .orElse(numbered);
  }
}
