package dev.inquest.diagnosis.internal.question;

import dev.inquest.core.Diagnosis;
import dev.inquest.core.IndexSet;
import dev.inquest.core.Probe;
import dev.inquest.core.QPartition;
import dev.inquest.core.Query;
import dev.inquest.core.reasoning.Minimiser;
import dev.inquest.diagnosis.spi.QuestionContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** What each leading diagnosis predicts for each probe in one scenario. */
final class Predictions<S> {
  private static final int STATES_TRIED = 4;
  private static final int DIAGNOSES_TRIED = 8;

  private final QuestionContext<S> context;
  private final String scenario;
  private final List<Probe<S>> probes = new ArrayList<>();
  private final List<QPartition> partitions = new ArrayList<>();

  Predictions(QuestionContext<S> context, String scenario) {
    this.context = context;
    this.scenario = scenario;
    IndexSet skipped = IndexSet.unionOf(context.skipped(scenario));
    List<Probe<S>> all = context.dpi().probes();
    int[] highs = all.stream().mapToInt(probe -> reading(probe, true)).toArray();
    int[] lows = all.stream().mapToInt(probe -> reading(probe, false)).toArray();
    IndexSet readings = IndexSet.of(highs).union(IndexSet.of(lows));
    List<Diagnosis> diagnoses = context.diagnoses();
    List<IndexSet> predicted =
        diagnoses.stream()
            .map(diagnosis -> context.reasoner().entailed(world(diagnosis), readings))
            .toList();
    IndexSet certain = predicted.stream().reduce(readings, IndexSet::intersection);
    IndexSet positions = IndexSet.range(0, diagnoses.size());
    for (int i = 0; i < all.size(); i++) {
      int high = highs[i];
      int low = lows[i];
      if (!certain.contains(high) && !certain.contains(low) && !skipped.contains(high)) {
        probes.add(all.get(i));
        partitions.add(
            new QPartition(
                diagnoses,
                positions.filter(d -> predicted.get(d).contains(high)),
                positions.filter(d -> predicted.get(d).contains(low))));
      }
    }
  }

  private int reading(Probe<S> probe, boolean high) {
    return context.table().number((high ? probe.high() : probe.low()).formula());
  }

  private IndexSet world(Diagnosis diagnosis) {
    return context.repaired(diagnosis.sentences()).union(context.scenario(scenario));
  }

  List<Query<S>> queries(Predicate<QPartition> wanted) {
    return IntStream.range(0, probes.size())
        .filter(i -> wanted.test(partitions.get(i)))
        .mapToObj(this::query)
        .toList();
  }

  private Query<S> query(int position) {
    Probe<S> probe = probes.get(position);
    QPartition partition = partitions.get(position);
    return new Query<>(
        List.of(probe.high()),
        new Query.Measurement<>(probe, scenario),
        partition,
        context.value(partition),
        probe.high().cost(),
        true);
  }

  /**
   * Where no diagnosis predicts any probe that is left, several readings together may still tell
   * them apart. Draws a few states that one diagnosis allows, and returns the first of the probes
   * whose readings another forbids.
   */
  Optional<Query<S>> opening() {
    Random random = new Random(0);
    List<Diagnosis> diagnoses = context.diagnoses();
    int draws = probes.isEmpty() ? 0 : STATES_TRIED * Math.min(diagnoses.size(), DIAGNOSES_TRIED);
    for (int draw = 0; draw < draws; draw++) {
      int[] state = state(world(diagnoses.get(draw / STATES_TRIED)), random);
      for (Diagnosis other : diagnoses) {
        IndexSet world = world(other);
        Predicate<IndexSet> forbidden =
            readings -> context.reasoner().inconsistent(world.union(readings)).isYes();
        if (forbidden.test(IndexSet.of(state))) {
          IndexSet telling = Minimiser.preferred(state, forbidden);
          return IntStream.range(0, state.length)
              .filter(i -> telling.contains(state[i]))
              .mapToObj(this::query)
              .findFirst();
        }
      }
    }
    return Optional.empty();
  }

  private int[] state(IndexSet world, Random random) {
    int[] state = new int[probes.size()];
    IndexSet known = world;
    for (int i = 0; i < state.length; i++) {
      boolean high = random.nextBoolean();
      boolean allowed =
          !context.reasoner().inconsistent(known.with(reading(probes.get(i), high))).isYes();
      state[i] = reading(probes.get(i), high == allowed);
      known = known.with(state[i]);
    }
    return state;
  }
}
