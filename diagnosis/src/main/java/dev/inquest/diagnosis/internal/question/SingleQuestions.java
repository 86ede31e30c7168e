package dev.inquest.diagnosis.internal.question;

import dev.inquest.core.Diagnosis;
import dev.inquest.core.IndexSet;
import dev.inquest.core.QPartition;
import dev.inquest.core.Query;
import dev.inquest.diagnosis.spi.QuestionContext;
import dev.inquest.diagnosis.spi.QuestionSource;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/** Asks about the one sentence that the measure rates best; of equals, the cheapest. */
public final class SingleQuestions implements QuestionSource {
  @Override
  public String name() {
    return "single";
  }

  @Override
  public String description() {
    return "One sentence of the input at a time";
  }

  @Override
  public <S> Optional<Query<S>> best(QuestionContext<S> context) {
    BestQuery<S> contest = new BestQuery<>();
    all(context).forEach(contest::enter);
    return contest.winner();
  }

  /** Returns a query for each sentence that is in some leading diagnoses, but not in all. */
  static <S> List<Query<S>> all(QuestionContext<S> context) {
    List<Diagnosis> diagnoses = context.diagnoses();
    Map<Integer, BitSet> holders = new TreeMap<>();
    for (int i = 0; i < diagnoses.size(); i++) {
      for (int suspect : diagnoses.get(i).sentences().toArray()) {
        holders.computeIfAbsent(suspect, unused -> new BitSet()).set(i);
      }
    }
    Set<IndexSet> skipped = new HashSet<>(context.skipped(null));
    IndexSet all = IndexSet.range(0, diagnoses.size());
    List<Query<S>> queries = new ArrayList<>();
    holders.forEach(
        (suspect, holding) -> {
          if (holding.cardinality() < diagnoses.size() && !skipped.contains(IndexSet.of(suspect))) {
            // A diagnosis that keeps the sentence entails it, and a minimal one that removes it
            // cannot take it back. So this is the true q-partition.
            IndexSet negative = IndexSet.of(holding);
            QPartition partition = new QPartition(diagnoses, all.minus(negative), negative);
            queries.add(context.query(new int[] {suspect}, partition, true));
          }
        });
    return queries;
  }
}
