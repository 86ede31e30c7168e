package dev.inquest.diagnosis.internal.question;

import dev.inquest.core.IndexSet;
import dev.inquest.core.QPartition;
import dev.inquest.diagnosis.internal.finder.QuickXplain;
import dev.inquest.diagnosis.spi.QuestionContext;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** The second step of P3: shrinks a query as far as its q-partition allows. */
public final class MinQ {
  private MinQ() {}

  /**
   * Returns a minimal part of a query, from as near its start as can be. Every part still follows
   * in D+, so only D− needs tests.
   *
   * @param query preferred sentences first; its q-partition is {@code partition}
   */
  public static IndexSet contract(int[] query, QPartition partition, QuestionContext<?> context) {
    List<IndexSet> negative =
        partition.negative().stream()
            .mapToObj(i -> partition.diagnoses().get(i).sentences())
            .collect(Collectors.toCollection(ArrayList::new));
    return QuickXplain.preferred(
        query,
        part -> {
          for (int i = 0; i < negative.size(); i++) {
            IndexSet removed = negative.get(i);
            if (!removed.intersects(part)
                && !context.breaks(context.repaired(removed).union(part))) {
              // The diagnosis that put up with this part is likely to put up with the next.
              negative.add(0, negative.remove(i));
              return false;
            }
          }
          return true;
        });
  }
}
