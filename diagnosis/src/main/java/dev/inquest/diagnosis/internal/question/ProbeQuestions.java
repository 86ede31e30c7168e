package dev.inquest.diagnosis.internal.question;

import dev.inquest.core.Dpi;
import dev.inquest.core.IndexSet;
import dev.inquest.core.QPartition;
import dev.inquest.core.Query;
import dev.inquest.diagnosis.spi.QuestionContext;
import dev.inquest.diagnosis.spi.QuestionSource;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/** Asks for the reading that tells most for its cost: one probe, in one scenario. */
public final class ProbeQuestions implements QuestionSource {
  /** Each scenario costs a call for each diagnosis, and a few useful ones are choice enough. */
  private static final int ENOUGH_SCENARIOS = 4;

  @Override
  public String name() {
    return "probes";
  }

  @Override
  public String description() {
    return "One measurement of a device at a time";
  }

  @Override
  public int priority() {
    return 100;
  }

  @Override
  public boolean suits(Dpi<?> dpi) {
    return !dpi.probes().isEmpty();
  }

  /** A probe can halve all single faults only if it is chosen for all of them. */
  @Override
  public int mostLeading() {
    return 90;
  }

  @Override
  public <S> Optional<Query<S>> best(QuestionContext<S> context) {
    List<String> scenarios = context.dpi().scenarios();
    List<Predictions<S>> seen = new ArrayList<>();
    List<Query<S>> decisive = new ArrayList<>();
    int useful = 0;
    while (seen.size() < scenarios.size() && useful < ENOUGH_SCENARIOS) {
      Predictions<S> predictions = new Predictions<>(context, scenarios.get(seen.size()));
      seen.add(predictions);
      useful += decisive.addAll(predictions.queries(QPartition::discriminates)) ? 1 : 0;
    }
    boolean everywhere = seen.size() == scenarios.size();
    return mostForItsCost(decisive, context, everywhere)
        .or(
            () ->
                mostForItsCost(
                    seen.stream()
                        .flatMap(each -> each.queries(ProbeQuestions::mayRuleOut).stream())
                        .toList(),
                    context,
                    true))
        .or(() -> seen.stream().flatMap(each -> each.opening().stream()).findFirst());
  }

  /**
   * Some diagnoses predict a reading and the others allow both, so the other reading would tell.
   */
  private static boolean mayRuleOut(QPartition partition) {
    return partition.neutralCount() > 0 && partition.neutralCount() < partition.diagnoses().size();
  }

  /** What a probe gains is how much better the measure rates it than one that tells nothing. */
  private static <S> Optional<Query<S>> mostForItsCost(
      List<Query<S>> queries, QuestionContext<S> context, boolean optimal) {
    double nothing =
        context
            .measure()
            .value(new QPartition(context.diagnoses(), IndexSet.EMPTY, IndexSet.EMPTY));
    boolean costsDiffer = queries.stream().mapToDouble(Query::cost).distinct().count() > 1;
    ToDoubleFunction<Query<S>> yield =
        query -> (nothing - query.value()) / Math.max(query.cost(), 1e-9);
    double most = queries.stream().mapToDouble(yield).max().orElse(0);
    BestQuery<S> contest = new BestQuery<>();
    for (Query<S> query : queries) {
      if (!costsDiffer
          || !(most > 0 && Double.isFinite(most))
          || yield.applyAsDouble(query) >= most * (1 - 1e-9)) {
        contest.enter(query);
      }
    }
    return contest
        .winner()
        .map(
            best ->
                new Query<>(
                    best.sentences(),
                    best.measurement(),
                    best.partition(),
                    best.value(),
                    best.cost(),
                    optimal));
  }
}
