package dev.inquest.diagnosis.internal.sequential;

import dev.inquest.core.Diagnosis;
import dev.inquest.core.IndexSet;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;

/** Chooses the suspects whose answer tells most, although it may be wrong. */
final class CrossChecks {
  /** People are not asked about one sentence for ever. */
  static final int MOST_TIMES = 10;

  private static final int STARTS = 12;

  /** What a question loses for each further sentence, and each time that one was asked before. */
  private static final double PER_SENTENCE = 0.97;

  private static final double PER_REPEAT = 0.98;

  private final double[] chances;
  private final Map<Integer, BitSet> holders = new TreeMap<>();
  private final Map<Integer, Integer> timesAsked = new HashMap<>();
  private final double slips;
  private final List<IndexSet> skipped;

  CrossChecks(
      List<Diagnosis> diagnoses, Evidence<?> evidence, double slips, List<IndexSet> skipped) {
    this.slips = slips;
    this.skipped = skipped;
    chances = diagnoses.stream().mapToDouble(Diagnosis::probability).toArray();
    for (int i = 0; i < chances.length; i++) {
      for (int suspect : diagnoses.get(i).sentences().toArray()) {
        holders.computeIfAbsent(suspect, unused -> new BitSet()).set(i);
      }
    }
    holders.keySet().forEach(suspect -> timesAsked.put(suspect, evidence.timesAsked(suspect)));
    // Whoever could not judge some sentences together may still judge each alone.
    holders.keySet().removeIf(suspect -> !mayAsk(suspect));
  }

  boolean mayAsk(int suspect) {
    return timesAsked.getOrDefault(suspect, 0) < MOST_TIMES
        && !skipped.contains(IndexSet.of(suspect));
  }

  /** Grows the best single sentences greedily. Returns nothing if no answer would tell anything. */
  Optional<IndexSet> best(int mostSentences) {
    IndexSet doubtful = IndexSet.unionOf(skipped);
    return holders.keySet().stream()
        .map(suspect -> rate(IndexSet.of(suspect)))
        .sorted(Comparator.comparingDouble(rated -> -rated.worth()))
        .limit(STARTS)
        .map(
            start ->
                start.sentences().intersects(doubtful)
                    ? start
                    : grow(start, mostSentences, doubtful))
        .filter(rated -> rated.worth() > Math.min(0.005, (1 - entropy(slips)) / 100))
        .max(Comparator.comparingDouble(Rated::worth))
        .map(Rated::sentences);
  }

  private record Rated(IndexSet sentences, double worth) {}

  private Rated grow(Rated start, int mostSentences, IndexSet doubtful) {
    Rated best = start;
    if (start.sentences().size() < mostSentences) {
      for (int suspect : holders.keySet()) {
        Rated longer = doubtful.contains(suspect) ? start : rate(start.sentences().with(suspect));
        best = longer.worth() > best.worth() ? longer : best;
      }
    }
    return best.equals(start) ? start : grow(best, mostSentences, doubtful);
  }

  private Rated rate(IndexSet sentences) {
    BitSet predictNo = new BitSet();
    int repeats = 0;
    for (int suspect : sentences.toArray()) {
      predictNo.or(Objects.requireNonNull(holders.get(suspect)));
      repeats += timesAsked.getOrDefault(suspect, 0);
    }
    double no = 0;
    for (int i = predictNo.nextSetBit(0); i >= 0; i = predictNo.nextSetBit(i + 1)) {
      no += chances[i];
    }
    double information = entropy(no * (1 - slips) + (1 - no) * slips) - entropy(slips);
    return new Rated(
        sentences,
        information
            * StrictMath.pow(PER_SENTENCE, sentences.size() - 1)
            * StrictMath.pow(PER_REPEAT, repeats));
  }

  private static double entropy(double p) {
    return -(p * StrictMath.log(p) + (1 - p) * StrictMath.log1p(-p)) / StrictMath.log(2);
  }
}
