package dev.inquest.workflow.internal.result;

import dev.inquest.core.Dpi;
import dev.inquest.diagnosis.Fix;
import java.util.List;

/**
 * A checked replacement as people see it.
 *
 * @param with none for a plain removal
 * @param firstLost the first few of the {@code lost} consequences
 */
public record FixView(
    SentenceView wrong, List<String> with, int lost, List<String> firstLost, boolean redundant) {
  private static final int NAMED = 3;

  /** The fixes of one wrong sentence, best first, and what its removal loses. */
  public record Offer(FixView removal, List<FixView> fixes) {}

  public static <S> FixView of(Fix<S> fix, Dpi<S> dpi, Views<S> views) {
    return new FixView(
        views.sentences(List.of(fix.wrong())).get(0),
        fix.with().stream().map(dpi::text).toList(),
        fix.lost().size(),
        fix.lost().stream().limit(NAMED).map(dpi::text).toList(),
        fix.redundant());
  }
}
