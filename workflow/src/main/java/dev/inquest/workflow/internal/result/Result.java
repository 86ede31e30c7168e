package dev.inquest.workflow.internal.result;

import dev.inquest.diagnosis.Stats;
import dev.inquest.diagnosis.Status;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * What a piece of work has found, ready to be shown.
 *
 * @param clash why no diagnosis exists, if that is so and was worked out
 * @param undecided why the work ended early, in whole sentences; null if it did not
 */
public record Result<C extends Content>(
    Status status,
    C content,
    @Nullable ClashView clash,
    @Nullable String undecided,
    Account account) {
  /**
   * How the result came about.
   *
   * @param reasoner empty if none was opened
   * @param omits whether part of the input was left out
   * @param accepted the subjects whose symptoms are meant
   * @param inconsistency the logic's own words for one; empty if it has none
   */
  public record Account(
      String reasoner,
      boolean omits,
      List<String> warnings,
      long loadMillis,
      Stats stats,
      List<String> accepted,
      String inconsistency) {
    Account with(List<String> others) {
      return new Account(reasoner, omits, others, loadMillis, stats, accepted, inconsistency);
    }
  }

  /** Returns this result with its warnings, and why it ended early, in other words. */
  public Result<C> reworded(UnaryOperator<String> wording) {
    List<String> warnings = account.warnings.stream().map(wording).toList();
    return new Result<>(
        status,
        content,
        clash == null
            ? null
            : clash.with(clash.symptoms(), clash.remedies().stream().map(wording).toList()),
        undecided == null ? null : wording.apply(undecided),
        account.with(warnings));
  }

  public Result<C> withWarnings(List<String> warnings) {

    return new Result<>(status, content, clash, undecided, account.with(warnings));
  }

  /** Returns this result, marked as ended early. */
  public Result<C> cutShort(String reason) {
    return new Result<>(status, content, clash, reason, account);
  }

  /** Content, and why it is unfinished if it is. */
  public record Partial<C extends Content>(C content, @Nullable String undecided) {}
}
