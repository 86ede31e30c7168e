package dev.inquest.diagnosis.internal.problem;

import dev.inquest.core.Dpi;
import dev.inquest.core.IndexSet;
import dev.inquest.core.Sentence;
import dev.inquest.core.TestCase;
import dev.inquest.core.reasoning.Minimiser;
import dev.inquest.core.reasoning.SentenceTable;
import dev.inquest.core.reasoning.Verdict;
import dev.inquest.diagnosis.Clash;
import dev.inquest.diagnosis.Explanation;
import dev.inquest.diagnosis.internal.engine.ConflictSearch;
import dev.inquest.diagnosis.internal.finder.QuickXplain;
import dev.inquest.diagnosis.internal.oracle.Demand;
import dev.inquest.diagnosis.internal.oracle.Demands;
import dev.inquest.diagnosis.internal.oracle.SymptomOracle;
import dev.inquest.diagnosis.spi.Oracle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Says which sentences cause a symptom, or a clash of the trusted part. */
public final class ExplanationFinder<S> {
  /** How many tests may go into looking for a smaller explanation than the first. */
  private static final int TESTS_FOR_SMALLEST = 300;

  private final ReasonerSession<S> session;
  private final Dpi<S> dpi;

  ExplanationFinder(ReasonerSession<S> session, Dpi<S> dpi) {
    this.session = session;
    this.dpi = dpi;
  }

  /** Explains by the suspects of {@code scope}, among which the symptom must show. */
  Explanation<S> explain(SymptomOracle<S> oracle, IndexSet scope) {
    IndexSet suspects = IndexSet.EMPTY;
    if (!oracle.conflicts(IndexSet.EMPTY).isYes()) {
      ConflictSearch search = new ConflictSearch(oracle, new QuickXplain(), session.cancellation);
      int[] tests = {0};
      Oracle counted =
          kept -> {
            tests[0]++;
            return oracle.conflicts(kept);
          };
      search.exhaust(scope, counted, () -> tests[0] + search.size() * 20 > TESTS_FOR_SMALLEST);
      suspects = search.found().get(0);
    }
    IndexSet chosen = suspects;
    IndexSet trusted =
        minimal(
            oracle.given(),
            kept ->
                oracle.check().fails(kept.union(chosen)) instanceof Verdict.Yes yes
                    ? new Verdict.Yes(yes.core().minus(chosen))
                    : new Verdict.No(kept));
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

  private static IndexSet minimal(IndexSet sentences, Oracle oracle) {
    if (sentences.isEmpty() || oracle.conflicts(IndexSet.EMPTY).isYes()) {
      return IndexSet.EMPTY;
    }
    return Minimiser.byCores(
        oracle.conflicts(sentences) instanceof Verdict.Yes yes ? yes.core() : sentences,
        oracle::conflicts);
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
