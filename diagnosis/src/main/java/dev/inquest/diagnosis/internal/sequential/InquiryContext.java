package dev.inquest.diagnosis.internal.sequential;

import dev.inquest.core.Diagnosis;
import dev.inquest.core.Dpi;
import dev.inquest.core.IndexSet;
import dev.inquest.core.QPartition;
import dev.inquest.core.Sentence;
import dev.inquest.core.measure.QueryCostMeasure;
import dev.inquest.core.measure.QuerySelectionMeasure;
import dev.inquest.core.reasoning.EntailmentFilter;
import dev.inquest.core.reasoning.Reasoner;
import dev.inquest.core.reasoning.SentenceTable;
import dev.inquest.core.reasoning.Verdict;
import dev.inquest.core.search.QuerySearch;
import dev.inquest.diagnosis.Answer;
import dev.inquest.diagnosis.internal.problem.ProblemState;
import dev.inquest.diagnosis.spi.EntailmentBudget;
import dev.inquest.diagnosis.spi.QuestionContext;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a question source sees of one state of an inquiry. */
record InquiryContext<S>(
    ProblemState<S> problem,
    List<Diagnosis> diagnoses,
    QuerySelectionMeasure measure,
    QueryCostMeasure costMeasure,
    List<Answer<S>> answers)
    implements QuestionContext<S> {
  private static final int MOST_VARIANTS = 256;

  @Override
  public Dpi<S> dpi() {
    return problem.dpi;
  }

  @Override
  public double cost(IndexSet sentences) {
    return costMeasure.cost(sentences.stream().mapToDouble(this::cost).toArray());
  }

  private double cost(int number) {
    List<Sentence<S>> suspects = dpi().knowledge();
    return number < suspects.size() ? suspects.get(number).cost() : Sentence.DEFAULT_COST;
  }

  @Override
  public QuerySearch search() {
    QuerySearch search =
        new QuerySearch(measure, costMeasure, this::cost)
            .withCancellation(problem.session.cancellation);
    OptionalDouble threshold = problem.settings.threshold;
    return threshold.isPresent() ? search.withThreshold(threshold.getAsDouble()) : search;
  }

  @Override
  public List<IndexSet> skipped(@Nullable String scenario) {
    return answers.stream()
        .filter(answer -> answer.kind() == Answer.Kind.SKIPPED)
        .filter(answer -> Objects.equals(answer.scenario(), scenario))
        .flatMap(answer -> copies(answer.asked()))
        .toList();
  }

  /** A repeated sentence has several numbers, and is the same question under each. */
  private Stream<IndexSet> copies(List<Sentence<S>> asked) {
    List<IndexSet> variants = List.of(IndexSet.EMPTY);
    for (Sentence<S> sentence : asked) {
      S formula = sentence.formula();
      IndexSet equal =
          problem
              .demands
              .suspects()
              .filter(i -> table().get(i).equals(formula))
              .with(table().number(formula));
      variants =
          variants.stream()
              .flatMap(variant -> equal.stream().mapToObj(variant::with))
              .limit(MOST_VARIANTS)
              .toList();
    }
    return Stream.concat(Stream.of(numbers(asked)), variants.stream()).distinct();
  }

  IndexSet numbers(List<Sentence<S>> sentences) {
    return IndexSet.of(sentences.stream().mapToInt(this::number));
  }

  private int number(Sentence<S> sentence) {
    Dpi<S> dpi = problem.dpi;
    int first = problem.session.table.number(sentence.formula());
    boolean laterCopy =
        first < dpi.knowledge().size()
            && dpi.sentence(sentence.id())
                .filter(s -> s.formula().equals(sentence.formula()))
                .isPresent();
    return laterCopy ? dpi.positions(List.of(sentence.id())).next(0) : first;
  }

  @Override
  public EntailmentFilter entailments() {
    return problem.settings.entailments;
  }

  @Override
  public Optional<EntailmentBudget> entailmentBudget() {
    return Optional.ofNullable(problem.settings.entailmentBudget);
  }

  @Override
  public SentenceTable<S> table() {
    return problem.session.table;
  }

  @Override
  public Reasoner<S> reasoner() {
    return problem.reasoner;
  }

  @Override
  public IndexSet repaired(IndexSet removed) {
    return problem.demands.repaired(removed);
  }

  @Override
  public IndexSet scenario(String name) {
    return problem.demands.given(name);
  }

  @Override
  public Verdict breaks(IndexSet sentences) {
    return problem.demands.conflicts(sentences);
  }

  @Override
  public QPartition partition(IndexSet sentences) {
    BitSet positive = new BitSet();
    BitSet negative = new BitSet();
    for (int i = 0; i < diagnoses.size(); i++) {
      IndexSet removed = diagnoses.get(i).sentences();
      IndexSet repaired = repaired(removed);
      // A minimal diagnosis cannot take back any of its sentences.
      if (removed.intersects(sentences)) {
        negative.set(i);
      } else if (sentences.stream().allMatch(goal -> reasoner().entails(repaired, goal).isYes())) {
        positive.set(i);
      } else if (breaks(repaired.union(sentences)).isYes()) {
        negative.set(i);
      }
    }
    return new QPartition(diagnoses, IndexSet.of(positive), IndexSet.of(negative));
  }
}
