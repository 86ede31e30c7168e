package dev.inquest.diagnosis.internal.question;

import dev.inquest.core.IndexSet;
import dev.inquest.core.QPartition;
import dev.inquest.core.reasoning.Minimiser;
import dev.inquest.core.reasoning.Verdict;
import dev.inquest.diagnosis.internal.hitting.KnownConflicts;
import dev.inquest.diagnosis.spi.QuestionContext;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** The second step of P3: shrinks a query as far as its q-partition allows. */
public final class MinQ {
  /** With so many diagnoses to test, a small conflict saves more calls than it costs. */
  private static final int WORTH_SHRINKING = 12;

  private final QuestionContext<?> context;
  private final List<IndexSet> negative;
  private final KnownConflicts conflicts = new KnownConflicts(List.of());

  private MinQ(QPartition partition, QuestionContext<?> context) {
    this.context = context;
    negative =
        partition.negative().stream()
            .mapToObj(i -> partition.diagnoses().get(i).sentences())
            .collect(Collectors.toCollection(ArrayList::new));
  }

  /**
   * Returns a minimal part of a query, from as near its start as can be. Every part still follows
   * in D+, so only D− needs tests.
   *
   * @param query preferred sentences first; its q-partition is {@code partition}
   */
  public static IndexSet contract(int[] query, QPartition partition, QuestionContext<?> context) {
    return Minimiser.preferred(query, new MinQ(partition, context)::allPredictNo);
  }

  private boolean allPredictNo(IndexSet part) {
    for (int i = 0; i < negative.size(); i++) {
      if (!predictsNo(negative.get(i), part)) {
        // Try first the diagnosis that failed to refute this part: it will likely fail again.
        negative.add(0, negative.remove(i));
        return false;
      }
    }
    return true;
  }

  private boolean predictsNo(IndexSet diagnosis, IndexSet part) {
    IndexSet extended = context.repaired(diagnosis).union(part);
    if (diagnosis.intersects(part) || conflicts.anyWithin(extended)) {
      return true;
    }
    if (!(context.breaks(extended) instanceof Verdict.Yes yes)) {
      return false;
    }
    if (negative.size() >= WORTH_SHRINKING) {
      conflicts.add(Minimiser.byCores(yes.core(), context::breaks));
    }
    return true;
  }
}
